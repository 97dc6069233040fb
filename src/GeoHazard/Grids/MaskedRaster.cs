using System.Buffers;

namespace GeoHazard.Grids;

/// <summary>A raster that is void wherever a mask on the same grid is zero. It owns both.</summary>
internal sealed class MaskedRaster(RasterSource values, RasterSource mask) : RasterSource(values.Grid)
{
    internal override bool DecodesWholeRows => values.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window) => values.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        values.ReadInside(window, cells, stride);
        float[] opacity = ArrayPool<float>.Shared.Rent((int)window.CellCount);
        mask.Read(window, opacity);
        for (int row = 0; row < window.Height; row++)
        {
            for (int column = 0; column < window.Width; column++)
            {
                if (!(opacity[row * window.Width + column] > 0))
                {
                    cells[row * stride + column] = float.NaN;
                }
            }
        }

        ArrayPool<float>.Shared.Return(opacity);
    }

    protected override void Dispose(bool disposing)
    {
        values.Dispose();
        mask.Dispose();
        base.Dispose(disposing);
    }
}

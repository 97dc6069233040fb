using System.Buffers;
using GeoHazard.Grids;

namespace GeoHazard.Terrain;

/// <summary>A DEM seen as its <see cref="Hillshade"/>. It does not own the DEM.</summary>
internal sealed class ShadedRaster(RasterSource heights) : RasterSource(heights.Grid)
{
    internal override bool DecodesWholeRows => heights.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window) => heights.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        CellWindow halo = window.Grow(1, 1);
        float[] buffer = ArrayPool<float>.Shared.Rent(checked((int)halo.CellCount));
        byte[] shades = ArrayPool<byte>.Shared.Rent((int)window.CellCount);
        heights.Read(halo, buffer);
        Hillshade.Compute(Grid, halo, buffer, window, shades, window.Width);
        for (int row = 0; row < window.Height; row++)
        {
            for (int column = 0; column < window.Width; column++)
            {
                byte shade = shades[row * window.Width + column];
                cells[row * stride + column] = shade == Hillshade.Void ? float.NaN : shade;
            }
        }

        ArrayPool<byte>.Shared.Return(shades);
        ArrayPool<float>.Shared.Return(buffer);
    }
}

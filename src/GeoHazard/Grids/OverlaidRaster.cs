using System.Buffers;

namespace GeoHazard.Grids;

/// <summary>Rasters that each fill a window of one grid, seen through each other's voids. It owns <paramref name="owned"/>.</summary>
internal sealed class OverlaidRaster(GridGeometry grid, IReadOnlyList<(CellWindow Place, RasterSource Cells)> pieces, IReadOnlyList<IDisposable> owned) : RasterSource(grid)
{
    internal override bool MayHaveData(CellWindow window) => pieces.Any(piece => piece.Cells.MayHaveData(window.Shift(-piece.Place.Column, -piece.Place.Row)));

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        for (int row = 0; row < window.Height; row++)
        {
            cells.Slice(row * stride, window.Width).Fill(float.NaN);
        }

        foreach (var (place, source) in pieces)
        {
            CellWindow shared = place.Intersect(window);
            if (source.MayHaveData(shared.Shift(-place.Column, -place.Row)))
            {
                float[] buffer = ArrayPool<float>.Shared.Rent((int)shared.CellCount);
                source.Read(shared.Shift(-place.Column, -place.Row), buffer);
                for (int row = 0; row < shared.Height; row++)
                {
                    CopyValues(buffer.AsSpan(row * shared.Width, shared.Width), cells[((shared.Row - window.Row + row) * stride + shared.Column - window.Column)..]);
                }

                ArrayPool<float>.Shared.Return(buffer);
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        foreach (IDisposable item in owned)
        {
            item.Dispose();
        }

        base.Dispose(disposing);
    }

    private static void CopyValues(ReadOnlySpan<float> from, Span<float> to)
    {
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = float.IsNaN(from[i]) ? to[i] : from[i];
        }
    }
}

using GeoHazard.Grids;

namespace GeoHazard.Tests.Faults;

/// <summary>Ground of any size that rises 1 m a row, and starts again before it is higher than any land.</summary>
internal sealed class Ramp(GridGeometry grid) : RasterSource(grid)
{
    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        for (int row = 0; row < window.Height; row++)
        {
            cells.Slice(row * stride, window.Width).Fill(1 + (window.Row + row) % 8000);
        }
    }
}

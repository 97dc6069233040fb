using GeoHazard.Grids;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Validation;

/// <summary>The slope layer that a risk run would have written, computed as it is read. It does not own the DEM.</summary>
internal sealed class SlopeRaster(RasterSource dem, Stencil stencil) : RasterSource(dem.Grid)
{
    private static readonly UniformShaking Still = new(0);

    private readonly System.Collections.Concurrent.ConcurrentBag<RiskTile> _idle = [];

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        RiskTile worker = _idle.TryTake(out RiskTile? idle) ? idle : new RiskTile(dem, Still, stencil, RiskLayer.Slope, Tiling.DefaultTileSize, LaneDriver.Preferred);
        foreach (CellWindow tile in Tiling.Cover(window, Tiling.DefaultTileSize))
        {
            worker.Read(tile);
            bool hasLand = worker.Compute(tile);
            for (int row = 0; row < tile.Height; row++)
            {
                Span<float> target = cells.Slice((tile.Row + row - window.Row) * stride + tile.Column - window.Column, tile.Width);
                if (hasLand)
                {
                    worker.Cells(RiskLayer.Slope).Slice(row * tile.Width, tile.Width).CopyTo(target);
                }
                else
                {
                    target.Fill(float.NaN);
                }
            }
        }

        _idle.Add(worker);
    }
}

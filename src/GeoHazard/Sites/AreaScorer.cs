using GeoHazard.Grids;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;
using NetTopologySuite.Geometries;

namespace GeoHazard.Sites;

/// <summary>The scores of the cells in a site's polygon (国総研資料第511号 図1.4).</summary>
internal sealed record CellScores(long Count, double Mean, double Most);

/// <summary>Scores the cells of an area as the risk map does. For one thread.</summary>
internal sealed class AreaScorer(RasterSource dem, ShakingField shaking)
{
    private const int TileSize = 128;

    private readonly RiskTile _tile = new(dem, shaking, Stencil.For(dem.Grid, Discriminant.SpacingMetres), RiskLayer.Score, TileSize, LaneDriver.Preferred);

    /// <summary>Null if the area holds the centre of no cell that has a score.</summary>
    /// <param name="area">In the DEM's coordinates.</param>
    /// <param name="addedGal">Added to the shaking of every cell.</param>
    public CellScores? Of(Geometry area, double addedGal)
    {
        var (count, sum, most) = (0L, 0.0, double.NegativeInfinity);
        foreach (IGrouping<(int, int), CellWindow> rows in CellCover.ByTile(CellCover.Rows(area, dem.Grid), TileSize))
        {
            CellWindow box = rows.Aggregate((union, row) => union.Union(row));
            _tile.Read(box);
            if (!_tile.Compute(box))
            {
                continue;
            }

            foreach (CellWindow row in rows)
            {
                foreach (float score in _tile.Cells(RiskLayer.Score).Slice(box.IndexOf(row.Column, row.Row), row.Width))
                {
                    (count, sum, most) = float.IsNaN(score) ? (count, sum, most) : (count + 1, sum + score, Math.Max(most, score));
                }
            }
        }

        double added = Discriminant.Score(0, 0, addedGal) - Discriminant.Score(0, 0, 0);
        return count == 0 ? null : new CellScores(count, sum / count + added, most + added);
    }
}

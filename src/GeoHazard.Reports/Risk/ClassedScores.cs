using GeoHazard.Grids;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>Scores seen as their classes, for a result that was written without class.tif. It owns the scores.</summary>
internal sealed class ClassedScores(RasterSource scores) : RasterSource(scores.Grid)
{
    internal override bool MayHaveData(CellWindow window) => scores.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        scores.ReadInside(window, cells, stride);
        for (int row = 0; row < window.Height; row++)
        {
            foreach (ref float cell in cells.Slice(row * stride, window.Width))
            {
                cell = float.IsNaN(cell) ? cell : RiskClasses.Of(cell);
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        scores.Dispose();
        base.Dispose(disposing);
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Mosaics;

/// <summary>The steps where a mosaic changes from one source to another, noted as it is read. A slope there may be false.</summary>
internal sealed class SeamLog
{
    /// <summary>How many cells round a filled one are looked at.</summary>
    public const int Reach = 2;

    // Ours: a step of a fifth of a cell tilts a central difference by about 6°.
    private const double LeastStepCells = 0.2;
    private const int SquareCells = 128;
    private const int MostListed = 100;

    private readonly Dictionary<(GridGeometry Grid, int Column, int Row), Step> _largestBySquare = [];

    /// <summary>Looks at the cells of <paramref name="area"/> that <paramref name="lower"/> is about to fill next to a height of <paramref name="upper"/>.</summary>
    public void Measure(GridGeometry grid, CellWindow area, CellWindow held, ReadOnlySpan<float> upper, ReadOnlySpan<float> lower, bool surveysDiffer)
    {
        ReadOnlySpan<int> directions = [-1, 1, -held.Width, held.Width];
        for (int row = area.Row; row < area.EndRow; row++)
        {
            var (east, north) = grid.CellMetres(row);
            double leastMetres = LeastStepCells * Math.Min(east, north);
            for (int column = area.Column, at = held.IndexOf(column, row); column < area.EndColumn; column++, at++)
            {
                if (!float.IsNaN(upper[at]) || float.IsNaN(lower[at]))
                {
                    continue;
                }

                foreach (int towards in directions)
                {
                    if (!float.IsNaN(upper[at + towards]) && StepAt(at, towards, upper, lower, surveysDiffer) is float metres && metres >= leastMetres)
                    {
                        Note(new Step(metres, grid, column, row));
                    }
                }
            }
        }
    }

    public string? Warning() => _largestBySquare.Count > 0 && LargestFirst().First() is var largest
        ? $"Where the DEM changes from one source to another, it has a step in {_largestBySquare.Count:N0} place(s), which may show as a false cliff. "
            + $"The largest is {largest.Metres:0.0} m, at latitude {largest.Position.Latitude:0.00000}, longitude {largest.Position.Longitude:0.00000}. "
            + "The summary lists them under seam_steps."
        : null;

    public JsonArray ToJson() => _largestBySquare.Count == 0 ? [] :
    [
        .. LargestFirst().Take(MostListed).Select(step => new JsonObject
        {
            ["step_m"] = Math.Round(step.Metres, 2),
            ["lat"] = Math.Round(step.Position.Latitude, 6),
            ["lon"] = Math.Round(step.Position.Longitude, 6),
        }),
    ];

    /// <summary>The two sources' difference where both have a height; where they only touch, the rise beyond that of the slope on either side.</summary>
    private static float StepAt(int at, int towards, ReadOnlySpan<float> upper, ReadOnlySpan<float> lower, bool surveysDiffer)
    {
        float difference = Math.Abs(upper[at + towards] - lower[at + towards]);
        if (!float.IsNaN(difference) || !surveysDiffer)
        {
            return difference;
        }

        float rise = upper[at + towards] - lower[at];
        var (beyond, before) = (upper[at + 2 * towards] - upper[at + towards], lower[at] - lower[at - towards]);
        var (least, most) = float.IsNaN(float.MinNumber(beyond, before)) ? (0, 0) : (float.MinNumber(beyond, before), float.MaxNumber(beyond, before));
        return Math.Abs(rise - Math.Clamp(rise, least, most));
    }

    private IOrderedEnumerable<Step> LargestFirst() =>
        _largestBySquare.Values.OrderByDescending(step => step.Metres).ThenBy(step => step.Position.Latitude).ThenBy(step => step.Position.Longitude);

    private void Note(Step step)
    {
        var square = (step.Grid, step.Column / SquareCells, step.Row / SquareCells);
        lock (_largestBySquare)
        {
            // Ties go by position, so that the order of reading never shows.
            if (!_largestBySquare.TryGetValue(square, out Step? known) || (step.Metres, step.Row, step.Column).CompareTo((known.Metres, known.Row, known.Column)) > 0)
            {
                _largestBySquare[square] = step;
            }
        }
    }

    private sealed record Step(float Metres, GridGeometry Grid, int Column, int Row)
    {
        public LonLat Position => Grid.LonLatOf(Column, Row);
    }
}

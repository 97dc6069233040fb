using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>Finds the mistakes that no alignment should paper over: another unit of height, and another datum.</summary>
internal static class GrossErrors
{
    public const double SearchCellMetres = 20, MostShiftMetres = 150;

    private const int ReachCells = 40, TemplateCells = 64, MostTemplates = 5, PeakCells = 3;
    private const double LeastCorrelation = 0.4, LeastLead = 0.15;

    private static readonly (double Factor, string Unit)[] Units = [(1 / 0.3048, "feet"), (10, "decimetres"), (100, "centimetres"), (1000, "millimetres")];

    public static void CheckUnits(GroundSample sample, SampledSurfaces surfaces)
    {
        (double Old, double New)[] heights = [.. sample.Blocks
            .Select(block => (Old: (double)surfaces.OldAt(block[block.Length / 2], default).Height, New: (double)surfaces.NewAt(block[block.Length / 2]).Height))
            .Where(pair => !double.IsNaN(pair.Old + pair.New))];
        if (heights.Length == 0)
        {
            throw new InvalidInputException("--old and --new do not overlap: where one has heights, the other is void. Check the files and their CRS.");
        }

        double Spread(double oldFactor, double newFactor) => Robust.Spread(Array.ConvertAll(heights, pair => pair.Old / oldFactor - pair.New / newFactor));
        double asGiven = Spread(1, 1);
        foreach (var (factor, unit) in Units)
        {
            foreach (var (name, other, oldFactor, newFactor) in new[] { ("--old", "--new", factor, 1.0), ("--new", "--old", 1.0, factor) })
            {
                // Grading can flatten relief by any factor, but it does not scale the heights above the sea as well.
                double ratio = Robust.Median(heights.Select(pair => pair.Old / oldFactor / (pair.New / newFactor)));
                if (Math.Abs(ratio - 1) < 0.15 && factor * Spread(oldFactor, newFactor) < 0.75 * asGiven)
                {
                    throw new InvalidInputException(
                        $"{name}: its heights are {factor:0.##} times those of {other}, so they are in {unit} against metres. Convert them to metres (multiply by {1 / factor:0.####}).");
                }
            }
        }
    }

    /// <summary>Slides the new relief over the old, as far as a wrong datum could have moved it. Null unless one place clearly fits best.</summary>
    public static Offset? FindDistantMatch(DemPair pair, GroundSample sample, RunSettings run)
    {
        const int Side = 2 * ReachCells + 1;
        int count = Math.Min(MostTemplates, sample.Windows.Count);
        CellWindow[] places = [.. Enumerable.Range(0, count).Select(i => sample.Windows[(2 * i + 1) * sample.Windows.Count / (2 * count)])];
        Vector4[][] sums = TileRunner.Map("Looking for a datum shift", places, run, place => Correlate(pair, place));
        Vector4[] totals = [.. Enumerable.Range(0, Side * Side).Select(i => sums.Aggregate(Vector4.Zero, (total, part) => total + part[i]))];
        float leastCells = Math.Max(150, totals.Max(total => total.W) / 5);
        double[] fits = Array.ConvertAll(totals, total => total.W >= leastCells && total.Y * total.Z > 0 ? total.X / Math.Sqrt((double)total.Y * total.Z) : 0);
        int best = Array.IndexOf(fits, fits.Max());
        double rival = fits.Where((_, i) => Math.Abs(i % Side - best % Side) > PeakCells || Math.Abs(i / Side - best / Side) > PeakCells).Max();
        if (fits[best] < LeastCorrelation || fits[best] - rival < LeastLead)
        {
            return null;
        }

        double cell = Math.Max(SearchCellMetres, pair.CellMetres);
        return new Offset((best % Side - ReachCells) * cell, (ReachCells - best / Side) * cell, 0);
    }

    /// <summary>For a match further off than an old map's error explains.</summary>
    public static InvalidInputException DatumShift(Offset found) => new(
        $"--old lies about {found.DistanceMetres:0} m from --new ({found.EastMetres:0} m east, {found.NorthMetres:0} m north), so one has an undeclared datum shift or a wrong CRS.\n"
        + WorkingGrid.TokyoDatumRemedy);

    /// <summary>For each shift: the sums of old × new, old², new² and 1 over the cells that both hold.</summary>
    private static Vector4[] Correlate(DemPair pair, CellWindow place)
    {
        const int Margin = 2, Cells = TemplateCells + 2 * (ReachCells + Margin), Side = 2 * ReachCells + 1;
        double cell = Math.Max(SearchCellMetres, pair.CellMetres);
        var (x, y) = pair.Grid.CentreOf(place.Column + place.Width / 2, place.Row + place.Height / 2);
        DemPair around = pair.On(new GridGeometry(Cells, Cells, x - cell * Cells / 2, y + cell * Cells / 2, cell, cell, pair.Grid.Crs));
        Field old = Filters.Convexity(new Field().Read(around.Old, around.Grid.Bounds), Margin, new Field());
        Field fresh = Filters.Convexity(new Field().Read(around.New, around.Grid.Bounds), Margin, new Field());
        var sums = new Vector4[Side * Side];
        for (int shift = 0; shift < sums.Length; shift++)
        {
            Vector<float> products = default, olds = default, news = default, counts = default;
            for (int i = 0; i < TemplateCells * TemplateCells; i += Vector<float>.Count)
            {
                int corner = (Margin + i / TemplateCells) * Cells + Margin + i % TemplateCells;
                var (before, after) = (old.VectorAt(corner + shift / Side * Cells + shift % Side), fresh.VectorAt(corner + ReachCells * Cells + ReachCells));
                Vector<float> isVoid = Vector.IsNaN(before + after);
                (before, after) = (Vector.AndNot(before, isVoid), Vector.AndNot(after, isVoid));
                (products, olds, news, counts) = (products + before * after, olds + before * before, news + after * after, counts + Vector.AndNot(Vector<float>.One, isVoid));
            }

            sums[shift] = new Vector4(Vector.Sum(products), Vector.Sum(olds), Vector.Sum(news), Vector.Sum(counts));
        }

        return sums;
    }
}

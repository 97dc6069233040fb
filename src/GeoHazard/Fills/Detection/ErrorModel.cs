using GeoHazard.Fills.Matching;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Detection;

/// <summary>How far the two DEMs differ where nothing has happened.</summary>
/// <param name="Height">The standard error of the difference, in metres.</param>
/// <param name="Relief">The usual root mean square change of convexity, in metres.</param>
/// <param name="Edges">The usual root mean square convexity of the difference from cell to cell, in metres.</param>
/// <param name="CorrelatedSquareMetres">The area over which errors act as one.</param>
/// <param name="StatedMetres">The root sum of squares of the accuracies that the user gave, or zero.</param>
internal sealed record ErrorModel(SlopeTable Height, SlopeTable Relief, SlopeTable Edges, double TypicalMetres, double CorrelatedSquareMetres, double StatedMetres)
{
    /// <summary>Two laser surveys at the best accuracy of 表Ⅲ.2.2. No rise is judged against a smaller error.</summary>
    public static readonly double BestSurveysMetres = double.Hypot(0.2, 0.2);

    /// <summary>A 1:2,500 map against a laser survey, at the worse ends of 表Ⅲ.2.2: assumed when no error can be measured and none is stated.</summary>
    public static readonly double AssumedMetres = double.Hypot(1.0, 0.4);

    private const double LeastHeightMetres = 0.01, LeastReliefMetres = 0.03;
    private const int WantedSamples = 60_000, Lags = 30;

    /// <summary>The least error against which a rise is judged.</summary>
    public float FloorMetres { get; } = (float)Math.Max(StatedMetres, BestSurveysMetres);

    public static ErrorModel Of(Alignment alignment, double statedMetres, RunSettings run)
    {
        if (alignment.Measured is null)
        {
            const double ReliefPerHeight = 0.3, CorrelatedSquareMetres = 10_000;
            double sigma = statedMetres > 0 ? statedMetres : AssumedMetres;
            var assumed = SlopeTable.Constant(ReliefPerHeight * sigma);
            return new(SlopeTable.Constant(sigma), assumed, assumed, sigma, CorrelatedSquareMetres, statedMetres);
        }

        var (pair, sample) = (alignment.Pair, alignment.Sample);
        double reliefCells = sample.Windows.Sum(window => (double)window.CellCount) / (pair.ReliefStep * pair.ReliefStep);
        int spacing = Math.Max(1, (int)Math.Round(Math.Sqrt(reliefCells / WantedSamples)));
        HashSet<(int, int)> stableBlocks = [.. alignment.StableBlocks.Select(block => sample.BlockOf(sample.Windows[block[0].Window], block[0].Column, block[0].Row))];
        List<Spot> SpotsIn(Comparison worker, CellWindow window) => Spots(worker, window, spacing, (column, row) => stableBlocks.Contains(sample.BlockOf(window, column, row)));
        Spot[] all = [.. TileRunner.Map("Measuring the error", sample.Windows, run, () => new Comparison(pair), SpotsIn).SelectMany(spots => spots)];
        Spot[] sloping = Array.FindAll(all, spot => spot.OldGradient > 0);
        var (stable, relief) = StableAmong(sloping.Length >= all.Length / 5 ? sloping : all);
        SlopeTable height = HeightTable(stable);
        double typical = double.MaxNumber(LeastHeightMetres, Robust.SigmaPerDeviation * Robust.Median(stable.Select(spot => (double)Math.Abs(spot.Rise))));
        var edges = SlopeTable.Measure(stable.Select(spot => (spot.Gradient, spot.Edge)), Robust.Median, LeastReliefMetres);
        return new(height, relief, edges, typical, CorrelatedArea(stable, height, spacing, pair.ReliefStep * pair.CellMetres), statedMetres);
    }

    /// <summary>The standard error of a depth on old ground of this gradient.</summary>
    public double DepthErrorAt(double gradient) => Math.Max(Height.At((float)gradient), StatedMetres);

    private static List<Spot> Spots(Comparison comparison, CellWindow window, int spacing, Func<int, int, bool> wasStable)
    {
        comparison.Load(window);
        Field oldSteepness = comparison.OldSteepness();
        CellWindow cells = comparison.ReliefCellsOf(window);
        List<Spot> spots = [];
        for (int row = cells.Row; row < cells.EndRow; row += spacing)
        {
            for (int column = cells.Column; column < cells.EndColumn; column += spacing)
            {
                int index = comparison.Rise.Window.IndexOf(column, row);
                var (fineColumn, fineRow) = (Math.Max(window.Column, column * comparison.Step), Math.Max(window.Row, row * comparison.Step));
                float rise = comparison.Matched[fineColumn, fineRow];
                var (oldGradient, newGradient) = (Comparison.Root(oldSteepness[index]), Comparison.Root(comparison.NewSteepness[index]));
                if (!float.IsNaN(rise))
                {
                    var (change, edge) = (Comparison.Root(comparison.ChangeEnergy[index]), Comparison.Root(comparison.EdgeEnergy[index]));
                    spots.Add(new Spot(column, row, rise, change, edge, comparison.ReliefLostAt(index), oldGradient, Math.Max(oldGradient, newGradient))
                    {
                        ServedAlignment = wasStable(fineColumn, fineRow),
                    });
                }
            }
        }

        return spots;
    }

    /// <summary>Starts from the quieter ground that served the alignment, and takes in all that then looks no different.</summary>
    private static (Spot[] Stable, SlopeTable Relief) StableAmong(Spot[] spots)
    {
        const double QuietShare = 0.3, MostErrors = 5;
        const int Rounds = 3;
        Spot[] stable = Array.FindAll(spots, spot => spot.ServedAlignment) is { Length: > 0 } served ? served : spots;
        var relief = SlopeTable.Measure(stable.Select(spot => (spot.Gradient, spot.Change)), values => Robust.Quantile(values, QuietShare), LeastReliefMetres);
        for (int round = 0; round < Rounds; round++)
        {
            SlopeTable height = HeightTable(stable);
            stable = Array.FindAll(spots, spot =>
                Math.Abs(spot.Rise) < MostErrors * height.At(spot.Gradient) && !EarthworksRule.IsReworked(spot.Change / relief.At(spot.Gradient), spot.Lost));
            relief = SlopeTable.Measure(stable.Select(spot => (spot.Gradient, spot.Change)), Robust.Median, LeastReliefMetres);
        }

        return (stable, relief);
    }

    private static SlopeTable HeightTable(Spot[] spots) =>
        SlopeTable.Measure(spots.Select(spot => (spot.Gradient, Math.Abs(spot.Rise))), values => Robust.SigmaPerDeviation * Robust.Median(values), LeastHeightMetres);

    /// <summary>The integral of the errors' correlation over the plane, from its course along rows as far as it stays clear of zero.</summary>
    private static double CorrelatedArea(Spot[] stable, SlopeTable height, int spacing, double cellMetres)
    {
        const double Negligible = 0.05;
        double[] errors = Array.ConvertAll(stable, spot => (double)Math.Clamp(spot.Rise / height.At(spot.Gradient), -3, 3));
        double variance = errors.Sum(error => error * error) / errors.Length, area = cellMetres * cellMetres;
        var (reached, ringBefore) = (0.0, 0.0);
        for (int lag = 1; lag <= Lags; lag++)
        {
            var (sum, count, cells) = (0.0, 0, lag * spacing);
            for (int i = lag; i < stable.Length; i++)
            {
                if (stable[i].Row == stable[i - lag].Row && stable[i].Column - stable[i - lag].Column == cells)
                {
                    (sum, count) = (sum + errors[i] * errors[i - lag], count + 1);
                }
            }

            var (metres, correlation) = (cells * cellMetres, sum / count / variance);
            if (!(correlation > Negligible))
            {
                break;
            }

            double ring = Math.Tau * metres * correlation;
            (area, reached, ringBefore) = (area + (ring + ringBefore) / 2 * (metres - reached), metres, ring);
        }

        return area;
    }

    /// <param name="Gradient">The steeper of the old and the new ground, so that graded land counts in the class that it came from.</param>
    private readonly record struct Spot(int Column, int Row, float Rise, float Change, float Edge, float Lost, float OldGradient, float Gradient)
    {
        public bool ServedAlignment { get; init; }
    }
}

namespace GeoHazard.Fills.Matching;

/// <summary>Finds how much the sharper DEM must be smoothed to look like the other. Unmatched, each of its ridges would look like fill.</summary>
internal static class Resolution
{
    private const double FirstCells = 0.45, Growth = 1.35, LeastGain = 0.01;

    /// <summary>The smoothing at which the slopes of stable ground agree best; see <see cref="DemPair.SmoothingMetres"/>.</summary>
    public static double SmoothingFor(DemPair pair, IReadOnlyList<SamplePoint[]> stable, SampledSurfaces surfaces, RunSettings run)
    {
        double Misfit(double metres) => StableGround.Misfits(stable, surfaces.Smoothed(metres, run), pair.Offset, run).Sum(block => Math.Sqrt(block.Tilts.Trace));

        double first = Math.Max(FirstCells * pair.CellMetres, 1);
        var (plain, ofNew, ofOld) = (Misfit(0), Misfit(first), Misfit(-first));
        var (before, best, metres) = (plain, Math.Min(ofNew, ofOld), ofNew <= ofOld ? first : -first);
        if (!(best < plain))
        {
            return 0;
        }

        while (Math.Abs(metres) * Growth <= SampledSurfaces.MostSmoothingMetres)
        {
            double next = Misfit(metres * Growth);
            if (next >= best)
            {
                // The vertex of the parabola through the last three trials.
                metres *= Math.Pow(Growth, (before - next) / (2 * (before - 2 * best + next)));
                break;
            }

            (before, best, metres) = (best, next, metres * Growth);
        }

        const double NoMisfitPerBlock = 1e-4;
        return plain - best > LeastGain * plain + NoMisfitPerBlock * stable.Count ? Math.Round(metres, 1) : 0;
    }
}

using System.Numerics;

namespace GeoHazard.Fills.Matching;

/// <summary>Two DEMs aligned on their stable ground and matched in resolution.</summary>
/// <param name="Measured">The offset that the stable ground shows, applied or not; null if there is too little such ground.</param>
/// <param name="Directions">In how many horizontal directions the relief fixes the offset.</param>
internal sealed record Alignment(DemPair Pair, GroundSample Sample, Offset? Measured, int Directions, IReadOnlyList<SamplePoint[]> StableBlocks, double StableShare)
{
    private const int MostSteps = 25, MostRounds = 4;
    private const double SettledMetres = 0.004, LeastGainMetres = 0.05;

    /// <exception cref="InvalidInputException">The DEMs share no data, or differ in their unit or datum.</exception>
    public static Alignment Of(DemPair pair, bool apply, RunSettings run)
    {
        var sample = GroundSample.Of(pair, run);
        var surfaces = SampledSurfaces.Read(pair, sample, run);
        GrossErrors.CheckUnits(sample, surfaces);
        var (aligned, ground) = Fit(pair, sample, surfaces, 1, run);
        bool suspect = !ground.IsEnough || ground.TellingDirections.Length < 2 || aligned.Offset.DistanceMetres > GrossErrors.SearchCellMetres;
        if (suspect && GrossErrors.FindDistantMatch(pair, sample, run) is Offset distant)
        {
            // A straight valley or a regular landscape also matches itself far off, but no better than where it lies.
            const double ClearlyBetter = 0.7;
            var (farPair, farGround) = Fit(pair.Moved(distant), sample, SampledSurfaces.Read(pair.Moved(distant), sample, run), 1, run);
            if (!ground.IsEnough || farGround.ResidualMetres < ClearlyBetter * ground.ResidualMetres - LeastGainMetres)
            {
                (aligned, ground) = distant.DistanceMetres <= GrossErrors.MostShiftMetres ? (farPair, farGround) : throw GrossErrors.DatumShift(distant);
            }
        }

        if (!ground.IsEnough)
        {
            // Where most ground was moved, its misfits shade into those of the rest. Slopes that agree by chance are level, or at other heights.
            const double QuietShare = 0.15, MostResidualShare = 0.3;
            var (quietPair, quiet) = Fit(pair, sample, surfaces, QuietShare, run);
            bool fits = quiet.TellingDirections.Length == 2 && quiet.ResidualMetres < MostResidualShare * ground.ResidualMetres;
            (aligned, ground) = fits ? (quietPair, quiet) : (aligned, ground);
        }

        return !ground.IsEnough || aligned.Offset.DistanceMetres > GrossErrors.MostShiftMetres ? new Alignment(pair, sample, null, 0, [], 0)
            : new Alignment(apply ? aligned : aligned.Moved(default), sample, aligned.Offset, ground.TellingDirections.Length, ground.Blocks, ground.Share);
    }

    /// <summary>Shift and smoothing in turn, since each is seen more clearly once the other is right.</summary>
    private static (DemPair Pair, StableGround Ground) Fit(DemPair pair, GroundSample sample, SampledSurfaces surfaces, double mostShare, RunSettings run)
    {
        Offset start = pair.Offset;
        var (offset, ground) = Settle(sample, surfaces, start, mostShare, run);
        for (int round = 0; round < MostRounds && offset.DistanceMetres <= GrossErrors.MostShiftMetres; round++)
        {
            pair = pair.Moved(Tidied(offset, pair.CellMetres));
            surfaces = SampledSurfaces.Read(pair, sample, run);
            pair = pair.Smoothed(Resolution.SmoothingFor(pair, ground.Blocks, surfaces, run));
            (offset, ground) = Settle(sample, surfaces.Smoothed(pair.SmoothingMetres, run), pair.Offset, mostShare, run);
            if (Between(offset, pair.Offset).Length() < 0.25 * pair.CellMetres)
            {
                break;
            }
        }

        // Early steps, taken before the stable ground was known, may have strayed in a direction that it cannot fix.
        Vector2 moved = Between(start, offset);
        Vector2 stray = ground.TellingDirections.Aggregate(moved, (rest, axis) => rest - axis * Vector2.Dot(moved, axis));
        if (stray.Length() > SettledMetres)
        {
            offset = offset with { EastMetres = offset.EastMetres - stray.X, NorthMetres = offset.NorthMetres - stray.Y };
            (offset, ground) = Settle(sample, surfaces.Smoothed(pair.SmoothingMetres, run), offset, mostShare, run);
        }

        return (pair.Moved(Tidied(offset, pair.CellMetres)), ground);
    }

    private static (Offset Offset, StableGround Ground) Settle(GroundSample sample, SampledSurfaces surfaces, Offset offset, double mostShare, RunSettings run)
    {
        for (int step = 1; ; step++)
        {
            var ground = new StableGround(sample, surfaces, offset, mostShare, run);
            Offset next = ground.Correct(offset);
            if (step == MostSteps || Between(offset, next).Length() + Math.Abs(next.UpMetres - offset.UpMetres) < SettledMetres)
            {
                return (next, ground);
            }

            offset = next;
        }
    }

    private static Vector2 Between(Offset from, Offset to) => new((float)(to.EastMetres - from.EastMetres), (float)(to.NorthMetres - from.NorthMetres));

    /// <summary>To the millimetre. A shift too slight to matter is dropped, as interpolating for it would cost a cell along every edge.</summary>
    private static Offset Tidied(Offset offset, double cellMetres)
    {
        double Shift(double metres) => Math.Abs(metres) < 0.005 * cellMetres ? 0 : Math.Round(metres, 3);
        return new Offset(Shift(offset.EastMetres), Shift(offset.NorthMetres), Math.Round(offset.UpMetres, 3) + 0.0);
    }
}

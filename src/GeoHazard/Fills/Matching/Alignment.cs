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
        var (aligned, ground) = Fit(pair, sample, surfaces, run);
        bool suspect = !ground.IsEnough || ground.TellingDirections.Length < 2 || aligned.Offset.DistanceMetres > GrossErrors.SearchCellMetres;
        if (suspect && GrossErrors.FindDistantMatch(pair, sample, run) is Offset distant)
        {
            // A straight valley or a regular landscape also matches itself far off, but no better than where it lies.
            const double ClearlyBetter = 0.7;
            var (farPair, farGround) = Fit(pair.Moved(distant), sample, SampledSurfaces.Read(pair.Moved(distant), sample, run), run);
            if (!ground.IsEnough || farGround.ResidualMetres < ClearlyBetter * ground.ResidualMetres - LeastGainMetres)
            {
                (aligned, ground) = distant.DistanceMetres <= GrossErrors.MostShiftMetres ? (farPair, farGround) : throw GrossErrors.DatumShift(distant);
            }
        }

        return !ground.IsEnough || aligned.Offset.DistanceMetres > GrossErrors.MostShiftMetres ? new Alignment(pair, sample, null, 0, [], 0)
            : new Alignment(apply ? aligned : aligned.Moved(default), sample, aligned.Offset, ground.TellingDirections.Length, ground.Blocks, ground.Share);
    }

    /// <summary>Shift and smoothing in turn, since each is seen more clearly once the other is right.</summary>
    private static (DemPair Pair, StableGround Ground) Fit(DemPair pair, GroundSample sample, SampledSurfaces surfaces, RunSettings run)
    {
        Offset start = pair.Offset;
        var (offset, ground) = Settle(sample, surfaces, start, run);
        for (int round = 0; round < MostRounds && offset.DistanceMetres <= GrossErrors.MostShiftMetres; round++)
        {
            pair = pair.Moved(Tidied(offset, pair.CellMetres));
            surfaces = SampledSurfaces.Read(pair, sample, run);
            pair = pair.Smoothed(Resolution.SmoothingFor(pair, ground.Blocks, surfaces, run));
            (offset, ground) = Settle(sample, surfaces.Smoothed(pair.SmoothingMetres, run), pair.Offset, run);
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
            (offset, ground) = Settle(sample, surfaces.Smoothed(pair.SmoothingMetres, run), offset, run);
        }

        return (pair.Moved(Tidied(offset, pair.CellMetres)), ground);
    }

    private static (Offset Offset, StableGround Ground) Settle(GroundSample sample, SampledSurfaces surfaces, Offset offset, RunSettings run)
    {
        for (int step = 1; ; step++)
        {
            var ground = new StableGround(sample, surfaces, offset, run);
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

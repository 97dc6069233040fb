using System.Runtime.CompilerServices;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability.Search;

/// <summary>The first stage of a search: evenly spread trials of one family, each cut once and solved by every method.</summary>
internal static class Survey
{
    private const int BatchSize = 250;
    private const int AttemptsPerTrial = 40;

    // With no kh in the section, the critical kh is estimated from this one.
    private const double ProbeKh = 0.25;

    /// <summary>Shares out the trials. The batches, and so the result, do not depend on the number of threads.</summary>
    public static List<Batch> Plan(SurfaceFamily[] families, int trials)
    {
        const int LeastPerFamily = 40;
        SurfaceFamily[] live = Array.FindAll(families, HasMembers);
        double total = live.Select(family => family.Share).Order().Sum();
        List<Batch> batches = [];
        foreach (SurfaceFamily family in live)
        {
            int count = Math.Max(LeastPerFamily, (int)Math.Ceiling(trials * family.Share / total - 1e-6));
            for (int done = 0; done < count; done += BatchSize)
            {
                batches.Add(new Batch(family, (long)done * AttemptsPerTrial, Math.Min(BatchSize, count - done)));
            }
        }

        return batches;
    }

    /// <summary>What each of the section's methods finds in a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Findings[] Run(Batch batch)
    {
        Section section = batch.Family.Model.Section;
        Findings[] findings = [.. section.Methods.Select(method => new Findings(method, section.MayLiquefy))];
        var mass = new SlidingMass(batch.Family.Model);
        double[] parameters = NewParameters(batch.Family);
        double minDepth = ((SurfaceSearch)section.Surface).MinDepthMetres;
        for (int attempt = 0, found = 0; found < batch.Count && attempt < BatchSize * AttemptsPerTrial; attempt++)
        {
            TrialShapes.Sample(batch.Family, batch.FirstNumber + attempt, parameters);
            if (TrialShapes.Cut(mass, batch.Family, parameters, minDepth))
            {
                found++;
                foreach (Findings method in findings)
                {
                    method.Try(mass, batch.Family, parameters);
                }
            }
        }

        return findings;
    }

    private static double[] NewParameters(SurfaceFamily family) => new double[family.Form == SurfaceForm.Circle ? 3 : 4];

    private static bool HasMembers(SurfaceFamily family)
    {
        var (mass, parameters) = (new SlidingMass(family.Model), NewParameters(family));
        return Enumerable.Range(0, BatchSize * AttemptsPerTrial).Any(number =>
        {
            TrialShapes.Sample(family, number, parameters);
            return TrialShapes.Cut(mass, family, parameters, ((SurfaceSearch)family.Model.Section.Surface).MinDepthMetres);
        });
    }

    internal sealed record Batch(SurfaceFamily Family, long FirstNumber, int Count);

    /// <summary>One method's tally of a batch, with its best trial for each goal.</summary>
    internal sealed class Findings(SliceMethod method, bool mayLiquefy)
    {
        private readonly Trial?[] _best = new Trial?[(int)Goal.Restraint + 1];

        public UnsafeGround Unsafe { get; } = new();

        public int Trials { get; private set; }

        public int Unsolved { get; private set; }

        public int Doubtful { get; private set; }

        public Trial? BestFor(Goal goal) => _best[(int)goal];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Try(SlidingMass mass, SurfaceFamily family, double[] parameters)
        {
            Section section = mass.Model.Section;
            Loading loading = section.SeismicLoading();
            double probeKh = loading.Kh > 0 ? loading.Kh : ProbeKh;
            Solution atRest = mass.Solve(method, section.StaticLoading()), shaken = mass.Solve(method, loading with { Kh = probeKh });
            Solution seismic = loading.Kh > 0 ? shaken : atRest;
            Trials++;
            Keep(Goal.Seismic, seismic.Factor);
            Keep(Goal.Static, atRest.Factor);
            Keep(Goal.Liquefied, mayLiquefy ? mass.Solve(method, section.LiquefiedLoading()).Factor : double.NaN);
            // Estimates are enough to choose where refinement starts.
            double restDemand = Equilibrium.Demand(atRest), gain = Equilibrium.Demand(shaken) - restDemand;
            Keep(Goal.CriticalKh, gain > 0 ? probeKh * (1 - restDemand) / gain : double.NaN);
            if (seismic.Factor < 1)
            {
                Keep(Goal.Restraint, -mass.Shortfall(method, seismic));
                if (mass.Model.ToSection(mass.Shape.Extent) is var extent && !Unsafe.Covers(extent))
                {
                    Unsafe.Add(extent, new Trial(family, [.. parameters], seismic.Factor));
                }
            }
            else if (seismic.Status is not (SolutionStatus.Solved or SolutionStatus.NoDrivingForce))
            {
                Unsolved++;
                Doubtful += mass.Solve(SliceMethod.OrdinaryModified, loading).Factor < 1 ? 1 : 0;
            }

            void Keep(Goal goal, double score)
            {
                if (score < (_best[(int)goal]?.Score ?? double.PositiveInfinity))
                {
                    _best[(int)goal] = new Trial(family, [.. parameters], score);
                }
            }
        }
    }
}

using GeoHazard.Grids;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability.Search;

/// <summary>
/// Finds the critical surfaces of a section: a survey of every family, a descent from the best trials, a freeing of their shapes if
/// the search is non-circular, and a push at each end of the unsafe ground. Each stage is a fixed list of independent tasks.
/// </summary>
internal sealed class CriticalSearch(Section section, SurfaceSearch search, RunSettings run)
{
    // How many trials are carried into the next stage, beyond the best of each family under the section's kh.
    private const int Starts = 4;

    public IReadOnlyList<MethodResult> Run()
    {
        List<Survey.Batch> batches = Survey.Plan(SurfaceFamily.Cover(section, search), search.Trials);
        Survey.Findings[][] surveyed = TileRunner.Map("Trying surfaces", batches, run, Survey.Run);
        Survey.Findings[][] byMethod = [.. section.Methods.Select((_, index) => Array.ConvertAll(surveyed, batch => batch[index]))];

        Refinement[] refined = [.. section.Methods.SelectMany((method, index) => FirstDescents(method, byMethod[index]))];
        TileRunner.ForEach("Refining surfaces", refined, run, refinement => refinement.Descend());
        if (search.Noncircular)
        {
            TileRunner.ForEach("Reshaping surfaces", [.. WorthReshaping(refined)], run, refinement => refinement.Reshape());
        }

        refined = TraceUnsafeGround(byMethod, refined);
        return [.. section.Methods.Select((method, index) => Conclude(method, byMethod[index], Array.FindAll(refined, one => one.Method == method && !double.IsNaN(one.Best.Score))))];
    }

    private static IEnumerable<Refinement> WorthReshaping(Refinement[] refined) =>
        refined.Where(one => !double.IsNaN(one.Best.Score)).GroupBy(one => (one.Method, one.Goal)).SelectMany(group =>
        {
            Refinement[] ranked = [.. group.OrderBy(one => one.Best.Score).DistinctBy(one => one.Best.Family)];
            return group.Key.Goal == Goal.Seismic
                ? ranked.Take(Starts).Union(ranked.Where(one => one.Best.Family.Scope.Kind != ScopeKind.Terrace).DistinctBy(one => one.Best.Family.Scope))
                : ranked.Take(Starts / 2);
        });

    private static UnsafeGround UnsafeGroundOf(SliceMethod method, Survey.Findings[] findings, Refinement[] refined)
    {
        var ground = new UnsafeGround();
        foreach (UnsafeGround part in findings.Select(batch => batch.Unsafe).Concat(refined.Where(one => one.Method == method).Select(one => one.Unsafe)))
        {
            ground.Add(part);
        }

        return ground;
    }

    private static bool IsUnsafe(Refinement refinement) => refinement is { Goal: Goal.Seismic, Best.Score: < 1 } or { Goal: Goal.Restraint, Best.Score: < 0 };

    private static Refinement[] Pushes(SliceMethod method, Trial left, Trial right) =>
        [new(method, Goal.ReachLeft, TrialShapes.Unconfined(left)), new(method, Goal.ReachRight, TrialShapes.Unconfined(right))];

    /// <summary>The surface that serves a goal best, whichever goal it was found for, so that the figures agree with one another.</summary>
    private static (SlidingMass Mass, double Score)? BestOf(IEnumerable<SlidingMass> masses, SliceMethod method, Goal goal) =>
        masses.Select(mass => (Mass: mass, Score: Refinement.Measure(mass, method, goal))).Where(one => !double.IsNaN(one.Score))
            .OrderBy(one => one.Score).Select(one => ((SlidingMass, double)?)one).FirstOrDefault();

    private IEnumerable<Refinement> FirstDescents(SliceMethod method, Survey.Findings[] findings)
    {
        foreach (Goal goal in new[] { Goal.Seismic, Goal.Static, Goal.Liquefied, Goal.CriticalKh, Goal.Restraint })
        {
            Trial[] ranked = [.. findings.Select(batch => batch.BestFor(goal)).OfType<Trial>().OrderBy(trial => trial.Score)];
            IEnumerable<Trial> leaders = ranked.DistinctBy(trial => trial.Family);
            IEnumerable<Trial> starts = goal switch
            {
                Goal.Seismic => leaders.Union(ranked.Take(Starts)),
                Goal.Static when section.Shaking.Kh == 0 => [],
                // A small face is sampled coarsely, so its first score may hide the least factor.
                Goal.Static or Goal.Liquefied => leaders,
                _ => leaders.Take(Starts),
            };
            foreach (Trial start in starts)
            {
                yield return new Refinement(method, goal, start);
            }
        }
    }

    /// <summary>The refinements so far, and those that reach for the ends of the unsafe ground.</summary>
    private Refinement[] TraceUnsafeGround(Survey.Findings[][] byMethod, Refinement[] refined)
    {
        Refinement[] AtEnds(Refinement[] known) =>
        [
            .. section.Methods.SelectMany((method, index) => UnsafeGroundOf(method, byMethod[index], known).Parts.SelectMany(part => Pushes(method, part.Leftmost, part.Rightmost))),
        ];

        // The surface that reaches farthest may be of quite another size than the one that has reached farthest so far.
        Refinement[] spread = [.. refined.Where(IsUnsafe).SelectMany(one => Pushes(one.Method, one.Best, one.Best))];
        TileRunner.ForEach("Widening unsafe surfaces", spread, run, refinement => refinement.Descend());
        refined = [.. refined, .. spread];
        refined = [.. refined, .. TileRunner.Map("Looking beyond the unsafe ground", AtEnds(refined), run, Outreach.Beyond).OfType<Refinement>()];
        Refinement[] pushed = AtEnds(refined);
        TileRunner.ForEach("Tracing the unsafe ground", pushed, run, Push);
        return [.. refined, .. pushed];
    }

    private void Push(Refinement refinement)
    {
        refinement.Descend();
        if (search.Noncircular)
        {
            refinement.Reshape();
        }
    }

    private MethodResult Conclude(SliceMethod method, Survey.Findings[] findings, Refinement[] refined)
    {
        (Scope Scope, SlidingMass Mass)[] found = [.. refined.Select(one => (one.Best.Family.Scope, one.CutBest()))];
        SlidingMass[] masses = [.. found.Select(one => one.Mass)];
        SolvedSurface? Solve(IEnumerable<SlidingMass> among, Goal goal, Loading loading) =>
            BestOf(among, method, goal) is var (mass, _) ? new SolvedSurface(mass, method, loading) : null;

        UnsafeGround ground = UnsafeGroundOf(method, findings, refined);
        foreach (Refinement one in refined.Where((_, index) => Refinement.Measure(masses[index], method, Goal.Seismic) < 1))
        {
            ground.Add(one.Best.Family.Model.ToSection(one.CutBest().Shape.Extent), one.Best);
        }

        SolvedSurface? seismic = Solve(masses, Goal.Seismic, section.SeismicLoading());
        return new MethodResult(method, seismic, Solve(masses, Goal.Static, section.StaticLoading()))
        {
            MostDemanding = seismic?.Factor < 1 ? Solve(masses, Goal.Restraint, section.SeismicLoading()) : seismic,
            Liquefied = section.MayLiquefy ? Solve(masses, Goal.Liquefied, section.LiquefiedLoading()) : null,
            CriticalKh = BestOf(masses, method, Goal.CriticalKh)?.Score,
            UnsafeStretches = [.. ground.Parts.Select(part => part.Extent)],
            Scopes =
            [
                .. from one in found
                   where one.Scope.Kind != ScopeKind.Anywhere
                   group one.Mass by one.Scope into scope
                   orderby scope.Key.Kind, scope.Key.Layer, scope.Key.Face?.From
                   let surface = Solve(scope, Goal.Seismic, section.SeismicLoading())
                   where surface is not null
                   select new ScopeResult(scope.Key, surface),
            ],
            Trials = findings.Sum(batch => batch.Trials),
            UnsolvedTrials = findings.Sum(batch => batch.Unsolved),
            DoubtfulTrials = findings.Sum(batch => batch.Doubtful),
        };
    }
}

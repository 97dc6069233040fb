using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability.Search;

/// <summary>The descent from one trial towards the best surface near it, for one method and one goal.</summary>
internal sealed class Refinement(SliceMethod method, Goal goal, Trial start)
{
    private const int EvaluationsPerParameter = 150;
    private const int MostVertices = 12;

    private readonly SlidingMass _mass = new(start.Family.Model);

    public SliceMethod Method => method;

    public Goal Goal => goal;

    public Trial Best { get; private set; } = start;

    /// <summary>The unsafe ground that it has met on the way.</summary>
    public UnsafeGround Unsafe { get; } = new();

    private Section Section => _mass.Model.Section;

    /// <summary>The mass above the best surface so far.</summary>
    public SlidingMass CutBest()
    {
        Cut(Best.Family, [.. Best.Parameters]);
        return _mass;
    }

    /// <summary>Moves the surface within its family.</summary>
    public void Descend()
    {
        Best = Best with { Score = Score(Best.Family, [.. Best.Parameters]) };
        // The second run starts with long steps again, which frees one that has stalled in a crease.
        Improve(Best.Family, Best.Parameters);
        Improve(Best.Family, Best.Parameters);
    }

    /// <summary>Frees the surface's shape: makes it a polyline, and doubles its vertices in stages.</summary>
    public void Reshape()
    {
        SurfaceFamily family = Best.Family with { Form = SurfaceForm.Polyline };
        double[]? parameters = Best.Family.Form == SurfaceForm.Circle ? Improve(family, TrialShapes.AsPolyline(CutBest(), Best.Parameters)) : Best.Parameters;
        for (int stage = 0; stage < 3 && parameters is not null && Cut(family, [.. parameters]); stage++)
        {
            double[] finer = TrialShapes.Subdivided(_mass, parameters);
            parameters = Improve(family, finer.Length / 2 + 1 <= MostVertices ? finer : parameters);
        }
    }

    /// <summary>The goal's value for the surface that has been cut; NaN if it has none.</summary>
    public static double Measure(SlidingMass mass, SliceMethod method, Goal goal)
    {
        Section section = mass.Model.Section;
        return goal switch
        {
            Goal.Static => mass.Solve(method, section.StaticLoading()).Factor,
            Goal.Liquefied => mass.Solve(method, section.LiquefiedLoading()).Factor,
            Goal.CriticalKh => mass.CriticalKh(method, section.StaticLoading()),
            Goal.Restraint => -mass.RequiredRestraint(method, section.SeismicLoading()),
            _ => mass.Solve(method, section.SeismicLoading()).Factor,
        };
    }

    private double[]? Improve(SurfaceFamily family, double[] from)
    {
        if (double.IsNaN(Score(family, [.. from])))
        {
            return null;
        }

        var (point, score) = Minimiser.Run(parameters => Score(family, parameters), from, TrialShapes.Steps(_mass, from), EvaluationsPerParameter * from.Length);
        Best = score < Best.Score || double.IsNaN(Best.Score) ? new Trial(family, point, score) : Best;
        return point;
    }

    private bool Cut(SurfaceFamily family, double[] parameters) => TrialShapes.Cut(_mass, family, parameters, ((SurfaceSearch)Section.Surface).MinDepthMetres);

    private double Score(SurfaceFamily family, double[] parameters)
    {
        double value = Cut(family, parameters) ? Measure(_mass, method, goal) : double.NaN;
        if (goal is not (Goal.Seismic or Goal.ReachLeft or Goal.ReachRight))
        {
            return value;
        }

        Stretch extent = _mass.Shape.Extent;
        if (value < 1 && _mass.Model.ToSection(extent) is var reached && !Unsafe.Covers(reached))
        {
            Unsafe.Add(reached, new Trial(family, [.. parameters], value));
        }

        if (goal == Goal.Seismic)
        {
            return value;
        }

        // A smooth penalty holds the surface just under a factor of 1, where a hard limit would stall it.
        bool atHead = goal == Goal.ReachLeft == (_mass.Model.Direction > 0);
        double excess = Math.Max(0, value - 0.998);
        return (atHead ? extent.From : -extent.To) / family.Path.Whole.Length + 2000 * excess * excess;
    }
}

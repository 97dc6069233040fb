namespace GeoHazard.Stability.Search;

/// <summary>
/// Steps outward from one end of the unsafe ground, searching afresh at each step among the circles that end there. It finds those
/// that a descent cannot slide to, such as a circle that only just passes under the foot of a face.
/// </summary>
internal static class Outreach
{
    private const double FinestStepMetres = 0.1;
    private const int MostSteps = 14;
    private const int TrialsPerStep = 100;

    /// <summary>The farthest unsafe circle beyond the start of a push; null if there is none.</summary>
    public static Refinement? Beyond(Refinement push)
    {
        SurfaceFamily circles = (push.Best.Family with { Form = SurfaceForm.Circle }).Unconfined();
        bool atHead = push.Goal == Goal.ReachLeft == (circles.Model.Direction > 0);
        int method = circles.Model.Section.Methods.Index().First(one => one.Item == push.Method).Index;
        var (reach, step, growing) = (push.Best.Parameters[atHead ? 0 : 1], FinestStepMetres, true);
        Refinement? farthest = null;
        for (int count = 0; count < MostSteps && step >= FinestStepMetres; count++)
        {
            double end = atHead ? circles.Head.Clamp(reach - step) : circles.Toe.Clamp(reach + step);
            SurfaceFamily pinned = atHead ? circles with { Head = new(end, end) } : circles with { Toe = new(end, end) };
            if (end == reach || Survey.Run(new Survey.Batch(pinned, 0, TrialsPerStep))[method].BestFor(Goal.Seismic) is not Trial start)
            {
                break;
            }

            var descent = new Refinement(push.Method, Goal.Seismic, start);
            descent.Descend();
            (farthest, reach, growing) = descent.Best.Score < 1 ? (descent, end, growing) : (farthest, reach, false);
            step *= growing ? 2 : 0.5;
        }

        return farthest;
    }
}

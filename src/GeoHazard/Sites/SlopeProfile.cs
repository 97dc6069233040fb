using NetTopologySuite.Geometries;

namespace GeoHazard.Sites;

/// <summary>A slope between its two breaks, as distances along a profile.</summary>
/// <param name="IsOpen">Whether the slope runs on past an end of the profile or of the data.</param>
internal readonly record struct SlopeSpan(double CrestMetres, double ToeMetres, double DropMetres, bool IsOpen)
{
    public double LengthMetres => Math.Abs(ToeMetres - CrestMetres);
}

/// <summary>
/// Heights along a path, and the breaks of slope (地形の変化点) on it. The note leaves those to the eye, so the rule is ours: the slope
/// lasts while it keeps half its gradient, and each break is the sharpest bend near where it stops.
/// </summary>
internal sealed class SlopeProfile
{
    private const int GradientArm = 3;
    private const int SeedArm = 5;
    private const int BendArm = 15;

    // A berm or a road narrower than this belongs to the slope.
    private const int WidestBench = 10;

    // So that one rock face does not make the 30° ground round it count as flat.
    private const double SteepestReference = 1;

    private readonly double[] _heights;
    private readonly double _step;

    /// <param name="path">The point at a distance from the start.</param>
    public SlopeProfile(LocalGround ground, Func<double, Coordinate> path, double lengthMetres)
    {
        int steps = Math.Max(1, (int)Math.Ceiling(lengthMetres - 1e-6));
        _step = lengthMetres / steps;
        _heights = [.. Enumerable.Range(0, steps + 1).Select(index => ground.HeightAt(path(index * _step)))];
    }

    public bool HasVoid => _heights.Any(double.IsNaN);

    private int Last => _heights.Length - 1;

    /// <summary>The slope that holds a point of a path that runs downhill.</summary>
    public SlopeSpan Around(double metres)
    {
        int seed = (int)Math.Round(metres / _step);
        double least = Math.Min(Fall(seed, SeedArm), SteepestReference) / 2;
        return Between(End(seed, -1, least), End(seed, 1, least));
    }

    /// <summary>The slope between the path's highest and lowest points, without the level ground at either end. The path must have no void.</summary>
    public SlopeSpan Whole()
    {
        var (top, bottom) = (Array.IndexOf(_heights, _heights.Max()), Array.IndexOf(_heights, _heights.Min()));
        int down = bottom >= top ? 1 : -1;
        int[] walk = [.. Enumerable.Range(0, Math.Abs(bottom - top) + 1).Select(offset => top + down * offset)];
        double least = Math.Min(walk.Max(index => down * Fall(index, SeedArm)), SteepestReference) / 2;
        int[] steep = [.. walk.Where(index => down * Fall(index, GradientArm) >= least).DefaultIfEmpty(top)];
        return Between(steep[0], steep[^1]);
    }

    /// <summary>The gradient, positive where the path descends.</summary>
    private double Fall(int index, int arm)
    {
        var (from, to) = (Math.Max(index - arm, 0), Math.Min(index + arm, Last));
        return (_heights[from] - _heights[to]) / ((to - from) * _step);
    }

    private int End(int seed, int direction, double leastFall)
    {
        int end = seed;
        for (int index = seed; index >= 0 && index <= Last && Math.Abs(index - end) <= WidestBench; index += direction)
        {
            double fall = Fall(index, GradientArm);
            if (!(fall > -leastFall / 2))
            {
                // A ridge, a valley floor or a void.
                break;
            }

            end = fall >= leastFall ? index : end;
        }

        return end;
    }

    private SlopeSpan Between(int top, int bottom)
    {
        int down = bottom >= top ? 1 : -1;
        int inward = Math.Min(BendArm, Math.Abs(bottom - top) / 2);
        var (crest, toe) = (Bend(top, -down, inward, convex: 1), Bend(bottom, down, inward, convex: -1));
        return new SlopeSpan(crest * _step, toe * _step, _heights[crest] - _heights[toe], IsAtEdge(top, -down) || IsAtEdge(bottom, down));
    }

    private bool IsAtEdge(int index, int outward) => index + outward < 0 || index + outward > Last || double.IsNaN(Fall(index + outward, GradientArm));

    /// <summary>The point farthest from the chord across the end of the slope.</summary>
    private int Bend(int end, int outward, int inward, int convex)
    {
        // Ground outside weighs as much as ground inside, so that the rounding of a bend by the DEM's cells does not move it.
        var (inner, outer) = (end - outward * inward, Math.Clamp(end + outward * inward, 0, Last));
        if (IsAtEdge(end, outward) || inner == outer || double.IsNaN(_heights[outer]))
        {
            return end;
        }

        double Offset(int index) => Math.Round(convex * (_heights[index] - double.Lerp(_heights[inner], _heights[outer], (double)(index - inner) / (outer - inner))), 2);
        return Enumerable.Range(Math.Min(inner, outer), Math.Abs(outer - inner) + 1).MaxBy(index => (Offset(index), -Math.Abs(index - end)));
    }
}

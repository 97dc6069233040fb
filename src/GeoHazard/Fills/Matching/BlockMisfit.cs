using System.Numerics;

namespace GeoHazard.Fills.Matching;

/// <summary>A symmetric 2 by 2 matrix over east and north.</summary>
internal readonly record struct Moments(double EastEast, double EastNorth, double NorthNorth)
{
    public double Trace => EastEast + NorthNorth;

    public static Moments operator +(Moments one, Moments other) => new(one.EastEast + other.EastEast, one.EastNorth + other.EastNorth, one.NorthNorth + other.NorthNorth);

    public static Moments operator *(double factor, Moments of) => new(factor * of.EastEast, factor * of.EastNorth, factor * of.NorthNorth);

    public static Moments Of(Vector2 vector) => new((double)vector.X * vector.X, (double)vector.X * vector.Y, (double)vector.Y * vector.Y);

    public double Along(Vector2 unit) => EastEast * unit.X * unit.X + 2 * EastNorth * unit.X * unit.Y + NorthNorth * unit.Y * unit.Y;

    /// <summary>The two eigenvectors.</summary>
    public Vector2[] Axes()
    {
        var (sin, cos) = MathF.SinCos((float)(Math.Atan2(2 * EastNorth, EastEast - NorthNorth) / 2));
        return [new(cos, sin), new(-sin, cos)];
    }
}

/// <summary>How the two DEMs differ in one block of the sample, as means over its points. d is new less old, and g their mean gradient.</summary>
/// <param name="Tilts">The moments of half the difference of the two gradients.</param>
internal readonly record struct BlockMisfit(SamplePoint[] Points, double Rise, double RiseSquared, Vector2 Gradient, Vector2 GradientTimesRise, Moments Gradients, Moments Tilts)
{
    // Survey errors grow with slope. Only the ratio matters here: flat ground is taken to err a quarter as much as a 25° slope.
    private const double FlatGroundGradient = 0.15;

    public double Scale => FlatGroundGradient + Math.Sqrt(Gradients.Trace + Tilts.Trace);

    /// <summary>The root mean square difference of the gradients, which neither a bias nor a slow warp affects.</summary>
    public double TiltMisfit => 2 * Math.Sqrt(Tilts.Trace) / Scale;

    /// <summary>Null if the block has become void.</summary>
    public static BlockMisfit? Of(SamplePoint[] points, SampledSurfaces surfaces, Offset offset)
    {
        double count = 0, rises = 0, squares = 0;
        Vector2 gradients = default, products = default;
        Moments moments = default, tilts = default;
        foreach (SamplePoint point in points)
        {
            var (old, fresh) = (surfaces.OldAt(point, offset), surfaces.NewAt(point));
            if (!old.IsVoid && !fresh.IsVoid)
            {
                var (rise, gradient) = (fresh.Height - old.Height, (fresh.Gradient + old.Gradient) / 2);
                (count, rises, squares) = (count + 1, rises + rise, squares + (double)rise * rise);
                (gradients, products) = (gradients + gradient, products + rise * gradient);
                (moments, tilts) = (moments + Moments.Of(gradient), tilts + Moments.Of(fresh.Gradient - gradient));
            }
        }

        return count < 4 ? null : new(points, rises / count, squares / count, gradients / (float)count, products / (float)count, 1 / count * moments, 1 / count * tilts);
    }

    /// <summary>The root mean square of d about <paramref name="level"/>.</summary>
    public double HeightMisfit(double level) => Math.Sqrt(Math.Max(0, RiseSquared - 2 * Rise * level + level * level)) / Scale;
}

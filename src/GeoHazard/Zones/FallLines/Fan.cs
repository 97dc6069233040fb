using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoHazard.Zones.FallLines;

/// <summary>
/// The land that one fall line claims beyond its toe or crest: a strip that spreads to both sides, so that the fans of
/// neighbouring lines leave no gap round a ridge. Lengths are metres.
/// </summary>
/// <param name="Spread">The cosine and sine of the angle by which each side turns outward.</param>
/// <param name="Reaches">How far it goes along its left edge, its middle and its right edge.</param>
internal readonly record struct Fan(Vector2 Origin, Vector2 Direction, float HalfWidth, Vector2 Spread, Vector3 Reaches)
{
    public float Reach => MathF.Max(Reaches.Y, MathF.Max(Reaches.X, Reaches.Z));

    /// <summary>To the right of the direction, with y southward.</summary>
    public Vector2 Across => new(-Direction.Y, Direction.X);

    /// <summary>The direction of the left edge (−1), the middle (0) or the right edge (1).</summary>
    public Vector2 Ray(int side) => side == 0 ? Direction : Spread.X * Direction + side * Spread.Y * Across;

    public (Vector2 Least, Vector2 Most) Box()
    {
        var (least, most) = (Origin, Origin);
        foreach (Vector2 ray in (ReadOnlySpan<Vector2>)[Ray(-1), Ray(1), Vector2.UnitX, Vector2.UnitY, -Vector2.UnitX, -Vector2.UnitY])
        {
            if (Vector2.Dot(ray, Direction) >= Spread.X - 1e-4f)
            {
                (least, most) = (Vector2.Min(least, Origin + Reach * ray), Vector2.Max(most, Origin + Reach * ray));
            }
        }

        var margin = new Vector2(1.2f * HalfWidth);
        return (least - margin, most + margin);
    }

    /// <summary>The distance from the fan's start to a place so far along and across it, or −1 if the place is outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float DistanceWithin(float along, float across)
    {
        // The fan starts a little early, to overlap the face whichever way the line turns at its end.
        float aside = float.MaxNative(MathF.Abs(across) - HalfWidth, 0), ahead = float.MaxNative(along, 0);
        if (along < -HalfWidth / 2 || aside * Spread.X > ahead * Spread.Y + 1e-6f)
        {
            return -1;
        }

        float distance = MathF.Sqrt(ahead * ahead + aside * aside), edgeReach = across < 0 ? Reaches.X : Reaches.Z;
        float reach = edgeReach == Reaches.Y || aside == 0 ? Reaches.Y : Reaches.Y + (edgeReach - Reaches.Y) * aside / (distance * Spread.Y);
        return distance <= reach ? distance : -1;
    }
}

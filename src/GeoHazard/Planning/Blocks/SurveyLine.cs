using GeoHazard.Geodesy;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Planning.Blocks;

/// <summary>A straight survey line (調査測線) in metres. A block slides from its head toward its toe.</summary>
internal sealed record SurveyLine(Coordinate Head, Coordinate Toe)
{
    public double LengthMetres => Head.Distance(Toe);

    public Vector2D Direction { get; } = new Vector2D(Head, Toe).Normalize();

    /// <summary>Of sliding, clockwise from grid north.</summary>
    public double AzimuthDegrees => Azimuth.DegreesOf(Direction.X, Direction.Y);

    /// <summary>The least-squares line through points that run upstream, as long as they reach.</summary>
    public static SurveyLine Fit(IReadOnlyList<Coordinate> upstream)
    {
        var mean = new Coordinate(upstream.Average(point => point.X), upstream.Average(point => point.Y));
        Vector2D[] offsets = [.. upstream.Select(point => new Vector2D(mean, point))];
        double angle = Math.Atan2(2 * offsets.Sum(offset => offset.X * offset.Y), offsets.Sum(offset => offset.X * offset.X - offset.Y * offset.Y)) / 2;
        var along = new Vector2D(Math.Cos(angle), Math.Sin(angle));
        return new SurveyLine((along * offsets[^1].Dot(along)).Translate(mean), (along * offsets[0].Dot(along)).Translate(mean));
    }

    /// <summary>The point this far from the head toward the toe. It may lie beyond either.</summary>
    public Coordinate At(double metres) => new(Head.X + Direction.X * metres, Head.Y + Direction.Y * metres);

    /// <summary>The inverse of <see cref="At"/>, for the foot of a point's perpendicular.</summary>
    public double MetresAlong(Coordinate point) => (point.X - Head.X) * Direction.X + (point.Y - Head.Y) * Direction.Y;

    /// <summary>Positive to the left, looking toward the toe.</summary>
    public double MetresAcross(Coordinate point) => (point.Y - Head.Y) * Direction.X - (point.X - Head.X) * Direction.Y;

    public double DegreesTo(SurveyLine other) => AngleUtility.ToDegrees(Direction.Angle(other.Direction));

    /// <summary>The line square to this one through its middle, from left to right as seen from the head.</summary>
    public SurveyLine Across()
    {
        Coordinate middle = At(LengthMetres / 2);
        return new SurveyLine(Direction.RotateByQuarterCircle(1).Translate(middle), Direction.RotateByQuarterCircle(3).Translate(middle));
    }

    /// <summary>This line cut or prolonged to the edges of a shape. Null if it misses the shape.</summary>
    public SurveyLine? Spanning(Geometry shape)
    {
        double reach = shape.EnvelopeInternal.Diameter + Head.Distance(shape.EnvelopeInternal.Centre);
        Geometry inside = Overlay.Intersection(shape, shape.Factory.CreateLineString([At(-reach), At(reach)]));
        (double From, double To)[] stretches =
        [
            .. Enumerable.Range(0, inside.NumGeometries).Select(inside.GetGeometryN).Where(part => part.Length > 0)
                .Select(part => (From: part.Coordinates.Min(MetresAlong), To: part.Coordinates.Max(MetresAlong)))
                .Where(stretch => stretch.To > 0 && stretch.From < LengthMetres),
        ];
        return stretches.Length == 0 ? null : new SurveyLine(At(stretches.Min(stretch => stretch.From)), At(stretches.Max(stretch => stretch.To)));
    }

    public LineString ToLineString() => new([Head, Toe]);
}

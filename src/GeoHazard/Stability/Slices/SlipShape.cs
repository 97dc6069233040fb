namespace GeoHazard.Stability.Slices;

/// <summary>
/// A slip surface in a <see cref="SlopeModel"/>'s coordinates: a circle's lower arc, or a polyline if it has vertices.
/// Wherever that lies under the model's line <paramref name="Floor"/>, the surface follows the line instead.
/// </summary>
/// <param name="Centre">The circle's, or a polyline's moment centre if it is given.</param>
internal readonly record struct SlipShape(Stretch Extent, int Floor, SectionPoint? Centre, double Radius, SectionPoint[]? Vertices)
{
    public static SlipShape Circle(SectionPoint centre, double radius, Stretch extent, int floor) => new(extent, floor, centre, radius, null);

    public static SlipShape Polyline(SectionPoint[] vertices, int floor, SectionPoint? centre = null) =>
        new(new Stretch(vertices[0].X, vertices[^1].X), floor, centre, 0, vertices);
}

internal static class Arcs
{
    // Our choice: it keeps the centre of a plane at a finite distance, where moments give the balance of forces along it.
    private const double LongestRadiusInChords = 100;

    public static double LowerY(SectionPoint centre, double radius, double x) =>
        centre.Y - Math.Sqrt(Math.Max(0, radius * radius - (x - centre.X) * (x - centre.X)));

    /// <summary>The x of both points where a line meets a circle, or NaN.</summary>
    public static (double First, double Second) Crossings(SectionPoint centre, double radius, in StraightLine line)
    {
        double offset = line.At(centre.X) - centre.Y;
        double scale = 1 + line.Slope * line.Slope;
        double root = Math.Sqrt(radius * radius * scale - offset * offset);
        return (centre.X + (-offset * line.Slope - root) / scale, centre.X + (-offset * line.Slope + root) / scale);
    }

    /// <summary>The point at a distance above the middle of a chord, square to it. The head lies left of the toe.</summary>
    public static SectionPoint OverChord(SectionPoint head, SectionPoint toe, double distance)
    {
        double share = distance / head.DistanceTo(toe);
        return new SectionPoint((head.X + toe.X) / 2 + share * (head.Y - toe.Y), (head.Y + toe.Y) / 2 + share * (toe.X - head.X));
    }

    /// <summary>How far a point lies under a chord, square to it.</summary>
    public static double DepthUnderChord(SectionPoint head, SectionPoint toe, SectionPoint point) =>
        ((point.X - head.X) * (toe.Y - head.Y) - (point.Y - head.Y) * (toe.X - head.X)) / head.DistanceTo(toe);

    /// <summary>Our rule for a moment centre: that of the arc on the same chord with the same depth, so that a circle keeps its own.</summary>
    public static SectionPoint MomentCentre(SectionPoint head, SectionPoint toe, double depth)
    {
        double chord = head.DistanceTo(toe);
        depth = Math.Max(depth, chord / (8 * LongestRadiusInChords));
        return OverChord(head, toe, Math.Max(0, chord * chord / (8 * depth) - depth / 2));
    }
}

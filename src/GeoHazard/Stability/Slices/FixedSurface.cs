namespace GeoHazard.Stability.Slices;

/// <summary>Places a user's circle or polyline in a section.</summary>
internal static class FixedSurface
{
    /// <summary>How far a typed end may miss the ground, in metres.</summary>
    private const double Tolerance = 0.1;

    /// <summary>The mass above the surface, facing the way that its weight drives it.</summary>
    /// <exception cref="InvalidInputException">The surface does not run under the ground from one point of it to another.</exception>
    public static SlidingMass Cut(Section section, Warnings? warnings = null)
    {
        Stretch extent = section.Surface is CircleSurface circle ? ExtentOf(circle, section.Ground, warnings) : ExtentOf((PolylineSurface)section.Surface, section);
        SlidingMass right = Cut(new SlopeModel(section, 1), extent);
        var (drive, weight) = (0.0, 0.0);
        foreach (ref readonly Slice slice in right.Slices)
        {
            drive += slice.Weight * slice.Sin;
            weight += slice.Weight;
        }

        if (right.FollowsFloor && section.Surface is CircleSurface)
        {
            warnings?.Add("The circle dips into the base or an impenetrable layer, so the surface is composite: it runs along that instead.");
        }

        return (Math.Abs(drive) > 1e-9 * weight ? drive : right.Head.Y - right.Toe.Y) >= 0 ? right : Cut(new SlopeModel(section, -1), extent);
    }

    private static SlidingMass Cut(SlopeModel model, Stretch extent)
    {
        SlipShape shape = model.Section.Surface switch
        {
            CircleSurface circle => SlipShape.Circle(model.ToLocal(circle.Centre), circle.Radius, model.ToLocal(extent), model.Floor),
            PolylineSurface line => SlipShape.Polyline([.. model.ToLocal(line.Line).Points], model.Floor, line.Centre is SectionPoint centre ? model.ToLocal(centre) : null)
                with
            { Extent = model.ToLocal(extent) },
            _ => throw new ArgumentException("The section asks for a search.", nameof(model)),
        };
        var mass = new SlidingMass(model);
        return mass.Cut(shape) && mass.Depth > SlopeModel.Touching
            ? mass
            : throw new InvalidInputException("it has no unbroken body of soil above it. Keep it under the ground, and clear of steps and outcrops of an impenetrable layer.");
    }

    private static Stretch ExtentOf(CircleSurface circle, Profile ground, Warnings? warnings)
    {
        double ArcAt(double x) => Arcs.LowerY(circle.Centre, circle.Radius, x);
        Stretch reach = ground.Extent.Intersect(new(circle.Centre.X - circle.Radius, circle.Centre.X + circle.Radius)).Intersect(circle.Extent ?? ground.Extent);
        IEnumerable<double> crossings = ground.Points.Zip(ground.Points.Skip(1)).Where(ends => ends.Second.X > ends.First.X).SelectMany(ends =>
        {
            var (first, second) = Arcs.Crossings(circle.Centre, circle.Radius, StraightLine.Through(ends.First, ends.Second));
            return new[] { first, second }.Where(x => x > ends.First.X && x < ends.Second.X);
        });
        List<Stretch> buried = Buried(ground, ArcAt, reach, crossings);
        if (buried is [])
        {
            throw new InvalidInputException("the circle does not pass under the ground. Check its centre and radius.");
        }

        Stretch extent = buried.MaxBy(part => part.Length);
        foreach (double x in new[] { extent.From, extent.To })
        {
            if (Math.Min(ground.LeftOf(x), ground.RightOf(x)) - ArcAt(x) > Tolerance)
            {
                throw new InvalidInputException($"the circle's lower half is still under the ground at x = {x:0.###}. " + (x == ground.Extent.From || x == ground.Extent.To
                    ? "Lengthen the section, or take a smaller circle."
                    : "Raise the centre to the ground where the circle enters, and put any \"from\" and \"to\" where it meets the ground."));
            }
        }

        if (buried.Count(part => part.Length > Tolerance) > 1)
        {
            warnings?.Add($"The circle passes under the ground more than once. The longest part, x = {extent.From:0.##} to {extent.To:0.##}, is used; \"from\" and \"to\" choose another.");
        }

        return extent;
    }

    private static Stretch ExtentOf(PolylineSurface surface, Section section)
    {
        var (line, ground) = (surface.Line, section.Ground);
        foreach (SectionPoint end in new[] { line.Points[0], line.Points[^1] })
        {
            if (ground.DistanceTo(end) is > Tolerance and double distance)
            {
                throw new InvalidInputException($"its end ({end.X}, {end.Y}) is {distance:0.##} m from the ground. Start and end the surface on the ground.");
            }
        }

        Profile floor = section.Boundaries()[section.Layers.TakeWhile(layer => !layer.Impenetrable).Count()];
        if (floor.GreatestRiseOver(line) is ( > Tolerance, _) and var (depth, x))
        {
            throw new InvalidInputException($"it lies {depth:0.##} m inside the base or an impenetrable layer at x = {x:0.###}. Raise it, or lower that.");
        }

        List<Stretch> buried = Buried(ground, line.RightOf, ground.Extent.Intersect(line.Extent), line.NoHigherThan(ground).Points.Concat(line.Points).Select(point => point.X));
        bool emerges = line.Points.Skip(1).SkipLast(1).Any(point => point.Y > Math.Max(ground.LeftOf(point.X), ground.RightOf(point.X)) + Tolerance);
        buried.RemoveAll(part => buried.Count > 1 && part.Length <= Tolerance);
        return buried is [Stretch extent] && !emerges
            ? extent
            : throw new InvalidInputException("it does not stay under the ground between its ends. Lower the points that reach the ground.");
    }

    /// <summary>The ranges in which a surface is under the ground, given every x at which the two may cross.</summary>
    private static List<Stretch> Buried(Profile ground, Func<double, double> surfaceAt, Stretch reach, IEnumerable<double> crossings)
    {
        double[] edges = [.. ground.Points.Select(point => point.X).Concat(crossings).Select(reach.Clamp).Distinct().Order()];
        List<Stretch> parts = [];
        foreach (var (from, to) in edges.Zip(edges.Skip(1)))
        {
            if (ground.RightOf((from + to) / 2) - surfaceAt((from + to) / 2) > 0)
            {
                bool continues = parts is [.., Stretch last] && from - last.To < SlopeModel.Touching;
                parts = continues ? [.. parts[..^1], parts[^1] with { To = to }] : [.. parts, new Stretch(from, to)];
            }
        }

        return parts;
    }
}

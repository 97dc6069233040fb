using System.Runtime.CompilerServices;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability.Search;

/// <summary>Turns a family's parameters into surfaces.</summary>
internal static class TrialShapes
{
    // Our limits on a searched polyline, without which a search finds the quirks of a method and not a way to slide.
    public const double SteepestHeadDegrees = 80;
    public const double SteepestToeDegrees = 45;
    public const double SharpestBendDegrees = 70;

    private static readonly double SteepestDescent = Math.Tan(double.DegreesToRadians(SteepestHeadDegrees));
    private static readonly double SteepestRise = Math.Tan(double.DegreesToRadians(SteepestToeDegrees));
    private static readonly double LeastBendCosine = Math.Cos(double.DegreesToRadians(SharpestBendDegrees));

    // Powers of 1/g, where g⁵ = g + 1: their multiples fill four dimensions evenly, with no random numbers.
    private static readonly double[] Strides = [0.8566748838545029, 0.7338918566271260, 0.6287067210378086, 0.5385972572236101];

    /// <summary>The parameters of a family's trial of a given number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sample(SurfaceFamily family, long number, Span<double> parameters)
    {
        double Share(int dimension) => number * Strides[dimension] + 0.5 - Math.Floor(number * Strides[dimension] + 0.5);
        double head = family.Head.At(Share(0));
        var ahead = new Stretch(Math.Max(head, family.Toe.From), family.Toe.To);
        // Short surfaces, and those that end at the foot of a face, get more than their even share.
        double toe = ahead.At(number % 2 == 0 ? Share(1) : Share(1) * Share(1) * Share(1));
        (parameters[0], parameters[1]) = (head, number % 5 == 0 ? family.Toe.Clamp(family.Path.NearestFoot(toe)) : toe);
        if (family.Form == SurfaceForm.Circle)
        {
            parameters[2] = Math.Min(1, 1.1 * Share(2));
            return;
        }

        // Two wedges, which meet where the head's line and the toe's cross.
        SectionPoint upper = family.Path.At(parameters[0]), lower = family.Path.At(parameters[1]);
        double chord = Math.Atan2(upper.Y - lower.Y, lower.X - upper.X);
        double descent = Math.Tan(double.Lerp(chord, double.DegreesToRadians(SteepestHeadDegrees), Share(2)));
        double rise = Math.Tan(double.Lerp(-chord, double.DegreesToRadians(SteepestToeDegrees), Share(3)));
        double run = (upper.Y - lower.Y + rise * (lower.X - upper.X)) / (descent + rise);
        (parameters[2], parameters[3]) = (upper.X + run, upper.Y - descent * run);
    }

    /// <summary>Cuts the surface, after drawing its parameters into their ranges. False if it is not an admissible member of the family.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Cut(SlidingMass mass, SurfaceFamily family, Span<double> parameters, double minDepth)
    {
        (parameters[0], parameters[1]) = (family.Head.Clamp(parameters[0]), family.Toe.Clamp(parameters[1]));
        SectionPoint head = family.Path.At(parameters[0]), toe = family.Path.At(parameters[1]);
        if (!(toe.X - head.X > 1e-3 && head.Y - toe.Y > SlopeModel.Touching))
        {
            return false;
        }

        SlipShape? shape = family.Form == SurfaceForm.Circle ? Circle(family, head, toe, ref parameters[2]) : Polyline(family, head, toe, parameters[2..]);
        if (shape is null || !mass.Cut(shape.Value) || mass.Depth < minDepth || Math.Abs(mass.Head.Y - head.Y) + Math.Abs(mass.Toe.Y - toe.Y) > 1e-2)
        {
            return false;
        }

        return family.Form == SurfaceForm.Circle ? !mass.FollowsFloor : (mass.FollowsFloor || family.Scope.Kind != ScopeKind.Contact) && BendsGently(mass.Slices);
    }

    /// <summary>The same surface in a family that lets it grow.</summary>
    public static Trial Unconfined(Trial trial)
    {
        SurfaceFamily wide = trial.Family.Unconfined();
        if (wide.Form != SurfaceForm.Circle)
        {
            return trial with { Family = wide };
        }

        SectionPoint head = wide.Path.At(trial.Parameters[0]), toe = wide.Path.At(trial.Parameters[1]);
        double HalfAngle(SurfaceFamily family, double share) => Math.Asin(Math.Min(1, head.DistanceTo(toe) / 2 / (Circle(family, head, toe, ref share)?.Radius ?? double.PositiveInfinity)));
        double shallowest = Math.Atan2(head.DistanceTo(toe) / 2, DistanceToGraze(wide.Model, head, toe)), range = Math.Max(1e-12, HalfAngle(wide, 1) - shallowest);
        return new Trial(wide, [.. trial.Parameters[..2], (HalfAngle(trial.Family, trial.Parameters[2]) - shallowest) / range], trial.Score);
    }

    /// <summary>A polyline's parameters for the circle that has been cut.</summary>
    public static double[] AsPolyline(SlidingMass circle, double[] parameters)
    {
        const int Segments = 5;
        var (centre, radius) = (circle.Centre, circle.Shape.Radius);
        double first = Math.Atan2(circle.Head.X - centre.X, centre.Y - circle.Head.Y), last = Math.Atan2(circle.Toe.X - centre.X, centre.Y - circle.Toe.Y);
        IEnumerable<double> angles = Enumerable.Range(1, Segments - 1).Select(i => double.Lerp(first, last, (double)i / Segments));
        return [.. parameters[..2], .. angles.SelectMany(angle => new[] { centre.X + radius * Math.Sin(angle), centre.Y - radius * Math.Cos(angle) })];
    }

    /// <summary>The same polyline with a new vertex amid the part of each segment that is clear of the floor.</summary>
    public static double[] Subdivided(SlidingMass polyline, double[] parameters)
    {
        const int Probes = 200;
        SectionPoint[] vertices = polyline.Shape.Vertices!;
        Profile floor = polyline.Model.Lines[polyline.Shape.Floor];
        List<double> result = [.. parameters[..2]];
        foreach (var (from, to) in vertices.Zip(vertices.Skip(1)))
        {
            SectionPoint[] clear = [.. Enumerable.Range(1, Probes - 1).Select(i => from.Towards(to, (double)i / Probes)).Where(point => point.Y > floor.RightOf(point.X))];
            result.AddRange(clear is [] ? [to.X, to.Y] : [clear[clear.Length / 2].X, clear[clear.Length / 2].Y, to.X, to.Y]);
        }

        return [.. result[..^2]];
    }

    /// <summary>A first step for each parameter of the surface that has been cut, in proportion to its size.</summary>
    public static double[] Steps(SlidingMass mass, double[] parameters)
    {
        double depth = mass.Depth, along = 0.1 * Math.Min(mass.Shape.Extent.Length, 5 * depth);
        if (mass.Shape.Vertices is null)
        {
            return [along, along, 0.2 * Math.Max(0.1, parameters[2])];
        }

        double fineness = 4.0 / parameters.Length;
        Profile ground = mass.Model.Ground;
        IEnumerable<double> vertexSteps = parameters[2..].Chunk(2).Select(vertex => 0.1 * fineness * Math.Max(depth, ground.RightOf(vertex[0]) - vertex[1]));
        return [along * fineness, along * fineness, .. vertexSteps.SelectMany(step => new[] { step, step })];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SlipShape? Circle(SurfaceFamily family, SectionPoint head, SectionPoint toe, ref double share)
    {
        // Circles through both ends differ in their centre's distance from the chord. At the least distance the head is vertical.
        double half = head.DistanceTo(toe) / 2;
        double upright = half * (head.Y - toe.Y) / (toe.X - head.X);
        double touching = DistanceToTouch(family, head, toe);
        bool mustTouch = family.Scope.Kind == ScopeKind.Contact;
        if (double.IsPositiveInfinity(touching) || (mustTouch && touching < upright))
        {
            return null;
        }

        share = mustTouch ? 1 : Math.Clamp(share, 1e-3, 1);
        double shallowest = Math.Atan2(half, DistanceToGraze(family.Model, head, toe)), deepest = Math.Atan2(half, Math.Max(upright, touching));
        var (sin, cos) = Math.SinCos(double.Lerp(shallowest, deepest, share));
        return sin < 1e-4 || shallowest > deepest ? null : SlipShape.Circle(Arcs.OverChord(head, toe, half * cos / sin), half / sin, new Stretch(head.X, toe.X), family.Line);
    }

    /// <summary>The centre's greatest distance from the chord at which the arc still passes under every corner of the ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double DistanceToGraze(SlopeModel model, SectionPoint head, SectionPoint toe)
    {
        var (middle, chord, least) = (head.Towards(toe, 0.5), head.DistanceTo(toe), double.PositiveInfinity);
        for (int strip = model.StripAt(head.X) + 1; strip < model.Strips.Length && model.Edges[strip] < toe.X - SlopeModel.Touching; strip++)
        {
            double edge = model.Edges[strip];
            var corner = new SectionPoint(edge, Math.Min(model.Strips[strip - 1].Lines[0].At(edge), model.Strips[strip].Lines[0].At(edge)));
            double under = Arcs.DepthUnderChord(head, toe, corner), away = corner.DistanceTo(middle);
            least = under > SlopeModel.Touching ? Math.Min(least, (chord * chord / 4 - away * away) / (2 * under)) : least;
        }

        return least;
    }

    /// <summary>The centre's distance from the chord at which the arc first touches the family's line; infinite if the chord itself does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double DistanceToTouch(SurfaceFamily family, SectionPoint head, SectionPoint toe)
    {
        SlopeModel model = family.Model;
        var (middle, half) = (head.Towards(toe, 0.5), head.DistanceTo(toe) / 2);
        var (cos, sin) = ((toe.X - head.X) / (2 * half), (toe.Y - head.Y) / (2 * half));
        double greatest = double.NegativeInfinity;
        for (int strip = model.StripAt(head.X); strip < model.Strips.Length && model.Edges[strip] < toe.X; strip++)
        {
            // At t along the strip a point of the line is v under the chord, and the circle through it has the distance (c − b t − a t²) / 2v.
            StraightLine line = model.Strips[strip].Lines[family.Line];
            double from = Math.Max(model.Edges[strip], head.X + SlopeModel.Touching), width = Math.Min(model.Edges[strip + 1], toe.X - SlopeModel.Touching) - from;
            double x = from - middle.X, y = line.At(from) - middle.Y;
            double v = x * sin - y * cos, deepening = sin - line.Slope * cos;
            double a = 1 + line.Slope * line.Slope, b = 2 * (x + y * line.Slope), c = half * half - x * x - y * y;
            if (width > 0 && (v <= 0 || v + deepening * width <= 0))
            {
                return double.PositiveInfinity;
            }

            double constant = b * v + c * deepening;
            double peak = -constant / (a * v + Math.Sqrt(a * a * v * v - a * deepening * constant));
            foreach (double t in (ReadOnlySpan<double>)[0, width, peak > 0 && peak < width ? peak : 0])
            {
                greatest = width > 0 ? Math.Max(greatest, (c - b * t - a * t * t) / (2 * (v + deepening * t))) : greatest;
            }
        }

        return greatest;
    }

    /// <summary>The lower hull of the vertices, so that a step which would dent the surface still gives one that is concave upward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SlipShape? Polyline(SurfaceFamily family, SectionPoint head, SectionPoint toe, Span<double> inner)
    {
        Span<SectionPoint> hull = stackalloc SectionPoint[inner.Length / 2 + 2];
        hull[0] = head;
        int count = 1;
        for (int i = 0; i <= inner.Length; i += 2)
        {
            SectionPoint next = i < inner.Length ? new(inner[i], inner[i + 1]) : toe;
            if (i < inner.Length && !(next.X > hull[count - 1].X + 1e-3 && next.X < toe.X - 1e-3))
            {
                return null;
            }

            while (count > 1 && Arcs.DepthUnderChord(hull[count - 2], next, hull[count - 1]) <= 0)
            {
                count--;
            }

            hull[count++] = next;
        }

        // Vertices off the hull move up to it, so that they do not drift where they have no effect.
        for (int i = 0, segment = 0; i < inner.Length; i += 2)
        {
            segment += hull[segment + 1].X < inner[i] ? 1 : 0;
            inner[i + 1] = StraightLine.Through(hull[segment], hull[segment + 1]).At(inner[i]);
        }

        bool gentle = -StraightLine.Through(hull[0], hull[1]).Slope <= SteepestDescent && StraightLine.Through(hull[count - 2], toe).Slope <= SteepestRise;
        return gentle ? SlipShape.Polyline(hull[..count].ToArray(), family.Line) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool BendsGently(ReadOnlySpan<Slice> slices)
    {
        for (int i = 1; i < slices.Length; i++)
        {
            if (slices[i].Cos * slices[i - 1].Cos + slices[i].Sin * slices[i - 1].Sin < LeastBendCosine)
            {
                return false;
            }
        }

        return true;
    }
}

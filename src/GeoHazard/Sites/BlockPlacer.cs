using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Sites;

/// <summary>A site's blocks from the top down, or the fault that leaves it none.</summary>
internal sealed record Placement(IReadOnlyList<Block> Blocks, SlopeSpan? Span = null, SiteFault? Fault = null)
{
    public SiteCautions Cautions { get; init; }

    public Placement With(SiteCautions caution, bool applies) => applies && Fault is null ? this with { Cautions = Cautions | caution } : this;

    public static Placement Failed(SiteFault fault, SlopeSpan? span = null) => new([], span, fault);
}

/// <summary>
/// Places blocks as 国総研資料第511号 1.2.3 and 1.3.1 (3) ask: one on each break of slope and, from 30 m of length, one halfway, each square to
/// the contours. How the section and its breaks are found is our choice. Shapes are in the metres of the ground's frame.
/// </summary>
internal sealed class BlockPlacer(LocalGround ground)
{
    /// <summary>1.1: the method needs this much slope, both along it and across it.</summary>
    public const double LeastSlopeMetres = 10;

    public const double LeastSlopeDegrees = 10;

    /// <summary>How far from a position on level ground its slope may be.</summary>
    public const int SearchMetres = 30;

    /// <summary>How far a slope is followed up and down from a position.</summary>
    public const double FollowMetres = 200;

    private const double ThreeBlockMetres = 30;
    private const double BlockReachMetres = 30;
    private const int SectionsTried = 100;

    // Laser data is void on water, so a stream or a pond must not cost a site its score.
    private const double MostVoidShare = 0.25;

    // So that a slope drawn exactly 10 m or 30 m long is not lost to a map projection's scale.
    private const double SlackMetres = 0.05;

    private static readonly double LeastGradient = Math.Tan(double.DegreesToRadians(LeastSlopeDegrees));

    /// <summary>The ground that <see cref="Place"/> reads.</summary>
    public static Envelope Reach(Geometry shape)
    {
        Envelope reach = shape.EnvelopeInternal.Copy();
        reach.ExpandBy(BlockReachMetres + (shape is Point ? SearchMetres + FollowMetres : 0));
        return reach;
    }

    /// <param name="shape">A point, a line or an area.</param>
    public Placement Place(Geometry shape) => ground.IsTooLarge ? Placement.Failed(SiteFault.TooLarge) : shape switch
    {
        Point point => AtPosition(point.Coordinate),
        LineString line => OnSurveyLine(line),
        _ => InArea(shape),
    };

    private static Func<double, Coordinate> Ray(Coordinate from, Vector2D direction, double startMetres) => metres => (direction * (startMetres + metres)).Translate(from);

    /// <summary>How far a straight walk from a point inside the area stays in it, and on known ground.</summary>
    private double Room(IndexedPointInAreaLocator area, Coordinate from, Vector2D direction)
    {
        double inside = 0;
        for (double step = 2; step > 0.01; step /= 2)
        {
            while ((direction * (inside + step)).Translate(from) is var next && area.Locate(next) != Location.Exterior && !double.IsNaN(ground.HeightAt(next)))
            {
                inside += step;
            }
        }

        return inside;
    }

    private static Envelope Square(Coordinate centre, double reach) => new(centre.X - reach, centre.X + reach, centre.Y - reach, centre.Y + reach);

    private static IEnumerable<Coordinate> Lattice(Envelope box, double step) =>
        from row in Enumerable.Range(-(int)(box.Height / 2 / step), 2 * (int)(box.Height / 2 / step) + 1)
        from column in Enumerable.Range(-(int)(box.Width / 2 / step), 2 * (int)(box.Width / 2 / step) + 1)
        select new Coordinate(box.Centre.X + column * step, box.Centre.Y + row * step);

    private Placement AtPosition(Coordinate position)
    {
        if (double.IsNaN(ground.HeightAt(position)))
        {
            return Placement.Failed(SiteFault.NoData);
        }

        // A register's position is often at the houses below, so take the nearest ground that is about as steep as any nearby.
        var nearby = Lattice(Square(position, SearchMetres), 2.5).Where(point => point.Distance(position) <= SearchMetres)
            .Select(point => (Point: point, Gradient: ground.FallAt(point).Length())).Where(sample => sample.Gradient >= LeastGradient).ToList();
        if (nearby.Count == 0)
        {
            return Placement.Failed(double.IsNaN(ground.FallAt(position).X) ? SiteFault.NoData : SiteFault.NoSlope);
        }

        double enough = 0.75 * Math.Min(nearby.Max(sample => sample.Gradient), 0.75);
        Coordinate seed = nearby.Where(sample => sample.Gradient >= enough).MinBy(sample => sample.Point.Distance(position)).Point;
        Func<double, Coordinate> path = Ray(seed, Bearing(seed), -FollowMetres);
        SlopeSpan span = new SlopeProfile(ground, path, 2 * FollowMetres).Around(FollowMetres);
        return Lay(path, span).With(SiteCautions.CutShort, span.IsOpen);
    }

    private Placement OnSurveyLine(LineString line)
    {
        var indexed = new LengthIndexedLine(line);
        if (line.Length < LeastSlopeMetres - SlackMetres)
        {
            return Placement.Failed(SiteFault.TooShort);
        }

        var profile = new SlopeProfile(ground, indexed.ExtractPoint, line.Length);
        return profile.HasVoid ? Placement.Failed(SiteFault.NoData) : Lay(indexed.ExtractPoint, profile.Whole());
    }

    /// <summary>Of the fall lines through the area that have at least half the greatest drop, the steepest (1.3.1 (1): 最大傾斜).</summary>
    private Placement InArea(Geometry shape)
    {
        var area = new IndexedPointInAreaLocator(shape);
        Coordinate middle = shape.InteriorPoint.Coordinate;
        double step = Math.Max(Math.Sqrt(Math.Max(shape.Area, shape.EnvelopeInternal.Area / 100) / SectionsTried), 2);
        Coordinate[] points = [middle, .. Lattice(shape.EnvelopeInternal, step).Where(point => area.Locate(point) == Location.Interior)];
        int voids = points.Count(point => double.IsNaN(ground.HeightAt(point)));
        if (voids > MostVoidShare * points.Length)
        {
            return Placement.Failed(SiteFault.NoData);
        }

        List<Section> sections = [.. points.Where(point => ground.FallAt(point).Length() >= LeastGradient).Select(point => Through(point, area)).OfType<Section>()];
        List<Section> longEnough = sections.FindAll(section => section.Span.LengthMetres >= LeastSlopeMetres - SlackMetres);
        if (longEnough.Count == 0)
        {
            return voids > 0 ? Placement.Failed(SiteFault.NoData)
                : sections.Count == 0 ? Placement.Failed(SiteFault.NoSlope)
                : Placement.Failed(SiteFault.TooShort, sections.MaxBy(section => section.Span.LengthMetres)!.Span);
        }

        double greatestDrop = longEnough.Max(section => section.Span.DropMetres);
        List<Section> tall = longEnough.FindAll(section => section.Span.DropMetres >= greatestDrop / 2);

        // Among those that are equally steep, the one through the middle stands best for the site.
        double steepest = tall.Max(section => section.Gradient);
        Section best = tall.Where(section => section.Gradient >= 0.98 * steepest).DefaultIfEmpty(tall[0]).MinBy(section => section.Through.Distance(middle))!;
        double[] across = [.. shape.Coordinates.Select(point => point.X * best.Down.Y - point.Y * best.Down.X)];
        return across.Max() - across.Min() < LeastSlopeMetres - SlackMetres
            ? Placement.Failed(SiteFault.TooNarrow, best.Span)
            : Lay(best.Path, best.Span).With(SiteCautions.PartlyVoid, voids > 0);
    }

    private Section? Through(Coordinate point, IndexedPointInAreaLocator area)
    {
        Vector2D down = Bearing(point);
        var (above, below) = (Room(area, point, -down), Room(area, point, down));
        Func<double, Coordinate> path = Ray(point, down, -above);
        var profile = new SlopeProfile(ground, path, Math.Max(above + below, SlackMetres));
        return profile.HasVoid ? null : new Section(point, down, path, profile.Whole());
    }

    /// <summary>The direction of the fall line, averaged over a block's width so that a rill does not turn it.</summary>
    private Vector2D Bearing(Coordinate point)
    {
        Vector2D here = ground.FallAt(point);
        return Lattice(Square(point, CornerHeights.MeshMetres + SlackMetres), CornerHeights.MeshMetres).Select(ground.FallAt)
            .Where(fall => fall.Dot(here) > 0).Aggregate(here, (sum, fall) => sum + fall).Normalize();
    }

    private Placement Lay(Func<double, Coordinate> path, SlopeSpan span)
    {
        if (!(span.DropMetres > 0) || span.DropMetres < LeastGradient * span.LengthMetres)
        {
            return Placement.Failed(SiteFault.NoSlope);
        }

        if (span.LengthMetres < LeastSlopeMetres - SlackMetres)
        {
            return Placement.Failed(SiteFault.TooShort, span);
        }

        Vector2D down = new Vector2D(path(span.CrestMetres), path(span.ToeMetres)).Normalize();
        double halfway = (span.CrestMetres + span.ToeMetres) / 2;
        BlockPosition[] positions = span.LengthMetres >= ThreeBlockMetres - SlackMetres ? Enum.GetValues<BlockPosition>() : [BlockPosition.Upper, BlockPosition.Lower];
        var placement = new Placement([], span);
        foreach (BlockPosition position in positions)
        {
            // A block that hangs over the edge of the data moves in along the slope until it fits.
            double wanted = double.Lerp(span.CrestMetres, span.ToeMetres, (int)position / 2.0);
            var (moved, block) = Enumerable.Range(0, 1 + (int)Math.Min(Math.Abs(halfway - wanted), BlockReachMetres))
                .Select(metres => (metres, Squared(position, path(wanted + Math.CopySign(metres, halfway - wanted)), down))).FirstOrDefault(fit => fit.Item2 is not null);
            if (block is null)
            {
                return Placement.Failed(SiteFault.NoData, span);
            }

            placement = placement.With(SiteCautions.CutShort, moved > 0) with { Blocks = [.. placement.Blocks, block] };
        }

        return placement;
    }

    /// <summary>On a ridge or a valley floor the contours follow another slope, so there the block faces down its section.</summary>
    private Block? Squared(BlockPosition position, Coordinate centre, Vector2D section)
    {
        Vector2D fall = ground.FallAt(centre);
        bool followsContours = fall.Length() >= LeastGradient / 2 && fall.Normalize().Dot(section) > 0.5;
        return new Block(position, centre, followsContours ? fall.Normalize() : section).On(ground);
    }

    private sealed record Section(Coordinate Through, Vector2D Down, Func<double, Coordinate> Path, SlopeSpan Span)
    {
        public double Gradient => Span.DropMetres / Span.LengthMetres;
    }
}

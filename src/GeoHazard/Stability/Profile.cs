namespace GeoHazard.Stability;

/// <summary>A point of a section, in metres: x runs right and y up.</summary>
internal readonly record struct SectionPoint(double X, double Y)
{
    public double DistanceTo(SectionPoint other) => Math.Sqrt((X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y));

    public SectionPoint Towards(SectionPoint other, double share) => new(X + share * (other.X - X), Y + share * (other.Y - Y));
}

/// <summary>A range of x, or of distance along the ground.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double At(double share) => From + share * Length;

    public double Clamp(double value) => Math.Max(From, Math.Min(To, value));

    /// <summary>The shared part, whose length is negative if there is none.</summary>
    public Stretch Intersect(Stretch other) => new(Math.Max(From, other.From), Math.Min(To, other.To));
}

/// <summary>A line across a section whose x never decreases. Two points with one x make a vertical step, such as a wall.</summary>
internal sealed class Profile(IEnumerable<SectionPoint> points)
{
    private readonly SectionPoint[] _points = [.. points];

    public IReadOnlyList<SectionPoint> Points => _points;

    public Stretch Extent => new(_points[0].X, _points[^1].X);

    public double Lowest => _points.Min(point => point.Y);

    public double Highest => _points.Max(point => point.Y);

    public static Profile Level(Stretch extent, double y) => new([new(extent.From, y), new(extent.To, y)]);

    /// <summary>The height just right of <paramref name="x"/>. The line is level beyond its ends.</summary>
    public double RightOf(double x) => Between(CountBefore(x, inclusive: true), x);

    /// <summary>The height just left of <paramref name="x"/>.</summary>
    public double LeftOf(double x) => Between(CountBefore(x, inclusive: false), x);

    public Profile Raised(double metres) => new(_points.Select(point => point with { Y = point.Y + metres }));

    /// <summary>The lower of the two lines at each x of this line's extent.</summary>
    public Profile NoHigherThan(Profile other) => Envelope(other, sign: 1);

    public Profile NoLowerThan(Profile other) => Envelope(other, sign: -1);

    /// <summary>The most that this line stands above the other within the other's extent, and where.</summary>
    public (double Metres, double X) GreatestRiseOver(Profile other) => other.PiecesWith(this)
        .SelectMany(piece => new[] { (RightOf(piece.From) - other.RightOf(piece.From), piece.From), (LeftOf(piece.To) - other.LeftOf(piece.To), piece.To) })
        .MaxBy(rise => rise.Item1);

    /// <summary>The ranges of this line's extent in which both lines are straight.</summary>
    public IEnumerable<Stretch> PiecesWith(Profile other)
    {
        double[] edges = [.. _points.Concat(other._points).Select(point => Extent.Clamp(point.X)).Distinct().Order()];
        return edges.Zip(edges.Skip(1), (from, to) => new Stretch(from, to));
    }

    public double DistanceTo(SectionPoint point) => _points.Zip(_points.Skip(1), (a, b) =>
    {
        double length = a.DistanceTo(b);
        double share = length > 0 ? ((point.X - a.X) * (b.X - a.X) + (point.Y - a.Y) * (b.Y - a.Y)) / (length * length) : 0;
        return a.Towards(b, Math.Clamp(share, 0, 1)).DistanceTo(point);
    }).Min();

    /// <summary>The same line without the points that lie on a straight run.</summary>
    public Profile Simplified()
    {
        const double Straight = 1e-9;
        List<SectionPoint> kept = [_points[0]];
        for (int i = 1; i < _points.Length - 1; i++)
        {
            var (a, b, c) = (kept[^1], _points[i], _points[i + 1]);
            if (Math.Abs((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X)) > Straight * a.DistanceTo(c))
            {
                kept.Add(b);
            }
        }

        return new Profile([.. kept, _points[^1]]);
    }

    private Profile Envelope(Profile other, int sign)
    {
        List<SectionPoint> result = [];
        foreach (var (from, to) in PiecesWith(other))
        {
            SectionPoint start = new(from, RightOf(from)), end = new(to, LeftOf(to));
            double startExcess = sign * (start.Y - other.RightOf(from));
            double endExcess = sign * (end.Y - other.LeftOf(to));
            result.Add(startExcess > 0 ? new(from, other.RightOf(from)) : start);
            if (startExcess * endExcess < 0)
            {
                SectionPoint crossing = start.Towards(end, startExcess / (startExcess - endExcess));
                result.Add(crossing with { X = Math.Clamp(crossing.X, from, to) });
            }

            result.Add(endExcess > 0 ? new(to, other.LeftOf(to)) : end);
        }

        return new Profile(result).Simplified();
    }

    private int CountBefore(double x, bool inclusive)
    {
        var (low, high) = (0, _points.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _points[middle].X < x || (inclusive && _points[middle].X == x) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private double Between(int next, double x)
    {
        if (next == 0 || next == _points.Length)
        {
            return _points[Math.Max(0, next - 1)].Y;
        }

        var (a, b) = (_points[next - 1], _points[next]);
        return x == b.X ? b.Y : a.Towards(b, (x - a.X) / (b.X - a.X)).Y;
    }
}

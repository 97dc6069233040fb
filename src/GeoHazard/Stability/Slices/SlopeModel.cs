namespace GeoHazard.Stability.Slices;

/// <summary>
/// A section prepared for slides in one direction. Its own x starts at 0 and runs the way of sliding, so that the solvers know
/// one direction only, and a mirrored section gives them the very same numbers. It is cut into strips in which every line is straight.
/// </summary>
internal sealed class SlopeModel
{
    /// <summary>Heights and distances that differ by less than this many metres are the same.</summary>
    public const double Touching = 1e-6;

    private readonly double _origin;

    /// <param name="direction">1 for slides towards greater x, −1 for the other way.</param>
    public SlopeModel(Section section, int direction)
    {
        (Section, Direction) = (section, direction);
        _origin = direction > 0 ? section.Ground.Extent.From : section.Ground.Extent.To;
        Lines = [.. section.Boundaries().Select(ToLocal)];
        Soils = [.. section.Layers.Select(layer => new SoilConstants(layer.Soil))];
        Floor = section.Layers.TakeWhile(layer => !layer.Impenetrable).Count();
        Profile? water = section.WaterInGround() is Profile line ? ToLocal(line) : null;
        Surcharge[] loads = [.. section.Surcharges.Select(load => load with { Extent = ToLocal(load.Extent) })];

        IEnumerable<double> corners = Lines.Append(water ?? Ground).SelectMany(profile => profile.Points).Select(point => point.X);
        Edges = [.. corners.Concat(loads.SelectMany(load => new[] { load.Extent.From, load.Extent.To })).Select(Ground.Extent.Clamp).Distinct().Order()];
        Strips = [.. Edges.Zip(Edges.Skip(1), (from, to) => StripOf(new Stretch(from, to), water, loads))];
    }

    public Section Section { get; }

    public int Direction { get; }

    /// <summary>The top of each layer, then the base.</summary>
    public Profile[] Lines { get; }

    public Profile Ground => Lines[0];

    /// <summary>The index of the line below which no surface goes.</summary>
    public int Floor { get; }

    public SoilConstants[] Soils { get; }

    public double[] Edges { get; }

    public Strip[] Strips { get; }

    // Rounding to a nanometre removes the noise that tells a section from its mirror image.
    public double ToLocal(double x) => Math.Round(Direction * (x - _origin), 9) + 0.0;

    public SectionPoint ToLocal(SectionPoint point) => new(ToLocal(point.X), Math.Round(point.Y, 9));

    public Stretch ToLocal(Stretch range) => Ordered(ToLocal(range.From), ToLocal(range.To));

    public Profile ToLocal(Profile line) => new((Direction > 0 ? line.Points : line.Points.Reverse()).Select(ToLocal));

    public double ToSection(double x) => _origin + Direction * x;

    public SectionPoint ToSection(SectionPoint point) => point with { X = ToSection(point.X) };

    public Stretch ToSection(Stretch range) => Ordered(ToSection(range.From), ToSection(range.To));

    public Profile ToSection(Profile line) => new((Direction > 0 ? line.Points : line.Points.Reverse()).Select(ToSection));

    public int StripAt(double x)
    {
        int found = Array.BinarySearch(Edges, x);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Strips.Length - 1);
    }

    private static Stretch Ordered(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    private Strip StripOf(Stretch range, Profile? water, Surcharge[] loads)
    {
        StraightLine Straight(Profile line) => StraightLine.Through(new(range.From, line.RightOf(range.From)), new(range.To, line.LeftOf(range.To)));
        Surcharge[] here = Array.FindAll(loads, load => load.Extent.Intersect(range).Length > 0);
        return new Strip(
            Array.ConvertAll(Lines, Straight),
            water is null ? new StraightLine(0, Section.Base - 1, 0) : Straight(water),
            here.Sum(load => load.PressureKpa),
            here.Where(load => load.Seismic).Sum(load => load.PressureKpa));
    }
}

internal readonly record struct StraightLine(double X, double Y, double Slope)
{
    public static StraightLine Through(SectionPoint a, SectionPoint b) => new(a.X, a.Y, (b.Y - a.Y) / (b.X - a.X));

    public double At(double x) => Y + Slope * (x - X);
}

/// <param name="Lines">The top of each layer, then the base.</param>
/// <param name="Water">Under the base in a dry section.</param>
internal sealed record Strip(StraightLine[] Lines, StraightLine Water, double SurchargeKpa, double SeismicSurchargeKpa);

/// <summary>A soil as the slicer's inner loop reads it.</summary>
internal readonly struct SoilConstants(Soil soil)
{
    public readonly double UnitWeight = soil.UnitWeight;
    public readonly double WetUnitWeight = soil.WetUnitWeight;
    public readonly double Cohesion = soil.Cohesion;
    public readonly double TanFriction = soil.TanFriction;
    public readonly double Ru = soil.Ru;
    public readonly double ExcessRatio = soil.ExcessPorePressureRatio ?? 0;
}

using GeoHazard.Stability;

namespace GeoHazard.Tests.Stability;

/// <summary>Published test sections, and helpers to vary and solve them.</summary>
internal static class Sections
{
    public static readonly SliceMethod[] AllMethods = Enum.GetValues<SliceMethod>();

    public static readonly RunSettings OneThread = new() { Threads = 1 };

    /// <summary>A line from x, y, x, y…</summary>
    public static Profile Line(params double[] values) => new(values.Chunk(2).Select(pair => new SectionPoint(pair[0], pair[1])));

    public static string Sample(string name) => Path.Combine(Needs.Repository, "data-samples", "sections", name);

    /// <summary>Fredlund and Krahn (1977), in feet and pounds. Even cases have the weak layer, 3 and 4 have ru, and 5 and 6 the water line.</summary>
    public static Section FredlundKrahn(int number)
    {
        double ru = number is 3 or 4 ? 0.25 : 0;
        Layer[] layers = [new("soil", new Soil(120, 600, 20) { Ru = ru }), new("weak", new Soil(120, 0, 10) { Ru = ru }, Line(0, 16, 180, 16))];
        return new Section(Line(0, 60, 60, 60, 140, 20, 180, 20), number % 2 == 0 ? 15 : 0, number % 2 == 0 ? layers : layers[..1])
        {
            Water = number >= 5 ? Line(0, 40, 140, 20, 180, 20) : null,
            WaterUnitWeight = 62.4,
            Shaking = new(0),
            Surface = new CircleSurface(new(120, 90), 80),
        };
    }

    /// <summary>Problem 1(a) of the ACADS slope stability programs review (1989).</summary>
    public static Section Acads1A() => new(Line(20, 25, 30, 25, 50, 35, 70, 35), 20, [new("soil", new Soil(20, 3, 19.6))]) { Shaking = new(0) };

    /// <summary>Problem 1(c), and with a kh of 0.15 problem 1(d).</summary>
    public static Section Acads1C(double kh) => Acads1A() with
    {
        Layers =
        [
            new("1", new Soil(19.5, 0, 38)),
            new("2", new Soil(19.5, 5.3, 23), Line(0, 25, 30, 25, 50, 29, 54, 31, 90, 31)),
            new("3", new Soil(19.5, 7.2, 20), Line(0, 25, 30, 25, 40, 27, 52, 24, 90, 24)),
        ],
        Shaking = new(kh),
    };

    /// <summary>Problem 3(b), with its given surface.</summary>
    public static Section Acads3() => new(Line(20, 27.75, 43, 27.75, 67.5, 40, 84, 40), 20,
    [
        new("soil", new Soil(18.84, 28.5, 20)),
        new("weak", new Soil(18.84, 0, 10), Line(20, 27, 84, 27)),
        new("soil", new Soil(18.84, 28.5, 20), Line(20, 26.5, 84, 26.5)),
    ])
    {
        Water = Line(20, 26.5, 84, 26.5),
        Shaking = new(0),
        Surface = new PolylineSurface(Line(41.85, 27.75, 44, 26.5, 63.5, 27, 73.31, 40)),
    };

    public static MethodResult Solve(this Section section, SliceMethod method) => SlopeAnalysis.Run(section with { Methods = [method] }, OneThread)[0];

    public static double Factor(this Section section, SliceMethod method) => section.Solve(method).SafetyFactor ?? double.NaN;

    public static Section WithSoils(this Section section, Func<Soil, Soil> change) =>
        section with { Layers = [.. section.Layers.Select(layer => layer with { Soil = change(layer.Soil) })] };

    /// <summary>The mirror image, about an x that is no round number.</summary>
    public static Section Mirrored(this Section section)
    {
        const double Sum = 1234.567;
        static SectionPoint Point(SectionPoint point) => point with { X = Sum - point.X };
        static Profile Flip(Profile line) => line is null ? null : new(line.Points.Reverse().Select(Point));
        return section with
        {
            Ground = Flip(section.Ground),
            Water = Flip(section.Water),
            Layers = [.. section.Layers.Select(layer => layer with { Top = Flip(layer.Top) })],
            Surcharges = [.. section.Surcharges.Select(load => load with { Extent = new(Sum - load.Extent.To, Sum - load.Extent.From) })],
            Surface = section.Surface switch
            {
                CircleSurface circle => circle with { Centre = Point(circle.Centre) },
                PolylineSurface line => new PolylineSurface(Flip(line.Line), line.Centre is SectionPoint centre ? Point(centre) : null),
                var search => search,
            },
        };
    }

    public static void Near(double expected, double? actual, double percent) =>
        Assert.True(Math.Abs(actual / expected - 1 ?? double.NaN) <= percent / 100, $"Expected {expected} within {percent} %, but got {actual}.");
}

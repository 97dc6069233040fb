using GeoHazard.Stability;
using Xunit.Abstractions;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

/// <summary>The published values are as transcribed by the verification pages of xslope, MacSlope and SlipSurface3D.</summary>
public class PublishedBenchmarkTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(1, 1.928, 2.080, 2.073)]
    [InlineData(2, 1.288, 1.377, 1.373)]
    [InlineData(3, 1.607, 1.766, 1.761)]
    [InlineData(4, 1.029, 1.124, 1.118)]
    [InlineData(5, 1.693, 1.834, 1.830)]
    [InlineData(6, 1.171, 1.248, 1.245)]
    public void Fredlund_and_Krahn(int number, double ordinary, double bishop, double spencer)
    {
        Section section = FredlundKrahn(number);
        double percent = number % 2 == 0 ? 1 : 0.5;
        Check(section, (SliceMethod.Ordinary, ordinary, percent), (SliceMethod.Bishop, bishop, percent), (SliceMethod.Spencer, spencer, percent));
    }

    // Case 4 is missing because it misses: 1.167 is 2.02 % under their 1.191. So is MacSlope's 1.166, which the next test holds it to.
    [Theory]
    [InlineData(1, 2.041)]
    [InlineData(2, 1.448)]
    [InlineData(3, 1.735)]
    [InlineData(5, 1.827)]
    [InlineData(6, 1.333)]
    public void Corrected_Janbu_matches_Fredlund_and_Krahn(int number, double published) => Check(FredlundKrahn(number), (SliceMethod.JanbuCorrected, published, 2));

    [Theory]
    [InlineData(1, 2.022)]
    [InlineData(2, 1.431)]
    [InlineData(3, 1.711)]
    [InlineData(4, 1.166)]
    [InlineData(5, 1.807)]
    [InlineData(6, 1.306)]
    public void Corrected_Janbu_matches_MacSlope(int number, double macSlope) => Check(FredlundKrahn(number), (SliceMethod.JanbuCorrected, macSlope, 0.5));

    [Theory]
    [InlineData(1, 1.931, 0.5)]
    [InlineData(2, 1.300, 1)]
    [InlineData(3, 1.687, 0.5)]
    [InlineData(4, 1.121, 1)]
    [InlineData(5, 1.716, 0.5)]
    public void The_modified_ordinary_method_matches_Slide(int number, double slide, double percent) =>
        Check(FredlundKrahn(number), (SliceMethod.OrdinaryModified, slide, percent));

    [Theory]
    [InlineData(1, 1.877)]
    [InlineData(3, 1.589)]
    [InlineData(5, 1.678)]
    public void Plain_Janbu_matches_an_independent_calculation(int number, double expected) => Check(FredlundKrahn(number), (SliceMethod.Janbu, expected, 0.5));

    [Fact]
    public void The_circle_meets_the_ground_where_it_should()
    {
        Stretch extent = FredlundKrahn(1).Solve(SliceMethod.Ordinary).Seismic.Line.Extent;
        Assert.Equal(45.838, extent.From, 3);
        Assert.Equal(158.730, extent.To, 3);
    }

    // Bishop is Slide's value, and the others are xslope's.
    [Fact]
    public void Acads_1a_search() =>
        Check(Acads1A(), (SliceMethod.Ordinary, 0.942, 1), (SliceMethod.Bishop, 0.987, 1), (SliceMethod.JanbuCorrected, 0.986, 1), (SliceMethod.Spencer, 0.984, 1));

    [Theory]
    [InlineData(0, 1.405, 1.357, 1.375)]
    [InlineData(0.15, 1.016, 0.965, 0.991)]
    public void Acads_1c_and_1d_searches_match_Slide(double kh, double bishop, double correctedJanbu, double spencer) =>
        Check(Acads1C(kh), (SliceMethod.Bishop, bishop, 1), (SliceMethod.JanbuCorrected, correctedJanbu, 1), (SliceMethod.Spencer, spencer, 1));

    // Bishop is SLOPE/W's value, plain Janbu an independent calculation, and the others are Slide's.
    [Fact]
    public void Acads_3b_given_polyline() =>
        Check(Acads3(), (SliceMethod.Bishop, 1.259, 1), (SliceMethod.Janbu, 1.197, 1), (SliceMethod.JanbuCorrected, 1.294, 2), (SliceMethod.Spencer, 1.277, 1));

    // The search finds a weaker surface than xslope's 1.258 (ACADS: about 1.26). A separate program with 40,000 slices gave that surface 1.2396.
    [Fact]
    public void Acads_3a_noncircular_search()
    {
        Section section = Acads3() with { Surface = new SurfaceSearch(Noncircular: true) };
        Check(section, (SliceMethod.Spencer, 1.2396, 1));
        Profile found = Line(40.831, 27.75, 42.106, 26.979, 43.399, 26.5, 61.585, 26.5, 63.651, 28.178, 65.584, 30.157, 69.698, 35.068, 73.266, 40);
        Check(section with { Surface = new PolylineSurface(found) }, (SliceMethod.Spencer, 1.2396, 0.1));
    }

    private void Check(Section section, params (SliceMethod Method, double Expected, double Percent)[] cases)
    {
        section = section with { Methods = [.. cases.Select(one => one.Method)] };
        IReadOnlyList<MethodResult> results = SlopeAnalysis.Run(section, OneThread), mirrored = SlopeAnalysis.Run(section.Mirrored(), OneThread);
        foreach (var (one, result) in cases.Zip(results))
        {
            output.WriteLine($"{one.Method}: {result.SafetyFactor:0.0000} against {one.Expected} ({100 * (result.SafetyFactor / one.Expected - 1):+0.00;-0.00} %)");
        }

        Assert.All(cases, (one, index) => Near(one.Expected, results[index].SafetyFactor, one.Percent));
        Assert.All(results, (result, index) => Near(result.SafetyFactor.Value, mirrored[index].SafetyFactor, 1e-4));
    }
}

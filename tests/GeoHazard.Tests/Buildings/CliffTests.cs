using System.Globalization;
using GeoHazard.Tests.Zones;
using Xunit.Abstractions;

namespace GeoHazard.Tests.Buildings;

public sealed class CliffTests(ITestOutputHelper log) : IDisposable
{
    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("0", 10, 45)]
    [InlineData("23", 10, 45)]
    [InlineData("45", 3, 60)]
    [InlineData("118", 20, 35)]
    [InlineData("200", 2.5, 85)]
    [InlineData("301", 15, 70)]
    [InlineData("77", 70, 60)]
    [InlineData("ridge", 12, 50)]
    [InlineData("hollow", 12, 50)]
    [InlineData("corner", 12, 50)]
    [InlineData("pit", 12, 50)]
    public void Edges_are_within_a_metre_and_a_half_of_the_closed_form(string plan, double height, double degrees)
    {
        _site.Run("cliffs", _site.Dem(Site.Square(300), Site.Slope(Site.Plan(plan), height, degrees)));
        double run = height / double.TanPi(degrees / 180);
        double setback = Site.WorstError(_site.Shape("setbacks", "kind", "setback"), Site.Plan(plan), -Math.Max(run, 1.5 * height), Math.Min(2 * height - run, 50), 110);
        double face = Site.WorstError(_site.Shape("cliffs", "kind", "cliff"), Site.Plan(plan), -run, 0, 110);
        log.WriteLine($"worst edge: setback {setback:0.00} m, cliff {face:0.00} m");
        Assert.InRange(Math.Max(setback, face), 0, 1.5);
    }

    [Theory]
    [InlineData(10, 30)]
    [InlineData(2, 70)]
    public void A_slope_within_either_limit_is_no_cliff(double height, double degrees) => Assert.All(["0", "33", "ridge"], plan =>
        Assert.Equal(0, (int)_site.Run("cliffs", _site.Dem(Site.Square(140), Site.Slope(Site.Plan(plan), height, degrees)))["cliffs"]["count"]));

    /// <summary>Two steps of 6 m at 45°. The 30° line from the lower toe reaches the bench 4.4 m behind its edge.</summary>
    [Theory]
    [InlineData(3, -18, 9)]
    [InlineData(6, -21, 6)]
    public void Two_steps_are_one_cliff_when_the_upper_toe_is_above_the_line_from_the_lower(double bench, double from, double to)
    {
        _site.Run("cliffs", _site.Dem(Site.Square(120), (x, _) => Math.Clamp(-x, 0, 6) + Math.Clamp(-x - 6 - bench, 0, 6)));
        Assert.InRange(Site.WorstError(_site.Shape("setbacks", "kind", "setback"), Site.Facing(90), from, to, 40), 0, 1);
    }

    [Fact]
    public void A_rule_file_sets_the_height_the_factors_and_the_edges()
    {
        string dem = _site.Dem(Site.Square(120), Site.Slope(Site.Facing(90), 10, 45));
        string Rule(double height, string edge) => _site.Folder.Write("rule.json", $$"""
            {"angle_deg": 30, "height_m": {{height}}, "above": {"factor": 1, "from": "crest"}, "below": {"factor": 2, "from": "{{edge}}"} }
            """);
        _site.Run("cliffs", dem, "--rule", Rule(3, "toe"));
        Assert.InRange(Site.WorstError(_site.Shape("setbacks", "kind", "setback"), Site.Facing(90), -20, 20, 40), 0, 1);
        Tool.GeoHazard("publish", _site.Out, "--out", _site.Folder["map"]).Succeeded();
        Assert.Single(Directory.GetFiles(_site.Folder["map/portal"], "setbacks*.kml"));
        Assert.Equal(0, (int)_site.Run("cliffs", dem, "--rule", Rule(10, "toe"))["cliffs"]["count"]);
        _site.Try("cliffs", dem, "--rule", Rule(3, "foot")).Refused("below.from");
        _site.Try("cliffs", dem, "--rule", "osaka").Refused("neither chiba nor a file");
    }

    [Fact]
    public void Each_building_gets_its_verdict_distance_foundation_and_exemptions()
    {
        string houses = _site.Features(
            ["id", "rc_building", "habitable"],
            ("POLYGON((-12 0,-20 0,-20 8,-12 8,-12 0))", ["top", true, null]),
            ("POLYGON((6 0,14 0,14 8,6 8,6 0))", ["foot", null, null]),
            ("POINT(6 20)", ["concrete", true, null]),
            ("POINT(-5 20)", ["shed", null, false]),
            ("POINT(11 -20)", ["clear", null, null]),
            ("POINT(50 0)", ["far", null, null]),
            ("POINT(500 0)", ["off", null, null]));
        _site.Run("cliffs", _site.Dem(Site.Square(120), Site.Slope(Site.Facing(90), 10, 45)), "--buildings", houses);
        var cell = _site.Buildings();
        double Number(string building, string column) => double.Parse(cell(building, column), CultureInfo.InvariantCulture);
        Assert.Equal(
            ["restricted", "restricted", "exemption_claimed", "not_habitable", "outside", "outside", "no_data"],
            new[] { "top", "foot", "concrete", "shed", "clear", "far", "off" }.Select(building => cell(building, "verdict")));
        Assert.Equal(["above", "below", "on"], [cell("top", "side"), cell("foot", "side"), cell("shed", "side")]);
        Assert.Equal(10 - 12 * double.TanPi(30.0 / 180), Number("top", "foundation_depth_m"), 0.15);
        Assert.Equal(2, Number("top", "distance_m"), 0.2);
        Assert.Equal(-4, Number("foot", "margin_m"), 0.2);
        Assert.Equal(50, Number("far", "distance_m"), 1.0);
        Assert.Contains("deep_foundation", cell("top", "exemptions_to_check"), StringComparison.Ordinal);
        Assert.DoesNotContain("deep_foundation", cell("foot", "exemptions_to_check"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(5, true)]
    public void Cells_too_coarse_for_a_two_metre_cliff_are_warned_of(double cell, bool warned) => Assert.Equal(
        warned, _site.Try("cliffs", _site.Dem(Site.Square(120, cell), Site.Slope(Site.Facing(90), 10, 45))).Succeeded().Error.Contains("too coarse", StringComparison.Ordinal));
}

using System.Globalization;
using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Samples;
using GeoHazard.Zones;
using NetTopologySuite.Geometries;
using Xunit.Abstractions;

namespace GeoHazard.Tests.Zones;

public sealed class SteepZoneTests(ITestOutputHelper log) : IDisposable
{
    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("0", 20, 40)]
    [InlineData("17", 20, 40)]
    [InlineData("45", 20, 40)]
    [InlineData("112", 8, 31)]
    [InlineData("203", 30, 55)]
    [InlineData("270", 5, 30)]
    [InlineData("333", 12, 80)]
    [InlineData("ridge", 20, 40)]
    [InlineData("hollow", 20, 40)]
    [InlineData("corner", 20, 40)]
    [InlineData("pit", 20, 40)]
    public void Edges_are_within_a_metre_and_a_half_of_the_closed_form(string plan, double height, double degrees)
    {
        _site.Run("zones", "steep", _site.Dem(Site.Square(300), Site.Slope(Site.Plan(plan), height, degrees)));
        double runPerRise = 1 / double.TanPi(degrees / 180), run = height * runPerRise;
        var (warning, special) = (_site.Zone("warning"), _site.Zone("special"));
        double outer = Site.WorstError(warning, Site.Plan(plan), -run - 10, Math.Min(2 * height, 50), 105);
        double inner = Site.WorstError(special, Site.Plan(plan), -run + 5 * runPerRise, new SteepSlope(height, degrees).SpecialReachMetres, 105);
        log.WriteLine($"worst edge: warning {outer:0.00} m, special {inner:0.00} m");
        Assert.InRange(Math.Max(outer, inner), 0, 1.5);
        Assert.True(Assert.IsType<Polygon>(warning).Covers(special));
    }

    [Theory]
    [InlineData(20, 29)]
    [InlineData(4.9, 35)]
    [InlineData(4.9, 60)]
    [InlineData(4.9, 89)]
    public void A_slope_under_either_limit_makes_no_zone(double height, double degrees) => Assert.All(["0", "28", "45", "160", "ridge", "hollow"], plan =>
        Assert.Equal(0, (int)_site.Run("zones", "steep", _site.Dem(Site.Square(200), Site.Slope(Site.Plan(plan), height, degrees)))["zones"]["warning"]["count"]));

    [Fact]
    public void A_grid_of_latitude_and_longitude_gives_the_same_edges()
    {
        LonLat middle = Site.LonLatOf(0, 0);
        const double Cell = 0.04 / 3600;
        var grid = new GridGeometry(260, 220, middle.Longitude - 130 * Cell, middle.Latitude + 110 * Cell, Cell, Cell, CoordinateSystem.FromEpsg(6668));
        _site.Run("zones", "steep", _site.Dem(grid, Site.Slope(Site.Facing(62), 20, 40)));
        Assert.InRange(Site.WorstError(_site.Zone("warning"), Site.Facing(62), -33.84, 40, 70), 0, 1.5);
        Assert.InRange(Site.WorstError(_site.Zone("special"), Site.Facing(62), -17.88, 10.14, 70), 0, 1.5);
    }

    [Fact]
    public void Rasters_subzones_walls_and_the_map_follow_from_the_formulas()
    {
        _site.Run("zones", "steep", _site.Dem(Site.Square(200), Site.Slope(Site.Facing(90), 20, 40)));
        var slope = new SteepSlope(20, 40);
        Assert.Equal(slope.At(5).MovingForce, _site.ValueAt("moving_force.tif", 5, 0), 1.5);
        Assert.Equal(slope.At(5).DepositHeightMetres, _site.ValueAt("deposit_height.tif", 5, 0), 0.05);
        Assert.Equal(20, _site.ValueAt("slope_height.tif", 5, 0), 0.05);
        Assert.Equal(slope.Formulas.MovingReach(slope.ForceAtToe, 100), _site.Shape("subzones", "subzone", "moving_over_100").EnvelopeInternal.MaxX, 1.0);
        Assert.Equal(0, _site.Shape("subzones", "subzone", "deposit_over_3m").EnvelopeInternal.MaxX, 1.0);

        Tool.GeoHazard("publish", _site.Out, "--out", _site.Folder["map"], "--lang", "en").Succeeded();
        string kml = File.ReadAllText(Assert.Single(Directory.GetFiles(_site.Folder["map/portal"], "zones-steep*.kml")));
        Assert.All(["00e6fa", "0028fa", "not a designation"], text => Assert.Contains(text, kml, StringComparison.Ordinal));
        Assert.All(
            Directory.GetFiles(_site.Out).Where(path => Path.GetExtension(path) is not (".shp" or ".shx" or ".prj" or ".cpg")),
            path => Assert.Contains("not a designation", File.ReadAllText(path), StringComparison.Ordinal));

        Directory.Move(_site.Out, _site.Folder["zones"]);
        string houses = _site.Features(
            ["id", "owner"], ("POLYGON((1 0,9 0,9 8,1 8,1 0))", ["foot", "A"]), ("POINT(6 20)", ["near", "B"]), ("POINT(25 0)", ["far", "C"]), ("POINT(60 0)", ["out", "D"]));
        Assert.Equal(1, (int)_site.Run("walls", "--zones", _site.Folder["zones"], "--buildings", houses)["buildings"]["calculation_required"]);
        var cell = _site.Buildings();
        double force = double.Parse(cell("near", "moving_force"), CultureInfo.InvariantCulture);
        Assert.InRange(force, slope.At(6).MovingForce, slope.At(5).MovingForce + 1.5);
        Assert.Equal(11.2 * force, double.Parse(cell("near", "wall_steel_mm2_per_m"), CultureInfo.InvariantCulture), 0.011);
        Assert.Equal(["false", "warning", "none", "D"], [cell("foot", "prescriptive_allowed"), cell("far", "zone"), cell("out", "zone"), cell("out", "owner")]);
    }

    [Fact]
    public void A_rise_across_the_valley_shields_the_land_beyond()
    {
        JsonNode summary = _site.Run("zones", "steep", _site.Dem(Site.Square(200), (x, _) => x < 0 ? Math.Min(-x, 30) : Math.Max(0, x - 10) / 2));
        Assert.Equal(20, _site.Zone("warning").Intersection(new LineString([new(-90, 0), new(90, 0)])).EnvelopeInternal.MaxX, 1.5);
        Assert.Equal(5, (double)summary["parameters"]["shield_height_m"]);
    }

    [Fact]
    public void Threads_and_tiles_do_not_change_the_zones()
    {
        RasterSource hills = new HillTown(300, 280).New;
        string[] Zones(int threads, int tileSize)
        {
            var zoning = new SteepZoning(hills, new SteepConstants(), tileSize: tileSize);
            var run = new RunSettings { Threads = threads };
            zoning.Run(run, new Warnings());
            return [.. zoning.ToZones(run).Select(zone => zone.ToString())];
        }

        string[] whole = Zones(1, 1024);
        Assert.NotEmpty(whole);
        Assert.Equal(whole, Zones(3, 96));
    }
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Tests.Risk;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;

namespace GeoHazard.Tests.Sites;

public sealed class PlacementTests : IDisposable
{
    private static readonly CoordinateSystem Zone = CoordinateSystem.FromEpsg(6677);

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(0, 35, false)]
    [InlineData(30, 45, false)]
    [InlineData(135, 30, true)]
    [InlineData(200, 55, false)]
    [InlineData(290, 40, true)]
    public void Blocks_lie_on_the_breaks_and_give_the_known_slope_at_any_bearing(double bearing, double degrees, bool geographic)
    {
        // A slope 60 m long between two terraces, drawn facing north and turned to the bearing.
        var turn = AffineTransformation.RotationInstance(-double.DegreesToRadians(bearing));
        string[] shapes = ["POINT(3 7)", "POINT(0 45)", "LINESTRING(0 -55,0 60)", "LINESTRING(-10 50,10 -50)", Rows.Box(-25, -40, 25, 45)];
        string register = Rows.SaveShapes(_temp["sites.geojson"], shapes.Select(shape => turn.Transform(new WKTReader().Read(shape))));
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(bearing));
        double gradient = Math.Tan(double.DegreesToRadians(degrees));

        var sites = Run(register, (x, y) => 200 - gradient * Math.Clamp(x * sin + y * cos, -30, 30), geographic);

        Assert.All(sites, site => Assert.Equal(60 * gradient, site.Number("height_m"), 0.03 * 60 * gradient));
        var blocks = Rows.Read(_temp["out/blocks.csv"]);
        Assert.Equal(3 * shapes.Length, blocks.Count);
        Assert.All(blocks, block =>
        {
            var (x, y) = Zone.FromLonLat(new LonLat(block.Number("lon"), block.Number("lat")));
            Assert.Equal(block["position"] switch { "upper" => -30, "middle" => 0, _ => 30 }, x * sin + y * cos, 1.5);
            Assert.Equal(0, Math.IEEERemainder(block.Number("azimuth_deg") - bearing, 360), 1.0);

            // The middle mesh of a block on a break is partly level.
            double along = x * sin + y * cos;
            double share = (Math.Min(along + 5, 30) - Math.Max(along - 5, -30)) / 10;
            Assert.Equal(double.RadiansToDegrees(Math.Atan(share * gradient)), block.Number("slope_deg"), 0.5);
        });
        Assert.All(blocks.Where(block => block["position"] == "middle"), block => Assert.Equal(degrees, block.Number("slope_deg"), 0.05));
        Assert.All(blocks.Where(block => block["position"] == "upper"), block => Assert.True(block.Number("curvature") < 0));
    }

    [Fact]
    public void Every_block_on_an_endless_plane_has_its_slope_and_the_site_says_that_no_break_was_found()
    {
        var site = Run(Rows.SaveShapes(_temp["sites.geojson"], "POINT(0 0)"), (x, y) => 500 + 0.6 * x - 0.8 * y).Single();

        Assert.All(Rows.Read(_temp["out/blocks.csv"]), block => Assert.Equal(45, block.Number("slope_deg"), 0.05));
        Assert.Contains("not on a break", site["note"]);
    }

    [Fact]
    public void Each_site_without_a_slope_to_assess_gets_its_own_reason()
    {
        string[] shapes = ["POINT(-50 0)", "POINT(50 0)", "POINT(50 90)", "POINT(5000 0)", Rows.Box(-53, -15, -47, 15), "MULTIPOINT((0 0),(9 9))", Rows.Box(-9000, -9, 9000, 9)];

        var sites = Run(Rows.SaveShapes(_temp["sites.geojson"], shapes), (x, y) => 100 - (x < 0 ? Math.Clamp(y, -10, 10) : 2 * Math.Clamp(y, -3, 3)));

        Assert.Equal(["assessed", "too_short", "no_slope", "no_dem", "too_narrow", "several_parts", "too_large"], sites.Select(site => site["status"]));
        Assert.Equal(["upper", "lower"], Rows.Read(_temp["out/blocks.csv"]).Select(block => block["position"]));
    }

    [Fact]
    public void A_stream_without_heights_at_the_foot_of_a_polygon_costs_it_only_a_note()
    {
        var sites = Run(
            Rows.SaveShapes(_temp["sites.geojson"], Rows.Box(-30, -50, 30, 40), Rows.Box(-30, -60, 30, -30)), (_, y) => y is > -52 and < -38 ? double.NaN : 100 + Math.Clamp(y, -20, 20));

        Assert.Equal(["assessed", "no_dem"], sites.Select(site => site["status"]));
        Assert.Equal(45, sites[0].Number("slope_deg"), 0.05);
        Assert.Contains("void in part", sites[0]["note"]);
    }

    [Fact]
    public void A_polygon_gets_the_mean_and_highest_of_the_risk_maps_cells()
    {
        var site = Run(Rows.SaveShapes(_temp["sites.geojson"], Rows.Box(-40, -30, 20, 40)), (x, y) => 300 + 0.6 * y + 4 * Math.Sin(x / 15)).Single();
        Tool.GeoHazard("risk", _temp["dem.tif"], "--pga", "300", "--no-maps", "--out", _temp["risk"]).Succeeded();

        float[] cells = Surfaces.Load(_temp["risk/score.tif"]).Load(new CellWindow(80, 80, 60, 70)).Cells;
        Assert.Equal(cells.Length, site.Number("cell_count"));
        Assert.Equal(cells.Average(), site.Number("cell_mean_score"), 0.001);
        Assert.Equal(cells.Max(), site.Number("cell_max_score"), 0.001);
    }

    private List<Dictionary<string, string>> Run(string register, Func<double, double, double> height, bool geographic = false)
    {
        LonLat origin = Zone.ToLonLat(0, 0);
        MemoryRaster dem = !geographic ? MemoryRaster.FromFunction(Surfaces.Plane(240, 240, 1), height) : MemoryRaster.FromFunction(
            new GridGeometry(240, 240, origin.Longitude - 0.0012, origin.Latitude + 0.0012, 1e-5, 1e-5, GeographicSystem.Jgd2011),
            (longitude, latitude) => Zone.FromLonLat(new LonLat(longitude, latitude)) is var (x, y) ? height(x, y) : 0);
        Tool.GeoHazard("sites", register, "--dem", Surfaces.Save(_temp["dem.tif"], dem), "--pga", "300", "--lang", "en", "--out", _temp["out"]).Succeeded();
        return Rows.Read(_temp["out/sites.csv"]);
    }
}

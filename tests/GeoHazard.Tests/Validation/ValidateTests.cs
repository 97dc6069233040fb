using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.Tests.Risk;
using GeoHazard.Tests.Sites;

namespace GeoHazard.Tests.Validation;

/// <summary>A plane of 45° that rises to the north, under shaking that grows eastward: 600 by 10 scored cells, whose rank is their column.</summary>
public sealed class ValidateTests : IDisposable
{
    private static readonly GridGeometry Grid = Surfaces.Plane(602, 12);

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(500, 600, 1.0)]
    [InlineData(0, 100, 0.0)]
    [InlineData(250, 350, 0.5)]
    [InlineData(400, 500, 0.8)]
    public void A_band_of_columns_outscores_exactly_the_columns_west_of_it(int from, int to, double auc)
    {
        JsonNode summary = Validate([Cells(from, to, 0, 10)]).Json;

        Assert.Equal(auc, (double)summary["auc"]!, 1e-6);
        Assert.Equal((6000, 1000, 1), ((int)summary["cells"]!, (int)summary["failed_cells"]!, (int)summary["failed_cells_head"]!));
    }

    [Fact]
    public void Scattered_points_give_the_mann_whitney_statistic_with_ties_as_halves()
    {
        var random = new Random(7);
        int[] failed = [.. Enumerable.Range(0, 6000).Where(cell => random.NextDouble() < cell % 600 / 6000.0)];
        int[] standing = [.. Enumerable.Range(0, 6000).Except(failed)];
        double expected = failed.Average(one => standing.Average(other => 0.5 + Math.Sign(one % 600 - other % 600) / 2.0));

        JsonNode summary = Validate([.. failed.Concat(failed.Take(9)).Select(cell => $"POINT({cell % 600 * 10 - 2995} {cell / 600 * 10 - 45})")]).Json;

        Assert.Equal(expected, (double)summary["auc"]!, 1e-6);
        Assert.Equal(failed.Length, (int)summary["failed_cells_head"]!);
    }

    [Fact]
    public void Rates_are_failed_cells_over_cells_and_a_small_landslide_counts_by_its_head()
    {
        JsonNode summary = Validate([Cells(0, 600, 0, 2), Cells(100, 200, 1, 2), Cells(300.1, 300.3, 5.1, 5.3)]).Json;

        Assert.Equal((1201, 1200), ((int)summary["failed_cells"]!, (int)summary["failed_cells_centres"]!));
        Assert.Equal(0.5, (double)summary["auc_centres"]!, 1e-6);
        Assert.All(Rows.Read(_temp["out/failure-rate.csv"]), band => Assert.Equal(20, band.Number("failure_rate_centres_percent")));
    }

    [Fact]
    public void The_head_is_the_highest_cell()
    {
        JsonNode summary = Validate([Cells(0, 600, 0, 1)], ground: (x, _) => 4000 + x).Json;

        Assert.Equal((5990 + 9 / 2.0) / 5999, (double)summary["auc_head"]!, 1e-6);
    }

    [Theory]
    [InlineData("score")]
    [InlineData("score,slope")]
    public void Gentle_cells_and_those_outside_the_area_are_left_out(string layers)
    {
        string area = Rows.SaveShapes(_temp["area.geojson"], Cells(0, 500, 0, 10));

        JsonNode summary = Validate([Cells(400, 450, 0, 10), Cells(0, 9, 0, 9)], (x, _) => 100 + Math.Max(x, 0), layers, "--area", area).Json;

        Assert.Equal((2010, 1), ((int)summary["cells"]!, (int)summary["landslides_counted"]!));
        Assert.Equal(101 / 151.0, (double)summary["auc"]!, 1e-6);
    }

    [Fact]
    public void An_inventory_off_the_map_and_a_lost_dem_are_refused()
    {
        Validate(["POINT(9000 9000)"]).Refused("slides.geojson", "none of its 1");
        File.Move(_temp["dem.tif"], _temp["moved.tif"]);
        string[] again = ["validate", _temp["risk"], "--landslides", Rows.SaveShapes(_temp["slides.geojson"], "POINT(1 1)"), "--out", _temp["out"]];

        Tool.GeoHazard(again).Refused("no slope layer", "--dem");
        Tool.GeoHazard([.. again, "--dem", _temp["moved.tif"]]).Succeeded();
    }

    private static string Cells(double fromColumn, double toColumn, double fromRow, double toRow) => Rows.Box(fromColumn * 10 - 3000, fromRow * 10 - 50, toColumn * 10 - 3000, toRow * 10 - 50);

    private Outcome Validate(string[] landslides, Func<double, double, double> ground = null, string layers = "score", params string[] options)
    {
        string dem = Surfaces.Save(_temp["dem.tif"], MemoryRaster.FromFunction(Grid, ground ?? ((_, y) => 100 + y)));
        string pga = Surfaces.Save(_temp["pga.tif"], MemoryRaster.FromFunction(Grid, (x, _) => 500 + x / 10));
        Tool.GeoHazard("risk", dem, "--pga", pga, "--layers", layers, "--no-maps", "--out", _temp["risk"]).Succeeded();
        return Tool.GeoHazard(["validate", _temp["risk"], "--landslides", Rows.SaveShapes(_temp["slides.geojson"], landslides), "--json", "--out", _temp["out"], .. options]);
    }
}

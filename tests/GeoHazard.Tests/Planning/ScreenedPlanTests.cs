using System.Globalization;
using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Sections;
using GeoHazard.IO.Vectors;
using GeoHazard.Samples;
using GeoHazard.Stability;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Planning;

/// <summary>The first screening of one estate of the hill town.</summary>
public sealed class ScreenedEstate : IDisposable
{
    private readonly TempFolder _files = new();

    public ScreenedEstate()
    {
        var town = new HillTown(220, 220);
        GeoTiffWriter.Write(_files["old.tif"], town.Old, new GeoTiffStyle(), RunSettings.Default);
        GeoTiffWriter.Write(_files["new.tif"], town.New, new GeoTiffStyle(), RunSettings.Default);
        Tool.GeoHazard("fills", "--old", _files["old.tif"], "--new", _files["new.tif"], "--out", Folder).Succeeded();
        LargestId = PlanFolder.Rows(Path.Combine(Folder, "fills.csv"))[0]["id"];
        Largest = VectorFile.Read(Path.Combine(Folder, "fills.geojson"), new Warnings()).Shapes[0].FromLonLat(Crs);
    }

    internal static CoordinateSystem Crs { get; } = CoordinateSystem.FromEpsg(HillTown.Epsg);

    public string Folder => _files["fills"];

    public string LargestId { get; }

    public Geometry Largest { get; }

    public void Dispose() => _files.Dispose();
}

public sealed class ScreenedPlanTests(ScreenedEstate estate) : IClassFixture<ScreenedEstate>, IDisposable
{
    private readonly PlanFolder _folder = new();

    private string Soil => _folder.Files.Write("soil.json", """
        { "format": 1, "fill": { "unit_weight": 18, "cohesion": 10, "friction_deg": 28 }, "water_depth": 4, "surcharge": 10,
          "ground": { "unit_weight": 20, "cohesion": 50, "friction_deg": 35 } }
        """);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Without_soils_the_sections_are_marked_as_assumed_and_no_factor_enters_the_plan()
    {
        var rows = _folder.Plan(estate.Folder);

        Assert.All(rows, row => Assert.Equal(("", "unknown", ""), (row["safety_factor"], row["unstable"], row["houses"])));
        Assert.All(rows, row => Assert.Contains("仮定値", _folder.Text(row["karte"]), StringComparison.Ordinal));
        Assert.True((bool)JsonNode.Parse(_folder.Text($"sections/{estate.LargestId}.json"))!["layers"]![0]!["assumed"]!);
        Geometry impact = Shapes("impact.geojson")[rows.FindIndex(row => row["id"] == estate.LargestId)].FromLonLat(ScreenedEstate.Crs);
        Assert.True(impact.Buffer(0.05).Covers(estate.Largest) && impact.Area > estate.Largest.Area);
    }

    [Fact]
    public void With_soils_the_plan_has_the_factors_that_the_stability_command_gives_on_any_thread_count()
    {
        var row = _folder.Plan(estate.Folder, "--soil", Soil, "--threads", "3").Single(row => row["id"] == estate.LargestId);
        string[] results = [_folder.Text("plan.csv"), _folder.Text(row["karte"]), _folder.Text("impact.geojson")];

        double least = Directory.GetFiles(Path.Combine(_folder.Out, "sections"), estate.LargestId + ".*").Min(section =>
            (double)Tool.GeoHazard("stability", section, "--out", _folder.Files["stability"], "--overwrite", "--json").Json["results"]![0]!["safety_factor"]!);
        _folder.Plan(estate.Folder, "--soil", Soil, "--threads", "1");

        Assert.Equal(least, double.Parse(row["safety_factor"], CultureInfo.InvariantCulture), 0.001);
        Assert.Equal(least < 1 ? "met" : "unmet", row["unstable"]);
        Assert.Equal(results, (string[])[_folder.Text("plan.csv"), _folder.Text(row["karte"]), _folder.Text("impact.geojson")]);
    }

    [Fact]
    public void A_factor_from_assumed_soils_is_marked_and_decides_nothing()
    {
        var rows = _folder.Plan(estate.Folder, "--soil", PlanFolder.Sample("sections/soil.json"));

        Assert.All(rows, row => Assert.Equal(("assumed_soil", "unknown"), (row["safety_factor_from"], row["unstable"])));
        Assert.Contains($"{rows[0]["safety_factor"]}（仮定）", _folder.Text("index.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Assets_give_the_damage_rank_and_the_subsidy()
    {
        Coordinate inside = estate.Largest.InteriorPoint.Coordinate;
        string houses = Write("BldA.geojson", [.. Enumerable.Range(0, 12).Select(index => new Point(inside.X + 0.1 * index, inside.Y))]);
        string road = Write("lines.geojson", new LineString([inside, new(inside.X, inside.Y + 5)]));
        Dictionary<string, string> Plan(params string[] assets) => _folder.Plan([estate.Folder, "--assets", houses, .. assets]).Single(row => row["id"] == estate.LargestId);

        var partly = Plan($"roads={road}");
        var wholly = Plan($"major-roads={road}", "rivers=none", "railways=none", "shelters=none");

        Assert.Equal(("12", "1", "", "unknown", "unknown"), (partly["houses_on_fill"], partly["roads"], partly["rivers"], partly["damage_rank"], partly["subsidy"]));
        Assert.Equal(("0", "c", "met"), (wholly["rivers"], wholly["damage_rank"], wholly["subsidy"]));
        _folder.Run(estate.Folder, "--assets", road).Refused("lines.geojson", "feature 1", "KIND=");
    }

    [Fact]
    public void The_users_line_replaces_the_automatic_ones_in_its_fill()
    {
        Coordinate inside = estate.Largest.InteriorPoint.Coordinate;
        string lines = Write("mine.geojson", new LineString([new(inside.X - 20, inside.Y - 20), new(inside.X + 20, inside.Y + 20)]));

        _folder.Plan(estate.Folder, "--lines", lines);

        JsonNode line = Assert.Single(JsonNode.Parse(_folder.Text("lines.geojson"))!["features"]!.AsArray(), each => (string?)each!["properties"]!["id"] == estate.LargestId)!;
        Assert.Equal(("user", 45), ((string?)line["properties"]!["source"], (double)line["properties"]!["azimuth_deg"]! % 180));
        _folder.Run(estate.Folder, "--lines", Write("astray.geojson", new LineString([new(0, 0), new(50, 50)]))).Refused("feature 1", "does not cross any fill");
    }

    [Fact]
    public void A_line_that_only_grazes_its_fill_is_reported()
    {
        Coordinate tip = estate.Largest.Coordinates.MaxBy(point => point.Y)!;
        string lines = Write("edge.geojson", new LineString([new(tip.X - 30, tip.Y - 3), new(tip.X + 30, tip.Y - 3)]));

        _folder.Plan(estate.Folder, "--lines", lines, "--lang", "en");

        Assert.Contains("misses the thick part", _folder.Text($"karte/{estate.LargestId}.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_web_map_links_to_the_kartes()
    {
        var rows = _folder.Plan(estate.Folder);

        Tool.GeoHazard("publish", estate.Folder, _folder.Out, "--out", _folder.Files["map"]).Succeeded();

        string page = File.ReadAllText(_folder.Files["map/index.html"]);
        Assert.All(rows, row => Assert.Equal(_folder.Text(row["karte"]), File.ReadAllText(_folder.Files["map/" + row["karte"]])));
        Assert.All(rows, row => Assert.Contains(row["karte"], page, StringComparison.Ordinal));
    }

    [SkippableTheory]
    [InlineData("scenes/map2500/old.tif", "scenes/map2500/new.tif")]
    [InlineData("pairs/mud-river-old.tif", "pairs/mud-river-new.tif")]
    public void On_real_ground_every_large_fill_has_a_karte_and_sections_that_solve(string old, string now)
    {
        Tool.GeoHazard("fills", "--old", Needs.Shared("data/" + old), "--new", Needs.Shared("data/" + now), "--out", _folder.Files["fills"]).Succeeded();

        JsonNode summary = _folder.Run(_folder.Files["fills"]).Json;

        Section[] sections = [.. Directory.GetFiles(Path.Combine(_folder.Out, "sections")).Order(StringComparer.Ordinal).Select(path => SectionFile.Read(path, new Warnings()))];
        Assert.Equal((int)summary["blocks"]!, sections.Length);
        // Searching them all would take a minute.
        Assert.All(sections.Chunk(12), some => Assert.True(SlopeAnalysis.Run(
            some[0] with { Surface = (SurfaceSearch)some[0].Surface with { Trials = 200 } }, RunSettings.Default)[0].SafetyFactor > 0));
        var large = PlanFolder.Rows(_folder.Files["fills/fills.csv"]).FindAll(fill => fill["status"] == "large");
        Assert.NotEmpty(large);
        Assert.All(large, fill => Assert.Contains($"sections/{fill["id"]}.json", _folder.Text($"karte/{fill["id"]}.html"), StringComparison.Ordinal));
        Assert.All(Shapes("impact.geojson").Concat(Shapes("blocks.geojson")), shape => Assert.True(shape is IPolygonal && shape.Area > 0));
    }

    private IReadOnlyList<Geometry> Shapes(string name)
    {
        var warnings = new Warnings();
        IReadOnlyList<Geometry> shapes = VectorFile.Read(Path.Combine(_folder.Out, name), warnings).Shapes;
        Assert.Empty(warnings.ToList());
        return shapes;
    }

    private string Write(string name, params Geometry[] shapes)
    {
        GeoJsonFile.Write(_folder.Files[name], [], shapes.Select(shape => new OutputFeature(shape.ToLonLat(ScreenedEstate.Crs), [])));
        return _folder.Files[name];
    }
}

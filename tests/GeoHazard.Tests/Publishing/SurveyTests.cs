using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using GeoHazard.IO.Results;
using StbImageSharp;

namespace GeoHazard.Tests.Publishing;

public sealed class SurveyTests(SurveyedTown town) : IClassFixture<SurveyedTown>
{
    private List<JsonNode> MappedFills => [.. JsonNode.Parse(File.ReadAllText(town["fills/fills.geojson"]))!["features"]!.AsArray()
        .Select(feature => feature!["properties"]!).Where(fill => (string)fill["status"] is "large" or "possible")];

    [Fact]
    public void Each_step_is_a_result_of_its_own_and_the_portal_holds_the_mapped_fills()
    {
        Assert.Equal(["survey", "risk", "fills", "publish"], ((string[])["", "risk", "fills", "map"]).Select(name => ResultSummary.Read(town[name]).Command));
        Assert.All(Directory.GetFiles(town.Folder, "summary.json", SearchOption.AllDirectories), file => Assert.DoesNotContain(ResultFolder.StagingName, File.ReadAllText(file)));
        Assert.DoesNotContain(Path.GetDirectoryName(town.Folder)!, File.ReadAllText(town["map/summary.json"]));
        Assert.Contains(Path.Combine(town.Folder, "map", "index.html"), town.Outcome.Out);
        Assert.NotEmpty(MappedFills);
        Assert.Equal(MappedFills.Count, PortalTests.AssertProfile(town["map/portal/fills.kml"]));
        Assert.True(PortalTests.AssertProfile(town["map/portal/risk.kml"]) > 0);
    }

    [SkippableFact]
    public void Gdal_finds_the_same_scores_in_each_fill_and_the_same_classes_in_the_tiles_and_the_kmz()
    {
        JsonNode found = Tool.Run(Needs.Python(), Path.Combine(Needs.Repository, "tests", "GeoHazard.Tests", "Publishing", "check_survey.py"), town.Folder).Json;
        Assert.Equal(MappedFills.Count, (int)found["fills"]!);
        // An outline is smoothed, so the cells within it are nearly those that were measured, and not exactly.
        Assert.InRange((double)found["worst_mean_score_difference"]!, 0, 0.1);
        Assert.Equal(0, (int)found["highest_scores_out_of_range"]!);
        Assert.Equal(0, (int)found["tile_misses"]!);
        Assert.Equal(0, (int)found["kmz_misses"]!);
        Assert.InRange((double)found["kml_displacement_m"]!, 0, 1);
    }

    [Fact]
    public void The_preview_and_the_kmz_carry_the_legend()
    {
        using ZipArchive kmz = ZipFile.OpenRead(town["risk/risk.kmz"]);
        Assert.Equal(["doc.kml", "class.png", "legend.png"], kmz.Entries.Select(entry => entry.Name));
        Assert.Contains("5 崩壊が起こりやすい", XElement.Load(kmz.Entries[0].Open()).Value);
        byte[] preview = File.ReadAllBytes(town["risk/preview.png"]);
        Assert.Equal(1600, ImageResult.FromMemory(preview).Width);
        Assert.Superset(new HashSet<int> { 1, 2, 3, 4, 5 }, TileTests.ClassesOf(preview).ToHashSet());
    }

    [Fact]
    public void A_survey_is_published_again_with_one_colour_for_all_fills()
    {
        using var temp = new TempFolder();
        JsonNode summary = Tool.GeoHazard("publish", town.Folder, town["fills"], "--legend", "undivided", "--max-zoom", "12", "--out", temp.Root, "--json").Json;
        Assert.Equal(["portal/fills.kml", "portal/risk.kml"], summary["portal"]!.AsArray().Select(file => (string)file!["file"]));
        Assert.DoesNotContain("谷埋め", File.ReadAllText(temp["portal/fills.kml"]) + File.ReadAllText(temp["index.html"]));
        Assert.Contains("谷埋め", File.ReadAllText(town["map/portal/fills.kml"]));
        Assert.Contains("230〜246 gal", File.ReadAllText(temp["sheet.html"]));
    }

    [Theory]
    [InlineData("score", 1)]
    [InlineData("class", 2)]
    public void Scores_alone_and_merged_shards_give_the_same_tiles(string layer, int shards)
    {
        using var temp = new TempFolder();
        foreach (int shard in Enumerable.Range(0, shards))
        {
            Tool.GeoHazard([
                "risk", SurveyedTown.Sample("new.tif"), "--sources", SurveyedTown.Sample("sources.csv"), "--layers", layer, "--no-maps", "--out", temp["risk"],
                .. shards > 1 ? ["--shard", $"{shard}/{shards}"] : Array.Empty<string>()]).Succeeded();
        }

        if (shards > 1)
        {
            Tool.GeoHazard("merge", temp["risk"]).Succeeded();
        }

        Assert.Contains("--dem", Tool.GeoHazard("publish", temp["risk"], "--out", temp["map"]).Succeeded().Error);
        Assert.All(Directory.GetFiles(town["map/tiles/risk-class"], "*.png", SearchOption.AllDirectories),
            file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(temp[Path.GetRelativePath(town.Folder, file)])));
    }

    [Fact]
    public void A_failure_in_a_later_step_keeps_the_earlier_survey_and_success_leaves_no_stale_tile()
    {
        using var temp = new TempFolder();
        string[] Contents() => [.. Directory.GetFiles(temp.Root, "*", SearchOption.AllDirectories).Order().Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks}")];
        Assert.Contains("larger than a cell", SurveyedTown.Survey(temp.Root, "--max-zoom", "13").Succeeded().Error);
        temp.Write("map/mine.txt", "kept");
        string[] before = Contents();

        SurveyedTown.Survey(temp.Root).Refused("--overwrite");
        SurveyedTown.Survey(temp.Root, "--overwrite", "--area", temp["missing.shp"]).Refused("missing.shp");
        Assert.Equal(before, Contents());

        SurveyedTown.Survey(temp.Root, "--overwrite", "--max-zoom", "12").Succeeded();
        Assert.False(Directory.Exists(temp["map/tiles/risk-class/13"]));
        Assert.Equal("kept", File.ReadAllText(temp["map/mine.txt"]));
    }

    [Fact]
    public void A_result_of_a_separate_command_is_not_replaced()
    {
        using var temp = new TempFolder();
        temp.Write("risk/summary.json", """{"format": 1, "command": "risk"}""");
        SurveyedTown.Survey(temp.Root, "--overwrite").Refused("risk", "no part of a survey");
    }

    [Theory]
    [InlineData("", "holds no result")]
    [InlineData("""{"format": 2, "command": "risk"}""", "format 2 is newer")]
    [InlineData("""{"format": 1, "command": "forces"}""", "no layer to publish")]
    [InlineData("""{"format": 1, "command": "risk"}""", "rasters are gone")]
    [InlineData("""{"format": 1, "command": "fills"}""", ".tif")]
    [InlineData("""{"format": 1, "command": "survey"}""", "no such folder")]
    [InlineData("""{"format": 1, "comm""", "damaged")]
    public void A_folder_that_cannot_be_published_is_refused_with_the_cause(string summary, string cause)
    {
        using var temp = new TempFolder();
        temp.Write(summary == "" ? "result/other.txt" : "result/summary.json", summary);
        Tool.GeoHazard("publish", temp["result"], "--out", temp["map"]).Refused(temp["result"], cause);
        Assert.False(Path.Exists(temp["map"]));
    }

    [Theory]
    [InlineData("--max-zoom", "19")]
    [InlineData("--scale", "0")]
    [InlineData("--base-url", "map/")]
    public void An_option_out_of_range_is_refused(string option, string value)
    {
        using var temp = new TempFolder();
        Tool.GeoHazard("publish", town.Folder, option, value, "--out", temp["map"]).Refused(option, value);
    }
}

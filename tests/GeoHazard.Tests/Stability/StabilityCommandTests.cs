using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

public sealed class StabilityCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Any_number_of_threads_gives_the_same_files()
    {
        string section = Edited("sidehill-fill.json", json => json["surface"] = new JsonObject { ["search"] = "noncircular", ["trials"] = 3000 });
        Assert.True(JsonNode.DeepEquals(Run("one", section, "--threads", "1")["results"], Run("five", section, "--threads", "5")["results"]));
        Assert.All(["section.svg", "slices.csv"], name => Assert.Equal(File.ReadAllText(_folder[$"one/{name}"]), File.ReadAllText(_folder[$"five/{name}"])));
    }

    [Theory]
    [InlineData("sidehill-fill.json")]
    [InlineData("liquefaction.json")]
    [InlineData("valley-fill.json")]
    public void A_reported_surface_gives_its_factor_again_when_it_is_pasted_into_the_section(string name)
    {
        JsonNode found = Run("search", Edited(name, json => (json["surface"]["trials"], json["methods"]) = (2000, new JsonArray("ordinary"))))["results"][0];
        JsonNode again = Run("given", Edited(name, json => json["surface"] = found["surface"].DeepClone()))["results"][0];
        Near((double)found["safety_factor"], (double)again["safety_factor"], 0.05);
        Near((double)found["safety_factor"], Sum("search/slices.csv", "resisting") / Sum("search/slices.csv", "driving"), 1e-3);
    }

    [Fact]
    public void The_drawing_has_every_part_and_names_stay_text()
    {
        const string Name = "<b>A & B</b>";
        Run("out", Edited("sidehill-fill.json", json => (json["name"], json["layers"][0]["name"], json["layers"][0]["assumed"]) = (Name, Name, true)), "--lang", "en");
        var svg = XDocument.Load(_folder["out/section.svg"]);
        string report = File.ReadAllText(_folder["out/report.html"]);

        Assert.All(["layers", "water", "slices", "surcharges", "critical-surface", "unsafe-stretch"], part =>
            Assert.True(svg.Descendants().Single(element => (string)element.Attribute("class") == part).HasElements));
        Assert.Contains(Name, svg.Root.Value, StringComparison.Ordinal);
        Assert.DoesNotContain(Name, report, StringComparison.Ordinal);
        Assert.Contains("must not be used for a decision", report, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unsolved_method_gives_null_and_a_warning()
    {
        JsonNode summary = Run("out", Edited("liquefaction.json", json =>
            (json["surface"], json["methods"]) = (JsonNode.Parse("""{"polyline": [[25,8],[35,0],[50,0],[50.3,3]]}"""), new JsonArray("janbu"))));
        Assert.Null(summary["results"][0]["safety_factor"]);
        Assert.Equal("inadmissible", (string)summary["results"][0]["status"]);
        Assert.Contains(summary["warnings"].AsArray(), warning => ((string)warning).Contains("no safety factor", StringComparison.Ordinal));
    }

    [Fact]
    public void A_detected_fill_is_solved_on_its_columns()
    {
        string town = Path.Combine(Needs.Repository, "data-samples", "hill-town"), fills = _folder["fills"], soil = Sample("soil.json");
        Tool.GeoHazard("fills", "--old", Path.Combine(town, "old.tif"), "--new", Path.Combine(town, "new.tif"), "--out", fills).Succeeded();
        JsonNode fill = JsonNode.Parse(File.ReadAllText(_folder["fills/fills.geojson"]))["features"][0]["properties"];
        string id = (string)fill["id"];
        JsonNode summary = Run("out", fills, "--fill", id, "--soil", soil);

        Near((double)fill["volume_m3"], (double)summary["volume_m3"], 2);
        Assert.Equal(0, Math.IEEERemainder((double)summary["sliding_azimuth_deg"] - (double)fill["azimuth_deg"], 360), 45.0);
        Near((double)summary["results"][0]["safety_factor"], Sum("out/columns.csv", "strength_kn") / Sum("out/columns.csv", "driving_kn"), 0.01);
        Assert.True((bool)Run("section", _folder["out/section.json"])["assumed_soil"]);
        Assert.Equal(12.5, (double)Run("turned", fills, "--fill", id, "--soil", soil, "--azimuth", "12.5")["sliding_azimuth_deg"]);

        Tool.GeoHazard("stability", fills, "--out", _folder["no"]).Refused("--fill", "--soil");
        Tool.GeoHazard("stability", fills, "--fill", "none", "--soil", soil, "--out", _folder["no"]).Refused("no fill", id);
        Tool.GeoHazard("stability", fills, "--fill", id, "--soil", soil, "--azimuth", "400", "--out", _folder["no"]).Refused("--azimuth");
        Tool.GeoHazard("stability", _folder["out"], "--fill", id, "--soil", soil, "--out", _folder["no"]).Refused("geohazard fills");
        Tool.GeoHazard("stability", fills, "--fill", id, "--soil", soil, "--out", fills, "--overwrite").Refused("fills");
        Tool.GeoHazard("stability", Sample("valley-fill.json"), "--fill", id, "--out", _folder["no"]).Refused("not a folder");
    }

    private JsonNode Run(string output, params string[] args) => Tool.GeoHazard(["stability", .. args, "--out", _folder[output], "--json"]).Json;

    private string Edited(string sample, Action<JsonNode> edit)
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(Sample(sample)));
        edit(json);
        return _folder.Write(sample, json.ToJsonString());
    }

    private double Sum(string table, string column)
    {
        string[][] rows = [.. File.ReadLines(_folder[table]).Select(line => line.Split(','))];
        return rows.Skip(1).Sum(row => double.Parse(row[Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture));
    }
}

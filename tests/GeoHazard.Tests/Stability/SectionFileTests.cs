using System.Text.Json;
using System.Text.Json.Nodes;
using GeoHazard.IO.Sections;
using Json.Schema;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

public sealed class SectionFileTests : IDisposable
{
    private const string Sound = """
        {"ground": [[20,25],[30,25],[50,35],[70,35]], "base": 20, "kh": 0.2,
         "layers": [{"unit_weight": 19, "cohesion": 1, "friction_deg": 38},
                    {"unit_weight": 18, "cohesion": 5, "friction_deg": 23, "top": [[20,25],[30,25],[70,31]]},
                    {"unit_weight": 17, "undrained_strength": 40, "top": [[20,22],[70,23]]}],
         "surface": {"circle": {"x": 32, "y": 50, "radius": 26}}}
        """;

    private static readonly JsonSchema SectionSchema = JsonSchema.FromFile(Path.Combine(Needs.Repository, "docs", "section.schema.json"));
    private static readonly JsonSchema SoilSchema = JsonSchema.FromFile(Path.Combine(Needs.Repository, "docs", "soil.schema.json"));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("[70,23]", "[70,33]", "$.layers[2].top", "crosses")]
    [InlineData("[70,23]", "[60,23]", "$.layers[2].top", "Extend")]
    [InlineData("[50,35]", "[25,35]", "$.ground[2]", "turns back")]
    [InlineData("\"base\": 20", "\"base\": 30", "$.base", "above")]
    [InlineData("\"radius\": 26", "\"radius\": 5", "$.surface.circle", "does not pass under")]
    [InlineData("\"radius\": 26", "\"radius\": 60", "$.surface.circle", "still under")]
    [InlineData("\"circle\": {\"x\": 32, \"y\": 50, \"radius\": 26}", "\"polyline\": [[28,25],[40,24],[60,38]]", "$.surface.polyline", "from the ground")]
    [InlineData("\"circle\": {\"x\": 32, \"y\": 50, \"radius\": 26}", "\"polyline\": [[28,25],[40,33],[60,35]]", "$.surface.polyline", "under the ground")]
    [InlineData("\"cohesion\": 1, \"friction_deg\": 38", "\"cohesion\": 0, \"friction_deg\": 0", "$.layers[0]", "no strength")]
    [InlineData("\"unit_weight\": 19", "\"unit_weight\": 19, \"saturated_unit_weight\": 9", "$.layers[0].saturated_unit_weight", "out of range")]
    [InlineData("\"kh\": 0.2", "\"municipality\": \"熊本県熊本市\"", "$.municipality", "zone factor")]
    [InlineData("\"kh\": 0.2", "\"kh\": 0.2, \"kh\": 0.1", "$.kh", "twice")]
    [InlineData("\"kh\": 0.2,", "\"kh\": 0.2", "line 2", "not valid JSON")]
    public void A_fault_is_refused_with_its_place(string sound, string faulty, string place, string cause) => AssertRefused(sound, faulty, place, cause);

    [Theory]
    [InlineData("\"kh\"", "\"Kh\"", "$.Kh", "unknown key")]
    [InlineData("\"cohesion\": 5", "\"cohesion\": 5, \"phi\": 3", "$.layers[1].phi", "unknown key")]
    [InlineData("\"radius\"", "\"r\"", "$.surface.circle.r", "unknown key")]
    [InlineData("\"cohesion\": 5", "\"cohesion\": -5", "$.layers[1].cohesion", "out of range")]
    [InlineData("\"cohesion\": 5", "\"cohesion\": \"5\"", "$.layers[1].cohesion", "number")]
    [InlineData("\"cohesion\": 5,", "", "$.layers[1].cohesion", "missing")]
    [InlineData("\"friction_deg\": 23", "\"friction_deg\": 90", "$.layers[1].friction_deg", "out of range")]
    [InlineData("\"unit_weight\": 18", "\"unit_weight\": 1800", "$.layers[1].unit_weight", "kN/m³")]
    [InlineData("\"unit_weight\": 18", "\"unit_weight\": 18, \"ru\": 1.5", "$.layers[1].ru", "out of range")]
    [InlineData("\"unit_weight\": 17", "\"unit_weight\": 17, \"cohesion\": 3", "$.layers[2].cohesion", "undrained_strength")]
    [InlineData(", \"top\": [[20,22],[70,23]]", "", "$.layers[2].top", "missing")]
    [InlineData("\"kh\": 0.2", "\"kh\": 0.2, \"zone_factor\": 1", "$.zone_factor", "Keep one")]
    [InlineData("\"kh\": 0.2", "\"methods\": [\"sarma\"]", "$.methods[0]", "bishop")]
    [InlineData("\"kh\": 0.2", "\"format\": 2", "$.format", "Update")]
    public void A_fault_of_form_is_refused_by_the_schema_too(string sound, string faulty, string place, string cause) =>
        Assert.False(Accepts(SectionSchema, AssertRefused(sound, faulty, place, cause)));

    [Theory]
    [InlineData("valley-fill.json")]
    [InlineData("sidehill-fill.json")]
    [InlineData("liquefaction.json")]
    public void A_sample_fits_the_schema_and_survives_writing_and_reading(string name)
    {
        var warnings = new Warnings();
        var section = SectionFile.Read(Sample(name), warnings);
        SectionFile.Write(_folder[name], section);

        Assert.True(Accepts(SectionSchema, Sample(name)) && Accepts(SectionSchema, _folder[name]));
        Assert.True(JsonNode.DeepEquals(SectionFile.ToJson(section), SectionFile.ToJson(SectionFile.Read(_folder[name], warnings))));
        Assert.Empty(warnings.ToList());
    }

    [Fact]
    public void The_soil_schema_takes_the_sample_and_no_unknown_key()
    {
        // Each schema stands alone, since not every validator follows a reference into another file.
        JsonNode Definition(string file, string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(Needs.Repository, "docs", file)))["$defs"][name];
        Assert.All(["soil", "shaking"], name => Assert.True(JsonNode.DeepEquals(Definition("section.schema.json", name), Definition("soil.schema.json", name))));
        Assert.True(Accepts(SoilSchema, Sample("soil.json")));
        Assert.False(Accepts(SoilSchema, _folder.Write("soil.json", File.ReadAllText(Sample("soil.json")).Replace("\"cohesion\": 10", "\"cohesion\": 10, \"c\": 1", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("\"kh\": 0.2", 0.2)]
    [InlineData("\"zone_factor\": 0.8", 0.2)]
    [InlineData("\"municipality\": \"広島県広島市\"", 0.225)]
    [InlineData("\"slices\": 50", 0.25)]
    public void Kh_is_given_or_is_a_quarter_of_Z(string entry, double kh)
    {
        string path = _folder.Write("section.json", Sound.Replace("\"kh\": 0.2", entry, StringComparison.Ordinal));
        Assert.True(Accepts(SectionSchema, path));
        Assert.Equal(kh, SectionFile.Read(path, new Warnings()).Shaking.Kh, 12);
    }

    private static bool Accepts(JsonSchema schema, string path) => schema.Evaluate(JsonElement.Parse(File.ReadAllText(path))).IsValid;

    private string AssertRefused(string sound, string faulty, string place, string cause)
    {
        string path = _folder.Write("section.json", Sound.Replace(sound, faulty, StringComparison.Ordinal));
        Tool.GeoHazard("stability", path, "--out", _folder["out"]).Refused("section.json", place, cause);
        Assert.False(File.Exists(_folder["out/summary.json"]));
        return path;
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.IO.Sections;

namespace GeoHazard.Reports.Cliffs;

/// <summary>A cliff ordinance as JSON. A summary holds the rule that it used in the same form.</summary>
public static class CliffRuleFile
{
    /// <exception cref="InvalidInputException">The file is no rule, or a value is out of range.</exception>
    public static CliffRule Read(string path)
    {
        JsonPlace root = JsonPlace.Read(path).Only("format", "name", "angle_deg", "height_m", "above", "below", "exempt_beyond_toe_m", "height_to_angle_line");
        root["format"]?.Whole(1, 1);
        return new CliffRule(
            root["name"]?.Text() ?? Path.GetFileNameWithoutExtension(path),
            root.Required("angle_deg").Number(10, 80, "degrees"),
            root.Required("height_m").Number(0.5, 100, "m"),
            ReadSetback(root.Required("above")),
            ReadSetback(root.Required("below")))
        {
            ExemptBeyondToeMetres = root["exempt_beyond_toe_m"]?.Number(1, 1000, "m"),
            HeightToAngleLine = root["height_to_angle_line"]?.Flag() ?? false,
        };
    }

    internal static JsonObject ToJson(CliffRule rule) => new()
    {
        ["name"] = rule.Name,
        ["angle_deg"] = rule.AngleDegrees,
        ["height_m"] = rule.HeightMetres,
        ["above"] = ToJson(rule.Above),
        ["below"] = ToJson(rule.Below),
        ["exempt_beyond_toe_m"] = rule.ExemptBeyondToeMetres,
        ["height_to_angle_line"] = rule.HeightToAngleLine,
    };

    private static JsonObject ToJson(Setback setback) => new() { ["factor"] = setback.Factor, ["from"] = setback.From == CliffEdge.Toe ? "toe" : "crest" };

    private static Setback ReadSetback(JsonPlace place) =>
        new(place.Only("factor", "from").Required("factor").Number(0, 5), place.Required("from").Choice("toe", "crest") == "toe" ? CliffEdge.Toe : CliffEdge.Crest);
}

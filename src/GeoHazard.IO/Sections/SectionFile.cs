using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.Stability;

namespace GeoHazard.IO.Sections;

/// <summary>A section as JSON, in the format of docs/section.schema.json.</summary>
internal static class SectionFile
{
    /// <exception cref="InvalidInputException">The file is not a sound section. The message gives the JSON path.</exception>
    public static Section Read(string path, Warnings warnings) => new SectionReader(JsonPlace.Read(path), warnings).Read();

    /// <summary>Writes one key to a line and one layer to a line, so that the file is easy to edit.</summary>
    public static void Write(string path, Section section)
    {
        var options = new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        string Text(string key, JsonNode value) => key == "layers"
            ? $"[\n    {string.Join(",\n    ", value.AsArray().Select(layer => layer!.ToJsonString(options)))}\n  ]"
            : value.ToJsonString(options);
        File.WriteAllText(path, $"{{\n{string.Join(",\n", ToJson(section).Select(entry => $"  \"{entry.Key}\": {Text(entry.Key, entry.Value!)}"))}\n}}\n");
    }

    /// <summary>The value of the key "surface".</summary>
    public static JsonObject ToJson(SurfaceRequest surface)
    {
        JsonObject json = [];
        switch (surface)
        {
            case CircleSurface circle:
                JsonObject arc = new() { ["x"] = Rounded(circle.Centre.X), ["y"] = Rounded(circle.Centre.Y), ["radius"] = Rounded(circle.Radius) };
                arc.AddIfAny("from", circle.Extent is Stretch { From: double from } ? Rounded(from) : null);
                arc.AddIfAny("to", circle.Extent is Stretch { To: double to } ? Rounded(to) : null);
                json["circle"] = arc;
                break;
            case PolylineSurface polyline:
                json["polyline"] = ToJson(polyline.Line);
                json.AddIfAny("centre", polyline.Centre is SectionPoint centre ? Pair(centre.X, centre.Y) : null);
                break;
            case SurfaceSearch search:
                (json["search"], json["trials"], json["min_depth"]) = (search.Noncircular ? "noncircular" : "circular", search.Trials, search.MinDepthMetres);
                json.AddIfAny("head", search.Head is Stretch head ? Pair(head.From, head.To) : null);
                json.AddIfAny("toe", search.Toe is Stretch toe ? Pair(toe.From, toe.To) : null);
                json.AddIfAny("direction", search.Direction switch { null => null, > 0 => "right", _ => "left" });
                break;
        }

        return json;
    }

    /// <summary>The whole file, with its defaults spelled out.</summary>
    public static JsonObject ToJson(Section section)
    {
        JsonObject json = new() { ["format"] = ResultSummary.Format };
        json.AddIfAny("name", section.Name);
        json.AddIfAny("note", section.Note);
        (json["ground"], json["base"], json["layers"]) = (ToJson(section.Ground), Rounded(section.Base), new JsonArray([.. section.Layers.Select(ToJson)]));
        json.AddIfAny("water", section.Water is null ? null : ToJson(section.Water));
        json["water_unit_weight"] = section.WaterUnitWeight;
        json.AddIfAny("surcharges", section.Surcharges is [] ? null : new JsonArray([.. section.Surcharges.Select(ToJson)]));
        json.Add(section.Shaking switch
        {
            { Municipality: string place } => KeyValuePair.Create<string, JsonNode?>("municipality", place),
            { ZoneFactor: double zone } => new("zone_factor", zone),
            _ => new("kh", section.Shaking.Kh),
        });
        JsonObject restraint = new() { ["force"] = section.Restraint };
        restraint.AddIfAny("arm", section.RestraintArm);
        json.AddIfAny("restraint", section is { Restraint: 0, RestraintArm: null } ? null : restraint);
        (json["surface"], json["methods"], json["slices"]) = (ToJson(section.Surface), ResultSummary.ToArray(section.Methods.Select(method => method.Key())), section.Slices);
        return json;
    }

    public static JsonArray Pair(double first, double second) => new(Rounded(first), Rounded(second));

    // Fine enough that a surface which touches a boundary still does when it is read back.
    private static double Rounded(double metres) => Math.Round(metres, 7) + 0.0;

    private static JsonArray ToJson(Profile line) => new([.. line.Points.Select(point => Pair(point.X, point.Y))]);

    private static JsonObject ToJson(Surcharge load) =>
        new() { ["from"] = Rounded(load.Extent.From), ["to"] = Rounded(load.Extent.To), ["pressure"] = load.PressureKpa, ["seismic"] = load.Seismic };

    private static JsonObject ToJson(Layer layer)
    {
        JsonObject json = SoilJson.Write(layer.Soil, new JsonObject { ["name"] = layer.Name });
        json.AddIfAny("fill", layer.IsFill ? true : null);
        json.AddIfAny("impenetrable", layer.Impenetrable ? true : null);
        json.AddIfAny("top", layer.Top is null ? null : ToJson(layer.Top));
        return json;
    }
}

using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using GeoHazard.Geodesy;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;

namespace GeoHazard.IO.Vectors;

/// <summary>RFC 7946, and the older <c>crs</c> member that QGIS still writes for a projected layer.</summary>
internal static partial class GeoJsonReader
{
    public static void Read(ReadOnlyMemory<byte> utf8, string place, VectorLayer layer)
    {
        using JsonDocument document = Parse(utf8, place);
        JsonElement root = document.RootElement;
        int number = 1;
        try
        {
            CoordinateSystem crs = SystemOf(root, place);
            IEnumerable<JsonElement> features = Member(root, "type")?.GetString() switch
            {
                "FeatureCollection" => root.GetProperty("features").EnumerateArray(),
                null or "Topology" => throw new InvalidInputException($"{place}: is JSON but not GeoJSON. Export it as GeoJSON."),
                _ => [root],
            };
            foreach (JsonElement feature in features)
            {
                JsonElement? geometry = Member(feature, "type")?.GetString() is null or "Feature" ? Member(feature, "geometry") : feature;
                layer.Add(geometry?.Deserialize<Geometry>(GeoJsonFile.Options), crs, Attributes(feature));
                number++;
            }
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{place}: feature {number} is not valid GeoJSON: check that it has a type, numbers for coordinates, and closed rings. Export it again.", error);
        }
    }

    private static JsonDocument Parse(ReadOnlyMemory<byte> utf8, string place)
    {
        try
        {
            return JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"{place}: line {error.LineNumber + 1}: the JSON is broken or cut short here. Export the file again.", error);
        }
    }

    private static JsonElement? Member(JsonElement element, string name) =>
        element.TryGetProperty(name, out JsonElement member) && member.ValueKind != JsonValueKind.Null ? member : null;

    private static CoordinateSystem SystemOf(JsonElement root, string place)
    {
        string? name = Member(root, "crs")?.GetRawText();
        return name is null || name.Contains("CRS84", StringComparison.OrdinalIgnoreCase) ? GeographicSystem.Jgd2011
            : EpsgCode().Match(name) is { Success: true } code ? GdalCoordinateSystem.Find(int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture), place)
            : throw new InvalidInputException($"{place}: its crs names no EPSG code. Export it again in longitude and latitude.");
    }

    private static IEnumerable<(string, string)> Attributes(JsonElement feature)
    {
        // An id among the properties comes later, and so wins.
        if (Member(feature, "id") is JsonElement id)
        {
            yield return ("id", Text(id));
        }

        if (Member(feature, "properties") is { ValueKind: JsonValueKind.Object } properties)
        {
            foreach (JsonProperty property in properties.EnumerateObject())
            {
                yield return (property.Name, Text(property.Value));
            }
        }
    }

    private static string Text(JsonElement value) => value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString() ?? "" : value.GetRawText();

    [GeneratedRegex("""EPSG(?::[0-9.]*:|:|/[0-9.]+/|".*"code"\s*:\s*"?)([0-9]{4,6})\b""", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex EpsgCode();
}

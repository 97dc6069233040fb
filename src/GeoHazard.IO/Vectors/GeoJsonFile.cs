using System.Text.Encodings.Web;
using System.Text.Json;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace GeoHazard.IO.Vectors;

/// <param name="Shape">In longitude and latitude; see <see cref="Shapes.ToLonLat"/>.</param>
/// <param name="Values">One for each column.</param>
internal sealed record OutputFeature(Geometry Shape, IReadOnlyList<object?> Values);

/// <summary>Writes RFC 7946 GeoJSON, one feature a line.</summary>
internal static class GeoJsonFile
{
    public static JsonSerializerOptions Options { get; } = new() { Converters = { new GeoJsonConverterFactory() } };

    public static void Write(string path, IReadOnlyList<OutputColumn> columns, IEnumerable<OutputFeature> features)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 16);
        var line = new System.Buffers.ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        stream.Write("""{"type":"FeatureCollection","format":1,"features":["""u8);
        foreach (var (index, feature) in features.Index())
        {
            Write(json, columns, feature);
            json.Flush();
            stream.Write(index == 0 ? "\n"u8 : ",\n"u8);
            stream.Write(line.WrittenSpan);
            line.ResetWrittenCount();
            json.Reset();
        }

        stream.Write("\n]}\n"u8);
    }

    private static void Write(Utf8JsonWriter json, IReadOnlyList<OutputColumn> columns, OutputFeature feature)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        for (int i = 0; i < columns.Count; i++)
        {
            json.WritePropertyName(columns[i].Name);
            JsonSerializer.Serialize(json, columns[i].Plain(feature.Values[i]));
        }

        json.WriteEndObject();
        json.WritePropertyName("geometry");
        JsonSerializer.Serialize(json, feature.Shape.IsEmpty ? null : feature.Shape, Options);
        json.WriteEndObject();
    }
}

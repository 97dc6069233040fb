using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing.Sheet;
using GeoHazard.Reports.Publishing.Tiles;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Reports.Publishing.Web;

/// <summary>The data of the web map. It lies in the page itself, since a page opened from a folder may not fetch files.</summary>
internal sealed class WebMapData(Publication publication, PaperFrame still, IReadOnlyList<IReadOnlyList<LeafletFile>> leaflet)
{
    // This encoder escapes <, > and &, so no text can end the script element.
    private static readonly JsonWriterOptions SafeInHtml = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private Language Language => publication.Language;

    public Html ToJson()
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, SafeInHtml))
        {
            json.WriteStartObject();
            json.WritePropertyName("settings");
            JsonSerializer.Serialize(json, Settings(), JsonSerializerOptions.Web);
            json.WriteStartArray("features");
            publication.Map.FeatureLayers.ForEach(layer => WriteFeatures(json, layer));
            json.WriteEndArray();
            json.WriteEndObject();
        }

        return Html.Trusted(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    private static object Tiles(TileSet set) => new
    {
        name = set.Layer?.Name,
        url = TileSet.Template(set.Name),
        highUrl = set.HighName is string high ? TileSet.Template(high) : null,
        minZoom = TilePyramid.ShallowestZoom,
        maxZoom = set.MaxZoom,
        bounds = set.Extent.IsNull ? null : Publication.Corners(set.Extent),
    };

    private object Settings() => new
    {
        leaflet,
        bounds = Publication.Corners(publication.Extent),
        stillBounds = Publication.Corners(still.Box),
        baseMaps = GsiTiles.All.ToDictionary(tiles => tiles.Id, tiles => tiles.UrlOf("{z}/{x}/{y}")),
        hillshade = publication.Hillshade is TileSet shades ? Tiles(shades) : null,
        classLayers = publication.ClassTiles.Select(Tiles),
        extents = publication.Map.Extents.Select(extent => new
        {
            colour = extent.Colour.Hex,
            rings = extent.Rings.Select(ring => ring.Coordinates.Select(point => new[] { Math.Round(point.Y, 5), Math.Round(point.X, 5) })),
        }),
        featureLayers = publication.Map.FeatureLayers.Select(layer => new
        {
            layer.Name,
            symbols = layer.Legend.Select(symbol => new
            {
                label = symbol.Label.In(Language),
                fill = symbol.Fill.Hex,
                line = symbol.Line.Hex,
                filled = symbol.Fill.Alpha / 255.0,
                lined = symbol.Line.Alpha / 255.0,
            }),
            fields = layer.Fields.Select(field => new { label = field.Label.In(Language), field.Decimals, field.Listed }),
        }),
        words = new
        {
            credit = Html.Of($"""<a href="{GsiTiles.ListUrl}" target="_blank" rel="noopener">{GsiTiles.Credit.In(Language)}</a>""").ToString(),
            zoomIn = Language.Pick("拡大", "Zoom in"),
            zoomOut = Language.Pick("縮小", "Zoom out"),
            whole = Language.Pick("全体を表示", "Show the whole area"),
        },
    };

    private void WriteFeatures(Utf8JsonWriter json, FeatureLayer layer)
    {
        List<MapSymbol> legend = [.. layer.Legend];
        json.WriteStartArray();
        foreach (MapFeature feature in layer.Features)
        {
            json.WriteStartObject();
            json.WriteString("name", feature.Name);
            json.WriteNumber("symbol", legend.IndexOf(feature.Symbol));
            WriteAll(json, "values", layer.Fields.Zip(feature.Values), pair => WriteValue(json, pair.First, pair.Second));
            if (publication.Map.LinkOf(layer, feature) is MapLink link)
            {
                WriteAll(json, "link", [link.Label.In(Language), string.Join('/', link.Page.Split('/').Select(Uri.EscapeDataString))], json.WriteStringValue);
            }

            WriteShape(json, feature.Shape);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteValue(Utf8JsonWriter json, MapField field, object? value)
    {
        switch (value is float or int or long ? Convert.ToDouble(value, null) : value)
        {
            case double number when double.IsFinite(number):
                json.WriteNumberValue(Math.Round(number, field.Decimals, MidpointRounding.AwayFromZero) + 0.0);
                break;
            case null or double:
                json.WriteNullValue();
                break;
            default:
                json.WriteStringValue(field.TextOf(value, Language));
                break;
        }
    }

    /// <summary>Positions are [latitude, longitude] to a tenth of a metre, nested as Leaflet takes them.</summary>
    private static void WriteShape(Utf8JsonWriter json, Geometry shape)
    {
        void Position(Coordinate point)
        {
            json.WriteStartArray();
            json.WriteNumberValue(Math.Round(point.Y, 6));
            json.WriteNumberValue(Math.Round(point.X, 6));
            json.WriteEndArray();
        }

        void Line(Geometry line) => WriteAll(json, null, line.Coordinates, Position);
        void Rings(Geometry polygon) => WriteAll(json, null, LinearComponentExtracter.GetLines(polygon), Line);

        json.WritePropertyName("anchor");
        Position(shape.InteriorPoint.Coordinate ?? shape.Coordinate);
        if (PointExtracter.GetPoints(shape) is { Count: > 0 } points)
        {
            WriteAll(json, "points", points, point => Position(point.Coordinate));
        }

        if (LineStringExtracter.GetLines(shape) is { Count: > 0 } lines)
        {
            WriteAll(json, "lines", lines, Line);
        }

        if (PolygonExtracter.GetPolygons(shape) is { Count: > 0 } polygons)
        {
            WriteAll(json, "polygons", polygons, Rings);
        }
    }

    private static void WriteAll<T>(Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}

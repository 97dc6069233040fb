using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;

namespace GeoHazard.IO.Kml;

/// <summary>The placemarks of a KML file, in any folder and any KML namespace. Links are never followed.</summary>
internal static partial class KmlReader
{
    private const int MostDepth = 64;

    public static void Read(ReadOnlyMemory<byte> utf8, string place, VectorLayer layer, Warnings warnings)
    {
        // As a string, so that a declared encoding that is not the real one does no harm.
        string text = Encoding.UTF8.GetString(utf8.Span).TrimStart();
        int line = 0;
        try
        {
            Survey(text, place, warnings);
            using XmlReader reader = WholeFile.OpenXml(text);
            while (!reader.EOF)
            {
                if (reader is { NodeType: XmlNodeType.Element, LocalName: "Placemark" })
                {
                    line = ((IXmlLineInfo)reader).LineNumber;
                    var placemark = (XElement)XNode.ReadFrom(reader);
                    layer.Add(Collect(placemark), GeographicSystem.Jgd2011, Attributes(placemark));
                }
                else
                {
                    reader.Read();
                }
            }
        }
        catch (XmlException error)
        {
            throw new InvalidInputException($"{place}: line {error.LineNumber}: the XML is broken or cut short here. Export the file again.", error);
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{place}: line {line}: the placemark's coordinates make no shape. Each is longitude,latitude; a line needs two and a ring three.", error);
        }
    }

    /// <summary>Bounds the nesting before anything recurses, and reports what is not read.</summary>
    private static void Survey(string text, string place, Warnings warnings)
    {
        using XmlReader reader = WholeFile.OpenXml(text);
        while (reader.Read())
        {
            if (reader.Depth > MostDepth)
            {
                throw new InvalidInputException($"{place}: is nested deeper than the limit of {MostDepth}. Export it with fewer folders.");
            }

            if (reader.LocalName == "NetworkLink")
            {
                warnings.Add($"{place}: its network links were not followed. Give the linked files themselves.");
            }
        }
    }

    private static IEnumerable<XElement> Named(IEnumerable<XElement> elements, params string[] names) => elements.Where(element => names.Contains(element.Name.LocalName));

    private static Geometry? Collect(XElement parent)
    {
        List<Geometry> parts = [.. parent.Elements().Select(Shape).OfType<Geometry>()];
        return parts.Count < 2 ? parts.FirstOrDefault() : GeometryFactory.Default.BuildGeometry(parts);
    }

    private static Geometry? Shape(XElement element) => element.Name.LocalName switch
    {
        "Point" => Coordinates(element) is { Length: > 0 } points ? new Point(points.Single()) : null,
        "LineString" => new LineString(Coordinates(element)),
        "LinearRing" => new Polygon(Ring(element)),
        "Polygon" => new Polygon(Rings(element, "outerBoundaryIs").Single(), [.. Rings(element, "innerBoundaryIs")]),
        "MultiGeometry" => Collect(element),
        _ => null,
    };

    private static IEnumerable<LinearRing> Rings(XElement polygon, string boundary) => Named(Named(polygon.Elements(), boundary).Elements(), "LinearRing").Select(Ring);

    private static LinearRing Ring(XElement element) =>
        Coordinates(element) is var points && points.Length > 0 && !points[0].Equals2D(points[^1]) ? new LinearRing([.. points, points[0]]) : new LinearRing(points);

    private static Coordinate[] Coordinates(XElement element) =>
    [
        .. SpacedComma().Replace(Named(element.Elements(), "coordinates").Single().Value, ",")
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(tuple => tuple.Split(',') is { Length: 2 or 3 } parts
                ? new Coordinate(double.Parse(parts[0], CultureInfo.InvariantCulture), double.Parse(parts[1], CultureInfo.InvariantCulture))
                : throw new FormatException("A tuple has two or three numbers.")),
    ];

    private static IEnumerable<(string, string)> Attributes(XElement placemark)
    {
        List<(string, string)> data = [.. Named(Named(placemark.Elements(), "ExtendedData").Descendants(), "Data", "SimpleData")
            .Select(item => ((string?)item.Attribute("name") ?? "", item.HasElements ? Named(item.Elements(), "value").FirstOrDefault()?.Value ?? "" : item.Value))];
        if (data.Count == 0 && Named(placemark.Elements(), "description").FirstOrDefault()?.Value is string description)
        {
            // 地理院地図 and ArcGIS keep attributes as a table of two columns.
            data = [.. TableRow().Matches(description).Select(row => (WebUtility.HtmlDecode(row.Groups[1].Value).Trim(), WebUtility.HtmlDecode(row.Groups[2].Value)))];
            data = data.Count > 0 ? data : [("description", description)];
        }

        return Named(placemark.Elements(), "name").Select(name => ("name", name.Value)).Concat(data);
    }

    [GeneratedRegex(@"\s+,\s*|,\s+", RegexOptions.NonBacktracking)]
    private static partial Regex SpacedComma();

    [GeneratedRegex(@"<tr[^<>]*>\s*<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>", RegexOptions.IgnoreCase)]
    private static partial Regex TableRow();
}

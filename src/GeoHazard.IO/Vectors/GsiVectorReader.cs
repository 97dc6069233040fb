using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;

namespace GeoHazard.IO.Vectors;

/// <summary>基盤地図情報 基本項目, such as buildings (BldA) and road edges (RdEdg). Older GDALs swap the axes of the JGD2024 editions.</summary>
internal static class GsiVectorReader
{
    private const int MostDepth = 32;

    public static bool Recognises(ReadOnlySpan<byte> start) => start.IndexOf("FGD_GMLSchema"u8) >= 0;

    /// <summary>BldA for FG-GML-523504-BldA-20250101-0001.xml; null for a name of another kind.</summary>
    public static string? LayerOf(string fileName) =>
        fileName.Split('-') is ["FG", "GML", _, [>= 'A', ..] kind, _, ..] && fileName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) ? kind : null;

    public static void Read(ReadOnlyMemory<byte> utf8, string place, VectorLayer layer)
    {
        string text = Encoding.UTF8.GetString(utf8.Span).TrimStart();
        int line = 0;
        try
        {
            using (XmlReader survey = WholeFile.OpenXml(text))
            {
                // Bounds the nesting before anything recurses.
                while (survey.Read())
                {
                    if (survey.Depth > MostDepth || survey.LocalName == "DEM")
                    {
                        throw new InvalidInputException($"{place}: is not a file of GSI's 基本項目. Give one such as FG-GML-523504-BldA-20250101-0001.xml.");
                    }
                }
            }

            using XmlReader reader = WholeFile.OpenXml(text);
            while (!reader.EOF)
            {
                if (reader is { NodeType: XmlNodeType.Element, Depth: 1, LocalName: [>= 'A' and <= 'Z', ..] })
                {
                    line = ((IXmlLineInfo)reader).LineNumber;
                    List<XElement> parts = [.. ((XElement)XNode.ReadFrom(reader)).Elements()];
                    XElement? shape = parts.Find(part => part.Name.LocalName is "area" or "loc" or "pos");
                    layer.Add(shape is null ? null : ShapeOf(shape), GeographicSystem.Jgd2011, parts.Where(part => part != shape).Select(part => (part.Name.LocalName, part.Value)));
                }
                else
                {
                    reader.Read();
                }
            }
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{place}: line {(error as XmlException)?.LineNumber ?? line}: the file is damaged or cut short here. Download it again.", error);
        }
    }

    private static IEnumerable<XElement> Named(XElement parent, params string[] names) => parent.Descendants().Where(element => names.Contains(element.Name.LocalName));

    private static Geometry ShapeOf(XElement shape) => shape.Name.LocalName switch
    {
        "area" => new Polygon(new LinearRing(Points(Named(shape, "exterior").Single())), [.. Named(shape, "interior").Select(hole => new LinearRing(Points(hole)))]),
        "loc" => new LineString(Points(shape)),
        _ => new Point(Points(shape).Single()),
    };

    /// <summary>Latitude comes first. A line may come in several pieces, which share their ends.</summary>
    private static Coordinate[] Points(XElement parent) => CoordinateArrays.RemoveRepeatedPoints(
    [
        .. Named(parent, "posList", "pos")
            .SelectMany(list => list.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture)).Chunk(2))
            .Select(pair => new Coordinate(pair[1], pair[0])),
    ]);
}

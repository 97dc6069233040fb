using System.Globalization;
using System.Text;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;

namespace GeoHazard.IO.Kml;

/// <param name="Shape">In longitude and latitude.</param>
internal sealed record KmlPlacemark(string Name, string StyleId, Geometry Shape)
{
    /// <summary>What a click shows, in the reader's language. It becomes the attribute table of 地理院地図.</summary>
    public IReadOnlyList<(string Label, string Text)> Description { get; init; } = [];

    /// <summary>Attributes under their English keys, which QGIS reads and 地理院地図 ignores.</summary>
    public IReadOnlyList<(string Key, string Text)> Data { get; init; } = [];

    public static (string, string)[] Pairs(IReadOnlyList<OutputColumn> columns, IReadOnlyList<object?> values) =>
        [.. columns.Select((column, index) => (column.Name, column.Text(values[index])))];

    /// <summary>The element as one line of UTF-8, for <see cref="KmlFile"/>. Any thread may call it.</summary>
    public byte[] Encode()
    {
        var xml = new StringBuilder(512).Append(CultureInfo.InvariantCulture, $"<Placemark><name>{KmlFile.Escaped(Name)}</name>");
        if (Description.Count > 0)
        {
            // Viewers insert it as HTML. Escaped text holds no ">", so it cannot end the section either.
            xml.Append("<description><![CDATA[<table>");
            xml.AppendJoin("", Description.Select(row => $"<tr><td>{KmlFile.Escaped(row.Label)}</td><td>{KmlFile.Escaped(row.Text)}</td></tr>"));
            xml.Append("</table>]]></description>");
        }

        xml.Append(CultureInfo.InvariantCulture, $"<styleUrl>#{KmlFile.Escaped(StyleId)}</styleUrl>");
        if (Data.Count > 0)
        {
            xml.Append("<ExtendedData>");
            xml.AppendJoin("", Data.Select(item => $"<Data name=\"{KmlFile.Escaped(item.Key)}\"><value>{KmlFile.Escaped(item.Text)}</value></Data>"));
            xml.Append("</ExtendedData>");
        }

        Append(xml, Shape);
        return Encoding.UTF8.GetBytes(xml.Append("</Placemark>\n").ToString());
    }

    private static void Append(StringBuilder xml, Geometry shape)
    {
        switch (shape)
        {
            case { IsEmpty: true }:
                break;
            case Point:
                Append(xml, "<Point>", shape.Coordinates, "</Point>");
                break;
            case LineString:
                Append(xml, "<LineString><tessellate>1</tessellate>", shape.Coordinates, "</LineString>");
                break;
            case Polygon polygon:
                Append(xml, "<Polygon><outerBoundaryIs><LinearRing>", polygon.Shell.Coordinates, "</LinearRing></outerBoundaryIs>");
                Array.ForEach(polygon.Holes, hole => Append(xml, "<innerBoundaryIs><LinearRing>", hole.Coordinates, "</LinearRing></innerBoundaryIs>"));
                xml.Append("</Polygon>");
                break;
            case GeometryCollection parts:
                xml.Append("<MultiGeometry>");
                Array.ForEach(parts.Geometries, part => Append(xml, part));
                xml.Append("</MultiGeometry>");
                break;
        }
    }

    private static void Append(StringBuilder xml, string open, Coordinate[] points, string close)
    {
        xml.Append(open).Append("<coordinates>");
        foreach (Coordinate point in points)
        {
            xml.Append(CultureInfo.InvariantCulture, $"{Math.Round(point.X, Vectors.Shapes.DegreeDecimals)},{Math.Round(point.Y, Vectors.Shapes.DegreeDecimals)} ");
        }

        xml.Length--;
        xml.Append("</coordinates>").Append(close);
    }
}

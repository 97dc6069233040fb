using System.Security;
using System.Text;

namespace GeoHazard.IO.Kml;

/// <summary>Writes the KML 2.2 that 地理院地図 loads: shared styles, no empty colour or link, and attributes as a table of two columns.</summary>
internal static class KmlFile
{
    public static void Write(string path, string title, string description, IEnumerable<KmlStyle> styles, IEnumerable<KmlPlacemark> placemarks)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 16);
        Write(stream, title, description, styles, placemarks.Select(placemark => placemark.Encode()));
    }

    /// <param name="description">Plain text; it may be empty.</param>
    /// <param name="placemarks">From <see cref="KmlPlacemark.Encode"/>.</param>
    public static void Write(Stream stream, string title, string description, IEnumerable<KmlStyle> styles, IEnumerable<byte[]> placemarks)
    {
        stream.Write(Encoding.UTF8.GetBytes($"""
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2">
            <Document>
            <name>{Escaped(title)}</name>{(description == "" ? "" : $"<description><![CDATA[{Escaped(description)}]]></description>")}
            {string.Join('\n', styles.Select(Element))}

            """));
        foreach (byte[] placemark in placemarks)
        {
            stream.Write(placemark);
        }

        stream.Write("</Document>\n</kml>\n"u8);
    }

    /// <summary>For XML and HTML alike. XML has no way to write most control characters.</summary>
    public static string Escaped(string text) =>
        SecurityElement.Escape(text.Any(IsForbidden) ? string.Concat(text.Select(letter => IsForbidden(letter) ? ' ' : letter)) : text);

    private static bool IsForbidden(char letter) => letter is < ' ' or '\uFFFE' or '\uFFFF';

    private static string Element(KmlStyle style) =>
        $"<Style id=\"{Escaped(style.Id)}\">"
        + $"<LineStyle><color>{style.Line}</color><width>{style.LineWidth}</width></LineStyle><PolyStyle><color>{style.Fill}</color></PolyStyle></Style>";
}

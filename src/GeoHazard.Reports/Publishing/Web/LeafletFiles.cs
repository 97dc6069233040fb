using GeoHazard.IO.Results;
using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Publishing.Web;

/// <summary>Where a web map looks for Leaflet. <paramref name="Integrity"/> pins the content of a public copy.</summary>
internal sealed record LeafletFile(string Url, string? Integrity = null);

/// <summary>Leaflet as the build embedded it, and the public copy of the same version. package.json pins that version.</summary>
internal static class LeafletFiles
{
    public const string Version = "1.9.4";

    public static IReadOnlyList<LeafletFile> Public { get; } =
    [
        new($"https://unpkg.com/leaflet@{Version}/dist/leaflet.css", "sha384-sHL9NAb7lN7rfvG5lfHpm643Xkcjzp4jFvuavGOndn6pjVqS6ny56CAt3nsEVT4H"),
        new($"https://unpkg.com/leaflet@{Version}/dist/leaflet.js", "sha384-cxOPjt7s7Iz04uaHJceBmS+qpjv2JkIHNVcuOrM+YHwZOmJGBXI00mdUXEq65HTH"),
    ];

    public static bool AreEmbedded => Asset.TextOrNull("leaflet.css") is not null;

    /// <summary>Writes the embedded copy, if there is one, and returns the copies that the page is to try in turn.</summary>
    public static IReadOnlyList<IReadOnlyList<LeafletFile>> Write(ResultFolder folder)
    {
        if (!AreEmbedded)
        {
            folder.Warnings.Add("This build has no copy of Leaflet (npm was missing), so index.html loads it from the internet, or else shows a still map.");
            return [Public];
        }

        foreach (string name in (string[])["leaflet.css", "leaflet.js", "leaflet-license.txt"])
        {
            File.WriteAllText(folder.PathOf($"leaflet/{name}"), Asset.Text(name));
        }

        return [[new("leaflet/leaflet.css"), new("leaflet/leaflet.js")], Public];
    }
}

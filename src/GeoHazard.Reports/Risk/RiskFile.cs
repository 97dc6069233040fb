using System.Drawing;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>A raster of a risk result.</summary>
internal sealed record RiskFile(string Name, RiskLayer Layer, string Description)
{
    public static RiskFile Class { get; } = new("class", RiskLayer.Class, "Class of the score, from 1 (low) to 5 (high)");

    /// <summary>The backdrop of the maps, and no layer that users choose.</summary>
    public static RiskFile Hillshade { get; } = new("hillshade", RiskLayer.None, "Hillshade");

    public static RiskFile[] Layers { get; } =
    [
        new("score", RiskLayer.Score, "Discriminant score F"),
        Class,
        new("slope", RiskLayer.Slope, "Slope (degrees)"),
        new("curvature", RiskLayer.Curvature, "Mean curvature (1/m; convex is negative)"),
        new("pga", RiskLayer.Pga, "Peak ground acceleration (gal)"),
        new("source", RiskLayer.Source, "Number of the governing source"),
    ];

    public string FileName => Name + ".tif";

    public bool IsFloat => Layer is not (RiskLayer.Class or RiskLayer.None);

    public GeoTiffStyle Style(RasterCompression compression) =>
        new() { Compression = compression, Description = Description, Palette = Layer == RiskLayer.Class ? Palette() : null };

    private static Color[] Palette()
    {
        var palette = new Color[1 + RiskClasses.Count];
        foreach (RiskClass item in RiskClasses.All)
        {
            palette[item.Number] = item.Colour;
        }

        return palette;
    }
}

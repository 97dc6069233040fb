using System.Globalization;
using System.Net;

namespace GeoHazard.IO.GeoTiff;

/// <summary>What a band's numbers stand for: a value is sample × scale + offset, unless the sample is the void value.</summary>
internal sealed record BandMeaning(double? NoData = null, double Scale = 1, double Offset = 0)
{
    /// <summary>The unit as GDAL's metadata names it.</summary>
    public string? Unit { get; init; }

    /// <summary>Reads GDAL's two tags, for the first band.</summary>
    public static BandMeaning Read(TiffDirectory image)
    {
        string metadata = image.Text(TiffTag.GdalMetadata);
        string noData = image.Text(TiffTag.GdalNoData).Trim();
        double scale = Item(metadata, "scale") is string factor ? Number(image, factor, "scale") : 1;
        double offset = Item(metadata, "offset") is string shift ? Number(image, shift, "offset") : 0;
        return double.IsFinite(scale + offset) && scale != 0
            ? new BandMeaning(noData == "" ? null : Number(image, noData, "void value"), scale, offset) { Unit = Item(metadata, "unittype") }
            : throw image.File.Damaged($"its scale is {scale} and its offset {offset}");
    }

    // The items are flat and written by one program, and loading an XML parser would add to every start.
    private static string? Item(string metadata, string role)
    {
        foreach (string item in metadata.Split("<Item "))
        {
            if (item.Split('>', '<') is [string attributes, string value, ..]
                && attributes.Contains($"role=\"{role}\"", StringComparison.OrdinalIgnoreCase) && attributes.Contains("sample=\"0\"", StringComparison.Ordinal))
            {
                return WebUtility.HtmlDecode(value).Trim();
            }
        }

        return null;
    }

    private static double Number(TiffDirectory image, string text, string what) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value
        : text.Contains("nan", StringComparison.OrdinalIgnoreCase) || text.Contains("inf", StringComparison.OrdinalIgnoreCase) ? double.NaN
        : throw image.File.Damaged($"its {what} is not a number");
}

using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.IO.Dems;

namespace GeoHazard.IO.Vectors;

/// <summary>The <c>.prj</c> of keywords, one a line, that ArcGIS writes beside an ASCII grid.</summary>
internal sealed class ArcInfoPrj
{
    private readonly List<string[]> _lines;

    private ArcInfoPrj(string text) =>
        _lines = [.. text.ToUpperInvariant().Split('\r', '\n').Select(line => line.Split("/*")[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).Where(words => words.Length > 0)];

    /// <summary>Null unless it is stated. ArcInfo's FEET are US survey feet.</summary>
    public double? MetresPerHeightUnit => Word("ZUNITS") is "FEET" ? HeightUnits.UsSurveyFoot : HeightUnits.Metres(Word("ZUNITS"));

    /// <summary>Null for text of another kind.</summary>
    public static ArcInfoPrj? Parse(string text) => text.StartsWith("Projection", StringComparison.OrdinalIgnoreCase) ? new ArcInfoPrj(text) : null;

    /// <summary>Null for any projection but latitude and longitude, UTM and Transverse Mercator, and for an unknown datum.</summary>
    public CoordinateSystem? ToSystem()
    {
        // A missing datum is told by its ellipsoid only if that is GRS 80, whose datums agree to a metre or two.
        Datum? datum = Word("DATUM") is string name && PrjFile.DatumNamed(name) is Datum named ? named
            : Word("SPHEROID") is "GRS80" or "GRS1980" || (Words("PARAMETERS") is [_, string axis, string minor] && Number(axis) == Ellipsoid.Grs80.SemiMajorMetres && Math.Abs(Number(minor) - 6356752.3) < 0.1)
                ? Datum.UnnamedGrs80
                : null;
        if (datum is null || Number(Word("XSHIFT") ?? "0") != 0 || Number(Word("YSHIFT") ?? "0") != 0)
        {
            return null;
        }

        double[] parameters = [.. _lines.SkipWhile(words => words[0] != "PARAMETERS").Skip(1).Select(Degrees)];
        return (Word("PROJECTION"), Word("UNITS"), parameters) switch
        {
            ("GEOGRAPHIC", "DD", _) => new GeographicSystem(datum),
            ("UTM", "METERS", _) when Number(Word("ZONE")) is var zone && Math.Abs(zone) is >= 1 and <= 60 =>
                EpsgCatalog.Identify(datum, TransverseMercator.Utm((int)Math.Abs(zone), south: zone < 0)),
            ("TRANSVERSE", "METERS", [> 0.9 and < 1.1 and var scale, >= -180 and <= 180 and var meridian, >= -90 and <= 90 and var latitude, > -1e9 and < 1e9 and var east, > -1e9 and < 1e9 and var north]) =>
                EpsgCatalog.Identify(datum, new TransverseMercator(latitude, meridian, scale, east, north)),
            _ => null,
        };
    }

    private static double Number(string? word) => double.TryParse(word?.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    /// <summary>One number, or degrees, minutes and seconds.</summary>
    private static double Degrees(string[] words) => words switch
    {
        [string only] => Number(only),
        [string degrees, string minutes, string seconds] => Math.CopySign(Math.Abs(Number(degrees)) + Number(minutes) / 60 + Number(seconds) / 3600, Number(degrees)),
        _ => double.NaN,
    };

    private string[]? Words(string key) => _lines.Find(words => words[0] == key);

    private string? Word(string key) => Words(key)?.ElementAtOrDefault(1);
}

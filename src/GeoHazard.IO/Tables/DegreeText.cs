using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoHazard.IO.Tables;

/// <summary>Latitudes and longitudes as decimals or as 度分秒.</summary>
internal static partial class DegreeText
{
    private static readonly (string Word, bool IsLatitude, int Sign)[] Hemispheres =
    [
        ("北緯", true, 1), ("南緯", true, -1), ("東経", false, 1), ("西経", false, -1), ("N", true, 1), ("S", true, -1), ("E", false, 1), ("W", false, -1),
    ];

    /// <summary>Null if the text is no such angle, or names the other axis.</summary>
    public static double? Parse(string text, bool isLatitude)
    {
        text = CellText.Fold(text);
        var hemisphere = Array.Find(Hemispheres, mark => text.StartsWith(mark.Word, StringComparison.OrdinalIgnoreCase) || text.EndsWith(mark.Word, StringComparison.OrdinalIgnoreCase));
        if (hemisphere.Word is null)
        {
            return Signed(text, isLatitude);
        }

        text = text.StartsWith(hemisphere.Word, StringComparison.OrdinalIgnoreCase) ? text[hemisphere.Word.Length..] : text[..^hemisphere.Word.Length];
        return hemisphere.IsLatitude == isLatitude && Signed(text.Trim(), isLatitude) is >= 0 and double size ? hemisphere.Sign * size : null;
    }

    private static double? Signed(string text, bool isLatitude)
    {
        // No angle has thousands, so its comma can only be a decimal one.
        if (CellText.Number(text.Replace(',', '.')) is (double plain, ""))
        {
            return Unpacked(plain, isLatitude) ?? plain;
        }

        Match match = Sexagesimal().Match(text.Replace(',', '.'));
        if (!match.Success)
        {
            return null;
        }

        // 35°39′30″9 is the surveyors' way to write 30.9″.
        string seconds = match.Groups["s"].Value + (match.Groups["fraction"].Success ? "." + match.Groups["fraction"].Value : "");
        string[] parts = [.. new[] { match.Groups["d"].Value, match.Groups["m"].Value, seconds }.Where(part => part != "")];
        if (parts[..^1].Any(part => part.Contains('.')) || seconds.Count('.') > 1)
        {
            return null;
        }

        double[] values = [.. parts.Select(part => double.Parse(part, CultureInfo.InvariantCulture)), 0, 0];
        return Join(values[0], values[1], values[2]) * (text.StartsWith('-') ? -1 : 1);
    }

    /// <summary>DDDMMSS.s, as GSI's own tools take it. Only a place in Japan counts, so that metres are not taken for one.</summary>
    private static double? Unpacked(double packed, bool isLatitude) =>
        Join(Math.Floor(packed / 10_000), Math.Floor(packed / 100) % 100, packed % 100) is double degrees && (isLatitude ? degrees is >= 20 and <= 46 : degrees is >= 122 and <= 154)
            ? degrees
            : null;

    // Rounding in a spreadsheet turns 59.96″ into 60.0″.
    private static double? Join(double degrees, double minutes, double seconds) => minutes < 60 && seconds <= 60 ? degrees + minutes / 60 + seconds / 3600 : null;

    [GeneratedRegex("""^[-+]?(?<d>[0-9]{1,3}(\.[0-9]+)?)( ?[°º˚゜度d:-] ?| +|$)((?<m>[0-9]{1,2}(\.[0-9]+)?)( ?['′’‘´分m:-] ?| +|$)((?<s>[0-9]{1,2}(\.[0-9]+)?) ?((["″”“〃秒]|''|′′|’’)\.?(?<fraction>[0-9]+)?)?)?)?$""")]
    private static partial Regex Sexagesimal();
}

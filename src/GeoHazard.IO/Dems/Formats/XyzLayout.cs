using System.Text;
using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>Which fields of a line of XYZ text hold the two coordinates and the height, as its first lines show.</summary>
/// <param name="SkippedLines">The title and the header.</param>
/// <param name="Order">Null unless the header names the directions. X and Y do not: surveyors' X is north, and GIS's is east.</param>
internal sealed record XyzLayout(int SkippedLines, int FieldCount, int First, int Second, int Height, AxisOrder? Order)
{
    private const int MostFields = 12;
    private const int MostSkippedLines = 30;

    private static readonly string[] EastNames = ["e", "east", "easting", "lon", "long", "lng", "longitude", "経度", "東経", "東西"];
    private static readonly string[] NorthNames = ["n", "north", "northing", "lat", "latitude", "緯度", "北緯", "南北"];
    private static readonly string[] PlainNames = ["x", "y", "x座標", "y座標"];
    private static readonly string[] HeightNames = ["z", "h", "z座標", "height", "elev", "elevation", "alt", "altitude", "標高", "標高値", "高さ", "地盤高", "value", "gridcode", "rastervalu", "dem"];

    /// <summary>The unit in the header of the heights, if it has one.</summary>
    public double? MetresPerHeightUnit { get; private init; }

    /// <summary>Null where every field is a number, and any run of blanks and marks parts them.</summary>
    private byte? Separator { get; init; }

    /// <summary>Null unless the text goes on, after a few other lines at most, with two lines of three or more numbers.</summary>
    /// <param name="mayHoldText">False for a file met in a folder, where a list of sites must not be taken for a DEM.</param>
    public static XyzLayout? Find(ReadOnlySpan<byte> head, bool mayHoldText)
    {
        head = TextScanner.WithoutMark(head);
        head = head.Length < DemFormats.HeadBytes - 3 ? head : head[..(head.LastIndexOfAny("\r\n"u8) + 1)];
        string[] lines = Encoding.Latin1.GetString(head).Replace("\r\n", "\n", StringComparison.Ordinal).Split('\r', '\n');
        XyzLayout? numbers = FindNumbers(lines);
        return numbers is not null || mayHoldText ? FindTable(lines) ?? numbers : null;
    }

    private static XyzLayout? FindNumbers(string[] lines)
    {
        double[][] numbers = [.. lines.Take(MostSkippedLines + 3).Select(line => Numbers(Encoding.Latin1.GetBytes(line)))];
        int skipped = Array.FindIndex(numbers, line => line.Length >= 3);
        if (skipped < 0 || numbers.Skip(skipped + 1).FirstOrDefault(line => line.Length > 0) is not double[] second || second.Length != numbers[skipped].Length)
        {
            return null;
        }

        string[] names = Headers(lines.Take(skipped).LastOrDefault(line => line.Trim(' ', ',', '\t', ';') != "") ?? "");
        if (names.Length == second.Length && FromNames(names, skipped) is XyzLayout named)
        {
            return named;
        }

        // Public surveys deliver id, x, y, z and a flag.
        int first = second.Length > 3 && double.IsInteger(second[0]) && second[0] == numbers[skipped][0] + 1 && (second.Length == 5 || second[0] is 1 or 2) ? 1 : 0;
        return second.Length <= 5 && (second.Length == 3 || names.Length != second.Length) ? new XyzLayout(skipped, second.Length, first, first + 1, first + 2, null) : null;
    }

    /// <summary>False for a line that holds no point: a blank one, a comment, or one with no height.</summary>
    public bool TryRead(TextScanner text, ReadOnlySpan<byte> line, out (double First, double Second, double Height) point)
    {
        if (Separator is byte separator)
        {
            return TryReadCells(text, line, separator, out point);
        }

        Span<double> values = stackalloc double[MostFields];
        int count = Split(line, values, out ReadOnlySpan<byte> fault);
        point = (values[First], values[Second], count > Height ? values[Height] : double.NaN);
        if (fault.IsEmpty ? count == 0 : count == 0 && fault[0] == '#')
        {
            return false;
        }

        // Excel leaves the cell of a void empty.
        bool lacksHeight = count == FieldCount - 1 && Height == count && line.TrimEnd((byte)' ') is [.., (byte)',' or (byte)'\t' or (byte)';'];
        return !fault.IsEmpty ? throw text.Refusal($"{TextScanner.Quote(fault)} is not a number. Correct it, or remove the line.")
            : count != FieldCount && !lacksHeight ? throw text.Refusal($"it has {count} numbers, where the first line has {FieldCount}. Correct it, or remove the line.")
            : IsPlace(text, point);
    }

    private static XyzLayout? FromNames(string[] headers, int skipped)
    {
        string[] names = Array.ConvertAll(headers, header => Words(header)[0]);
        int[] axes = [.. Enumerable.Range(0, names.Length).Where(at => EastNames.Contains(names[at]) || NorthNames.Contains(names[at]) || PlainNames.Contains(names[at]))];
        int height = HeightNames.Select(name => Array.IndexOf(names, name)).FirstOrDefault(at => at >= 0, -1);
        if (axes is not [int first, int second] || (height < 0 && names.Length > 3))
        {
            return null;
        }

        AxisOrder? order = EastNames.Contains(names[first]) && NorthNames.Contains(names[second]) ? AxisOrder.EastNorth
            : NorthNames.Contains(names[first]) && EastNames.Contains(names[second]) ? AxisOrder.NorthEast
            : null;
        height = height < 0 ? 3 - first - second : height;
        return new XyzLayout(skipped, names.Length, first, second, height, order) { MetresPerHeightUnit = HeightUnits.Metres(string.Concat(Words(headers[height]).Skip(1))) };
    }

    /// <summary>In lower case and half width. Empty ones are kept only if <paramref name="separator"/> is given.</summary>
    private static string[] Headers(string latin1, char? separator = null)
    {
        string line = CellText.Fold(TextScanner.Decode(Encoding.Latin1.GetBytes(latin1)).Replace('\t', ','));
        line = line.ToLowerInvariant().TrimStart('#', '/', ' ').Replace("\"", "");
        return separator is char only ? line.Split(only == '\t' ? ',' : only, StringSplitOptions.TrimEntries)
            : line.Split(line.AsSpan().ContainsAny(",;") ? [',', ';'] : [' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    /// <summary>The name, then any unit. ArcGIS calls the columns POINT_X, POINT_Y and grid_code.</summary>
    private static string[] Words(string header) => header.Replace("point_", "").Replace("grid_code", "gridcode").Split('(', ')', '[', ']', '_', ' ');

    /// <summary>A table whose header names the three columns, and whose other columns may hold anything.</summary>
    private static XyzLayout? FindTable(string[] lines)
    {
        foreach (var (index, line) in lines.Take(MostSkippedLines).Index())
        {
            if (line.IndexOfAny([',', '\t', ';']) is int at and >= 0 && Headers(line, line[at]) is { Length: >= 3 } headers && FromNames(headers, index + 1) is XyzLayout layout
                && lines.Skip(index + 1).Any(below => below.Contains(line[at])))
            {
                return layout with { Separator = (byte)line[at] };
            }
        }

        return null;
    }

    private bool TryReadCells(TextScanner text, ReadOnlySpan<byte> line, byte separator, out (double First, double Second, double Height) point)
    {
        point = (double.NaN, double.NaN, double.NaN);
        if (line.Trim<byte>([separator, (byte)' ', 0x1A]) is [] or [(byte)'#'] or [(byte)'#', (byte)' ', ..])
        {
            return false;
        }

        var (field, start, quoted) = (0, 0, false);
        for (int at = 0; at <= line.Length; at++)
        {
            quoted ^= at < line.Length && line[at] == '"';
            if (at == line.Length || (line[at] == separator && !quoted))
            {
                ReadOnlySpan<byte> cell = line[start..at].Trim(" \""u8);
                if ((field == First || field == Second || field == Height) && !cell.IsEmpty)
                {
                    (field == First ? ref point.First : ref field == Second ? ref point.Second : ref point.Height) =
                        TextScanner.TryNumber(cell, out double value) ? value : Typed(text, cell, separator);
                }

                (field, start) = (field + 1, at + 1);
            }
        }

        return field == FieldCount || (field == FieldCount + 1 && line[^1] == separator)
            ? IsPlace(text, point)
            : throw text.Refusal($"it has {field} cells, where the header has {FieldCount}. Correct it, or remove the line.");
    }

    private static double Typed(TextScanner text, ReadOnlySpan<byte> cell, byte separator) =>
        CellText.Number(TextScanner.Decode(cell), separator switch { (byte)';' => CommaUse.Decimal, (byte)',' => CommaUse.Thousands, _ => CommaUse.Unclear }) is (double value, "")
            ? value
            : throw text.Refusal($"{TextScanner.Quote(cell)} is not a number. Correct it, or remove the line.");

    private static bool IsPlace(TextScanner text, (double First, double Second, double) point) =>
        Math.Abs(point.First) < 1e9 && Math.Abs(point.Second) < 1e9 ? true : throw text.Refusal("its coordinates are not a place. Correct it, or remove the line.");

    private static double[] Numbers(ReadOnlySpan<byte> line)
    {
        Span<double> values = stackalloc double[MostFields];
        int count = Split(line, values, out ReadOnlySpan<byte> fault);
        return fault.IsEmpty ? [.. values[..count]] : [];
    }

    /// <summary>Reads numbers parted by blanks, commas or semicolons, up to the first word that is none.</summary>
    private static int Split(ReadOnlySpan<byte> line, Span<double> values, out ReadOnlySpan<byte> fault)
    {
        // With semicolons between fields, a comma can only be a decimal mark.
        if (line.Contains((byte)';') && line.Contains((byte)','))
        {
            byte[] pointed = line.ToArray();
            pointed.AsSpan().Replace((byte)',', (byte)'.');
            line = pointed;
        }

        int count = 0;
        for (int start = 0, end; start < line.Length; start = end + 1)
        {
            for (end = start; end < line.Length && line[end] is > (byte)' ' and not ((byte)',' or (byte)';' or (byte)'"');)
            {
                end++;
            }

            fault = line[start..end];
            if (end > start && (count == MostFields || !TextScanner.TryNumber(fault, out values[count++])))
            {
                return count - 1;
            }
        }

        fault = default;
        return count;
    }
}

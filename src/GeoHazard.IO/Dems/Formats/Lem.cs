using System.Globalization;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>The LEM mesh of airborne lidar surveys: rows of fixed-width decimetres, with a header in a <c>.csv</c> of the same name.</summary>
internal sealed class Lem : BlockedRaster
{
    private const int LeadBytes = 10, ValueBytes = 5;
    private const string Remedy = "Copy it again from the survey's delivery.";

    private readonly InputFile _file;
    private readonly DemContext _context;
    private readonly double _records;

    private Lem(InputFile file, GridGeometry grid, double records, DemContext context)
        : base(grid, grid.Width, grid.Height, context.Cache) => (_file, _records, _context) = (file, records, context);

    public static bool Recognises(InputFile file, ReadOnlySpan<byte> head) => file.Extension == ".lem" || (head.StartsWith("         1"u8) && file.Sidecar(".csv") is not null && file.Extension != ".csv");

    public static DemPart Open(InputFile file, DemContext context)
    {
        InputFile headerFile = file.Sidecar(".csv") ?? throw file.Refusal("its header, a .csv of the same name, is not beside it. Put it there.");
        Dictionary<string, double> header = ReadHeader(headerFile);
        double Value(string key) => header.TryGetValue(key, out double value) ? value : throw headerFile.Refusal($"it gives no number for {key}. {Remedy}");

        var (width, height) = (Value("東西方向の点数"), Value("南北方向の点数"));
        var (cellWidth, cellHeight) = (Value("東西方向のデータ間隔"), Value("南北方向のデータ間隔"));
        // The corners are outer edges in centimetres, and X is north.
        var (south, west, north, east) = (Value("区画左下X座標") / 100, Value("区画左下Y座標") / 100, Value("区画右上X座標") / 100, Value("区画右上Y座標") / 100);
        DemLimits.CheckSize(headerFile.Name, width, height);
        DemLimits.CheckBlock(headerFile.Name, width, height, Remedy);
        if (!(double.IsInteger(width) && double.IsInteger(height) && Math.Abs(east - west - width * cellWidth) < 0.011 && Math.Abs(north - south - height * cellHeight) < 0.011))
        {
            throw headerFile.Refusal($"its corners span {east - west} x {north - south} m, but {width} x {height} cells of {cellWidth} x {cellHeight} m do not. {Remedy}");
        }

        CoordinateSystem crs = header.GetValueOrDefault("平面直角座標系番号") is >= 1 and <= PlaneZones.Count and var zone && double.IsInteger(zone)
            ? CoordinateSystem.FromEpsg(6668 + (int)zone)
            : context.CrsFor(file);
        var grid = new GridGeometry((int)width, (int)height, west, north, cellWidth, cellHeight, crs);
        return new DemPart(file.Name, "LEM", new Lem(file, grid, header.GetValueOrDefault("記録レコード数", height), context)) { MetresPerHeightUnit = 1 };
    }

    internal override void Decode(long index, Span<float> cells)
    {
        cells.Fill(float.NaN);
        using var text = new TextScanner(_file, TextPlace.Start, _context.Cancellation);
        var (records, lastRow) = (0, 0.0);
        while (text.NextLine(out ReadOnlySpan<byte> line))
        {
            line = line.TrimEnd(" \t\x1a"u8);
            if (line.IsEmpty)
            {
                continue;
            }

            if (line.Length != LeadBytes + ValueBytes * Grid.Width || !TryWhole(line[..LeadBytes], out double row) || row <= lastRow || row > Grid.Height)
            {
                throw text.Refusal($"it is not the next row's number followed by {Grid.Width} values of {ValueBytes} characters. {Remedy}");
            }

            ReadRow(text, line[LeadBytes..], cells.Slice(((int)row - 1) * Grid.Width, Grid.Width));
            (records, lastRow) = (records + 1, row);
        }

        if (records < Math.Min(_records, Grid.Height))
        {
            throw _file.Refusal($"it is cut short: it has {records} rows, where its header gives {_records}. {Remedy}");
        }
    }

    private static void ReadRow(TextScanner text, ReadOnlySpan<byte> values, Span<float> cells)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            ReadOnlySpan<byte> field = values.Slice(column * ValueBytes, ValueBytes);
            // −1111 is outside the survey and −9999 is water.
            cells[column] = !TryWhole(field, out double decimetres) ? throw text.Refusal($"value {column + 1}, {TextScanner.Quote(field)}, is not a whole number. {Remedy}")
                : decimetres is -9999 or -1111 ? float.NaN
                : (float)(decimetres / 10);
        }
    }

    private static bool TryWhole(ReadOnlySpan<byte> field, out double value) => TextScanner.TryNumber(field.TrimStart((byte)' '), out value) && double.IsInteger(value);

    private static Dictionary<string, double> ReadHeader(InputFile file)
    {
        Dictionary<string, double> header = [];
        foreach (string line in Sidecars.TextOf(file).Split('\r', '\n'))
        {
            var plain = new StringBuilder();
            foreach (char letter in line.Where(letter => !char.IsWhiteSpace(letter) && letter != '"'))
            {
                plain.Append(char.ToUpperInvariant(letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter == '−' ? '-' : letter));
            }

            if (plain.ToString().Split(',') is [string key, string number, ..] && double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            {
                header[key] = value;
            }
        }

        return header;
    }
}

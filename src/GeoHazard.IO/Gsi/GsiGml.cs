using System.Buffers;
using System.Globalization;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Dems.Formats;

namespace GeoHazard.IO.Gsi;

/// <summary>
/// One file of 基盤地図情報 数値標高モデル (JPGIS GML). It is read as bytes and not as XML: all that matters is ASCII in both
/// UTF-8 and Shift_JIS, and no entity is ever resolved.
/// </summary>
internal sealed class GsiGml : BlockedRaster
{
    /// <summary>The header of a real file takes under 2,000 bytes.</summary>
    public const int HeadBytes = 4096;

    private const int MostCells = 1 << 24;
    private const int MostBytesPerCell = 64;
    private const string Remedy = "Download it again.";

    private static readonly string[] Products = ["DEM1A", "DEM5A", "DEM5B", "DEM5C", "DEM10A", "DEM10B"];

    private readonly InputFile _file;

    private GsiGml(InputFile file, GridGeometry grid, BlockCache cache)
        : base(grid, grid.Width, grid.Height, cache) => _file = file;

    public static bool Recognises(ReadOnlySpan<byte> head) => head.IndexOf("<DEM "u8) >= 0 || head.IndexOf("<DEM>"u8) >= 0;

    public static DemPart Open(InputFile file, ReadOnlySpan<byte> head, DemContext context)
    {
        string datum = DatumName(file, head);
        GridGeometry grid = ReadGrid(file, head, datum == "JGD2000" ? new GeographicSystem(Datum.Jgd2000) : GeographicSystem.Jgd2011);
        if (file.Length > grid.CellCount * MostBytesPerCell + (1 << 20))
        {
            throw file.Refusal($"is {file.Length:N0} bytes, far too long for its {grid.Width} x {grid.Height} cells. {Remedy}");
        }

        string fileName = Path.GetFileName(file.Name);
        int edition = head.IndexOf("<devDate"u8);
        return new DemPart(file.Name, "GSI GML", new GsiGml(file, grid, context.Cache))
        {
            Product = Array.Find(Products, product => fileName.Contains(product, StringComparison.OrdinalIgnoreCase)) ?? ProductFromType(head),
            Datum = datum,
            Date = edition < 0 ? null : TextOf(head[edition..], "<gml:timePosition"u8),
        };
    }

    internal override void Decode(long index, Span<float> cells)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent((int)_file.Length);
        Span<byte> text = buffer.AsSpan(0, (int)_file.Length);
        _file.ReadAll(text);
        ReadCells(text, cells);
        ArrayPool<byte>.Shared.Return(buffer);
    }

    private static string DatumName(InputFile file, ReadOnlySpan<byte> head)
    {
        int at = head.IndexOf("fguuid:"u8);
        string name = at < 0 ? "" : Encoding.ASCII.GetString(head[(at + 7)..Math.Min(head.Length, at + 17)]).ToUpperInvariant();
        return name is "JGD2000.BL" or "JGD2011.BL" or "JGD2024.BL"
            ? name[..7]
            : throw file.Refusal($"is cut short, or its srsName is none of fguuid:jgd2000.bl, jgd2011.bl and jgd2024.bl. {Remedy}");
    }

    // The tag <type> names the product in a file that was renamed.
    private static string? ProductFromType(ReadOnlySpan<byte> head) =>
        TextOf(head, "<type"u8) switch
        {
            "1mメッシュ（標高）" => "DEM1A",
            "5mメッシュ（標高）" => "DEM5A",
            "5mメッシュ（数値地形）" => "DEM5B",
            "10mメッシュ（火山標高）" => "DEM10A",
            "10mメッシュ（標高）" => "DEM10B",
            _ => null,
        };

    private static GridGeometry ReadGrid(InputFile file, ReadOnlySpan<byte> head, CoordinateSystem crs)
    {
        var (south, west) = Pair(file, head, "<gml:lowerCorner"u8);
        var (north, east) = Pair(file, head, "<gml:upperCorner"u8);
        var (lastColumn, lastRow) = Pair(file, head, "<gml:high"u8);
        var (width, height) = (lastColumn + 1, lastRow + 1);
        if (Pair(file, head, "<gml:low>"u8) != (0, 0) || !double.IsInteger(width) || !double.IsInteger(height) || width < 1 || height < 1 || width * height > MostCells)
        {
            throw file.Refusal($"gml:low must be 0 0, and gml:high give from 1 to {MostCells:N0} cells, not {width} x {height}. {Remedy}");
        }

        // The corners are rounded to 9 decimals, so they are snapped to whole cells of a round number of seconds.
        double cellWidth = Math.Round((east - west) / width * 3600, 4) / 3600;
        double cellHeight = Math.Round((north - south) / height * 3600, 4) / 3600;
        if (!(south >= -90 && north <= 90 && west >= -180 && east <= 180 && cellWidth > 0 && cellHeight > 0))
        {
            throw file.Refusal($"its corners ({south} {west} and {north} {east}) are not latitude then longitude, south-west then north-east. {Remedy}");
        }

        var grid = new GridGeometry((int)width, (int)height, Math.Round(west / cellWidth) * cellWidth, Math.Round(north / cellHeight) * cellHeight, cellWidth, cellHeight, crs);
        double misfit = Math.Max(
            Math.Max(Math.Abs(grid.West - west), Math.Abs(grid.East - east)) / cellWidth, Math.Max(Math.Abs(grid.North - north), Math.Abs(grid.South - south)) / cellHeight);
        return misfit < 0.05 ? grid : throw file.Refusal($"its corners and its {width} x {height} cells do not fit the standard mesh. {Remedy}");
    }

    private static string? TextOf(ReadOnlySpan<byte> text, ReadOnlySpan<byte> opening)
    {
        int at = text.IndexOf(opening);
        text = at < 0 ? [] : text[at..];
        text = text[(text.IndexOf((byte)'>') + 1)..];
        int end = text.IndexOf((byte)'<');
        return end < 0 ? null : TextScanner.Decode(text[..end]).Trim();
    }

    private static (double First, double Second) Pair(InputFile file, ReadOnlySpan<byte> text, ReadOnlySpan<byte> opening) =>
        TextOf(text, opening)?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [string first, string second]
        && double.TryParse(first, NumberStyles.Float, CultureInfo.InvariantCulture, out double a)
        && double.TryParse(second, NumberStyles.Float, CultureInfo.InvariantCulture, out double b)
            ? (a, b)
            : throw file.Refusal($"is cut short or damaged: {Encoding.ASCII.GetString(opening).Trim('<', '>')} does not hold two numbers. {Remedy}");

    private void ReadCells(ReadOnlySpan<byte> text, Span<float> cells)
    {
        ReadOnlySpan<byte> opening = "<gml:tupleList>"u8;
        int start = text.IndexOf(opening) + opening.Length;
        int length = start < opening.Length ? -1 : text[start..].IndexOf((byte)'<');
        if (length < 0 || !text[(start + length)..].StartsWith("</gml:tupleList"u8) || text[(start + length)..].IndexOf("</Dataset"u8) < 0)
        {
            throw _file.Refusal($"is cut short or damaged: its list of heights or its Dataset does not end. {Remedy}");
        }

        ReadOnlySpan<byte> tail = text[(start + length)..];
        if (tail.IndexOf(opening) >= 0)
        {
            throw _file.Refusal("holds several DEMs, where GSI's downloads hold one a file. Download it again in today's format.");
        }

        if (tail.IndexOf("order="u8) >= 0 && tail.IndexOf("+x-y"u8) < 0)
        {
            throw _file.Refusal($"its gml:sequenceRule is not +x-y (west to east, north first). {Remedy}");
        }

        var (column, row) = Pair(_file, tail, "<gml:startPoint"u8);
        if (!(double.IsInteger(column) && double.IsInteger(row) && Grid.Bounds.Contains((int)column, (int)row)))
        {
            throw _file.Refusal($"its gml:startPoint {column} {row} is outside its {Grid.Width} x {Grid.Height} cells. {Remedy}");
        }

        int first = Grid.Bounds.IndexOf((int)column, (int)row);
        int count = TupleList.Parse(text.Slice(start, length), cells[first..], out int faultAt);
        if (faultAt >= 0)
        {
            string cause = first + count == cells.Length ? $"there are more heights than its {Grid.Width} x {Grid.Height} cells" : "not a kind, a comma and a height";
            throw _file.Refusal($"line {text[..(start + faultAt)].Count((byte)'\n') + 1}: {cause}. {Remedy}");
        }

        cells[..first].Fill(float.NaN);
        cells[(first + count)..].Fill(float.NaN);
    }
}

using System.Buffers;
using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>One of GSI's 標高タイル, as PNG or as text. Only its path, {z}/{x}/{y}, says where it lies.</summary>
internal sealed class ElevationTile : BlockedRaster
{
    public const int Size = 256;
    public const string Remedy = "Download it again.";

    private static readonly SearchValues<byte> TextBytes = SearchValues.Create("0123456789.,-e "u8);

    private readonly InputFile _file;
    private readonly DemContext _context;
    private readonly bool _isPng;

    private ElevationTile(InputFile file, GridGeometry grid, bool isPng, DemContext context)
        : base(grid, Size, Size, context.Cache) => (_file, _isPng, _context) = (file, isPng, context);

    public static bool IsText(ReadOnlySpan<byte> head) =>
        head.IndexOfAny("\r\n"u8) is int end and >= 0 && head[..end].Count((byte)',') == Size - 1 && !TextScanner.WithoutMark(head[..end]).ContainsAnyExcept(TextBytes);

    /// <summary>Null unless the path ends in a tile's three numbers, parted by slashes, hyphens or underscores.</summary>
    public static GridGeometry? GridOf(InputFile file)
    {
        string[] names = (file is DiskFile ? Path.GetFullPath(file.Name) : file.Name)[..^file.Extension.Length].Split('/', '\\', '_', '-');
        if (names is not [.., string z, string x, string y] || Whole(z) is not (>= 0 and <= 22 and int zoom)
            || Whole(x) is not int column || Whole(y) is not int row || Math.Max(column, row) >= 1 << zoom)
        {
            return null;
        }

        const double Edge = Math.PI * WebMercatorSystem.RadiusMetres;
        double side = 2 * Edge / (1 << zoom);
        return new GridGeometry(Size, Size, column * side - Edge, Edge - row * side, side / Size, side / Size, WebMercatorSystem.Instance);
    }

    public static DemPart Open(InputFile file, bool isPng, DemContext context)
    {
        GridGeometry grid = GridOf(file) ?? throw file.Refusal("only its path tells where an elevation tile lies. Keep it as {z}/{x}/{y}, or name it z_x_y.");
        return new DemPart(file.Name, isPng ? "GSI PNG tile" : "GSI text tile", new ElevationTile(file, grid, isPng, context)) { MetresPerHeightUnit = 1 };
    }

    internal override void Decode(long index, Span<float> cells)
    {
        if (_isPng)
        {
            ElevationPng.Decode(_file, cells);
            return;
        }

        using var text = new TextScanner(_file, TextPlace.Start, _context.Cancellation);
        int rows = 0;
        while (text.NextLine(out ReadOnlySpan<byte> line))
        {
            if (!line.Trim((byte)' ').IsEmpty)
            {
                ReadRow(text, line, rows < Size ? cells.Slice(rows++ * Size, Size) : throw text.Refusal($"a tile has only {Size} rows. {Remedy}"));
            }
        }

        if (rows < Size)
        {
            throw _file.Refusal($"it is cut short: it has {rows} of {Size} rows. {Remedy}");
        }
    }

    private static void ReadRow(TextScanner text, ReadOnlySpan<byte> line, Span<float> cells)
    {
        if (line.Count((byte)',') != Size - 1)
        {
            throw text.Refusal($"it has {line.Count((byte)',') + 1} values, where a tile's row has {Size}. {Remedy}");
        }

        int column = 0;
        foreach (Range field in line.Split((byte)','))
        {
            ReadOnlySpan<byte> word = line[field].Trim((byte)' ');
            cells[column++] = word is [(byte)'e'] ? float.NaN
                : TextScanner.TryNumber(word, out double metres) ? (float)metres
                : throw text.Refusal($"{TextScanner.Quote(word)} is neither a height nor e. {Remedy}");
        }
    }

    private static int? Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}

using System.Text;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>An ESRI ASCII grid. A large one is read in strips, whose places one pass over the file finds.</summary>
internal sealed class EsriAscii : BlockedRaster
{
    private const string Remedy = "Export it again.";

    private static readonly string[] Keys = ["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    private readonly InputFile _file;
    private readonly DemContext _context;
    private readonly float _void;
    private readonly Lazy<List<TextPlace>> _strips;

    private EsriAscii(InputFile file, GridGeometry grid, float voidValue, DemContext context)
        : base(grid, grid.Width, DemLimits.StripRows(grid), context.Cache) => (_file, _context, _void, _strips) = (file, context, voidValue, new(FindStrips));

    public static bool Recognises(ReadOnlySpan<byte> head)
    {
        string start = Encoding.ASCII.GetString(TextScanner.WithoutMark(head[..Math.Min(head.Length, 512)])).TrimStart();
        return Array.Exists(Keys, key => start.StartsWith(key, StringComparison.OrdinalIgnoreCase)) && start.Contains("ncols", StringComparison.OrdinalIgnoreCase);
    }

    public static DemPart Open(InputFile file, DemContext context)
    {
        using var text = new TextScanner(file, TextPlace.Start, context.Cancellation);
        Dictionary<string, double> header = ReadHeader(text, out _);
        double Value(string key, string other) =>
            header.TryGetValue(key, out double value) || header.TryGetValue(other, out value) ? value : throw file.Refusal($"its header has no {key}. {Remedy}");

        var (width, height) = (Value("ncols", ""), Value("nrows", ""));
        var (cellWidth, cellHeight) = (Value("cellsize", "dx"), Value("cellsize", "dy"));
        DemLimits.CheckSize(file.Name, width, height);
        if (!double.IsInteger(width) || !double.IsInteger(height) || 2 * width * height > file.Length)
        {
            throw file.Refusal($"it is cut short, or its header is wrong: it cannot hold {width} x {height} values. {Remedy}");
        }

        double west = Value("xllcorner", "xllcenter") - (header.ContainsKey("xllcorner") ? 0 : cellWidth / 2);
        double south = Value("yllcorner", "yllcenter") - (header.ContainsKey("yllcorner") ? 0 : cellHeight / 2);
        var sidecars = Sidecars.Of(file);
        var grid = new GridGeometry((int)width, (int)height, west, south + height * cellHeight, cellWidth, cellHeight, sidecars.Crs ?? context.CrsFor(file));
        return new DemPart(file.Name, "ESRI ASCII", new EsriAscii(file, grid, (float)header.GetValueOrDefault("nodata_value", double.NaN), context))
        {
            MetresPerHeightUnit = sidecars.MetresPerHeightUnit,
        };
    }

    internal override void Decode(long index, Span<float> cells)
    {
        CellWindow strip = WindowOf(index).Intersect(Grid.Bounds);
        using var text = new TextScanner(_file, index == 0 ? TextPlace.Start : _strips.Value[(int)index], _context.Cancellation);
        ReadOnlySpan<byte> word = default;
        if (index == 0)
        {
            ReadHeader(text, out word);
        }

        for (int i = 0; i < strip.CellCount; i++, word = default)
        {
            float value = !word.IsEmpty || text.NextWord(out word) ? (float)Number(text, word) : throw TooFew((long)strip.Row * Grid.Width + i);
            cells[i] = value == _void ? float.NaN : value;
        }

        if (strip.EndRow == Grid.Height && text.NextWord(out _))
        {
            throw text.Refusal($"there are more values than the header's {Grid.Width} x {Grid.Height}. {Remedy}");
        }
    }

    /// <summary>Reads up to and including the first word that is no key.</summary>
    private static Dictionary<string, double> ReadHeader(TextScanner text, out ReadOnlySpan<byte> firstValue)
    {
        Dictionary<string, double> header = [];
        while (text.NextWord(out firstValue) && Encoding.ASCII.GetString(firstValue).ToLowerInvariant() is var key && Keys.Contains(key))
        {
            text.NextWord(out ReadOnlySpan<byte> word);
            if (!header.TryAdd(key, Number(text, word)))
            {
                throw text.Refusal($"{key} is given twice. {Remedy}");
            }
        }

        return header;
    }

    /// <summary>ArcGIS writes a decimal comma under some locales. No grid has marks for thousands.</summary>
    private static double Number(TextScanner text, ReadOnlySpan<byte> word) =>
        TextScanner.TryNumber(word, out double value) || TextScanner.TryNumber(Encoding.ASCII.GetBytes(Encoding.ASCII.GetString(word).Replace(',', '.')), out value)
            ? value
            // Older Windows programs print NaN so.
            : word.IndexOf("1.#"u8) is 0 or 1 ? double.NaN
            : throw text.Refusal($"{TextScanner.Quote(word)} is not a number. Correct it, or export the file again.");

    private List<TextPlace> FindStrips()
    {
        using var text = new TextScanner(_file, TextPlace.Start, _context.Cancellation);
        List<TextPlace> strips = [TextPlace.Start];
        ReadHeader(text, out _);
        for (long read = 1, nextStrip = CellsPerBlock; read < Grid.CellCount; read++)
        {
            if (read == nextStrip)
            {
                strips.Add(text.Place);
                nextStrip += CellsPerBlock;
            }

            if (!text.NextWord(out _))
            {
                throw TooFew(read);
            }
        }

        return strips;
    }

    private InvalidInputException TooFew(long count) => _file.Refusal($"it is cut short: it has {count:N0} values, where its header gives {Grid.Width} x {Grid.Height}. {Remedy}");
}

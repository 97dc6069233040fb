using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems.Mosaics;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.Results;

namespace GeoHazard.IO.Dems;

/// <summary>Heights in metres from any number of files, zips and folders, as one raster. Opening reads headers; cells are decoded when first read.</summary>
internal sealed class Dem : RasterSource
{
    private readonly DemFiles _files;
    private readonly DemScanner _scanner;
    private readonly RasterSource _heights;
    private readonly SeamLog _seams;

    private Dem(DemFiles files, DemScanner scanner, IReadOnlyList<DemPart> parts, RasterSource heights, SeamLog seams)
        : base(GdalCoordinateSystem.WithGroundScale(heights.Grid)) => (_files, _scanner, Parts, _heights, _seams) = (files, scanner, parts, heights, seams);

    /// <summary>For messages: the path given, or the first and a count.</summary>
    public string Name => NameOf(_files);

    public IReadOnlyList<DemPart> Parts { get; }

    public int FileCount => Parts.Count;

    public IReadOnlyList<string> Formats => Distinct(part => part.Format);

    /// <summary>The GSI products, such as DEM5A; empty for other data.</summary>
    public IReadOnlyList<string> Products => Distinct(part => part.Product);

    /// <summary>The datums that GSI files name.</summary>
    public IReadOnlyList<string> Datums => Distinct(part => part.Datum);

    internal override bool DecodesWholeRows => _heights.DecodesWholeRows;

    /// <summary>What reading finds later, such as undeclared voids and steps between sources, also reaches <paramref name="warnings"/>.</summary>
    public static Dem Open(DemFiles files, Warnings warnings, RunSettings run)
    {
        var scanner = new DemScanner(files, warnings, run);
        try
        {
            var (strays, seams) = (new StrayValues(), new SeamLog());
            warnings.AddLater(strays.Warning);
            warnings.AddLater(strays.ZeroWarning);
            warnings.AddLater(seams.Warning);
            List<DemPart> found = scanner.Scan();
            List<DemPart> parts = found.ConvertAll(part => part with { Heights = new PlausibleHeights(part, HeightUnits.MetresFor(part, files.HeightUnit), (float?)files.VoidValue, strays) });
            RasterSource heights = parts.Count == 1 ? parts[0].Heights : MosaicBuilder.Build(parts, NameOf(files), seams, warnings);
            if (parts.Count > 1)
            {
                scanner.Cache.MakeRoom(CacheBytes(found));
            }

            return new Dem(files, scanner, parts, heights, seams);
        }
        catch
        {
            scanner.Dispose();
            throw;
        }
    }

    public static string FirstOf(string first, int count) => count > 1 ? $"{first} and {count - 1:N0} more" : first;

    public static string NameOf(DemFiles files) => files.Paths.Count == 0 ? "The DEM" : FirstOf(files.Paths[0], files.Paths.Count);

    /// <summary>For a summary's inputs. Call it after the reading, which is what finds the steps at seams.</summary>
    public JsonObject ToJson()
    {
        var (east, north) = Grid.CellMetres(Grid.Height / 2);
        JsonObject json = _files.ToJson();
        json["file_count"] = FileCount;
        json["formats"] = ResultSummary.ToArray(Formats);
        json["gsi_products"] = ResultSummary.ToArray(Products);
        json["gsi_datums"] = ResultSummary.ToArray(Datums);
        json["crs"] = Grid.Crs.ToString();
        json["epsg"] = Grid.Crs.Epsg;
        json["width"] = Grid.Width;
        json["height"] = Grid.Height;
        json["cell_east_m"] = Math.Round(east, 4);
        json["cell_north_m"] = Math.Round(north, 4);
        json["seam_steps"] = _seams.ToJson();
        return json;
    }

    internal override bool MayHaveData(CellWindow window) => _heights.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride) => _heights.ReadInside(window, cells, stride);

    protected override void Dispose(bool disposing)
    {
        _scanner.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>A row of tiles crosses many files, and products that overlap each need their own room.</summary>
    private static long CacheBytes(IEnumerable<DemPart> parts) => parts
        .Where(part => part.Heights is BlockedRaster)
        .GroupBy(part => (part.Product, part.Format), part => (BlockedRaster)part.Heights)
        .Sum(kind => BlockCache.BytesFor(
            kind.Max(file => file.BlockWidth),
            kind.Max(file => file.BlockHeight),
            (int)Math.Min(kind.Sum(file => (double)file.Grid.Width), (kind.Max(file => file.Grid.East) - kind.Min(file => file.Grid.West)) / kind.First().Grid.CellWidth + 1)));

    private List<string> Distinct(Func<DemPart, string?> property)
    {
        var values = new SortedSet<string>(StringComparer.Ordinal);
        foreach (DemPart part in Parts)
        {
            if (property(part) is string value)
            {
                values.Add(value);
            }
        }

        return [.. values];
    }
}

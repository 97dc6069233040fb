using GeoHazard.IO.Results;
using GeoHazard.IO.Sites;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>The tables and layers of a result: sites from the highest score down, and blocks in the register's order.</summary>
internal sealed class SiteFiles
{
    public const string LayerName = "sites.geojson";

    private const int Degrees = 8, ScoreDecimals = SiteBlock.ScoreDecimals;

    private static readonly OutputColumn[] SiteHead =
    [
        new("site"), new("pga_gal", 2), new("source"), new("score", ScoreDecimals), new("class"), new("rank"), new("governing_block"), new("slope_deg", 4), new("curvature", 6),
        new("source_name"), new("prefecture"), new("lat", Degrees), new("lon", Degrees), new("length_m", 1), new("width_m", 1), new("height_m", 1),
        new("cell_count"), new("cell_mean_score", 3), new("cell_max_score", 3), new("status"), new("reason"), new("note"),
    ];

    private static readonly OutputColumn[] BlockHead =
    [
        new("site"), new("position"), new("slope_deg", 4), new("curvature", 6), new("pga_gal", 2), new("score", ScoreDecimals), new("governs"), new("fit"),
        new("prefecture"), new("lat", Degrees), new("lon", Degrees), new("azimuth_deg", 1), .. SiteColumns.Heights.Select(column => new OutputColumn(column.Name)),
    ];

    private readonly AssessedSite[] _sites;
    private readonly Language _language;
    private readonly OutputColumn[] _siteColumns;
    private readonly OutputColumn[] _blockColumns;

    public SiteFiles(AssessedSite[] sites, Table table, Language language)
    {
        (_sites, _language) = (sites, language);
        Ranked = [.. sites.OrderByDescending(site => site.Score)];
        OutputColumn[] carried = OutputColumn.Carried(table, [.. SiteHead, .. BlockHead]);
        (_siteColumns, _blockColumns) = ([.. SiteHead, .. carried], [.. BlockHead, .. carried]);
    }

    /// <summary>Those without a score come last, and ties keep the register's order.</summary>
    public AssessedSite[] Ranked { get; }

    private IEnumerable<object?[]> SiteRows => Ranked.Select(SiteRow);

    private IEnumerable<object?[]> BlockRows => _sites.SelectMany(site => site.Blocks, BlockRow);

    /// <summary>One for each file, the slowest first. They may run side by side.</summary>
    public Action[] Writers(ResultFolder folder) =>
    [
        () => WriteWorkbook(folder),
        () => SiteKml.Write(folder.PathOf("sites.kml"), Ranked, _language),
        () => CsvFile.Write(folder.PathOf("blocks.csv"), _blockColumns, BlockRows),
        () => GeoJsonFile.Write(folder.PathOf(LayerName), _siteColumns, Ranked.Index().Where(site => site.Item.Site.Shape is not null)
            .Select(site => new OutputFeature(site.Item.Site.Shape!, SiteRow(site.Item, site.Index)))),
        () => CsvFile.Write(folder.PathOf("sites.csv"), _siteColumns, SiteRows),
    ];

    private static object?[] BlockRow(AssessedSite site, SiteBlock block) =>
    [
        site.Site.Name, SiteWords.Of(block.Position).English, block.SlopeDegrees, block.Curvature, block.PgaGal, block.Score, ReferenceEquals(block, site.Governing),
        double.IsNaN(block.SlopeDegrees) ? null : block.UsesOrdinaryPlane ? "ordinary" : "nilim", site.Site.Prefecture,
        (block.Place?.Centre ?? site.Site.Position)?.Latitude, (block.Place?.Centre ?? site.Site.Position)?.Longitude, block.Place?.AzimuthDegrees,
        block.Corners.NorthWest, block.Corners.NorthEast, block.Corners.SouthWest, block.Corners.SouthEast,
        .. block.Cells.Count == 0 ? new object?[9] : block.Cells.Cast<object?>(), .. block.Carried ?? site.Site.Carried,
    ];

    /// <summary>The user's cells are those of the governing block's row, or where that is blank, the site's first that is not.</summary>
    private object?[] SiteRow(AssessedSite site, int index) =>
    [
        site.Site.Name, site.PgaGal, site.Source?.Id, site.Score, site.Fault is null ? site.Class : null, site.Fault is null ? index + 1 : null,
        SiteWords.Of(site.Governing?.Position).English, site.Governing?.SlopeDegrees, site.Governing?.Curvature, site.Source?.Name, site.Site.Prefecture,
        site.Site.Position?.Latitude, site.Site.Position?.Longitude, site.Span?.LengthMetres ?? site.Site.LengthMetres, site.Site.WidthMetres, site.Span?.DropMetres,
        site.Cells?.Count, site.Cells?.Mean, site.Cells?.Most, site.Fault is SiteFault fault ? SiteWords.Of(fault).Code : "assessed",
        SiteWords.Reason(site, _language), SiteWords.Note(site, _language), .. site.Site.Carried.Select((cell, column) => site.Governing?.Carried?[column] ?? cell),
    ];

    private void WriteWorkbook(ResultFolder folder)
    {
        bool blocksFit = _sites.Sum(site => site.Blocks.Count) < Table.MostRows;
        if (!blocksFit)
        {
            folder.Warnings.Add("sites.xlsx has no sheet of blocks, because they are more than Excel's rows. See blocks.csv.");
        }

        var sites = new OutputSheet("sites", _siteColumns, SiteRows);
        XlsxFile.Write(folder.PathOf("sites.xlsx"), blocksFit ? [sites, new OutputSheet("blocks", _blockColumns, BlockRows)] : [sites]);
    }
}

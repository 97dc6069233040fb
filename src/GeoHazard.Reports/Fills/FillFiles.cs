using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Kml;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;

namespace GeoHazard.Reports.Fills;

/// <summary>Writes the list of fills in each of its formats.</summary>
internal static class FillFiles
{
    public const string GeoJsonName = "fills.geojson";

    private const byte KmlOpacity = 180;

    private static readonly OutputColumn[] Columns = [.. FillColumns.All.Select(column => column.Output)];

    private static readonly FillColumn[] ListColumns =
        FillColumns.Named("id", "lat", "lon", "area_m2", "base_slope_deg", "chord_slope_deg", "height_m", "type", "mark", "status", "reason");

    public static void Write(ResultFolder folder, List<Fill> fills, CoordinateSystem crs, Language language, RunSettings run)
    {
        OutputFeature[] features = TileRunner.Map("Outlining fills", fills, run, fill =>
            new OutputFeature(fill.Outline.ToLonLat(crs), [.. FillColumns.All.Select(column => column.Output.Plain(column.Value(fill, crs)))]));
        IEnumerable<IReadOnlyList<object?>> rows = features.Select(feature => feature.Values);
        Action[] writers =
        [
            () => GeoJsonFile.Write(folder.PathOf(GeoJsonName), Columns, features),
            () => WriteKml(folder.PathOf("fills.kml"), fills, features, crs, language),
            () => ShapefileWriter.Write(folder.PathOf("fills.shp"), Columns, features),
            () => XlsxFile.Write(folder.PathOf("fills.xlsx"), new OutputSheet("fills", Columns, rows), List(fills, crs, language), Key(language)),
            () => CsvFile.Write(folder.PathOf("fills.csv"), Columns, rows),
        ];
        TileRunner.ForEach("Writing the list", writers, run, write => write());
    }

    /// <summary>The map layer: only what the guideline maps (Ⅳ.1).</summary>
    private static void WriteKml(string path, List<Fill> fills, OutputFeature[] features, CoordinateSystem crs, Language language)
    {
        KmlFile.Write(
            path,
            FillLayer.Title.In(language),
            FillLayer.Notice.In(language),
            FillLayer.TypedLegend.Select(symbol => new KmlStyle(symbol.Id, symbol.Line.ToKml(255), symbol.Fill.ToKml(KmlOpacity), LineWidth: 1)),
            fills.Zip(features).Where(both => both.First.IsMapped).Select(both => new KmlPlacemark(both.First.Id, FillLayer.SymbolOf(both.First).Id, both.Second.Shape)
            {
                Description = [.. FillColumns.Public.Select(column => (column.Label.In(language), column.Output.Text(column.Shown(both.First, crs, language))))],
                Data = KmlPlacemark.Pairs(Columns, both.Second.Values),
            }));
    }

    /// <summary>The list of 表Ⅲ.3.1, in words.</summary>
    private static OutputSheet List(List<Fill> fills, CoordinateSystem crs, Language language) => new(
        language.Pick("大規模盛土造成地一覧", "List of large fills"),
        Array.ConvertAll(ListColumns, column => column.Output with { Name = column.Label.In(language) }),
        fills.Select(fill => Array.ConvertAll(ListColumns, column => column.Shown(fill, crs, language))));

    private static OutputSheet Key(Language language) => new(
        language.Pick("列の説明", "Columns"),
        [new(language.Pick("列", "Column")), new(language.Pick("Shapefile の列", "In the Shapefile")), new(language.Pick("内容", "Meaning"))],
        FillColumns.All.Select(column => new object?[] { column.Key, column.Output.ShortName ?? column.Key, column.Label.In(language) }));
}

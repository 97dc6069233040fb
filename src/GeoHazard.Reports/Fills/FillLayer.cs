using GeoHazard.Fills;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;

namespace GeoHazard.Reports.Fills;

/// <summary>Large fills as a map shows them, in the colours of 表Ⅳ.1.1 and 表Ⅳ.1.2.</summary>
internal static class FillLayer
{
    public static readonly Phrase Title = new("大規模盛土造成地", "Large fills");

    public static readonly Phrase Notice = new(
        "造成前と造成後の標高データを比べて求めた、大規模盛土造成地のおおよその位置と範囲です。示した盛土がすべて危険というわけではありません。"
        + "標高データの誤差のため、範囲がずれたり、薄い盛土や小さい盛土が示されなかったりすることがあります。",
        "Approximate positions of large fills, found by comparing elevation data from before and after the earthworks. Not every fill shown is dangerous. "
        + "Errors in that data can move an outline, and can hide a thin or small fill.");

    private static readonly MapSymbol Valley = new("valley", new("谷埋め型大規模盛土造成地", "Large valley fill"), new Rgba(155, 255, 155), Rgba.Black);
    private static readonly MapSymbol Sidehill = new("sidehill", new("腹付け型大規模盛土造成地", "Large sidehill fill"), new Rgba(155, 155, 255), Rgba.Black);
    private static readonly MapSymbol Undivided = new("fill", new("大規模盛土造成地", "Large fill"), new Rgba(255, 155, 155), Rgba.Black);

    public static IReadOnlyList<MapSymbol> TypedLegend { get; } = [Valley, Sidehill];

    public static MapSymbol SymbolOf(Fill fill) => fill.Type == FillType.Valley ? Valley : Sidehill;

    /// <summary>Adds the large and the possible fills. With none, the layer is still there: that too is a result to publish.</summary>
    public static void Add(string folder, ResultSummary summary, MapContents map)
    {
        using var result = FillsResult.Open(folder, summary, map.Warnings);
        bool typed = map.Options.FillLegend == FillLegend.Typed;
        FillColumn[] columns =
        [
            .. FillColumns.Public.Where(column => typed || column.Key != "type"),
            .. result.Fills.Any(fill => fill.Score is not null) ? FillColumns.Named("score_max") : [],
        ];
        MapField[] fields = Array.ConvertAll(columns, column =>
            new MapField(column.Key, column.Label, column.Output.Decimals ?? 0) { Listed = column.Key is "type" or "area_m2" or "height_m" });
        MapFeature[] features = TileRunner.Map("Reading fills", [.. result.Fills.Where(fill => fill.IsMapped)], map.Run, fill => new MapFeature(
            fill.Id, fill.Outline.ToLonLat(result.Grid.Crs), typed ? SymbolOf(fill) : Undivided, Array.ConvertAll(columns, column => column.Shown(fill, result.Grid.Crs, map.Language))));
        map.Add(new FeatureLayer(FillsJob.Command, Title, typed ? TypedLegend : [Undivided], fields, features) { Notice = Notice, Labelled = true }, result.Difference);
        map.AddGround(GeoTiffReader.Open(Path.Combine(folder, SurfaceFiles.GroundName)));
    }
}

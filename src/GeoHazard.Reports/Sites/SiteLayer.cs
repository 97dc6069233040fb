using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Risk;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Sites;

/// <summary>Sites on a published map. The register's own columns are left out, since they may name people.</summary>
internal static class SiteLayer
{
    private static readonly MapSymbol Unassessed = new("unassessed", SiteWords.NotAssessed, new Rgba(170, 170, 170), Rgba.Black);
    private static readonly MapSymbol[] Symbols = [Unassessed, .. RiskLayers.Legend.Select(symbol => symbol with { Line = Rgba.Black })];

    private static readonly MapField[] Numbers =
    [
        new("score", SiteWords.Score, 2) { Listed = true },
        new("slope_deg", SiteWords.Slope, 1),
        new("pga_gal", SiteWords.Pga),
    ];

    public static void Add(string folder, ResultSummary summary, MapContents map)
    {
        VectorLayer layer = VectorFile.Read(Path.Combine(folder, SiteFiles.LayerName), map.Warnings);
        if (layer.Shapes.Count == 0)
        {
            throw new InvalidInputException($"{folder}: none of its sites has a position. Add lat and lon to the table, and run `geohazard sites` again.");
        }

        if (summary.Json["sites"] is System.Text.Json.Nodes.JsonValue value && value.TryGetValue(out int count) && count > layer.Shapes.Count)
        {
            map.Warnings.Add($"{folder}: {count - layer.Shapes.Count:N0} site(s) have no position, and are not on the map.");
        }

        var name = new TableColumn("site");
        TableColumn[] numbers = Array.ConvertAll(Numbers, field => new TableColumn(field.Key));
        MapFeature[] features = [.. layer.Attributes([name, .. numbers]).Require([name, .. numbers]).Rows.Zip(layer.Shapes, (row, shape) =>
        {
            MapSymbol symbol = Symbols[RiskClasses.Of(row.OptionalNumber(numbers[0]) ?? double.NaN)];
            return new MapFeature(row.Text(name), shape, symbol, [symbol.Label, .. numbers.Select(column => (object?)row.OptionalNumber(column))]);
        })];
        MapSymbol[] legend = features.Any(feature => feature.Symbol == Unassessed) ? Symbols : Symbols[1..];
        MapField[] fields = [new("class", SiteWords.Class) { Listed = true }, .. Numbers];
        map.Add(new FeatureLayer(SitesJob.Command, SiteWords.Title, legend, fields, features) { Notice = RiskLayers.WithShaking(SiteWords.Notice, summary.Json), Labelled = true });
    }
}

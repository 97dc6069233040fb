using GeoHazard.IO.Kml;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Publishing;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Zones;

/// <summary>A numeric attribute. Its label holds the unit.</summary>
internal sealed record EstimateField(string Key, string ShortName, Phrase Label, int Decimals)
{
    public static EstimateField Area { get; } = new("area_m2", "area_m2", new("面積 (m²)", "Area (m²)"), 0);

    public OutputColumn Column => new(Key, Decimals) { ShortName = ShortName };
}

/// <summary>A set of vector files whose every feature says that it is an estimate. It is written, and read back, from this one description.</summary>
/// <param name="KindKey">The column that holds the id of each feature's symbol.</param>
internal sealed record EstimateLayer(string Name, Phrase Title, string KindKey, IReadOnlyList<MapSymbol> Legend, IReadOnlyList<EstimateField> Fields)
{
    private const byte KmlOpacity = 150;

    private static readonly Phrase KindLabel = new("区分", "Kind");

    public SedimentHazard? Hazard { get; init; }

    /// <summary>One writer for each of GeoJSON, Shapefile and KML, to be run side by side.</summary>
    /// <param name="features">Each with a number or null for each field.</param>
    public Action[] Writers(ResultFolder folder, IReadOnlyList<MapFeature> features, Language language)
    {
        string[] hazard = Hazard is SedimentHazard given ? [given.Key()] : [];
        OutputColumn[] columns = [new("id"), .. hazard.Select(_ => new OutputColumn("hazard")), new(KindKey), .. Fields.Select(field => field.Column), new("note")];
        OutputFeature[] rows = [.. features.Select(feature =>
            new OutputFeature(feature.Shape, [feature.Name, .. hazard, feature.Symbol.Id, .. feature.Values, Estimate.Label.In(language)]))];
        var (geoJson, shapefile, kml) = (folder.PathOf($"{Name}.geojson"), folder.PathOf($"{Name}.shp"), folder.PathOf($"{Name}.kml"));
        return
        [
            () => GeoJsonFile.Write(geoJson, columns, rows),
            () => KmlFile.Write(
                kml,
                Title.In(language),
                Estimate.Notice.In(language),
                Legend.Select(symbol => new KmlStyle(symbol.Id, symbol.Line.ToKml(255), symbol.Fill.ToKml(KmlOpacity), LineWidth: 1)),
                features.Zip(rows, (feature, row) => new KmlPlacemark(feature.Name, feature.Symbol.Id, feature.Shape)
                {
                    Description = [.. Described(feature, language)],
                    Data = KmlPlacemark.Pairs(columns, row.Values),
                })),
            () => ShapefileWriter.Write(shapefile, columns, rows),
        ];
    }

    public List<MapFeature> Read(string folder, Warnings warnings)
    {
        VectorLayer layer = VectorFile.Read(Path.Combine(folder, $"{Name}.geojson"), warnings);
        TableColumn id = new("id"), kind = new(KindKey);
        TableColumn[] numbers = [.. Fields.Select(field => new TableColumn(field.Key))];
        return layer.Shapes.Count == 0 ? [] : [.. layer.Attributes([id, kind, .. numbers]).Require(id, kind).Rows.Zip(layer.Shapes, (row, shape) => new MapFeature(
            row.Text(id),
            shape,
            Legend.FirstOrDefault(symbol => symbol.Id == row.Text(kind)) ?? throw row.Error(kind, $"is none of {string.Join(", ", Legend.Select(symbol => symbol.Id))}. Correct it."),
            [.. numbers.Select(column => row.OptionalNumber(column))]))];
    }

    /// <summary>Adds the layer in a result's folder to a published map.</summary>
    public void Publish(string folder, string name, Phrase notice, MapContents map) => map.Add(new FeatureLayer(
        name,
        Title,
        Legend,
        [new(KindKey, KindLabel) { Listed = true }, .. Fields.Select((field, index) => new MapField(field.Key, field.Label, field.Decimals) { Listed = index == 0 })],
        Read(folder, map.Warnings).ConvertAll(feature => feature with { Values = [feature.Symbol.Label, .. feature.Values] }))
    {
        Notice = new(Estimate.Notice.Japanese + notice.Japanese, $"{Estimate.Notice.English} {notice.English}"),
    });

    private IEnumerable<(string, string)> Described(MapFeature feature, Language language) =>
    [
        (KindLabel.In(language), feature.Symbol.Label.In(language)),
        .. Fields.Zip(feature.Values).Where(both => both.Second is not null).Select(both => (both.First.Label.In(language), both.First.Column.Text(both.Second))),
        (language.Pick("注", "Note"), Estimate.Label.In(language)),
    ];
}

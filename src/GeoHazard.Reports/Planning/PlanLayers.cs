using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;

namespace GeoHazard.Reports.Planning;

/// <summary>What a plan adds to a published map: its impact areas, and a link from each of them and from each fill to its karte.</summary>
internal static class PlanLayers
{
    private const string Layer = "impact";

    private static readonly TableColumn Id = new("id"), Priority = new("priority"), Houses = new("houses"), Karte = new("karte");

    private static readonly MapSymbol Area = new("impact", new("影響範囲（保全対象範囲）", "Impact area"), new Rgba(255, 213, 74, 110), new Rgba(217, 130, 0));

    private static readonly MapField[] Fields =
        [new("priority", new("調査の優先順位", "Survey priority")) { Listed = true }, new("houses", new("住宅（建物）数", "Houses (buildings)")) { Listed = true }];

    public static void Add(string folder, ResultSummary summary, MapContents map)
    {
        if (!summary.Files.Contains(PlanShapes.ImpactFile))
        {
            throw new InvalidInputException($"{folder}: this plan was made from a table, so it has nothing to draw. Make it from the folder that `geohazard fills` wrote.");
        }

        VectorLayer areas = VectorFile.Read(Path.Combine(folder, PlanShapes.ImpactFile), map.Warnings);
        HashSet<string> kartes = [.. summary.Files.Where(name => name.StartsWith("karte/", StringComparison.Ordinal) && name.AsSpan("karte/".Length).IndexOfAny('/', '\\') < 0)];
        List<MapFeature> features = [];
        foreach (var (shape, row) in areas.Shapes.Zip(areas.Attributes(Id, Priority, Houses, Karte).Stream()))
        {
            features.Add(new MapFeature(row.Text(Id), shape, Area, [row.OptionalNumber(Priority), (object?)row.OptionalNumber(Houses) ?? Wording.Unknown]));
            string page = row.Text(Karte), source = Path.Combine(folder, page);
            var link = new MapLink(
                new("宅地カルテ", "Karte"), kartes.Contains(page) && File.Exists(source) ? page : throw row.Error(Karte, "names no karte of this plan. Run `geohazard plan` again."));
            map.Link("fills", row.Text(Id), link, source);
            map.Link(Layer, row.Text(Id), link, source);
        }

        map.Add(new FeatureLayer(Layer, new("盛土の影響範囲", "Impact areas of fills"), [Area], Fields, features)
        {
            Notice = new(
                "盛土が滑動崩落したと仮定した場合に土砂が及びうる範囲の目安です。優先順位は調査の順番であり、その盛土が危険であることを示すものではありません。",
                "Roughly where the soil could reach if a fill were to slide. The priority is the order of survey, and does not say that a fill is dangerous."),
        });
        map.Warnings.Add($"{folder}: its kartes are copied into the map, with any field notes and photographs. Check that they may be shown to the map's readers.");
    }
}

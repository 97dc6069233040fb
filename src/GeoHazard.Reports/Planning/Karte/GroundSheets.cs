using System.Text.Json.Nodes;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using GeoHazard.Reports.Charts;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The karte's pages of maps: the first screening (様式2), and the blocks with what they threaten (様式3).</summary>
internal sealed class GroundSheets(PlannedFill fill, PlanInputs inputs, KarteMaps maps, Language language) : KarteText(language)
{
    private const int MostNames = 6;

    private int MainLine => fill.LargestBlock.Block.Number;

    public Html Screening() => Sheet(
        "2",
        Say("第一次スクリーニング結果", "first screening"),
        fill.Id,
        Pair(
            Figure(maps.OldGround(), Html.Of($"{Say($"造成前の地形（等高線 {maps.ContourMetres} m）", $"Ground before (contours every {maps.ContourMetres} m)")}")),
            Figure(maps.NewGround(), Html.Of($"{Say($"現在の地形（等高線 {maps.ContourMetres} m）", $"Ground now (contours every {maps.ContourMetres} m)")}")),
            Figure(maps.Difference(), Html.Of($"{Say("差分図", "Difference")}　{maps.DifferenceKey(Language)}")),
            Figure(maps.Blocks(), Html.Of($"{Say("ブロック区分と調査測線（矢印は滑動方向）", "Blocks and survey lines (arrows point downhill)")}"))),
        Note(Say(
            $"黒線は盛土の範囲。座標系 {inputs.Screening!.Grid.Crs}、格子 {inputs.Screening.Grid.CellWidth:0.##} m、標高差の誤差（標準偏差）約 {inputs.Screening.ErrorMetres:0.0} m。",
            $"The black line is the fill. {inputs.Screening.Grid.Crs}, cells of {inputs.Screening.Grid.CellWidth:0.##} m; the difference has an error (σ) of about {inputs.Screening.ErrorMetres:0.0} m.")),
        Note(Say($"使用データ　造成前：{DemNames("old")}、現在：{DemNames("new")}", $"Data before: {DemNames("old")}; now: {DemNames("new")}")),
        Pair([
            Profile(fill.LargestBlock.Profile, Say($"測線{MainLine} 縦断図（左が上流）", $"Along line {MainLine}, from upstream")),
            Profile(maps.CrossProfile, Say($"測線{MainLine} 中央の横断図（上流から見て）", $"Across the middle of line {MainLine}, looking downstream")),
        ]));

    public Html Exposure() => Sheet(
        "3-1",
        Say("ブロック区分と保全対象", "blocks and what they threaten"),
        fill.Id,
        Figure(maps.Plan(inputs.Assets), Html.Join(Keys())),
        Titled(Say("保全対象（Ⅶ.1）", "Houses and facilities (Ⅶ.1)"), Assets(), Note(Say(
            "影響範囲は、各ブロックを測線の方向に L' だけ動かした軌跡から、末端より盛土の最大厚さ以上高い地形とその背後を除いた範囲（盛土を含む）。",
            "The impact area is each block swept by L' along its line, less ground higher above the toe than the fill is deep and what lies behind it. It takes in the fill."))),
        Titled(Say("ブロックと調査測線（参考6.1）", "Blocks and survey lines (参考6.1)"), Blocks()));

    private static Html Figure(Html picture, Html caption) => Html.Of($"<figure>{picture}<figcaption>{caption}</figcaption></figure>");

    /// <summary>File names only: a karte leaves the office, and the folders are nobody else's business.</summary>
    private string DemNames(string survey)
    {
        JsonNode? paths = ((inputs.Screening!.Summary.Json["inputs"] as JsonObject)?[survey] as JsonObject)?["paths"];
        return Names([.. (paths as JsonArray ?? []).Select(path => $"{path}".TrimEnd('/', '\\').Split('/', '\\')[^1])]) ?? Wording.Unknown.In(Language);
    }

    private Html Profile(GroundProfile profile, string caption)
    {
        var chart = new Chart(
            new ChartAxis(Say("距離 (m)", "Distance (m)")),
            new ChartAxis(Say("標高 (m)", "Height (m)")),
            new LineSeries(Say("現在", "Now"), [.. profile.Points.Select(point => (point.Metres, point.New))]) { Colour = "#1c2430" },
            new LineSeries(Say("造成前", "Before"), [.. profile.Points.Select(point => (point.Metres, point.Old))]) { Colour = "#b5651d", Dashed = true })
        { Description = caption, Width = 440, Height = 280 };
        return Figure(chart.ToSvg(), Html.Of($"{caption}{Say("。縦横の縮尺は異なります。", ". Heights are not to scale.")}"));
    }

    private IEnumerable<Html> Keys()
    {
        Html Key(string style, string label, bool line = false) =>
            Html.Of($"""<span class="key"><svg viewBox="0 0 28 14"><path class="{style}" d="{(line ? "M0,7h28" : "M1,1h26v12h-26z")}"/></svg> {label}</span>""");

        yield return Key("block", Say("盛土のブロック", "Block of fill"));
        yield return Key("survey", Say("調査測線", "Survey line"), line: true);
        yield return Key("impact", Say("影響範囲", "Impact area"));
        foreach (AssetKind kind in fill.Assets.Keys)
        {
            yield return kind == AssetKind.House
                ? Html.Join([Key("house hit", Say("範囲内の建物", "Buildings in it")), Key("house", Say("その他の建物", "Other buildings"))])
                : Key($"{kind}".ToLowerInvariant() + (kind == AssetKind.Shelter ? "" : " line"), Wording.Of(kind).In(Language), line: kind != AssetKind.Shelter);
        }
    }

    private Html Assets() => ReportPage.Table(
        [Say("地図データ", "Map data"), Say("影響範囲内", "In the impact area"), Say("うち盛土上", "Of those, on the fill"), Say("延長", "Length"), Say("名称", "Names")],
        Enum.GetValues<AssetKind>().Select(kind => fill.Assets.GetValueOrDefault(kind) is AssetCount count
            ? (object?[])[Wording.Of(kind).In(Language), count.Total, count.OnFill, count.LengthMetres > 0 ? Amount(count.LengthMetres, 0, "m") : null, Names(count.Names)]
            : [Wording.Of(kind).In(Language), Unknown, Unknown, null, Say("データなし", "no data")]));

    private string? Names(IReadOnlyList<string> names) =>
        names.Count == 0 ? null : string.Join(Say("、", ", "), names.Take(MostNames)) + (names.Count > MostNames ? Say(" ほか", " and others") : "");

    private Html Blocks() => ReportPage.Table(
        [
            Say("番号", "No."), Say("測線の根拠", "Line from"), Say("面積 (m²)", "Area (m²)"), "L (m)", "L' (m)", Say("方位角 (°)", "Azimuth (°)"),
            Say("最大厚さ 測線／ブロック (m)", "Depth: line / block (m)"), Say("末端の緯度・経度", "Toe"),
        ],
        fill.Blocks.Select(planned => (object?[])
        [
            planned.Block.Number,
            planned.Block.Source switch { LineSource.ValleyAxis => Say("旧谷筋", "old valley"), LineSource.User => Say("指定", "the user"), _ => Say("滑動方向", "sliding direction") },
            new Number(planned.Block.Shape.Area, 0), new Number(planned.Block.LengthMetres, 0), new Number(planned.Impact.RunoutMetres, 0),
            new Number(Math.Round(planned.Block.Line.AzimuthDegrees) % 360, 0),
            Marked(planned.LineMissesTheBulk ? "figure adverse" : "figure", $"{planned.DepthOnLineMetres:0.0} / {Math.Max(planned.DepthOnLineMetres, planned.DeepestMetres):0.0}"),
            Place(planned.Block.Line),
        ]));

    private string Place(SurveyLine line)
    {
        var (longitude, latitude) = inputs.Screening!.Grid.Crs.ToLonLat(line.Toe.X, line.Toe.Y);
        return $"{latitude:F5}, {longitude:F5}";
    }
}

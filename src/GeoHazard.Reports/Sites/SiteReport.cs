using GeoHazard.IO.Dems;
using GeoHazard.Reports.Charts;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Risk;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>The summaries of 国総研資料第511号 2.3 to 2.5, for the user's register.</summary>
internal sealed class SiteReport(AssessedSite[] ranked, SitesOptions options, SourceShaking? sources, Language language)
{
    private const int MostListed = 100;

    private static readonly Quantity[] Quantities =
    [
        new(SiteWords.Score, block => block.Score, 2, 0.5),
        new(SiteWords.Slope, block => block.SlopeDegrees, 1, 5),
        new(SiteWords.Curvature, block => block.Curvature, 4, 0.01),
        new(SiteWords.Pga, block => block.PgaGal, 0, 25),
    ];

    private readonly AssessedSite[] _scored = Array.FindAll(ranked, site => site.Fault is null);

    public void Write(string path) => ReportPage.Write(path, language, SiteWords.Title.In(language), Html.Of($"""
        {ReportPage.Notice(SiteWords.Notice.In(language))}
        {Facts()}
        {Section("都道府県別の危険度", "Classes by prefecture", ClassesBy(language.Pick("都道府県", "Prefecture"), site => site.Site.Prefecture))}
        {(sources is null ? Html.Empty : Section("震源別の危険度", "Classes by source", ClassesBy(SiteWords.Source.In(language), SiteWords.SourceName)))}
        {(_scored.Length == 0 ? [] : new[] { GoverningBlocks(), Statistics(), Histograms(), Highest() })}
        {(_scored.Length == ranked.Length ? Html.Empty : Unassessed())}
        """));

    private static Html Swatch(int number) => Html.Of($"""<span style="color:{RiskLayers.Legend[number - 1].Fill.Hex}">■</span>""");

    private Html Section(string japanese, string english, Html body) => Html.Of($"<h2>{language.Pick(japanese, english)}</h2>\n{body}");

    private Html Facts() => ReportPage.Facts(
    [
        (language.Pick("台帳", "Register"), Path.GetFileName(options.Register)),
        (language.Pick("箇所数", "Sites"), language.Pick($"{ranked.Length:N0}（うち評価 {_scored.Length:N0}）", $"{ranked.Length:N0}, of which {_scored.Length:N0} assessed")),
        (language.Pick("揺れ", "Shaking"), sources is null
            ? language.Pick("与えられた最大加速度（地盤補正なし）", "PGA as given, with no ground factor")
            : language.Pick(
                $"震源 {sources.Sources.Length} 個の最大値。福島 (2002) の距離減衰式、地盤補正係数 C = {sources.GroundFactor}",
                $"The largest of {sources.Sources.Length} source(s), by Fukushima (2002) with ground factor C = {sources.GroundFactor}")),
        (language.Pick("標高", "Heights"), options.Dem is not DemFiles dem ? language.Pick("表の読み取り値", "As read in the table") : language.Pick(
            $"読み取り値のない箇所は {DemName(dem)} から取得。区画の自動配置は本ソフト独自の規則によるため、sites.kml で確認してください。",
            $"From {DemName(dem)} where none were read. The rule that places the blocks is GeoHazard's own, so check them in sites.kml.")),
        (SiteWords.Score.In(language), "F = 0.075 I − 8.9 c + 0.0056 A − 3.2"),
        (SiteWords.Class.In(language), Html.Join(RiskClasses.All.Select(risk =>
            Html.Of($"<div>{Swatch(risk.Number)} {SiteWords.ClassName(risk.Number, language)} ({Range(risk.Number)})</div>")))),
    ]);

    private static string DemName(DemFiles dem) => string.Join(", ", dem.Paths.Take(3).Select(path => Path.GetFileName(Path.TrimEndingDirectorySeparator(path)))) + (dem.Paths.Count > 3 ? ", …" : "");

    private static string Range(int number) =>
        $"{(number == 1 ? "" : $"{RiskClasses.Thresholds[number - 2]:0.0} ≤ ")}F{(number == RiskClasses.Count ? "" : $" < {RiskClasses.Thresholds[number - 1]:0.0}")}";

    private Html ClassesBy(string heading, Func<AssessedSite, string> key)
    {
        List<IGrouping<string, AssessedSite>> groups = [.. ranked.GroupBy(key).OrderByDescending(group => group.Count()).ThenBy(group => group.Key, StringComparer.Ordinal)];
        string total = language.Pick("計", "Total");
        return ReportPage.Table(
            [heading, .. RiskClasses.All.Select(risk => $"{risk.Number} {risk.ColourName.In(language)}"), SiteWords.NotAssessed.In(language), total],
            [.. groups.Where(group => groups.Count > 1 || group.Key != "").Select(group => Row(group.Key == "" ? null : group.Key, [.. group])), Row(total, ranked)]);

        static object?[] Row(string? name, AssessedSite[] sites) =>
            [name, .. RiskClasses.All.Select(risk => risk.Number).Append(0).Select(number => new Number(sites.Count(site => site.Class == number), 0)), new Number(sites.Length, 0)];
    }

    private Html GoverningBlocks() => Section("判別得点が最大となる区画", "Which block governs", ReportPage.Table(
        [language.Pick("区画", "Block"), language.Pick("箇所数", "Sites"), "%"],
        _scored.CountBy(site => SiteWords.Of(site.Governing!.Position)).OrderBy(group => Array.FindIndex(Enum.GetValues<BlockPosition>(), position => SiteWords.Of(position) == group.Key))
            .Select(object?[] (group) => [group.Key.English == "" ? null : group.Key.In(language), new Number(group.Value, 0), new Number(100.0 * group.Value / _scored.Length, 1)])));

    private Html Statistics()
    {
        SiteBlock[] blocks = [.. _scored.SelectMany(site => site.Blocks)];
        (string Name, SiteBlock[] Blocks)[] sets =
        [
            (SiteWords.Governing.In(language), [.. _scored.Select(site => site.Governing!)]),
            .. Enum.GetValues<BlockPosition>().Select(position => (SiteWords.Of(position).In(language), Array.FindAll(blocks, block => block.Position == position))),
        ];
        return Section("基本統計", "Statistics", ReportPage.Table(
            language.Pick("項目,区画,個数,最小,中央値,平均,最大,標準偏差", "Quantity,Blocks,Count,Least,Median,Mean,Greatest,Standard deviation").Split(','),
            from quantity in Quantities from set in sets where set.Blocks.Length > 0 select Row(quantity, set.Name, [.. set.Blocks.Select(quantity.Of)])));

        object?[] Row(Quantity quantity, string set, double[] values)
        {
            Array.Sort(values);
            double mean = values.Average();
            double deviation = Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1));
            double[] figures = [values[0], (values[(values.Length - 1) / 2] + values[values.Length / 2]) / 2, mean, values[^1], deviation];
            return [quantity.Label.In(language), set, new Number(values.Length, 0), .. figures.Select(figure => new Number(figure, quantity.Decimals))];
        }
    }

    private Html Histograms() => Section("頻度分布（得点が最大の区画）", "Histograms of the governing blocks", Html.Join(Quantities.Select(quantity =>
    {
        var bars = BarSeries.Count("", _scored.Select(site => quantity.Of(site.Governing!)), quantity.BinWidth);
        if (quantity.Label == SiteWords.Score)
        {
            bars = bars with { Bars = [.. bars.Bars.Select(bar => bar with { Colour = RiskLayers.Legend[RiskClasses.Of(bar.From) - 1].Fill.Hex })] };
        }

        var counts = new ChartAxis(language.Pick("箇所数", "Sites"), Least: 0) { LeastStep = 1 };
        return new Chart(new ChartAxis(quantity.Label.In(language)), counts, bars) { Description = quantity.Label.In(language), Width = 460, Height = 260 }.ToSvg();
    })));

    private Html Highest() => Section("判別得点の高い箇所", "Sites with the highest scores", Html.Of($"""
        {ReportPage.Table(
            [language.Pick("順位", "Rank"), language.Pick("箇所", "Site"), .. new[] { SiteWords.Class, SiteWords.Governing }.Concat(Quantities.Select(quantity => quantity.Label)).Select(label => label.In(language))],
            _scored.Take(MostListed).Select(object?[] (site, index) =>
            [
                index + 1, site.Site.Name, Html.Of($"{Swatch(site.Class)} {site.Class}"), SiteWords.Of(site.Governing!.Position).In(language),
                .. Quantities.Select(quantity => new Number(quantity.Of(site.Governing), quantity.Decimals)),
            ]))}
        <p class="note">{language.Pick("全箇所の一覧と備考は sites.xlsx にあります。", "sites.xlsx lists every site, with its notes.")}</p>
        """));

    private Html Unassessed() => Section("評価できなかった箇所", "Sites that were not assessed", ReportPage.Table(
        [language.Pick("理由", "Reason"), language.Pick("箇所数", "Sites"), language.Pick("例", "For example")],
        ranked.Skip(_scored.Length).GroupBy(site => SiteWords.Reason(site, language))
            .Select(object?[] (group) => [group.Key, new Number(group.Count(), 0), string.Join(", ", group.Take(5).Select(site => site.Site.Name))])));

    private sealed record Quantity(Phrase Label, Func<SiteBlock, double> Of, int Decimals, double BinWidth);
}

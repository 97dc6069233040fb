using GeoHazard.IO.Results;
using GeoHazard.Reports.Charts;
using GeoHazard.Reports.Pages;
using GeoHazard.Validation;

namespace GeoHazard.Reports.Validation;

/// <summary>The plots of 国総研資料第511号 図1.1 to 図1.3 and the ROC curve, as files and in one page.</summary>
internal sealed class ValidationReport(FailureRates rates, ValidateOptions options, int landslides, Language language)
{
    // One failed cell in a band of three would set the scale of the whole plot.
    private const int LeastPlottedCells = 30;

    private static readonly Counting[] Plotted = [Counting.All, Counting.Head];

    private ChartAxis ScoreAxis => new(language.Pick("判別得点", "Score"));

    public void Write(ResultFolder folder)
    {
        Html Figure(string file, string caption, Chart chart)
        {
            Html svg = (chart with { Description = caption }).ToSvg();
            File.WriteAllText(folder.PathOf(file), svg + "\n");
            return Html.Of($"<figure>{svg}<figcaption>{caption}</figcaption></figure>");
        }

        string rate = language.Pick($"判別得点と崩壊発生率。セルが {LeastPlottedCells} 個未満の区間は表にのみ示します。", $"Failure rate by score. Bands of under {LeastPlottedCells} cells are in the table only.");
        ReportPage.Write(folder.PathOf("report.html"), language, language.Pick("危険度図と実際の崩壊の比較", "A risk map against real landslides"), Html.Of($"""
            {ReportPage.Notice(language.Pick(
                "この崩壊分布と、この範囲だけについての結果です。崩壊が記録されていないセルはすべて非崩壊として数えます。崩壊発生率は、別の地震での崩壊確率ではありません。",
                "This holds for this inventory and this area only. Every cell with no recorded landslide counts as standing. The rates are no probabilities for another earthquake."))}
            {Facts()}
            {Totals()}
            <h2>{language.Pick("崩壊発生率", "Failure rate")}</h2>
            {Figure("failure-rate.svg", rate, RateChart())}
            {Figure("scores.svg", language.Pick("崩壊セルと非崩壊セルの判別得点の分布。", "The scores of failed and of standing cells."), ShareChart())}
            {BandTable()}
            <h2>{language.Pick("ROC 曲線", "ROC curve")}</h2>
            {Figure("roc.svg", language.Pick("AUC は、崩壊セルの得点が非崩壊セルを上回る確率です。0.5 は偶然と同じです。", "The AUC is the chance that a failed cell outscores a standing one. 0.5 is chance."), RocChart())}
            """));
    }

    private string Name(Counting counting) => counting switch
    {
        Counting.All => language.Pick("崩壊地の全セル", "All cells"),
        Counting.Head => language.Pick("頭部のセル", "Head cells"),
        _ => language.Pick("中心が崩壊地内のセルのみ", "Covered centres only"),
    };

    private Html Facts() => ReportPage.Facts(
    [
        (language.Pick("崩壊分布", "Inventory"), Path.GetFileName(options.Landslides)),
        (language.Pick("崩壊地の数（対象 / 全体）", "Landslides (counted / given)"), $"{rates.Census.LandslidesCounted:N0} / {landslides:N0}"),
        (language.Pick("範囲", "Area"), Path.GetFileName(options.Area) ?? language.Pick("危険度図の全体", "The whole map")),
        (language.Pick($"傾斜 {options.LeastSlopeDegrees}° 以上のセル", $"Cells of {options.LeastSlopeDegrees}° or more"), new Number(rates.Census.Cells.Total, 0)),
        (language.Pick("頭部", "Head"), language.Pick("崩壊地内で最も高いセル（本ソフトの定義）", "A landslide's highest cell (GeoHazard's reading)")),
    ]);

    private Html Totals() => ReportPage.Table(
        [language.Pick("数え方", "Counting"), language.Pick("崩壊セル", "Failed cells"), "AUC"],
        FailureRates.Countings.Select(object?[] (counting) => [Name(counting), new Number(rates.Census.Failed(counting).Total, 0), new Number(rates.Auc(counting), 3)]));

    private Html BandTable() => ReportPage.Table(
        [ScoreAxis.Title, language.Pick("セル数", "Cells"), .. Plotted.SelectMany(IEnumerable<string> (counting) => [Name(counting), "%"])],
        rates.Bands.Select(object?[] (band) =>
        [
            $"{band.From:0.0#} ≤ F < {band.To:0.0#}", new Number(band.Cells, 0),
            .. Plotted.SelectMany(IEnumerable<object?> (counting) => [new Number(band.Failed[(int)counting], 0), new Number(band.Percent(counting), 3)]),
        ]));

    private LineSeries Line(string name, Func<ScoreBand, double> value) => new(name, [.. rates.Bands.Select(band => (band.Middle, value(band)))]) { Markers = true };

    private Chart RateChart() => new(
        ScoreAxis, new ChartAxis(language.Pick("崩壊発生率 (%)", "Failure rate (%)"), Least: 0),
        [.. Plotted.Select(counting => Line(Name(counting), band => band.Cells < LeastPlottedCells ? double.NaN : band.Percent(counting)))]);

    private Chart ShareChart()
    {
        LineSeries Shares(string name, Func<ScoreBand, long> count)
        {
            double total = rates.Bands.Sum(count);
            return Line(name, band => 100 * count(band) / total);
        }

        return new Chart(ScoreAxis, new ChartAxis(language.Pick("割合 (%)", "Share (%)"), Least: 0),
        [
            .. Plotted.Select(counting => Shares(Name(counting), band => band.Failed[(int)counting])),
            Shares(language.Pick("非崩壊セル", "Standing cells"), band => band.Cells - band.Failed[(int)Counting.All]) with { Dashed = true },
        ]);
    }

    private Chart RocChart() => new(
        new ChartAxis(language.Pick("偽陽性率", "False positive rate"), 0, 1), new ChartAxis(language.Pick("真陽性率", "True positive rate"), 0, 1),
        [
            .. Plotted.Select(counting => new LineSeries(
                $"{Name(counting)} (AUC {new Number(rates.Auc(counting), 3)})",
                [.. rates.Curve(counting).Select(point => (Math.Round(point.FalsePositiveRate, 3), Math.Round(point.TruePositiveRate, 3))).Distinct()])),
            new LineSeries("", [(0, 0), (1, 1)]) { Dashed = true, Colour = "#888888" },
        ])
    {
        Width = 460,
        Height = 440,
    };
}

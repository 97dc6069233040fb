using GeoHazard.Planning.Priority;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The plan on one page (表Ⅴ.3.2), with a link to each karte.</summary>
internal sealed class IndexPage(IReadOnlyList<PlannedFill> fills, PlanInputs inputs, Language language) : KarteText(language)
{
    public void Write(string path, string workbook)
    {
        int surveyed = fills.Count(fill => fill.Listed.Field.HasFindings);
        Html body = Html.Of($"""
            <style>{Html.Trusted(Asset.Text("plan-index.css"))}</style>
            <p>{Say($"対象の盛土 {fills.Count} 箇所（調査結果の記入あり {surveyed} 箇所）。", $"{fills.Count} fills, {surveyed} of them with findings. ")}{LeftOut()}
            <span class="files"><a href="plan.xlsx">plan.xlsx</a> <a href="plan.csv">plan.csv</a> <a href="{workbook}">{workbook}{Say("（現地踏査の記入表）", " (to fill in on site)")}</a></span></p>
            {(surveyed < fills.Count ? ReportPage.Notice(Say("現地踏査の結果がない盛土があるため、この順位は暫定です。「不明」は安全を意味しません。", "Some fills have no field findings, so this order is provisional. Unknown does not mean safe.")) : Html.Empty)}
            {(fills.Count == 0 ? Html.Empty : Table())}
            {Note(inputs.Rules is null
                ? Say("順位は、切迫性、①～⑥（影響の大きい順）、被害規模の順に比べた調査の順番で、図Ⅴ.3.1のランク A1～C ではありません。", "The order compares imminent danger, ① to ⑥ and then damage. It is not the ranks A1 to C of 図Ⅴ.3.1.")
                : Say($"ランクは判定表 {Path.GetFileName(inputs.Options.Rules)} によります。同じランクの中は被害規模の順です。", $"Ranks follow {Path.GetFileName(inputs.Options.Rules)}. Within a rank, greater damage comes first."))}
            """);
        ReportPage.Write(path, Language, Say("第二次スクリーニング計画", "Second-screening plan"), body, "karte.css");
    }

    private string LeftOut() => inputs.LeftOut == 0 ? "" : Say(
        $"第一次スクリーニングで抽出されなかった {inputs.LeftOut} 箇所は含みません。", $"{inputs.LeftOut} that the first screening did not select are left out.");

    private Html Table()
    {
        (string Heading, Func<PlannedFill, object?> Cell)[] columns =
        [
            (Say("順位", "Order"), fill => fill.Priority),
            (Say("カルテ", "Karte"), fill => Html.Of($"""<a href="karte/{Uri.EscapeDataString(fill.FileStem)}.html">{fill.Id}</a> {fill.Listed.Field.Name}""")),
            .. inputs.Rules is null ? [] : new (string, Func<PlannedFill, object?>)[] { (Say("ランク", "Rank"), fill => Rank(fill)) },
            (Say("種類", "Type"), fill => Word(FillList.Types.WordOf(fill.Measures.Type))),
            (Say("面積 (m²)", "Area (m²)"), fill => Figure(fill.Measures.AreaSquareMetres, 0)),
            (Say("切迫性", "Imminent"), fill => Finding(Vocabularies.ImminentDanger, fill.Findings.ImminentDanger)),
            .. Indicators.All.Select(indicator =>
                (Wording.Of(indicator).In(Language), (Func<PlannedFill, object?>)(fill => Finding(Vocabularies.Of(indicator), fill.Standing.Indicators[indicator])))),
            (Say("⑥ 変動確率 (%)", "⑥ Probability (%)"), fill => Figure(fill.Probabilities.GoverningPercent, 1)),
            (Say("住宅数", "Houses"), fill => Figure(fill.Exposure.Houses, 0)),
            (Say("被害規模", "Damage"), fill => Damage(fill)),
            (Say("安全率", "Safety factor"), fill => Factor(fill)),
            (Say("指定要件", "Designation"), fill => Verdict(fill.Criteria.Designation)),
            (Say("事業要件", "Subsidy"), fill => Verdict(fill.Criteria.Subsidy)),
        ];
        return ReportPage.Table(columns.Select(column => column.Heading), fills.Select(fill => columns.Select(column => column.Cell(fill))));
    }

    private object Figure(double? value, int decimals) => value is null ? Unknown : new Number(value, decimals);
}

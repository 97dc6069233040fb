using GeoHazard.Fills;
using GeoHazard.Planning;
using GeoHazard.Planning.Priority;
using GeoHazard.Planning.Probability;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The karte's pages of findings and probabilities (様式3) and of photographs (様式4).</summary>
internal sealed class SurveySheets(PlannedFill fill, PlanInputs inputs, Language language) : KarteText(language)
{
    private Findings Findings => fill.Findings;

    public Html Evaluation() => Sheet(
        inputs.Screening is null ? "3" : "3-2",
        Say("現地踏査と優先度評価", "field survey and priority"),
        fill.Id,
        Pair(Titled(Say("優先度の評価指標（Ⅴ.3）", "Indicators of priority (Ⅴ.3)"), IndicatorTable()), Titled(Say("その他の調査結果", "Other findings"), OtherFindings())),
        Note(inputs.Rules is null
            ? Say(
                "優先順位は、切迫性、①～⑥（影響の大きい順）、被害規模の順に比べたもので、図Ⅴ.3.1のランク A1～C ではありません。不明は「有」と「無」の間に置いています（本ソフトの設定）。",
                "The priority compares imminent danger, ① to ⑥ in their order of influence, and then damage. It is not the ranks A1 to C of 図Ⅴ.3.1. Unknown comes between found and not found (our choice).")
            : Say(
                $"ランクは判定表 {Path.GetFileName(inputs.Options.Rules)} によります。不明の指標があるときは、ありうる最も高いランクの位置に並べています（本ソフトの設定）。",
                $"The rank follows the rules in {Path.GetFileName(inputs.Options.Rules)}. While an indicator is unknown, the fill stands at the highest rank that it can get (our choice).")),
        Note(Say(
            $"被害規模は表Ⅴ.3.1によります。住宅数の区切り {inputs.Options.ManyHouses} 戸と、公共施設等を種類で数えることは、ガイドラインに定めのない設定です。",
            $"The damage rank follows 表Ⅴ.3.1. The limit of {inputs.Options.ManyHouses} houses, and counting facilities by kind, are not from the guideline.")),
        Pair(Titled(Say("変動確率：点数方式 方式1（参考5.3）", "Probability: point method 1 (参考5.3)"), Method1()), Html.Of($"<div>{Titled(Say("点数方式 方式2", "Point method 2"), Method2())}{OtherMethods()}</div>")),
        Note(Say(
            "地下水は、ないと確認された場合を除き「有」として配点します。⑥には各方式の最大値を用い、腹付け型には方式1を用います（本ソフトの設定）。変動確率は実際の被害と合わないことがあります（参考5.4）。",
            "Groundwater scores as present unless it is known to be absent. ⑥ is the highest of the methods, and method 1 for a sidehill fill (our choice). Probabilities can miss real damage (参考5.4).")));

    public Html Photographs() => fill.Listed.Field.Photos.Count == 0 ? Html.Empty : Sheet(
        "4",
        Say("現地写真", "photographs"),
        fill.Id,
        Html.Of($"""<div class="pair photos">{fill.Listed.Field.Photos.Select((photo, index) => Html.Of($"""
            <figure><img alt="{photo.Caption}" src="{Html.Trusted(photo.ToDataUri())}"><figcaption>{Say("写真", "Photo ")}{index + 1}　{photo.Caption}</figcaption></figure>
            """))}</div>"""));

    private Html IndicatorTable() => ReportPage.Facts([
        (Say("切迫性", "Imminent danger"), Finding(Vocabularies.ImminentDanger, Findings.ImminentDanger)),
        .. Indicators.All.Select(indicator => (Wording.Of(indicator).In(Language), (object?)Html.Of(
            $"{Finding(Vocabularies.Of(indicator), fill.Standing.Indicators[indicator])}{(indicator == Indicator.BuiltByReferenceYear ? Years() : "")}"))),
        (Say("⑥ 変動確率", "⑥ Probability"), Amount(fill.Probabilities.GoverningPercent, 1, "%")),
        (Say("被害規模", "Damage rank"), Damage(fill)),
    ]);

    private string Years() => (Findings.YearBuilt, inputs.Options.ReferenceYear) switch
    {
        (int built, int reference) => Say($"（{built}年、基準年 {reference}年）", $" ({built}; reference {reference})"),
        (int built, null) => Say($"（{built}年、基準年なし）", $" ({built}; no reference year)"),
        _ => "",
    };

    private Html OtherFindings()
    {
        Html Counted(int? count, int? onSite) => Html.Of($"{Amount(count, 0)}{(onSite is null ? "" : Say("（調査表）", " (as entered)"))}");
        static string? Given(string text) => text == "" ? null : text;
        return ReportPage.Facts([
            (Say("調査日", "Surveyed on"), Given(fill.Listed.Field.SurveyedOn)),
            (Say("調査者", "Surveyor"), Given(fill.Listed.Field.Surveyor)),
            (Say("盛土材", "Fill material"), Word(Vocabularies.Material.WordOf(Findings.Material))),
            (Say("軟弱地盤", "Soft ground"), Word(Vocabularies.Foundation.WordOf(Findings.SoftGround))),
            (Say("住宅数", "Houses"), Counted(fill.Exposure.Houses, Findings.Houses)),
            (Say("うち盛土上", "Of those, on the fill"), Counted(fill.Exposure.HousesOnFill, Findings.HousesOnFill)),
            (Say("公共施設等の数", "Kinds of facility"), fill.Exposure is { Facilities: null, FewestFacilities: > 0 and int fewest }
                ? Say($"{fewest} 以上", $"{fewest} or more")
                : Counted(fill.Exposure.Facilities, Findings.Facilities)),
            (Say("写真", "Photographs"), fill.Listed.Field.Photos.Count is > 0 and int count ? Say($"{count} 枚（様式4）", $"{count} (form 4)") : null),
        ]);
    }

    private Html Method1()
    {
        Probabilities found = fill.Probabilities;
        string[] known = [Say("盛土材・基礎地盤とも把握", "both soils known"), Say("基礎地盤は予測", "foundation expected"), Say("盛土材のみ把握", "fill material known"), Say("どちらも不明", "neither known")];
        return found.Method1 is null ? Missing("H, β, α, L1") : Html.Join([
            Points(found.Method1),
            ReportPage.Table(
                [Say("ケース", "Case"), Say("合計点", "Points"), Say("変動確率 (%)", "Probability (%)")],
                found.Cases.Select((score, index) => (object?[])
                [
                    index + 1 == found.Case ? Html.Of($"<b>{index + 1} {known[index]}{Say("（採用）", " (used)")}</b>") : $"{index + 1} {known[index]}",
                    score.Points, new Number(score.Percent, 1),
                ])),
            Note(Say("不明の土質は、配点表のとおり砂質土として計算しています。", "A soil that is not known scores as sand, as the table says.")),
        ]);
    }

    private Html Method2() => fill.Probabilities.Method2 is not PointScore score ? Missing("D, W, α") : Html.Join([
        Points(score),
        fill.Measures.Type == FillType.Sidehill ? Note(Say("方式2は谷埋め型の事例による方法のため、参考値です。", "Method 2 was fitted to valley fills, so it is for reference only.")) : Html.Empty,
        fill.Measures.DepthMetres <= 3 ? Note(Say("厚さ3 m以下は地形データの誤差に含まれやすいため、現地で確認してください。", "A depth of 3 m or less may be survey error. Check it on site.")) : Html.Empty,
    ]);

    private Html OtherMethods()
    {
        List<(string, object?)> facts = [];
        if (inputs.Quantification is not null)
        {
            facts.Add((Say("数量化Ⅱ類 スコア", "Quantification: score"), Amount(fill.Probabilities.SampleScore, 3)));
            facts.Add((Say("数量化Ⅱ類 変動確率", "Its probability"), Amount(fill.Probabilities.QuantificationPercent, 1, "%")));
        }

        if (inputs.SideResistance is not null)
        {
            facts.Add((Say("側部抵抗モデル 指数", "Side-resistance index"), Amount(fill.Probabilities.SideResistanceIndex, 2)));
        }

        return facts.Count == 0 ? Html.Empty : Titled(
            Say("利用者の係数による方法", "With the user's coefficients"),
            ReportPage.Facts(facts),
            inputs.SideResistance is null ? Html.Empty : Note(Say(
                $"側部抵抗モデルの式は参考5.3(3)の説明から本ソフトが導いたもので、指数は相対比較用です。厚さ{SideResistance.ThickFillMetres} m以上や樹枝状の盛土には適しません。",
                $"The side-resistance formula is our derivation from 参考5.3(3). Its index only compares fills, and does not suit branching ones or those {SideResistance.ThickFillMetres} m thick or more.")));
    }

    private Html Missing(string symbols) => Html.Of($"<p>{Unknown} {Say($"{symbols} のいずれかがありません。", $"One of {symbols} is missing.")}</p>");

    private Html Points(PointScore score) => ReportPage.Table(
        [Say("項目", "Item"), Say("値", "Value"), Say("点数", "Points")],
        [
            .. score.Items.Select(item => (object?[])[NameOf(item.Item), item.Value is double value ? Marked("figure", $"{value:#,0.0##}") : WordOf(item.Item), item.Points]),
            [Say("合計点", "Total"), "", score.Points],
            [Html.Of($"<b>{Say("変動確率", "Probability")}</b>"), Html.Of($"""<b class="figure">{Amount(score.Percent, 1, "%")}</b>"""), ""],
        ]);

    private Html WordOf(PointItem item) => item switch
    {
        PointItem.Material => Word(Vocabularies.Material.WordOf(Findings.Material)),
        PointItem.Foundation => Word(Vocabularies.Foundation.WordOf(Findings.SoftGround)),
        _ => Finding(Vocabularies.Groundwater, Findings.Groundwater),
    };

    private string NameOf(PointItem item) => item switch
    {
        PointItem.Height => Say("高さ H (m)", "Height H (m)"),
        PointItem.FaceSlope => Say("のり面勾配 β (°)", "Face slope β (°)"),
        PointItem.GroundSlope => fill.Measures.BaseSlopeDegrees is null ? Say("原地盤面の勾配 θ (°)", "Chord slope θ (°)") : Say("地山の勾配 α (°)", "Hillside slope α (°)"),
        PointItem.CrestWidth => Say("天端幅 L1 (m)", "Crest width L1 (m)"),
        PointItem.Depth => Say("厚さ D (m)", "Depth D (m)"),
        PointItem.Width => Say("幅 W (m)", "Width W (m)"),
        PointItem.WidthToDepth => Say("幅／厚さ", "Width / depth"),
        PointItem.Groundwater => Say("地下水", "Groundwater"),
        PointItem.Material => Say("盛土材", "Fill material"),
        _ => Say("軟弱地盤", "Soft ground"),
    };
}

using GeoHazard.Fills;
using GeoHazard.Planning.Priority;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>A fill's 宅地カルテ (参考5.1) as one self-contained page. This is its first form; the others have a class each.</summary>
internal sealed class KartePage(PlannedFill fill, int fillCount, PlanInputs inputs, LocationMap? location, Language language) : KarteText(language)
{
    public void Write(string path, RunSettings run)
    {
        GroundSheets? ground = inputs.Screening is { } screening ? new(fill, inputs, new KarteMaps(fill, screening.Ground, screening.Difference, run), Language) : null;
        var survey = new SurveySheets(fill, inputs, Language);
        Html[] sheets = ground is null
            ? [Summary(), survey.Evaluation(), survey.Photographs()]
            : [Summary(), ground.Screening(), ground.Exposure(), survey.Evaluation(), survey.Photographs(), new StabilitySheet(fill, inputs, Language).ToHtml()];
        ReportPage.Write(path, Language, $"{Say("宅地カルテ", "Fill karte")}　{fill.Id}　{fill.Listed.Field.Name}".TrimEnd(), Html.Join(sheets), "karte.css");
    }

    private Html Summary() => Sheet(
        "1",
        Say("概要・総評", "summary"),
        fill.Id,
        fill.Standing.ImminentDanger
            ? Html.Of($"""<p class="danger">{Say("災害発生のおそれが切迫しています。第二次スクリーニングを待たず、防災区域の指定等を検討してください（Ⅶ.3）。", "A disaster is imminent. Consider designation without waiting for the second screening (Ⅶ.3).")}</p>""")
            : Html.Empty,
        Headline(),
        Html.Of($"<p><b>{Say("優先順位の理由：", "Reasons for the priority: ")}</b>{Wording.Reasons(fill, Language)}</p>"),
        Pair(Titled(Say("位置と規模", "Place and size"), Measures()), Titled(Say("指定・事業の要件（Ⅶ.2、Ⅶ.3）", "Criteria (Ⅶ.2, Ⅶ.3)"), Requirements())),
        Caveats(),
        location is null ? Remarks() : Html.Of($"""<div class="pair located">{Titled(Say("位置図", "Location"), location.Marking(fill), MapLink())}{Remarks()}</div>"""),
        Note(Say(
            "国土交通省「大規模盛土造成地の滑動崩落対策推進ガイドライン及び同解説」の参考5.1に準じた資料です。優先順位は調査の順番であり、危険度そのものではありません。「不明」は安全を意味しません。",
            "After 参考5.1 of the MLIT guideline 大規模盛土造成地の滑動崩落対策推進ガイドライン及び同解説. The priority is the order of survey, not a degree of danger. Unknown does not mean safe.")));

    /// <summary>With room for the record of later works and inspections that 参考5.1 asks for.</summary>
    private Html Remarks() => Html.Of($"""
        <div>{Titled(Say("総評・所見", "Remarks"), Html.Of($"<div class=\"remarks\">{fill.Listed.Field.Notes}</div>"))}
        {Titled(
            Say("調査・工事・点検の記録", "Record of surveys, works and inspections"),
            ReportPage.Table([Say("年月日", "Date"), Say("内容", "What was done")], Enumerable.Repeat<object?[]>(["\u00A0", ""], 3)))}
        <table class="stamps"><tr><th>{Say("作成", "Made")}</th><th>{Say("照査", "Checked")}</th><th>{Say("承認", "Approved")}</th></tr><tr><td></td><td></td><td></td></tr></table></div>
        """);

    private Html MapLink() => fill.Listed.Position is { Latitude: > 20 and < 46, Longitude: > 122 and < 154 } place
        ? Html.Of($"""<p class="note screen"><a href="https://maps.gsi.go.jp/#17/{place.Latitude:F6}/{place.Longitude:F6}/">{Say("地理院地図で見る", "Open in GSI Maps")}</a></p>""")
        : Html.Empty;

    private Html WithError(double? value, double? error, string unit) =>
        error > 0 ? Html.Of($"{new Number(value, 0)} ± {Amount(error, 0, unit)}") : Amount(value, 0, unit);

    private Html Headline()
    {
        (string Label, Html Value)[] figures =
        [
            (Say("優先順位", "Priority"), Html.Of($"{fill.Priority} / {fillCount}")),
            .. fill.Standing.Rank is null ? [] : new[] { (Say("優先度ランク", "Rank"), Rank(fill)) },
            (Say("変動確率", "Probability"), Amount(fill.Probabilities.GoverningPercent, 1, "%")),
            (Say("住宅（建物）数", "Houses"), Amount(fill.Exposure.Houses, 0)),
            (Say("被害規模", "Damage rank"), Damage(fill)),
            (Say("地震時の安全率", "Seismic factor"), Factor(fill)),
        ];
        return Html.Of($"""<div class="headline">{figures.Select(figure => Html.Of($"<div><span>{figure.Label}</span><b>{figure.Value}</b></div>"))}</div>""");
    }

    private Html Measures() => ReportPage.Facts([
        (Say("緯度・経度", "Latitude, longitude"), fill.Listed.Position is { } place ? $"{place.Latitude:F5}, {place.Longitude:F5}" : Unknown),
        (Say("盛土の種類", "Type"), Word(FillList.Types.WordOf(fill.Measures.Type))),
        (Say("第一次の判定", "First screening"), Word(fill.Listed.Status is FillStatus status ? FillNames.Of(status) : null)),
        (Say("面積 A", "Area A"), WithError(fill.Measures.AreaSquareMetres, fill.Listed.Detected?.Shape.AreaErrorSquareMetres, "m²")),
        (Say("土量", "Volume"), WithError(fill.Measures.VolumeCubicMetres, fill.Listed.Detected?.Shape.VolumeErrorCubicMetres, "m³")),
        (Say("高さ H", "Height H"), Amount(fill.Measures.HeightMetres, 1, "m")),
        (Say("奥行き L", "Length L"), Amount(fill.Measures.LengthMetres, 1, "m")),
        (Say("中央の幅 W", "Width W at the centre"), Amount(fill.Measures.WidthMetres, 1, "m")),
        (Say("中央の厚さ D", "Depth D at the centre"), Amount(fill.Measures.DepthMetres, 1, "m")),
        (Say("最大厚さ", "Greatest depth"), Amount(fill.Measures.MaxDepthMetres, 1, "m")),
        (Say("天端幅 L1", "Crest width L1"), Amount(fill.Measures.CrestWidthMetres, 1, "m")),
        (Say("地山の勾配 α", "Hillside slope α"), Amount(fill.Measures.BaseSlopeDegrees, 1, "°")),
        (Say("原地盤面の勾配 θ", "Chord slope θ"), Amount(fill.Measures.ChordSlopeDegrees, 1, "°")),
        (Say("のり面勾配 β", "Face slope β"), Amount(fill.Measures.FaceSlopeDegrees, 1, "°")),
    ]);

    private Html Requirements()
    {
        Criteria criteria = fill.Criteria;
        object?[] Row(string japanese, string english, bool? met) => [Say(japanese, english), Verdict(met)];
        object?[] Total(string japanese, string english, bool? met) => [Html.Of($"<b>{Say(japanese, english)}</b>"), Verdict(met)];
        return Html.Join([
            ReportPage.Table([Say("造成宅地防災区域の指定等", "Designation"), Say("判定", "Result")], [
                Row("ア　地震時の安全率が1未満", "A. Seismic safety factor under 1", criteria.Unstable),
                Row("イ　面積3,000 m²以上", "B. Area of 3,000 m² or more", criteria.LargeArea),
                Row("ウ　盛土内に地下水", "C. Groundwater in the fill", criteria.GroundwaterInFill),
                Row("エ　原地盤面の勾配20°以上", "D. Ground slope of 20° or more", criteria.SteepGround),
                Row("オ　高さ5 m以上", "E. Height of 5 m or more", criteria.High),
                Row("カ　災害発生のおそれが切迫", "F. Imminent danger", criteria.ImminentDanger),
                Row("キ　ア・イ・ウのすべて、またはア・エ・オのすべて", "G. A, B and C; or A, D and E", criteria.ByAnalysis),
                Total("カまたはキ", "F or G", criteria.Designation),
            ]),
            ReportPage.Table([Say("宅地耐震化推進事業", "Subsidy"), Say("判定", "Result")], [
                Row("盛土上の家屋（谷埋め10戸、腹付け5戸以上）", "Houses on it: 10 (valley), 5 (sidehill)", criteria.EnoughHouses),
                Row("国道・都道府県道、河川、鉄道、避難地等", "Major road, river, railway or shelter", criteria.MajorFacility),
                Total("両方", "Both", criteria.Subsidy),
            ]),
            Note(Say("相当数の居住者等に危害が及ぶかどうかは、地方公共団体が判断します。", "Whether a considerable number of people are at risk is for the municipality to judge.")),
        ]);
    }

    private Html Caveats()
    {
        string[] items = [.. Caveat.All.Where(caveat => caveat.Applies(fill, inputs)).Select(caveat => caveat.Text.In(Language))];
        return items.Length == 0 ? Html.Empty : Titled(Say("留意事項", "Cautions"), Bullets(items));
    }
}

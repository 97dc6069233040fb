using GeoHazard.Planning.Blocks;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;
using GeoHazard.Reports.Stability;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The karte's sections with their soils (様式5) and, if they were solved, their results (様式6).</summary>
internal sealed class StabilitySheet(PlannedFill fill, PlanInputs inputs, Language language) : KarteText(language)
{
    private FillSoils Soils => inputs.Soils ?? BlockSection.AssumedSoils;

    public Html ToHtml() => Sheet(
        inputs.Soils is null ? "5" : Say("5・6", "5 and 6"),
        inputs.Soils is null ? Say("解析断面", "sections") : Say("解析断面と安定計算", "sections and stability"),
        fill.Id,
        [
            inputs.Soils is null
                ? ReportPage.Notice(Say(
                    "土質定数と地下水位は仮定値（強度と水位は参考6.8の事例の中央の値、単位体積重量は本ソフトの設定）です。地盤調査の結果がないため、安全率は計算していません。",
                    "The soil values and the water table are assumed: strength and water from the middle of the cases in 参考6.8, and a unit weight of our choice. No safety factor was computed."))
                : Html.Empty,
            Titled(Say("計算条件", "Conditions"), Conditions()),
            inputs.Soils is null ? Html.Empty : Titled(Say("安定計算結果（Ⅵ.2）", "Results (Ⅵ.2)"), Results()),
            .. fill.Blocks.Select(Drawing),
        ]);

    private Html Conditions()
    {
        object?[] Row(string name, Soil soil) =>
        [
            name, new Number(soil.UnitWeight, 1), new Number(soil.Cohesion, 1), new Number(soil.FrictionDegrees, 1), new Number(soil.Ru, 2),
            soil.Assumed ? Marked("unknown", Say("仮定値", "assumed")) : Path.GetFileName(inputs.Options.Soil),
        ];
        string water = Soils.WaterDepthMetres is double depth ? Say($"地下水位は地表から {depth} m", $"Water table {depth} m below the ground") : Say("地下水位なし", "No water table");
        return Html.Join([
            ReportPage.Table(
                [Say("土層", "Layer"), "γ (kN/m³)", "c (kN/m²)", "φ (°)", "ru", Say("出典", "Source")],
                [Row(Say("盛土", "Fill"), Soils.Fill), .. Soils.Ground is Soil ground ? [Row(Say("地山", "Natural ground"), ground)] : Array.Empty<object?[]>()]),
            Note(Say($"{water}、上載荷重 {Soils.SurchargeKpa} kN/m²、水平震度 {Soils.Shaking.Kh:0.###}。", $"{water}; surcharge {Soils.SurchargeKpa} kN/m²; kh {Soils.Shaking.Kh:0.###}. ")
                + (Soils.Ground is null ? Say("滑り面は地山に入らないものとします。", "Surfaces stay out of the natural ground. ") : "")
                + Say("断面は標高データから切り出したもので、擁壁は表現されていません。", "The sections are cut from elevation data, and show no retaining walls.")),
        ]);
    }

    private Html Results() => Html.Join([
        ReportPage.Table(
            [
                Say("測線", "Line"), Say("地震時の安全率", "Seismic factor"), Say("常時の安全率", "Static factor"), Say("限界水平震度", "Critical kh"),
                Say("必要抑止力の最大 (kN/m)", "Greatest restraint (kN/m)"),
            ],
            fill.Blocks.Select(planned => planned.Section?.Result is { SafetyFactor: not null } result
                ? (object?[])
                [
                    planned.Block.Number, Factor(result.SafetyFactor), Factor(result.StaticFactor), new Number(result.CriticalKh, 3),
                    new Number(result.MostDemanding?.RequiredRestraint ?? result.RequiredRestraint, 0),
                ]
                : [planned.Block.Number, Unknown, Unknown, null, null])),
        Note(SliceMethod.Ordinary.Title().In(Language) + Say(
            "による最小値です。分割片ごとの計算書は、断面ファイルを geohazard stability に与えると得られます。",
            ": the least factors found. `geohazard stability` gives the table of slices for a section's file.")),
        Cautions(),
        fill.Findings.SafetyFactor is null ? Html.Empty : Note(Say("様式1の安全率は調査表に記入された値です。", "The factor on form 1 is the one entered in the field table.")),
    ]);

    /// <summary>The solver's cautions, each once, with the lines that it applies to.</summary>
    private Html Cautions() => Html.Of($"""<div class="note">{Bullets(
        from planned in fill.Blocks
        where planned.Section?.Result is not null
        from caution in StabilityCautions.For(planned.Section!.Section, [planned.Section.Result!]).Concat(Liquefied(planned.Section.Result!))
        group planned.Block.Number by caution.In(Language) into lines
        select Say($"測線{string.Join('・', lines)}　{lines.Key}", $"Line {string.Join(", ", lines)}: {lines.Key}"))}</div>""");

    private static IEnumerable<Phrase> Liquefied(MethodResult result) => result.Liquefied?.Factor is double factor
        ? [new($"液状化時（参考6.11）の安全率は {StabilityWords.Factor(factor)} です。様式1の判定には用いていません。",
            $"When liquefied (参考6.11) the factor is {StabilityWords.Factor(factor)}. Form 1 does not use it.")]
        : [];

    private Section Labelled(Section section) =>
        section with { Layers = [.. section.Layers.Zip([Say("盛土", "Fill"), Say("地山", "Natural ground")], (layer, name) => layer with { Name = name })] };

    private Html Drawing(PlannedBlock planned) => Titled(
        Say($"測線{planned.Block.Number}", $"Line {planned.Block.Number}") + (planned.Section is null ? "" : $"　{fill.SectionFile(planned.Block)}"),
        planned.Section is BlockSection section
            ? Html.Of($"""<figure class="section">{SectionDrawing.ToSvg(Labelled(section.Section), section.Result, Language)}</figure>""")
            : Note(Say("測線上に盛土がないため、断面はありません。", "The line shows no fill, so it has no section.")));
}

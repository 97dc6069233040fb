using GeoHazard.Reports.Pages;
using GeoHazard.Stability;
using GeoHazard.Stability.Search;

namespace GeoHazard.Reports.Stability;

/// <summary>The calculation sheet of a section: results, conditions, and for each method its drawing and slice table.</summary>
internal sealed class StabilityReport(Section section, Language language)
{
    public static object FactorCell(double? factor) =>
        factor < 1 ? Html.Of($"""<span class="unsafe">{StabilityWords.Factor(factor)} &lt; 1</span>""") : Html.Of($"{StabilityWords.Factor(factor)}");

    public void Write(string path, IReadOnlyList<MethodResult> results, IReadOnlyList<string> cautions)
    {
        string title = Pick("盛土の安定計算書", "Stability calculation") + (section.Name is null ? "" : $": {section.Name}");
        ReportPage.Write(path, language, title, Html.Of($"""
            {(section.Note is null ? Html.Empty : Html.Of($"<p>{section.Note}</p>"))}
            <h2>{Pick("計算結果", "Results")}</h2>
            {Results(results)}
            {cautions.Select(ReportPage.Notice)}
            <figure>{SectionDrawing.ToSvg(section, results[0], language)}</figure>
            <h2>{Pick("計算条件", "Conditions")}</h2>
            {ReportPage.Facts(Conditions())}
            <h3>{Pick("ガイドラインに定めがなく GeoHazard が決めた事項", "Choices of GeoHazard, where the guideline is silent")}</h3>
            <ul class="note">{Choices().Select(choice => Html.Of($"<li>{choice.In(language)}</li>"))}</ul>
            {results.Select((result, index) => MethodPart(result, drawn: index > 0))}
            """), "stability.css");
    }

    private static string Points(Profile line) => string.Join(' ', line.Points.Select(point => $"({point.X:0.###},\u00a0{point.Y:0.###})"));

    private string Pick(string japanese, string english) => language.Pick(japanese, english);

    private Html Results(IReadOnlyList<MethodResult> results)
    {
        (bool Shown, string Heading, Func<MethodResult, object?> Cell)[] columns =
        [
            (true, Pick("計算法", "Method"), result => result.Method.Title().In(language)),
            (true, Pick("地震時 Fs", "Seismic Fs"), result => result.SafetyFactor is null ? StabilityWords.Outcome(result, language) : FactorCell(result.SafetyFactor)),
            (true, Pick("常時 Fs", "Static Fs"), result => FactorCell(result.StaticFactor)),
            (section.MayLiquefy, Pick("液状化時 Fs", "Liquefied Fs"), result => FactorCell(result.Liquefied?.Factor)),
            (true, Pick("限界水平震度", "Critical kh"), result => new Number(result.CriticalKh, 3)),
            (true, Pick("必要抑止力 (kN/m)", "Required restraint (kN/m)"), result => new Number(result.RequiredRestraint, 1)),
            (section.Surface is SurfaceSearch, Pick("同 全滑り面の最大", "Largest on any surface"), result => new Number(result.MostDemanding?.RequiredRestraint, 1)),
            (true, Pick("Fs < 1 の範囲 x (m)", "Stretch with Fs < 1, x (m)"),
                result => result.SafetyFactor is null ? null : result.UnsafeStretches is [] ? Pick("なし", "none") : string.Join(", ", result.UnsafeStretches.Select(StabilityWords.Describe))),
        ];
        columns = Array.FindAll(columns, column => column.Shown);
        return ReportPage.Table(columns.Select(column => column.Heading), results.Select(result => columns.Select(column => column.Cell(result))));
    }

    private IEnumerable<(string, object?)> Conditions()
    {
        yield return (Pick("準拠", "Standard"), "大規模盛土造成地の滑動崩落対策推進ガイドライン及び同解説 Ⅵ.2, 参考6.9, 参考6.11");
        yield return (Pick("水平震度 kh", "Seismic coefficient kh"), StabilityWords.Describe(section.Shaking));
        foreach (Layer layer in section.Layers)
        {
            Html top = Html.Of($"""<div class="note">{(layer.Top is null ? Pick("地表面", "Ground") : Pick("上面", "Top"))}: {Points(layer.Top ?? section.Ground)}</div>""");
            yield return (layer.Name, Html.Of($"{StabilityWords.Describe(layer, language)}{top}"));
        }

        yield return (Pick("断面の下端", "Base"), $"y = {section.Base:0.###} m");
        yield return (Pick("地下水位", "Water line"), section.Water is null
            ? Pick("なし", "none")
            : Html.Of($"""γw = {section.WaterUnitWeight} kN/m³<div class="note">{Points(section.Water)}</div>"""));
        yield return (Pick("上載荷重", "Surcharge"), section.Surcharges is [] ? Pick("なし", "none") : string.Join("; ", section.Surcharges.Select(load =>
            $"{load.PressureKpa} kPa, x = {StabilityWords.Describe(load.Extent)}{(load.Seismic ? "" : Pick("（地震力なし）", " (no seismic force)"))}")));
        if (section.Restraint > 0)
        {
            yield return (Pick("対策施設の抑止力", "Restraint in place"), $"{section.Restraint} kN/m");
        }

        yield return (Pick("滑り面", "Surface"), section.Surface is SurfaceSearch search ? Describe(search) : Pick("指定した 1 面のみ", "Only the one that was given"));
    }

    private string Describe(SurfaceSearch search) =>
        (search.Noncircular ? Pick("円弧と非円弧を探索", "Circular and non-circular search") : Pick("円弧を探索", "Circular search"))
        + Pick($"、深さ {search.MinDepthMetres} m 以上", $", at least {search.MinDepthMetres} m deep")
        + (search.Head is Stretch head ? $"{Pick("、頭部", ", head at")} x = {StabilityWords.Describe(head)}" : "")
        + (search.Toe is Stretch toe ? $"{Pick("、末端", ", toe at")} x = {StabilityWords.Describe(toe)}" : "")
        + search.Direction switch { null => "", > 0 => Pick("、右向きのみ", ", to the right only"), _ => Pick("、左向きのみ", ", to the left only") };

    private IEnumerable<Phrase> Choices()
    {
        bool ruledCentre = section.Surface is PolylineSurface { Centre: null } or SurfaceSearch { Noncircular: true };
        (bool Applies, Phrase Text)[] choices =
        [
            (true, new("地震力は各分割片の重心に、滑る向きに作用させる。", "The seismic force acts at each slice's centroid, in the direction of sliding.")),
            (section.Surcharges.Any(load => load.Seismic), new("上載荷重にも地表面の高さで地震力を作用させる。", "The seismic force also acts on the surcharge, at ground level.")),
            (section.RestraintArm is null, new(
                "抑止力は滑り面に沿って働くものとし、腕の長さ R′t は円弧では半径、それ以外では Rt の平均とする。",
                "A restraint acts along the surface: its arm R′t is a circle's radius, and otherwise the mean of Rt.")),
            (section.Methods.Any(method => !method.TakesMoments()), new(
                "抑止力は Janbu 法では水平力、Spencer 法では滑り面に一様に分布するせん断力とする。",
                "A restraint is a horizontal force in Janbu's method, and a shear force spread evenly along the surface in Spencer's.")),
            (ruledCentre, new(
                "折れ線のモーメント中心 O は、両端を通り弦からの深さが等しい円弧の中心とする。",
                "A polyline's moment centre O is that of the arc through its ends that lies as deep under the chord.")),
            (section.Methods.Any(method => method is not (SliceMethod.Ordinary or SliceMethod.OrdinaryModified)), new(
                "Bishop・Janbu・Spencer 法で、上り勾配の底面の mα が 0.2 を下回る解と、Spencer 法で θ が −10° を下回る解は採用しない。",
                "Bishop's, Janbu's and Spencer's answers are refused if mα is under 0.2 where the base rises, and Spencer's also if θ is under −10°.")),
            (section.Layers.Count > 1, new("層の境界に沿う滑り面には、弱い側の強度を用いる。", "A surface along a boundary takes the strength of the weaker side.")),
            (section.Surface is SurfaceSearch { Noncircular: true }, new(
                $"探索する折れ線は、頭部 {TrialShapes.SteepestHeadDegrees}° 以下、末端 {TrialShapes.SteepestToeDegrees}° 以下、折れ角 {TrialShapes.SharpestBendDegrees}° 以下とする。",
                $"A searched polyline dips at most {TrialShapes.SteepestHeadDegrees}° at its head, rises at most {TrialShapes.SteepestToeDegrees}° at its toe, "
                + $"and bends by at most {TrialShapes.SharpestBendDegrees}°.")),
            (section.Surface is SurfaceSearch, new(
                "ひな壇は勾配 15° 以上・高さ 1 m 以上の面、盛土全体は盛土の上端側 1/4 から下端側 1/4 に達する滑り面とする。",
                "A terrace is a face of at least 15° and 1 m. A whole-fill surface runs from the fill's upper quarter to its lower quarter.")),
            (section.MayLiquefy, new(
                "液状化時は水平震度を 0 とし、過剰間隙水圧は地下水位より下（水位がなければ層全体）に与える。",
                "The liquefaction check has no kh. Its excess pressure acts below the water line, or in the whole layer if there is none.")),
        ];
        return choices.Where(choice => choice.Applies).Select(choice => choice.Text);
    }

    private Html MethodPart(MethodResult result, bool drawn) => Html.Of($"""
        <h2 class="method">{result.Method.Title().In(language)}</h2>
        {(drawn ? Html.Of($"<figure>{SectionDrawing.ToSvg(section, result, language)}</figure>") : Html.Empty)}
        {Surfaces(result)}
        {(section.Surface is SurfaceSearch ? Html.Of($"""<p class="note">{Pick(
            $"試行した滑り面 {result.Trials:N0} 面（うち解けなかったもの {result.UnsolvedTrials:N0} 面）から絞り込んだ。",
            $"Refined from {result.Trials:N0} trial surfaces, of which {result.UnsolvedTrials:N0} could not be solved.")}</p>""") : Html.Empty)}
        {(result.Seismic is { Factor: not null } critical
            ? Html.Of($"<h3>{Pick("分割片ごとの計算", "Slice table")} (kh = {section.Shaking.Kh:0.###})</h3>{SliceTable.Of(critical, language)}")
            : ReportPage.Notice(StabilityWords.Outcome(result, language)))}
        """);

    private Html Surfaces(MethodResult result)
    {
        (string Name, SolvedSurface? Surface)[] surfaces =
        [
            (section.Surface is SurfaceSearch ? Pick("地震時の最小", "Least, seismic") : Pick("地震時", "Seismic"), result.Seismic),
            .. result.Scopes.Select(scope => (StabilityWords.Describe(scope.Scope, section, language), (SolvedSurface?)scope.Surface)),
            (Pick("必要抑止力が最大", "Largest restraint"), result.MostDemanding == result.Seismic ? null : result.MostDemanding),
            (Pick("常時", "Static"), result.Static),
            (Pick("液状化時", "Liquefied"), result.Liquefied),
        ];
        return ReportPage.Table(
            [Pick("対象", "Case"), "kh", "Fs", Pick("必要抑止力 (kN/m)", "Restraint (kN/m)"), "x (m)", Pick("深さ (m)", "Depth (m)"), Pick("滑り面", "Surface")],
            from entry in surfaces
            let surface = entry.Surface
            where surface is not null
            select new object?[]
            {
                entry.Name, new Number(surface.Loading.Kh, 3), FactorCell(surface.Factor), new Number(surface.RequiredRestraint, 1),
                StabilityWords.Describe(surface.Line.Extent), new Number(surface.DepthMetres, 1), StabilityWords.Describe(surface, language),
            });
    }
}

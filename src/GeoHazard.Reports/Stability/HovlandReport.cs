using GeoHazard.Reports.Pages;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Stability;

/// <summary>The calculation sheet of a whole fill by Hovland's method.</summary>
internal sealed class HovlandReport(FillCheck check, Language language)
{
    private const string Formulas = "N = W cos DIP (1 − kh tan α),   S = c·A + max(0, N − u·A) tan φ,   T = W (sin α + kh cos α)";

    private static readonly Phrase[] Choices =
    [
        new("滑り面は旧地形とし、盛土と地山のうち弱い側の強度を用いる。盛土の縁の鉛直面には抵抗を見込まない。",
            "The surface is the old ground, with the strength of the weaker of fill and ground. Nothing resists on the vertical rim of the outline."),
        new("参考6.10 の式 1 には地震力と水圧がないため、二次元の式 (Ⅵ.2.4, Ⅵ.2.6) と同じ形で加える。",
            "Equation 1 of 参考6.10 has no seismic force or water. They are added as in two dimensions (Ⅵ.2.4, Ⅵ.2.6)."),
        new("モーメントの比は、滑動方向に直交する水平軸のまわりに Ⅵ.2.7 と Ⅵ.2.8 を適用したもの。軸は側面から見た底面の両端を通り深さが等しい円弧の中心とする。",
            "The form by moments applies Ⅵ.2.7 and Ⅵ.2.8 about a level axis across the sliding, at the centre of the arc that fits the ends and depth of the base in side view."),
    ];

    public void Write(string path, Section section, IReadOnlyList<string> cautions) =>
        ReportPage.Write(path, language, $"{Pick("盛土の三次元安定計算書", "Three-dimensional stability")}: {check.Body.Fill.Id}", Html.Of($"""
            <h2>{Pick("計算結果", "Results")}</h2>
            {Results()}
            {cautions.Select(ReportPage.Notice)}
            <figure>{Plan()}<figcaption class="note">{Pick("盛土の範囲、滑動方向（矢印）と断面の位置（破線）。上が北。", "The outline, the direction of sliding (arrow) and the section (dashed). North is up.")}</figcaption></figure>
            <figure>{SectionDrawing.ToSvg(section, null, language)}</figure>
            <h2>{Pick("計算条件", "Conditions")}</h2>
            {ReportPage.Facts(Conditions())}
            <h3>{Pick("ガイドラインに定めがなく GeoHazard が決めた事項", "Choices of GeoHazard, where the guideline is silent")}</h3>
            <ul class="note">{Choices.Select(choice => Html.Of($"<li>{choice.In(language)}</li>"))}</ul>
            <h2>{Pick("計算式", "Working")}</h2>
            <p class="formula">{Formulas}</p>
            {check.Results.Where(result => result.Seismic.IsSolved).Select(result => Html.Of($"""<p class="formula">{Working(result)}</p>"""))}
            <p class="note">{Pick(
                "W 重量（上載荷重を含む）、A 底面積、DIP 底面の最大傾斜角、α 滑動方向の傾斜角、u 間隙水圧、Rt せん断力の腕の長さ、hg 底面から重心までの高さ。要素柱ごとの値は columns.csv にある。",
                "W weight with surcharge, A area of the base, DIP its steepest slope, α its dip in the direction of sliding, u pore pressure, Rt the arm of the shear, "
                + "hg the centroid's height over the base. columns.csv has each column's values.")}</p>
            """), "stability.css");

    private static object FactorCell(Solution? solution) => StabilityReport.FactorCell(solution is { IsSolved: true, Factor: double factor } ? factor : null);

    private static string Working(HovlandResult result)
    {
        var (ratio, unit) = result.ByMoments ? ("Σ S·Rt / Σ (T·Rt − kh·W·hg)", "kN·m") : ("Σ S / Σ T", "kN");
        return $"Fs = {ratio} = {new Number(result.Seismic.Resisting, 0)} {unit} / {new Number(result.Seismic.Driving, 0)} {unit} = {StabilityWords.Factor(result.Seismic.Factor)}";
    }

    private string Pick(string japanese, string english) => language.Pick(japanese, english);

    private Html Results()
    {
        (bool Shown, string Heading, Func<HovlandResult, object?> Cell)[] columns =
        [
            (true, Pick("計算法", "Method"), result => StabilityWords.Title(result).In(language)),
            (true, Pick("地震時 Fs", "Seismic Fs"), result => result.Seismic.IsSolved ? FactorCell(result.Seismic) : StabilityWords.Explain(result.Seismic.Status).In(language)),
            (true, Pick("常時 Fs", "Static Fs"), result => FactorCell(result.Static)),
            (check.Soils.MayLiquefy, Pick("液状化時 Fs", "Liquefied Fs"), result => FactorCell(result.Liquefied)),
            (true, Pick("限界水平震度", "Critical kh"), result => new Number(result.CriticalKh, 3)),
            (true, Pick("必要抑止力 (kN)", "Required restraint (kN)"), result => new Number(result.RequiredRestraint, 0)),
        ];
        columns = Array.FindAll(columns, column => column.Shown);
        return ReportPage.Table(columns.Select(column => column.Heading), check.Results.Select(result => columns.Select(column => column.Cell(result))));
    }

    private IEnumerable<(string, object?)> Conditions()
    {
        FillSoils soils = check.Soils;
        yield return (Pick("準拠", "Standard"), "大規模盛土造成地の滑動崩落対策推進ガイドライン及び同解説 参考6.10, 参考5.3");
        yield return (Pick("水平震度 kh", "Seismic coefficient kh"), StabilityWords.Describe(soils.Shaking));
        yield return (Pick("滑動方向（北から右回り）", "Direction of sliding, from north"),
            $"{check.Method.AzimuthDegrees:0.0}°{(check.AzimuthIsGiven ? Pick("（指定）", " (given)") : Pick("（滑動力の合力の向き）", " (that of the resultant driving force)"))}");
        yield return (Pick("要素柱", "Columns"), $"{check.Body.Columns.Length:N0} × ({check.Body.CellMetres:0.##} m)²");
        yield return (Pick("体積・重量", "Volume and weight"), $"{check.VolumeCubicMetres:N0} m³, {check.WeightKilonewtons:N0} kN");
        yield return (Pick("盛土", "Fill"), StabilityWords.Describe(soils.Fill, language));
        yield return (Pick("地山", "Ground"), soils.Ground is null ? Pick("滑り面は通らない", "impenetrable") : StabilityWords.Describe(soils.Ground, language));
        yield return (Pick("地下水位の深さ", "Depth of the water table"), soils.WaterDepthMetres is double depth ? $"{depth} m" : Pick("なし", "none"));
        yield return (Pick("上載荷重", "Surcharge"), $"{soils.SurchargeKpa} kPa");
    }

    private Html Plan()
    {
        const double Side = 340, Border = 40;
        Polygon outline = check.Body.Fill.Outline;
        Envelope box = outline.EnvelopeInternal;
        double scale = (Side - 2 * Border) / box.MaxExtent, bar = Math.Pow(10, Math.Floor(Math.Log10(box.MaxExtent)));
        string At(double east, double north) => $"{Side / 2 + (east - box.Centre.X) * scale:0.#} {Side / 2 - (north - box.Centre.Y) * scale:0.#}";
        string rings = string.Concat(outline.Holes.Prepend(outline.Shell).Select(ring => $"M{string.Join('L', ring.Coordinates.Select(point => At(point.X, point.Y)))}Z"));
        SoilColumn middle = check.Body.Middle;
        return Html.Of($"""
            <svg width="{Side}" height="{Side}" viewBox="0 0 {Side} {Side}" role="img" font-size="12" style="width:{Side}px">
            <title>{Pick("平面図", "Plan")}</title>
            <path d="{rings}" fill="#f3dfae" fill-rule="evenodd" stroke="#777"/>
            <g transform="translate({At(middle.East, middle.North)}) rotate({check.Method.AzimuthDegrees:0.#})" fill="none">
            <path d="M0 {Side}V{-Side}" stroke="#555" stroke-dasharray="5 4"/><path d="M0 0V-40M-7 -28L0 -40L7 -28" stroke="#c1121f" stroke-width="3"/></g>
            <path d="M8 {Side - 8}h{bar * scale:0.#}" stroke="#222" stroke-width="3"/><text x="8" y="{Side - 15}">{bar:N0} m</text>
            </svg>
            """);
    }
}

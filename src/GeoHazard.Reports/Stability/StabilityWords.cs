using GeoHazard.Reports.Pages;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Reports.Stability;

/// <summary>The wording that the drawing, the reports and the summary share.</summary>
internal static class StabilityWords
{
    public static readonly Phrase AssumedSoil = new(
        "土質定数に仮定値を含みます。この安全率は判定に使えません。地盤調査の結果に置き換えてください。",
        "Soil values are marked as assumed, so these factors must not be used for a decision. Replace them with test results.");

    /// <summary>Three decimals, except that a factor below 1 is never rounded up to it.</summary>
    public static Number Factor(double? factor) => new(factor < 1 ? Math.Min(factor.Value, 0.999) : factor, 3);

    public static string Outcome(MethodResult result, Language language) =>
        result.SafetyFactor is double factor ? $"Fs = {Factor(factor)}" : Explain(result.Status).In(language);

    public static (string Key, Phrase Text) Name(SolutionStatus status) => status switch
    {
        SolutionStatus.Solved => ("solved", new("解あり", "solved")),
        SolutionStatus.NoDrivingForce => ("no_driving_force", new("滑動力なし", "nothing drives the mass")),
        SolutionStatus.NotConverged => ("not_converged", new("解なし（収束せず）", "no answer: it does not converge")),
        SolutionStatus.SteepToe => ("inadmissible", new("解なし（末端が急で mα < 0.2）", "no answer: the toe is too steep (mα < 0.2)")),
        SolutionStatus.CentreBelowSurface => ("inadmissible", new("解なし（モーメント中心が滑り面の下）", "no answer: the moment centre is under part of the surface")),
        _ => ("no_surface", new("解なし（条件を満たす滑り面なし）", "no answer: the search found no surface that it could solve")),
    };

    public static Phrase Title(HovlandResult result) =>
        result.ByMoments ? new("Hovland 法（モーメントの比）", "Hovland, by moments") : new("Hovland 法（力の比）", "Hovland, by forces");

    public static Phrase Explain(SolutionStatus status) => Name(status).Text;

    public static string Describe(Layer layer, Language language) =>
        layer.Impenetrable ? language.Pick("滑り面は通らない", "impenetrable") : Describe(layer.Soil, language);

    public static string Describe(Soil soil, Language language) =>
        $"γ = {soil.UnitWeight}{(soil.SaturatedUnitWeight is double wet ? $" / {wet}" : "")} kN/m³, "
        + (soil.Undrained ? $"Cu = {soil.Cohesion} kPa" : $"c = {soil.Cohesion} kPa, φ = {soil.FrictionDegrees}°")
        + (soil.Ru > 0 ? $", ru = {soil.Ru}" : "")
        + (soil.ExcessPorePressureRatio is double ratio ? $", Δu/σ′ = {ratio}" : "")
        + (soil.Assumed ? language.Pick("（仮定値）", " (assumed)") : "");

    public static string Describe(SeismicCoefficient shaking) =>
        $"{shaking.Kh:0.####}" + (shaking.ZoneFactor is double zone ? $" = 0.25 × Z, Z = {zone:0.0#}" : "") + (shaking.Municipality is string place ? $" ({place})" : "");

    public static string Describe(Scope scope, Section section, Language language) => scope.Kind switch
    {
        ScopeKind.WholeFill => language.Pick("盛土全体", "Whole fill"),
        ScopeKind.Contact => string.Format(null, language.Pick("「{0}」の底面", "Bottom of “{0}”"), section.Layers[scope.Layer!.Value].Name),
        _ => $"{language.Pick("ひな壇", "Terrace")} x = {Describe(scope.Face!.Value)}",
    };

    public static string Describe(Stretch stretch) => $"{new Number(stretch.From, 1)} – {new Number(stretch.To, 1)}";

    public static string Describe(SolvedSurface surface, Language language)
    {
        string centre = $"({surface.Centre.X:0.00}, {surface.Centre.Y:0.00})";
        return surface.Radius is double radius
            ? $"{(surface.IsCircle ? language.Pick("円弧", "Circle") : language.Pick("複合", "Composite"))}: O {centre}, R = {radius:0.00} m"
            : language.Pick("折れ線", "Polyline") + (surface.Method.TakesMoments() ? $": O {centre}" : "");
    }
}

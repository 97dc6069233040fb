using GeoHazard.Risk;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>What the tables, the map and the report call things.</summary>
internal static class SiteWords
{
    public static readonly Phrase Title = new("急傾斜地の地震時危険度", "Steep-slope sites in an earthquake");

    public static readonly Phrase Notice = new(
        "斜面の勾配と凹凸、想定した揺れから、国総研資料第511号の判別式で箇所ごとの崩れやすさを比べたものです。崩壊する確率ではありません。地質、湧水、擁壁などの対策は考慮していないため、現地の状況と合わせて判断してください。",
        "Compares sites by their steepness, their shape and an assumed shaking, with the formula of NILIM Technical Note 511. It is not a probability. "
        + "Geology, springs and retaining works are not considered, so judge it together with a site visit.");

    public static readonly Phrase Score = new("判別得点", "Score");
    public static readonly Phrase Class = new("危険度", "Class");
    public static readonly Phrase Slope = new("斜面勾配 (°)", "Slope (°)");
    public static readonly Phrase Curvature = new("平均曲率 (1/m)", "Mean curvature (1/m)");
    public static readonly Phrase Pga = new("最大加速度 (gal)", "PGA (gal)");
    public static readonly Phrase Source = new("震源", "Source");
    public static readonly Phrase Governing = new("得点が最大の区画", "Governing block");
    public static readonly Phrase Remark = new("備考", "Note");
    public static readonly Phrase NotAssessed = new("評価なし", "Not assessed");

    public static IReadOnlyList<(SiteCautions Caution, Phrase Text)> Cautions { get; } =
    [
        (SiteCautions.OneBlock, new("区画が1つだけです（標準は2〜3区画）。", "Only one block was given; the method takes two or three.")),
        (SiteCautions.OrdinaryPlane, new(
            "国総研プログラムの平面との差が0.5°を超える区画は、通常の最小二乗平面で勾配を求めました。",
            "A block's slope is that of the ordinary least-squares plane, because NILIM's fit is over 0.5° from it.")),
        (SiteCautions.CutShort, new(
            "標高データの端か探索範囲（200 m）の先まで斜面が続くため、端の区画が地形の変化点にありません。",
            "An end block is not on a break of slope, because the slope runs on past the DEM or the 200 m searched.")),
        (SiteCautions.PartlyVoid, new("区域の一部に標高データがなく、残りの部分で評価しました。", "The DEM is void in part of the polygon, so only the rest was assessed.")),
    ];

    /// <summary>The code is for scripts, and never changes.</summary>
    public static (string Code, Phrase Text) Of(SiteFault fault) => fault switch
    {
        SiteFault.NoHeights => ("no_heights", new("標高がありません。標高を記入するか --dem を指定してください。", "No heights. Enter them, or give --dem.")),
        SiteFault.MissingHeights => ("missing_heights", new("標高または曲率が欠けた区画があります。", "A block lacks a height or its curvature.")),
        SiteFault.NoPosition => ("no_position", new("位置（緯度・経度）がありません。", "No position is given.")),
        SiteFault.NoShaking => ("no_shaking", new("この箇所の最大加速度がありません。", "No PGA is given for this place.")),
        SiteFault.SeveralParts => ("several_parts", new("点または測線が複数あります。1箇所に1つとしてください。", "The shape has several points or lines. Give one for each site.")),
        SiteFault.NoData => ("no_dem", new("標高データの範囲外か、欠測があります。", "The DEM does not cover it, or has a void there.")),
        SiteFault.NoSlope => ("no_slope", new("10°以上の斜面が見つかりません。", "No slope of 10° or more was found.")),
        SiteFault.TooShort => ("too_short", new("斜面の水平距離が10 m未満のため評価できません。", "The slope is under 10 m from crest to toe, too short for the method.")),
        SiteFault.TooNarrow => ("too_narrow", new("斜面の幅が10 m未満のため評価できません。", "The slope is under 10 m wide, too narrow for the method.")),
        _ => ("too_large", new("1箇所としては広すぎます。分割してください。", "The shape is too large for one site. Split it.")),
    };

    /// <summary>The English word is also the value in tables.</summary>
    public static Phrase Of(BlockPosition? position) => position switch
    {
        BlockPosition.Upper => new("上部", "upper"),
        BlockPosition.Middle => new("中部", "middle"),
        BlockPosition.Lower => new("下部", "lower"),
        _ => new("", ""),
    };

    public static string ClassName(int number, Language language) => number == 0 ? NotAssessed.In(language) : $"{number} {RiskClasses.All[number - 1].Meaning.In(language)}";

    public static string Reason(AssessedSite site, Language language) => site.Fault is SiteFault fault ? Of(fault).Text.In(language) : "";

    public static string Note(AssessedSite site, Language language) =>
        site.Cautions == SiteCautions.None ? "" : string.Join(' ', Cautions.Where(note => site.Cautions.HasFlag(note.Caution)).Select(note => note.Text.In(language)));

    public static string SourceName(AssessedSite site) => $"{site.Source?.Id} {site.Source?.Name}".Trim();
}

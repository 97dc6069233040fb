using GeoHazard.Planning;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning;

/// <summary>The words that the plan's table, its index and the kartes share.</summary>
internal static class Wording
{
    public static Phrase Unknown { get; } = new("不明", "unknown");

    public static Phrase Of(Indicator indicator) => indicator switch
    {
        Indicator.NonStandardShape => new("① 形状と構造", "① Shape and structure"),
        Indicator.Deformation => new("② 変状", "② Deformation"),
        Indicator.Groundwater => new("③ 地下水", "③ Groundwater"),
        Indicator.WeakLayer => new("④ 不安定な土層", "④ Weak layer"),
        _ => new("⑤ 造成年代", "⑤ Year built"),
    };

    public static Phrase Of(AssetKind kind) => kind switch
    {
        AssetKind.House => new("住宅（建物）", "Houses (buildings)"),
        AssetKind.Road => new("道路", "Roads"),
        AssetKind.River => new("河川", "Rivers"),
        AssetKind.Railway => new("鉄道", "Railways"),
        _ => new("避難地・避難路", "Shelters and evacuation routes"),
    };

    public static Phrase Of(Vocabulary<Answer> words, Answer answer) => words.WordOf(answer) ?? Unknown;

    public static Phrase Verdict(bool? met) => met switch { true => new("該当", "met"), false => new("非該当", "unmet"), _ => Unknown };

    public static Phrase Of(Damage damage) => damage == Damage.NoHouses ? new("住宅なし", "none") : new($"{(char)('a' + damage)}", $"{(char)('a' + damage)}");

    /// <summary>The rank, or "unknown" with the ranks that are still possible.</summary>
    public static string Describe(DamageRank rank, Language language) =>
        rank.IsKnown ? Of(rank.Greatest).In(language)
        : rank is (Damage.A, Damage.NoHouses) ? Unknown.In(language)
        : Between(Of(rank.Greatest).In(language), Of(rank.Least).In(language), language);

    /// <summary>Null without a rule table. Imminent danger takes a fill out of the ranking (図Ⅴ.3.1).</summary>
    public static string? DescribeRank(Standing standing, Language language) =>
        standing.Rank is not RankRange rank ? null
        : standing.ImminentDanger ? language.Pick("切迫", "imminent")
        : rank.IsKnown ? rank.Highest
        : Between(rank.Highest, rank.Lowest, language);

    /// <summary>Why a fill stands where it does: what was found against it, what is not known, and the rule that ranked it.</summary>
    public static string Reasons(PlannedFill fill, Language language)
    {
        Indicators indicators = fill.Standing.Indicators;
        string open = string.Join(language.Pick("・", ", "), Indicators.All.Where(indicator => indicators[indicator].IsOpen()).Select(indicator => InSentence(Of(indicator), language)));
        string?[] reasons =
        [
            fill.Standing.ImminentDanger ? language.Pick("災害発生のおそれが切迫（Ⅶ.3）", "imminent danger (Ⅶ.3)") : null,
            .. Indicators.All.Where(indicator => indicators[indicator] is Answer.Yes or Answer.Possible).Select(indicator => Adverse(indicator, indicators[indicator]).In(language)),
            Indicators.All.All(indicator => indicators[indicator] == Answer.No) ? language.Pick("①～⑤の危険要因なし", "none of ① to ⑤ found") : null,
            open == "" ? null : language.Pick($"{open}は不明", $"unknown: {open}"),
            indicators.ProbabilityPercent is double percent
                ? language.Pick($"⑥変動確率 {new Number(percent, 1)}%", $"⑥ probability {new Number(percent, 1)} %")
                : language.Pick("⑥変動確率は不明", "⑥ probability unknown"),
            fill.Standing is { Rank.Rows: var rows, ImminentDanger: false }
                ? language.Pick($"判定表の{string.Join('・', rows)}行目", $"row {string.Join(" or ", rows)} of the rules")
                : null,
        ];
        return string.Join(language.Pick("、", "; "), reasons.OfType<string>());
    }

    private static string InSentence(Phrase heading, Language language) => language.Pick(heading.Japanese.Replace(" ", "", StringComparison.Ordinal), heading.English.ToLowerInvariant());

    private static string Between(string first, string last, Language language) => language.Pick($"不明（{first}～{last}）", $"unknown ({first} to {last})");

    private static Phrase Adverse(Indicator indicator, Answer answer) => indicator switch
    {
        Indicator.NonStandardShape => new("①形状・構造が非標準", "① non-standard shape"),
        Indicator.Deformation => new("②変状あり", "② deformation"),
        Indicator.Groundwater => answer == Answer.Yes ? new("③地下水あり", "③ groundwater") : new("③地下水の可能性あり", "③ groundwater possible"),
        Indicator.WeakLayer => new("④不安定な土層あり", "④ weak layer"),
        _ => new("⑤基準年以前の造成", "⑤ built by the reference year"),
    };
}

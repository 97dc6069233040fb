namespace GeoHazard.Planning.Priority;

/// <summary>What places a fill in the plan (Ⅴ.3). <paramref name="Rank"/> is null without a rule table.</summary>
internal sealed record Standing(bool ImminentDanger, RankRange? Rank, Indicators Indicators, DamageRank Damage)
{
    /// <summary>
    /// The first to survey comes first: imminent danger; with rules, the rank and then the damage; the indicators in their order
    /// of influence; the damage. Our choice: what is not known comes after what was found and before what was ruled out.
    /// </summary>
    public static Comparer<Standing> Urgency { get; } = Comparer<Standing>.Create((first, second) => Comparisons(first, second).FirstOrDefault(sign => sign != 0));

    private static IEnumerable<int> Comparisons(Standing first, Standing second)
    {
        yield return second.ImminentDanger.CompareTo(first.ImminentDanger);
        if (first.Rank is not null && second.Rank is not null)
        {
            yield return string.CompareOrdinal(first.Rank.Highest, second.Rank.Highest);
            yield return string.CompareOrdinal(first.Rank.Lowest, second.Rank.Lowest);
            yield return first.Damage.Greatest.CompareTo(second.Damage.Greatest);
        }

        foreach (Indicator indicator in Indicators.All)
        {
            yield return Place(first.Indicators[indicator]) - Place(second.Indicators[indicator]);
        }

        yield return (second.Indicators.ProbabilityPercent ?? 100).CompareTo(first.Indicators.ProbabilityPercent ?? 100);
        yield return first.Damage.Greatest.CompareTo(second.Damage.Greatest);
        yield return first.Damage.Least.CompareTo(second.Damage.Least);
    }

    private static int Place(Answer answer) => answer switch { Answer.Yes => 0, Answer.Possible => 1, Answer.No => 3, _ => 2 };
}

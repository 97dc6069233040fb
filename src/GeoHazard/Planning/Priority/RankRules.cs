namespace GeoHazard.Planning.Priority;

/// <summary>One row of the user's rule table. An indicator without answers may be anything.</summary>
/// <param name="Row">The row in the user's file, which a reason cites.</param>
internal sealed record RankRule(string Rank, int Row, IReadOnlyList<IReadOnlyList<Answer>> Answers, double LeastPercent = 0)
{
    public bool Matches(Indicators fill) =>
        fill.ProbabilityPercent >= LeastPercent && Answers.Zip(fill.Answers).All(pair => pair.First.Count == 0 || pair.First.Contains(pair.Second));
}

/// <summary>The ranks that a fill can still get, and the rows of the rule table that lead to them.</summary>
internal sealed record RankRange(string Highest, string Lowest, IReadOnlyList<int> Rows)
{
    public bool IsKnown => Highest == Lowest;
}

/// <summary>The branches of 図Ⅴ.3.1 as the user gives them. The first rule that matches decides, and ranks sort by name: A1, A2, ... C.</summary>
internal sealed class RankRules(IReadOnlyList<RankRule> rules)
{
    /// <summary>Tries every answer that an open indicator can still get, so that a gap in the survey never lowers a rank.</summary>
    public RankRange Rank(Indicators fill)
    {
        RankRule[] matched = [.. Completions(fill).Select(whole => rules.First(rule => rule.Matches(whole))).Distinct()];
        string[] ranks = [.. matched.Select(rule => rule.Rank).Order(StringComparer.Ordinal)];
        return new RankRange(ranks[0], ranks[^1], [.. matched.Select(rule => rule.Row).Order()]);
    }

    /// <summary>A set of answers that no rule matches, or null if the table is whole.</summary>
    public Indicators? FindGap() => Indicators.All
        .Aggregate(Seed(), (heads, indicator) => Extend(heads, [.. Indicators.Outcomes(indicator), .. Names(indicator, Answer.Unknown) ? [Answer.Unknown] : Array.Empty<Answer>()]))
        .Select(answers => new Indicators(answers, 0))
        .FirstOrDefault(whole => !rules.Any(rule => rule.Matches(whole)));

    private IEnumerable<Indicators> Completions(Indicators fill)
    {
        double[] percents = fill.ProbabilityPercent is double known ? [known] : [0, .. rules.Select(rule => rule.LeastPercent).Where(least => least > 0).Distinct()];
        return Indicators.All
            .Aggregate(Seed(), (heads, indicator) => Extend(heads, Choices(indicator, fill[indicator])))
            .SelectMany(answers => percents.Select(percent => new Indicators(answers, percent)));
    }

    /// <summary>A typed 不明 is an answer of its own where the rules name it, as the guideline's 無・不明 does. An empty cell never is.</summary>
    private IReadOnlyList<Answer> Choices(Indicator indicator, Answer answer) =>
        !answer.IsOpen() || (answer == Answer.Unknown && Names(indicator, answer)) ? [answer] : Indicators.Outcomes(indicator);

    private bool Names(Indicator indicator, Answer answer) => rules.Any(rule => rule.Answers[(int)indicator].Contains(answer));

    private static IEnumerable<Answer[]> Seed() => [[]];

    private static IEnumerable<Answer[]> Extend(IEnumerable<Answer[]> heads, IReadOnlyList<Answer> choices) =>
        heads.SelectMany(head => choices.Select(choice => (Answer[])[.. head, choice]));
}

namespace GeoHazard.Planning.Priority;

/// <summary>Indicators ① to ⑤ of Ⅴ.3, from the most influential. For each, yes is the adverse answer.</summary>
internal enum Indicator
{
    NonStandardShape,
    Deformation,
    Groundwater,
    WeakLayer,
    BuiltByReferenceYear,
}

/// <summary>One answer for each <see cref="Indicator"/>, and ⑥, the movement probability.</summary>
internal sealed record Indicators(IReadOnlyList<Answer> Answers, double? ProbabilityPercent)
{
    public static IReadOnlyList<Indicator> All { get; } = Enum.GetValues<Indicator>();

    public Answer this[Indicator indicator] => Answers[(int)indicator];

    /// <summary>基準年以前 takes in the reference year itself.</summary>
    public static Indicators Of(Findings findings, int? referenceYear, double? probabilityPercent)
    {
        Answer old = findings.YearBuilt is null || referenceYear is null ? Answer.NotSurveyed : findings.YearBuilt <= referenceYear ? Answer.Yes : Answer.No;
        return new Indicators([findings.NonStandardShape, findings.Deformation, findings.Groundwater, findings.WeakLayer, old], probabilityPercent);
    }

    /// <summary>What a finished survey can say.</summary>
    public static IReadOnlyList<Answer> Outcomes(Indicator indicator) =>
        indicator == Indicator.Groundwater ? [Answer.Yes, Answer.Possible, Answer.No] : [Answer.Yes, Answer.No];
}

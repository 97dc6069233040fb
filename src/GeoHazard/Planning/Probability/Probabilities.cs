using GeoHazard.Fills;

namespace GeoHazard.Planning.Probability;

/// <summary>A fill's movement probability by every method whose inputs exist.</summary>
/// <param name="Cases">Method 1 in cases 1 to 4; empty if a measure is missing.</param>
/// <param name="Case">The case that suits what is known of the soils.</param>
internal sealed record Probabilities(IReadOnlyList<PointScore> Cases, int Case, PointScore? Method2)
{
    public PointScore? Method1 => Cases.Count == 0 ? null : Cases[Case - 1];

    public double? SampleScore { get; private init; }

    public double? QuantificationPercent { get; private init; }

    public double? SideResistanceIndex { get; private init; }

    /// <summary>
    /// Indicator ⑥. Our choice: the highest of the methods, leaving out those fitted to valley fills for a sidehill fill that has method 1.
    /// </summary>
    public double? GoverningPercent { get; private init; }

    public static Probabilities Of(FillMeasures fill, Findings findings, Quantification? quantification = null, SideResistance? sideResistance = null)
    {
        PointScore[] cases = [.. Enumerable.Range(1, PointMethod1.CaseCount).Select(number => PointMethod1.Score(fill, findings, number)).OfType<PointScore>()];
        var points = new Probabilities(cases, PointMethod1.CaseFor(findings), PointMethod2.Score(fill, findings));
        double? sampleScore = quantification?.SampleScore(fill, findings);
        double? quantified = sampleScore is double score ? quantification!.Percent(score) : null;
        double? first = points.Method1?.Percent;
        return points with
        {
            SampleScore = sampleScore,
            QuantificationPercent = quantified,
            SideResistanceIndex = sideResistance?.Index(fill, findings),
            GoverningPercent = fill.Type == FillType.Sidehill && first is not null ? first : new[] { first, points.Method2?.Percent, quantified }.Max(),
        };
    }
}

namespace GeoHazard.Planning.Probability;

/// <summary>The five factors of 数量化Ⅱ類方式 (参考5.3(2)①).</summary>
internal enum Factor
{
    WidthToDepth,
    SlopeToDepth,
    Groundwater,
    YearBuilt,
    Azimuth,
}

/// <summary>A category of a measured factor, from <paramref name="From"/> up to but without <paramref name="To"/>.</summary>
internal sealed record Category(Factor Factor, double From, double To, double Score);

/// <summary>
/// 数量化Ⅱ類方式 (参考5.3(2)) with the user's category scores (図参5.3-⑦) and the user's curve from sample score to
/// probability (図参5.3-⑧), whose points rise in score. A factor without categories is left out.
/// </summary>
internal sealed record Quantification(
    IReadOnlyList<Category> Categories, IReadOnlyDictionary<Answer, double> GroundwaterScores, IReadOnlyList<(double Score, double Percent)> Curve)
{
    /// <summary>The sum of the category scores. Null if a factor is not known or falls in no category.</summary>
    public double? SampleScore(FillMeasures fill, Findings findings)
    {
        double? sum = GroundwaterScores.Count == 0 ? 0 : GroundwaterScore(findings.Groundwater);
        foreach (IGrouping<Factor, Category> factor in Categories.GroupBy(category => category.Factor))
        {
            double? value = ValueOf(factor.Key, fill, findings);
            sum += factor.FirstOrDefault(category => value >= category.From && value < category.To)?.Score;
        }

        return sum;
    }

    /// <summary>Linear between the curve's points, and level beyond its ends.</summary>
    public double Percent(double sampleScore)
    {
        int above = Curve.Count(point => point.Score <= sampleScore);
        if (above == 0 || above == Curve.Count)
        {
            return Curve[Math.Max(0, above - 1)].Percent;
        }

        var (low, high) = (Curve[above - 1], Curve[above]);
        return double.Lerp(low.Percent, high.Percent, (sampleScore - low.Score) / (high.Score - low.Score));
    }

    private double? GroundwaterScore(Answer answer) => GroundwaterScores.TryGetValue(answer, out double score) ? score : null;

    private static double? ValueOf(Factor factor, FillMeasures fill, Findings findings) => factor switch
    {
        Factor.WidthToDepth => fill.WidthToDepth,
        Factor.SlopeToDepth => fill is { DepthMetres: double depth and > 0, GroundSlopeDegrees: double slope } ? Math.Round(slope / depth, 9) : null,
        Factor.YearBuilt => findings.YearBuilt,
        _ => fill.AzimuthDegrees % 360,
    };
}

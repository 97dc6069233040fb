namespace GeoHazard.Validation;

/// <summary>A point of the ROC curve: the shares of standing and of failed cells that score at least the threshold.</summary>
internal readonly record struct RocPoint(double Threshold, double FalsePositiveRate, double TruePositiveRate);

/// <summary>How many cells have each score, in steps of 1/1024: the step in which scores are stored, so nothing is lost.</summary>
internal sealed class ScoreCounts
{
    private const int StepsPerUnit = 1024;

    // Real ground scores from −5 to 30. Anything beyond counts at the end.
    private const int Reach = 64;

    private readonly long[] _counts = new long[2 * Reach * StepsPerUnit];

    public long Total => _counts.Sum();

    public void Add(float score) => _counts[(int)Math.Clamp(MathF.Floor(score * StepsPerUnit) + Reach * StepsPerUnit, 0, _counts.Length - 1)]++;

    public void Add(ScoreCounts other)
    {
        for (int step = 0; step < _counts.Length; step++)
        {
            _counts[step] += other._counts[step];
        }
    }

    /// <summary>The count in each band that has one. Band n holds the scores from n widths up to, and without, n + 1.</summary>
    public Dictionary<int, long> Bands(double width) =>
        _counts.Index().Where(step => step.Item > 0).AggregateBy(step => (int)Math.Floor(ScoreOf(step.Index) / width + 1e-9), 0L, (sum, step) => sum + step.Item).ToDictionary();

    /// <summary>From (0, 0) to (1, 1), with these as the failed cells among <paramref name="all"/>. Empty unless some failed and some stood.</summary>
    public List<RocPoint> Roc(ScoreCounts all)
    {
        var (failed, standing) = (Total, all.Total - Total);
        List<RocPoint> curve = failed > 0 && standing > 0 ? [new RocPoint(double.PositiveInfinity, 0, 0)] : [];
        var (failedAbove, standingAbove) = (0L, 0L);
        for (int step = _counts.Length - 1; step >= 0 && curve.Count > 0; step--)
        {
            if (all._counts[step] > 0)
            {
                (failedAbove, standingAbove) = (failedAbove + _counts[step], standingAbove + all._counts[step] - _counts[step]);
                curve.Add(new RocPoint(ScoreOf(step), (double)standingAbove / standing, (double)failedAbove / failed));
            }
        }

        return curve;
    }

    /// <summary>The chance that a failed cell outscores a standing one, a tie counting half: the Mann–Whitney statistic. Null for an empty curve.</summary>
    public static double? AreaUnder(IReadOnlyList<RocPoint> curve) => curve.Count == 0
        ? null
        : curve.Zip(curve.Skip(1), (from, to) => (to.FalsePositiveRate - from.FalsePositiveRate) * (from.TruePositiveRate + to.TruePositiveRate) / 2).Sum();

    private static double ScoreOf(int step) => (double)step / StepsPerUnit - Reach;
}

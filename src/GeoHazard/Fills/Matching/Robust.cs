namespace GeoHazard.Fills.Matching;

/// <summary>Statistics that earthworks among the values do not sway. Each is NaN for no values.</summary>
internal static class Robust
{
    /// <summary>The standard deviation of a normal distribution over its median absolute deviation.</summary>
    public const double SigmaPerDeviation = 1.4826;

    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = Sorted(values);
        return sorted.Length == 0 ? double.NaN : sorted[(int)(share * sorted.Length)];
    }

    public static double Median(IEnumerable<double> values) => Quantile(values, 0.5);

    /// <summary>The normalised median absolute deviation (NMAD).</summary>
    public static double Spread(IReadOnlyCollection<double> values)
    {
        double median = Median(values);
        return SigmaPerDeviation * Median(values.Select(value => Math.Abs(value - median)));
    }

    /// <summary>
    /// The median of the lowest cluster of misfits: those under <paramref name="reach"/> times that median. It starts
    /// from a low quantile and climbs, so it finds the stable ground even where most of the ground has changed.
    /// </summary>
    public static double LowestCluster(IEnumerable<double> misfits, double reach, double least)
    {
        const double StartShare = 0.12;
        double[] sorted = Sorted(misfits);
        if (sorted.Length == 0)
        {
            return double.NaN;
        }

        int middle = (int)(StartShare * sorted.Length);
        for (int count = 0; ; middle = count / 2)
        {
            while (count < sorted.Length && sorted[count] <= reach * Math.Max(sorted[middle], least))
            {
                count++;
            }

            if (count / 2 <= middle)
            {
                return Math.Max(sorted[middle], least);
            }
        }
    }

    private static double[] Sorted(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted;
    }
}

using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Charts;

/// <summary>An axis. An end that is not given is the first round number beyond the data.</summary>
internal sealed record ChartAxis(string Title, double? Least = null, double? Most = null)
{
    /// <summary>The smallest gap between ticks: 1 for an axis of counts.</summary>
    public double LeastStep { get; init; }
}

/// <summary>An axis fitted to its data, with ticks at multiples of 1, 2 or 5.</summary>
internal sealed record AxisScale(double Least, double Most, double Step)
{
    private const double Slack = 1e-9;

    public IEnumerable<double> Ticks
    {
        get
        {
            double first = Math.Ceiling(Least / Step - Slack);
            return Enumerable.Range(0, (int)(Math.Floor(Most / Step + Slack) - first) + 1).Select(tick => (first + tick) * Step);
        }
    }

    public static AxisScale Fit(ChartAxis axis, IEnumerable<double> values, int mostGaps)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        double least = axis.Least ?? Math.Min(finite.Min(), axis.Most ?? double.MaxValue);
        double most = axis.Most ?? finite.Max();
        if (most - least <= Slack * Math.Abs(least))
        {
            most = least + Math.Max(1, Math.Abs(least) / 10);
        }

        double rough = Math.Max((most - least) / mostGaps, axis.LeastStep);
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough / decade) switch { <= 1 + Slack => 1, <= 2 + Slack => 2, <= 5 + Slack => 5, _ => 10 };
        return new AxisScale(
            axis.Least ?? Math.Floor(least / step + Slack) * step, axis.Most == most ? most : Math.Ceiling(most / step - Slack) * step, step);
    }

    /// <summary>0 at the low end and 1 at the high end.</summary>
    public double ShareOf(double value) => (value - Least) / (Most - Least);

    public string Label(double tick) => new Number(tick, Math.Clamp(-(int)Math.Floor(Math.Log10(Step) + Slack), 0, 15)).ToString();
}

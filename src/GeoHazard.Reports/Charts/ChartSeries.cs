namespace GeoHazard.Reports.Charts;

/// <summary>Something drawn in a chart. One with an empty name stays out of the legend.</summary>
internal abstract record ChartSeries(string Name)
{
    /// <summary>A CSS colour; by default the next of the chart's palette.</summary>
    public string? Colour { get; init; }

    /// <summary>The points that the axes must reach. NaN asks nothing of that axis.</summary>
    public abstract IEnumerable<(double X, double Y)> Extent { get; }
}

/// <summary>Points joined in order. The line breaks at a point that is not finite.</summary>
internal sealed record LineSeries(string Name, IReadOnlyList<(double X, double Y)> Points) : ChartSeries(Name)
{
    public bool Dashed { get; init; }

    public bool Markers { get; init; }

    public override IEnumerable<(double X, double Y)> Extent => Points;
}

/// <summary>The bars of a histogram, standing on zero.</summary>
internal sealed record BarSeries(string Name, IReadOnlyList<Bar> Bars) : ChartSeries(Name)
{
    public override IEnumerable<(double X, double Y)> Extent => Bars.SelectMany(bar => new[] { (bar.From, 0), (bar.To, bar.Height) });

    /// <summary>Counts the finite values in bins that start at multiples of <paramref name="binWidth"/>.</summary>
    public static BarSeries Count(string name, IEnumerable<double> values, double binWidth) => new(name, [
        .. values.Where(double.IsFinite).CountBy(value => Math.Floor(value / binWidth + 1e-9)).OrderBy(bin => bin.Key)
            .Select(bin => new Bar(bin.Key * binWidth, (bin.Key + 1) * binWidth, bin.Value)),
    ]);
}

/// <param name="Colour">Overrides the colour of the series.</param>
internal readonly record struct Bar(double From, double To, double Height, string? Colour = null);

/// <summary>A dashed upright line, for a threshold or a chosen value.</summary>
internal sealed record MarkSeries(string Name, double X) : ChartSeries(Name)
{
    public override IEnumerable<(double X, double Y)> Extent => [(X, double.NaN)];
}

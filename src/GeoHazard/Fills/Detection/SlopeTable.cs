namespace GeoHazard.Fills.Detection;

/// <summary>An error that grows with the gradient of the ground: measured in classes, and linear between their middles.</summary>
internal sealed class SlopeTable
{
    private const int StepsPerUnit = 200, LeastSamples = 60;

    private static readonly double[] UpperBounds = [0.04, 0.08, 0.15, 0.25, 0.4, 0.6, double.PositiveInfinity];

    private readonly float[] _values = new float[StepsPerUnit];

    private SlopeTable(List<(double Gradient, double Value)> classes)
    {
        Classes = classes;
        for (int step = 0; step < _values.Length; step++)
        {
            double gradient = (step + 0.5) / StepsPerUnit;
            int above = classes.FindIndex(known => known.Gradient > gradient);
            var (low, high) = above < 0 ? (classes[^1], classes[^1]) : (classes[Math.Max(0, above - 1)], classes[above]);
            _values[step] = (float)(low == high ? low.Value : double.Lerp(low.Value, high.Value, (gradient - low.Gradient) / (high.Gradient - low.Gradient)));
        }
    }

    public IReadOnlyList<(double Gradient, double Value)> Classes { get; }

    public static SlopeTable Constant(double value) => new([(0, value)]);

    /// <summary>
    /// No class gets more than a steeper one. Where the only gentle ground is the earthworks themselves, they would
    /// otherwise pass for its error.
    /// </summary>
    public static SlopeTable Measure(IEnumerable<(float Gradient, float Value)> samples, Func<List<double>, double> statistic, double least)
    {
        List<double>[] values = [.. UpperBounds.Select(_ => new List<double>())];
        double[] gradients = new double[UpperBounds.Length];
        foreach (var (gradient, value) in samples)
        {
            int index = 0;
            while (gradient >= UpperBounds[index])
            {
                index++;
            }

            values[index].Add(value);
            gradients[index] += gradient;
        }

        int needed = Math.Max(LeastSamples, values.Sum(list => list.Count) / 100);
        List<(double Gradient, double Value)> classes = [];
        for (int index = values.Length - 1; index >= 0; index--)
        {
            if (values[index].Count >= needed)
            {
                double value = Math.Max(least, statistic(values[index]));
                classes.Insert(0, (gradients[index] / values[index].Count, classes.Count == 0 ? value : Math.Min(value, classes[0].Value)));
            }
        }

        return classes.Count > 0 ? new SlopeTable(classes) : Constant(double.MaxNumber(least, statistic([.. values.SelectMany(list => list)])));
    }

    /// <summary>A void gradient counts as flat.</summary>
    public float At(float gradient) => _values[Math.Clamp((int)(gradient * StepsPerUnit), 0, StepsPerUnit - 1)];
}

using System.Runtime.InteropServices;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>The values that one coordinate of XYZ text takes, and the part of the file in which each occurs.</summary>
/// <param name="resolution">Values closer than this are one value, rounded differently.</param>
internal sealed class XyzAxis(double resolution)
{
    private const double ToleranceCells = 0.1;

    private readonly Dictionary<long, Stretch> _stretches = [];
    private double _last = double.NaN;
    private long _rises;
    private long _falls;

    public int Count => _stretches.Count;

    public double Least { get; private set; } = double.MaxValue;

    public double Most { get; private set; } = double.MinValue;

    /// <summary>Whether the value goes down from line to line more often than up.</summary>
    public bool Descends => _falls > _rises;

    /// <summary>Whether it moves one way but for a return at the end of each row, and so is not shuffled.</summary>
    public bool IsOrdered => 2 * Math.Min(_rises, _falls) <= Math.Max(_rises, _falls);

    public void Add(double value, TextPlace line)
    {
        ref Stretch stretch = ref CollectionsMarshal.GetValueRefOrAddDefault(_stretches, (long)Math.Round(value / resolution), out bool known);
        stretch = known ? stretch with { LastOffset = line.Offset } : new Stretch(value, line, line.Offset);
        _rises += value - _last > 2 * resolution ? 1 : 0;
        _falls += _last - value > 2 * resolution ? 1 : 0;
        (_last, Least, Most) = (value, Math.Min(Least, value), Math.Max(Most, value));
    }

    /// <summary>The even spacing that all the values lie on, though some may be missing; null if there is none.</summary>
    public double? Spacing()
    {
        double[] values = [.. _stretches.Values.Select(stretch => stretch.Value).Order()];
        double[] gaps = [.. values.Zip(values.Skip(1), (before, after) => after - before).Where(gap => gap > 2 * resolution)];
        if (gaps.Length == 0)
        {
            return null;
        }

        // Each gap is rounded as its coordinates were, so the steps are counted gap by gap and the whole span divided.
        double least = gaps.Min();
        double single = gaps.Where(gap => gap < 1.5 * least).Average();
        double spacing = (Most - Least) / gaps.Sum(gap => Math.Round(gap / single));
        return Array.TrueForAll(values, value => Math.Abs(Math.IEEERemainder(value - Least, spacing)) <= ToleranceCells * spacing) ? spacing : null;
    }

    /// <summary>For each group of values, where its first line starts and where its last does.</summary>
    public Dictionary<int, (TextPlace From, long LastOffset)> Stretches(Func<double, int> groupOf) => _stretches.Values
        .GroupBy(stretch => groupOf(stretch.Value))
        .ToDictionary(group => group.Key, group => (group.MinBy(stretch => stretch.From.Offset).From, group.Max(stretch => stretch.LastOffset)));

    private readonly record struct Stretch(double Value, TextPlace From, long LastOffset);
}

using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Validation;

namespace GeoHazard.Reports.Validation;

/// <summary>The cells that score from <paramref name="From"/> up to, and without, <paramref name="To"/>.</summary>
/// <param name="Failed">For each <see cref="Counting"/>.</param>
internal sealed record ScoreBand(double From, double To, long Cells, IReadOnlyList<long> Failed)
{
    public double Middle => (From + To) / 2;

    public double Percent(Counting counting) => 100.0 * Failed[(int)counting] / Cells;
}

/// <summary>A census as bands of scores (崩壊発生率) and as ROC curves, and their tables.</summary>
internal sealed class FailureRates
{
    private readonly List<RocPoint>[] _curves;

    public FailureRates(FailureCensus census, double bandWidth)
    {
        Census = census;
        _curves = Array.ConvertAll(Countings, counting => census.Failed(counting).Roc(census.Cells));
        Dictionary<int, long>[] failed = Array.ConvertAll(Countings, counting => census.Failed(counting).Bands(bandWidth));
        Bands = [.. census.Cells.Bands(bandWidth).OrderBy(band => band.Key).Select(band => new ScoreBand(
            Math.Round(band.Key * bandWidth, 6), Math.Round((band.Key + 1) * bandWidth, 6), band.Value, Array.ConvertAll(failed, counts => counts.GetValueOrDefault(band.Key))))];
    }

    public static Counting[] Countings { get; } = Enum.GetValues<Counting>();

    public FailureCensus Census { get; }

    /// <summary>Those that hold a cell, from the lowest.</summary>
    public IReadOnlyList<ScoreBand> Bands { get; }

    private static OutputColumn[] BandColumns =>
    [
        new("score_from"), new("score_to"), new("cells"),
        .. Countings.SelectMany(IEnumerable<OutputColumn> (counting) => [new($"failed_cells{Suffix(counting)}"), new($"failure_rate{Suffix(counting)}_percent", 5)]),
    ];

    public IReadOnlyList<RocPoint> Curve(Counting counting) => _curves[(int)counting];

    public double? Auc(Counting counting) => ScoreCounts.AreaUnder(Curve(counting));

    public void Write(ResultFolder folder)
    {
        CsvFile.Write(folder.PathOf("failure-rate.csv"), BandColumns, Bands.Select(object?[] (band) =>
            [band.From, band.To, band.Cells, .. Countings.SelectMany(IEnumerable<object?> (counting) => [band.Failed[(int)counting], band.Percent(counting)])]));
        CsvFile.Write(
            folder.PathOf("roc.csv"), [new("counting"), new("least_score"), new("false_positive_rate", 8), new("true_positive_rate", 8)],
            Countings.SelectMany(Curve, object?[] (counting, point) => [Name(counting), point.Threshold, point.FalsePositiveRate, point.TruePositiveRate]));
    }

    public JsonObject AddTo(JsonObject summary)
    {
        summary["landslides_counted"] = Census.LandslidesCounted;
        summary["cells"] = Census.Cells.Total;
        foreach (Counting counting in Countings)
        {
            summary[$"failed_cells{Suffix(counting)}"] = Census.Failed(counting).Total;
            summary[$"auc{Suffix(counting)}"] = Auc(counting) is double auc ? Math.Round(auc, 6) : null;
        }

        return summary;
    }

    private static string Name(Counting counting) => counting.ToString().ToLowerInvariant();

    private static string Suffix(Counting counting) => counting == Counting.All ? "" : "_" + Name(counting);
}

using GeoHazard.Reports.Charts;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Forces;

/// <summary>A line of a calculation sheet. <paramref name="Key"/> is its name in the summary.</summary>
internal sealed record SheetLine(string Key, string Symbol, Phrase Name, double Value, string Unit = "", string Formula = "");

/// <summary>A column of the sheet's table. The first is the plot's x axis.</summary>
internal sealed record SheetColumn(string Key, Phrase Name, string Unit, Func<double, double> ValueAt)
{
    /// <summary>The colour of its line; null keeps it out of the plot.</summary>
    public string? Colour { get; init; }

    public bool IsCapacity { get; init; }

    public string Heading(Language language) => $"{Name.In(language)} ({Unit})";
}

/// <summary>One worked calculation, from which the summary, the page, the table and the plot are all made.</summary>
internal sealed record ForceSheet(SedimentHazard Hazard)
{
    public const string ForceUnit = "kN/m²", MovingColour = "#c0392b", DepositColour = "#27496d";

    public required IReadOnlyList<SheetLine> Given { get; init; }

    public required IReadOnlyList<SheetLine> Steps { get; init; }

    public IReadOnlyList<(string Key, Phrase Name, bool On)> Switches { get; init; } = [];

    public required bool ExceedsCapacity { get; init; }

    public required bool InWarningZone { get; init; }

    public required bool InSpecialZone { get; init; }

    public required IReadOnlyList<SheetColumn> Columns { get; init; }

    /// <summary>The first column's value in each row.</summary>
    public required IReadOnlyList<double> Stations { get; init; }

    /// <summary>The first column's value at the place asked about.</summary>
    public required double Place { get; init; }

    public IReadOnlyList<Phrase> Cautions { get; init; } = [];

    /// <summary>Readings of ours that always apply.</summary>
    public required Phrase Method { get; init; }

    public Phrase Verdict => InSpecialZone ? new("特別警戒区域に相当（力が通常の建築物の耐力を上回る）", "Meets the special zone's criteria: the force exceeds an ordinary building's capacity")
        : InWarningZone ? new("警戒区域に相当（特別警戒区域には相当しない）", "Meets the warning zone's criteria, but not the special zone's")
        : new("警戒区域の条件に該当しない", "Does not meet the warning zone's criteria");

    public static Phrase Held(string capacity, double fromMetres) => new(
        $"{capacity} の式は高さ {fromMetres} m を超えると増加に転じるため、その最小値を用いています（本ツールの判断）。",
        $"The formula for {capacity} turns upward past a height of {fromMetres} m, so it is held at its least (our choice).");

    /// <summary>Round stations from zero to at least <paramref name="farthest"/>, at most about fifty.</summary>
    public static double[] StationsTo(double farthest)
    {
        double step = farthest switch { <= 50 => 1, <= 100 => 2, <= 250 => 5, _ => Math.Ceiling(farthest / 500) * 10 };
        return [.. Enumerable.Range(0, (int)Math.Ceiling(farthest / step) + 1).Select(index => index * step)];
    }

    public Chart Plot(Language language)
    {
        const int Samples = 400;
        double[] along = [.. Enumerable.Range(0, Samples + 1).Select(index => double.Lerp(Stations[0], Stations[^1], (double)index / Samples))];
        SheetColumn[] drawn = [.. Columns.Where(column => column.Colour is not null)];

        // A capacity grows without bound as the debris thins, so its line leaves the plot at the top.
        double top = 1.15 * drawn.Max(column => column.IsCapacity ? along.Min(column.ValueAt) : along.Max(column.ValueAt));
        IEnumerable<ChartSeries> lines = drawn.Select(column =>
            new LineSeries(column.Name.In(language), [.. along.Select(x => (x, column.ValueAt(x) is var y && y <= top ? y : double.NaN))])
            {
                Colour = column.Colour,
                Dashed = column.IsCapacity,
            });
        return new Chart(
            new ChartAxis($"{Columns[0].Heading(language)} · {Estimate.Label.In(language)}", Stations[0], Stations[^1]),
            new ChartAxis($"{language.Pick("力", "Force")} ({ForceUnit})", 0),
            [.. lines, new MarkSeries(language.Pick("計算地点", "This place"), Place) { Colour = "#55606e" }])
        {
            Description = language.Pick("力と通常の建築物の耐力", "Force and an ordinary building's capacity"),
        };
    }
}

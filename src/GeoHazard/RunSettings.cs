namespace GeoHazard;

/// <summary>How a job runs. No setting here changes a number in its result.</summary>
public sealed record RunSettings
{
    public static RunSettings Default { get; } = new();

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called from worker threads.</summary>
    public IProgress<StageProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <summary>How far one stage of a job has come.</summary>
public readonly record struct StageProgress(string Stage, long Done, long Total);

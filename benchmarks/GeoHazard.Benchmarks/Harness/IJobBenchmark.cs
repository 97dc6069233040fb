namespace GeoHazard.Benchmarks.Harness;

/// <summary>One table of whole-process timings. Every class that implements this is found and run by <c>jobs</c>.</summary>
internal interface IJobBenchmark
{
    /// <summary>The word that picks it on the command line.</summary>
    string Name { get; }

    /// <summary>The table's caption: the job and the size of its input.</summary>
    string Description { get; }

    /// <summary>Gets its inputs from <paramref name="bench"/> and times a row at a time. Ratios are to the first row.</summary>
    void Run(Bench bench);
}

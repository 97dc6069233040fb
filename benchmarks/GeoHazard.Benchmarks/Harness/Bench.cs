using System.ComponentModel;
using System.Diagnostics;

namespace GeoHazard.Benchmarks.Harness;

/// <summary>What a job benchmark works with: cached inputs, a folder for output, and a stopwatch that fills its table.</summary>
internal sealed class Bench(string cli, int runs) : IDisposable
{
    public const string RealDemVariable = "GEOHAZARD_BENCH_DEM";

    private readonly string _scratch = Directory.CreateTempSubdirectory("geohazard-bench-").FullName;
    private readonly List<(string Label, Measurement[] Runs)> _rows = [];
    private readonly List<string> _notes = [];

    public static string InputFolder { get; } = Path.Combine(Path.GetTempPath(), "geohazard-bench-inputs");

    /// <summary>A real download, for the benchmarks whose time depends on the kind of ground.</summary>
    public static string? RealDem => Environment.GetEnvironmentVariable(RealDemVariable);

    /// <summary>The published command.</summary>
    public string Cli => cli;

    /// <summary>A folder for results, emptied before each run.</summary>
    public string Out => Path.Combine(_scratch, "out");

    /// <summary>The path of an input file or folder, which <paramref name="create"/> makes at the path given unless it is cached.</summary>
    public static string Input(string name, Action<string> create)
    {
        string path = Path.Combine(InputFolder, name);
        if (!Path.Exists(path))
        {
            Console.Error.WriteLine($"Making {path}");
            string partial = Directory.CreateDirectory(Path.Combine(InputFolder, $"partial-{Guid.NewGuid():N}")).FullName;
            try
            {
                create(Path.Combine(partial, name));
                Directory.Move(Path.Combine(partial, name), path);
            }
            finally
            {
                Directory.Delete(partial, recursive: true);
            }
        }

        return path;
    }

    /// <summary>Runs geohazard once, untimed, to make the input of a later step.</summary>
    public void Prepare(params string[] args) => Measurement.Of(new ProcessStartInfo(cli, args));

    /// <summary>Times geohazard and adds a row. Returns the median run, or null when only inputs are being made.</summary>
    public Measurement? GeoHazard(string label, params string[] args) => Time(label, new ProcessStartInfo(cli, args));

    /// <summary>Times another program. One that is not installed gets a note instead of a row, and null.</summary>
    public Measurement? Program(string label, string program, params string[] args) => Time(label, new ProcessStartInfo(program, args));

    /// <summary>Times the system's own copy of a file, as the floor for a job that reads and writes as much.</summary>
    public Measurement? FileCopy(string label, string path) => OperatingSystem.IsWindows()
        ? Program(label, "cmd", "/c", "copy", path, Out)
        : Program(label, "cp", path, Out);

    /// <summary>As <see cref="Program"/>, for a process that needs its own environment.</summary>
    public Measurement? Time(string label, ProcessStartInfo start)
    {
        if (runs == 0)
        {
            return null;
        }

        try
        {
            // Watching memory takes time from a job that uses every core, so it has a run of its own, which also warms the caches.
            double peak = RunOnce(start, watchMemory: true).PeakMebibytes;
            Measurement[] sorted = [.. Enumerable.Range(0, runs).Select(_ => RunOnce(start, watchMemory: false) with { PeakMebibytes = peak }).OrderBy(run => run.Seconds)];
            _rows.Add((label, sorted));
            return Median(sorted);
        }
        catch (Win32Exception)
        {
            Note($"Not timed: {label}, because {start.FileName} is not installed.");
            return null;
        }
    }

    /// <summary>A sentence under the table.</summary>
    public void Note(string text) => _notes.Add(text);

    public IEnumerable<string> ToMarkdown()
    {
        yield return "| Run | Median time (s) | Range (s) | Time ÷ first row | Peak memory (MiB) |";
        yield return "| --- | ---: | ---: | ---: | ---: |";
        foreach (var (label, sorted) in _rows)
        {
            double seconds = Median(sorted).Seconds;
            yield return $"| {label} | {seconds:0.00} | {sorted[0].Seconds:0.00}–{sorted[^1].Seconds:0.00} "
                + $"| {seconds / Median(_rows[0].Runs).Seconds:0.00} | {sorted[0].PeakMebibytes:0} |";
        }

        foreach (string note in _notes)
        {
            yield return "\n" + note;
        }
    }

    public void Dispose() => Directory.Delete(_scratch, recursive: true);

    private static Measurement Median(Measurement[] sorted) => sorted[sorted.Length / 2];

    private Measurement RunOnce(ProcessStartInfo start, bool watchMemory)
    {
        if (Directory.Exists(Out))
        {
            Directory.Delete(Out, recursive: true);
        }

        Directory.CreateDirectory(Out);
        return Measurement.Of(start, watchMemory);
    }
}

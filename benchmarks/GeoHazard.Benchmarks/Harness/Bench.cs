using System.ComponentModel;
using System.Diagnostics;

namespace GeoHazard.Benchmarks.Harness;

/// <summary>What a job benchmark works with: cached inputs, a folder for output, and a stopwatch that fills its table.</summary>
internal sealed class Bench(string cli, int runs) : IDisposable
{
    public const string RealDemVariable = "GEOHAZARD_BENCH_DEM";

    private readonly string _scratch = Directory.CreateTempSubdirectory("geohazard-bench-").FullName;
    private readonly List<Row> _rows = [];
    private readonly List<string> _notes = [];
    private bool _isWarmUp;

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

    /// <summary>
    /// Runs the rows by turns, so that a machine whose speed drifts treats them alike. The first round warms the caches and
    /// watches memory, which would take time from a job that uses every core.
    /// </summary>
    public void Measure(IJobBenchmark benchmark)
    {
        for (int round = 0; round <= runs; round++)
        {
            _isWarmUp = round == 0;
            _notes.Clear();
            benchmark.Run(this);
        }
    }

    /// <summary>Runs geohazard once, untimed, to make the input of a later step.</summary>
    public void Prepare(params string[] args) => Measurement.Of(new ProcessStartInfo(cli, args));

    /// <summary>Times geohazard and adds a row. Returns null when only inputs are being made.</summary>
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
            Measurement run = RunOnce(start, watchMemory: _isWarmUp);
            if (_isWarmUp)
            {
                _rows.Add(new Row(label, run.PeakMebibytes, []));
            }
            else
            {
                _rows.Single(row => row.Label == label).Seconds.Add(run.Seconds);
            }

            return run;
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
        foreach (Row row in _rows)
        {
            yield return $"| {row.Label} | {row.Median:0.00} | {row.Seconds.Min():0.00}–{row.Seconds.Max():0.00} | {row.Median / _rows[0].Median:0.00} | {row.PeakMebibytes:0} |";
        }

        foreach (string note in _notes)
        {
            yield return "\n" + note;
        }
    }

    public void Dispose() => Directory.Delete(_scratch, recursive: true);

    private Measurement RunOnce(ProcessStartInfo start, bool watchMemory)
    {
        if (Directory.Exists(Out))
        {
            Directory.Delete(Out, recursive: true);
        }

        Directory.CreateDirectory(Out);
        return Measurement.Of(start, watchMemory);
    }

    private sealed record Row(string Label, double PeakMebibytes, List<double> Seconds)
    {
        public double Median => Seconds.Order().ElementAt(Seconds.Count / 2);
    }
}

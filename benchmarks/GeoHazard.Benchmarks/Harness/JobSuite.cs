using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoHazard.Benchmarks.Harness;

/// <summary>The <c>jobs</c> command: publishes the CLI, runs the chosen benchmarks and prints their tables as Markdown.</summary>
internal static class JobSuite
{
    private static readonly IJobBenchmark[] All =
    [
        .. typeof(JobSuite).Assembly.GetTypes()
            .Where(type => type.IsClass && !type.IsAbstract && type.IsAssignableTo(typeof(IJobBenchmark)))
            .Select(type => (IJobBenchmark)Activator.CreateInstance(type)!)
            .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal),
    ];

    public static string Usage => $"""
        jobs [NAME...] [--runs N] [--no-publish]   Time whole processes. Names: {string.Join(", ", All.Select(benchmark => benchmark.Name))}
            --runs N       Timed runs of each row (3), after one that warms up and measures memory. With 0, only publish and make the inputs.
            --no-publish   Use the command as it was last published.
            Inputs are kept in {Bench.InputFolder}; delete it to free the space.
        kernel [OPTION...]                         Run the BenchmarkDotNet benchmarks.
        """;

    public static int Run(string[] args)
    {
        var names = new Argument<string[]>("NAME");
        var runs = new Option<int>("--runs") { DefaultValueFactory = _ => 3 };
        var noPublish = new Option<bool>("--no-publish");
        ParseResult parsed = new Command("jobs") { names, runs, noPublish }.Parse(args);
        string[] chosen = parsed.GetValue(names) ?? [];
        if (parsed.Errors.Count > 0 || parsed.GetValue(runs) < 0 || chosen.Except(All.Select(benchmark => benchmark.Name)).Any())
        {
            Console.Error.WriteLine(Usage);
            return 2;
        }

        string cli = Publish(skip: parsed.GetValue(noPublish));
        Console.WriteLine($"{Hardware()} Median of {parsed.GetValue(runs)} runs.");
        foreach (IJobBenchmark benchmark in All.Where(benchmark => chosen is [] || chosen.Contains(benchmark.Name)))
        {
            using var bench = new Bench(cli, parsed.GetValue(runs));
            bench.Measure(benchmark);
            Console.WriteLine($"\n### {benchmark.Name}\n\n{benchmark.Description}\n\n{string.Join('\n', bench.ToMarkdown())}");
        }

        return 0;
    }

    private static string Publish(bool skip)
    {
        var repository = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(repository.FullName, "GeoHazard.sln")))
        {
            repository = repository.Parent ?? throw new InvalidOperationException("Run the benchmarks from a checkout.");
        }

        string folder = Path.Combine(repository.FullName, "artifacts", "benchmark-cli");
        if (!skip)
        {
            Console.Error.WriteLine($"Publishing to {folder}");
            string project = Path.Combine(repository.FullName, "src", "GeoHazard.Cli");
            Measurement.Of(new ProcessStartInfo(
                "dotnet", ["publish", project, "-c", "Release", "-r", RuntimeInformation.RuntimeIdentifier, "--no-self-contained", "-o", folder, "-p:RunAnalyzers=false"]));
        }

        return Path.Combine(folder, OperatingSystem.IsWindows() ? "geohazard.exe" : "geohazard");
    }

    private static string Hardware()
    {
        string? processor = OperatingSystem.IsLinux()
            ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        int vectorBits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        return $"{processor ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Environment.ProcessorCount} logical cores, {vectorBits}-bit vectors, "
            + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1073741824.0:0} GiB, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.";
    }
}

using System.CommandLine;
using System.Diagnostics;
using GeoHazard.IO.Gdal;

namespace GeoHazard.Fuzz;

/// <summary>Feeds damaged files to every reader. Each case must end in a result or in a refusal of one or two lines.</summary>
internal static class Fuzzer
{
    private const int LongestMessage = 1500;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static int Main(string[] args)
    {
        var cases = new Option<int>("--cases") { Description = "Cases for each target.", DefaultValueFactory = _ => 5000 };
        var first = new Option<int>("--first") { Description = "Seed of the first case." };
        var only = new Option<string>("--only") { Description = "Only the targets whose names start so.", DefaultValueFactory = _ => "" };
        var root = new RootCommand("Damages sound input files and reads them. A file that shows a fault is kept.") { cases, first, only };
        root.SetAction(parsed => Run(parsed.GetValue(only)!, parsed.GetValue(first), parsed.GetValue(cases)));
        return root.Parse(args).Invoke();
    }

    private static int Run(string only, int first, int cases)
    {
        Environment.SetEnvironmentVariable("GEOHAZARD_TRACE", "1");
        // GDAL's parsers are not ours, and have their own fuzzers.
        Environment.SetEnvironmentVariable(GdalLibrary.Setting, "none");
        string root = Directory.CreateTempSubdirectory("geohazard-fuzz-").FullName;
        int faults = DemSeeds.All().Concat(UserFileSeeds.All())
            .Where(target => target.Name.StartsWith(only, StringComparison.Ordinal))
            .Sum(target => Run(target, Path.Combine(root, target.Name), first, Math.Max(1, cases / target.Cost)));
        if (faults == 0)
        {
            Directory.Delete(root, recursive: true);
        }

        Console.WriteLine($"{faults} fault(s).");
        return Math.Min(faults, 1);
    }

    private static int Run(Target target, string folder, int first, int cases)
    {
        var clock = Stopwatch.StartNew();
        // The sound input must be read, or its cases would show nothing.
        target.Read(Lay(target, folder, mutator: null));
        var (refused, slowest, faults) = (0, (Seconds: 0.0, Seed: 0), new HashSet<string>());
        for (int seed = first; seed < first + cases; seed++)
        {
            string path = Lay(target, folder, new Mutator(seed));
            TimeSpan start = clock.Elapsed;
            Exception? error = Attempt(target, path, seed);
            slowest = (clock.Elapsed - start).TotalSeconds is double seconds && seconds > slowest.Seconds ? (seconds, seed) : slowest;
            if (error is InvalidInputException { Message: { Length: < LongestMessage } message } && message.Count('\n') < 2)
            {
                refused++;
            }
            else if (error is not null && faults.Add($"{error.GetType()}{error.StackTrace}"))
            {
                Console.WriteLine($"FAULT --only {target.Name} --first {seed} --cases 1\n{Lay(target, $"{folder}-{seed}", new Mutator(seed))}\n{error}");
            }
        }

        Console.WriteLine($"{target.Name,-16}{cases,8} cases,{refused,8} refused,{clock.Elapsed.TotalSeconds,7:0.0} s; the slowest, seed {slowest.Seed}, took {slowest.Seconds:0.00} s");
        return faults.Count;
    }

    private static Exception? Attempt(Target target, string path, int seed)
    {
        Task reading = Task.Run(() => target.Read(path));
        if (Task.WaitAny([reading], Patience) < 0)
        {
            // A thread cannot be stopped, so the run ends here.
            Console.WriteLine($"HANG --only {target.Name} --first {seed} --cases 1\n{path}");
            Environment.Exit(1);
        }

        return reading.Exception?.InnerException;
    }

    /// <summary>Writes the target's files, one of them damaged, and returns the path of the first.</summary>
    private static string Lay(Target target, string folder, Mutator? mutator)
    {
        Directory.CreateDirectory(folder);
        int victim = mutator?.Pick(target.Files.Count) ?? -1;
        foreach (var (index, file) in target.Files.Index())
        {
            File.WriteAllBytes(Path.Combine(folder, file.Name), index == victim ? mutator!.Damage(file.Bytes) : file.Bytes);
        }

        return Path.Combine(folder, target.Files[0].Name);
    }
}

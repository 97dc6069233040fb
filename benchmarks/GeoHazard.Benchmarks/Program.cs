using BenchmarkDotNet.Running;
using GeoHazard.Benchmarks.Harness;

switch (args)
{
    case ["jobs", .. var rest]:
        return JobSuite.Run(rest);
    case ["kernel", .. var rest]:
        BenchmarkSwitcher.FromAssembly(typeof(JobSuite).Assembly).Run(rest is [] ? ["--filter", "*"] : rest);
        return 0;
    default:
        Console.Error.WriteLine(JobSuite.Usage);
        return 2;
}

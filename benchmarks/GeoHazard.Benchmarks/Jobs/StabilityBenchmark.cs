using GeoHazard.Benchmarks.Harness;
using GeoHazard.IO.Results;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class StabilityBenchmark : IJobBenchmark
{
    private const int Trials = 100_000;

    public string Name => "stability";

    public string Description => $"`stability` on ACADS problem 1(d), with three soils and kh = 0.15: {Trials:N0} trial surfaces of at least 50 slices, their refinement and the report";

    public void Run(Bench bench)
    {
        if (bench.GeoHazard("Circles, Bishop", "stability", Section("circular", "bishop"), "--out", bench.Out) is not null)
        {
            var result = ResultSummary.Read(bench.Out).Json["results"]![0]!;
            bench.Note($"The first row solves {(int)result["trials"]!:N0} circles twice each, shaken and at rest, and finds Fs = {(double)result["safety_factor"]!:0.000} (Slide: 1.016).");
        }

        bench.GeoHazard("Circles, Bishop, one thread", "stability", Section("circular", "bishop"), "--threads", "1", "--out", bench.Out);
        bench.GeoHazard("Circles, ordinary", "stability", Section("circular", "ordinary"), "--out", bench.Out);
        bench.GeoHazard("Circles, Spencer", "stability", Section("circular", "spencer"), "--out", bench.Out);
        bench.GeoHazard("Circles and polylines, Spencer", "stability", Section("noncircular", "spencer"), "--out", bench.Out);
    }

    private static string Section(string search, string method) => Bench.Input($"stability-{search}-{method}-{Trials}.json", path => File.WriteAllText(path, $$"""
        {
          "ground": [[20, 25], [30, 25], [50, 35], [70, 35]], "base": 20,
          "layers": [
            {"unit_weight": 19.5, "cohesion": 0, "friction_deg": 38},
            {"unit_weight": 19.5, "cohesion": 5.3, "friction_deg": 23, "top": [[20, 25], [30, 25], [50, 29], [54, 31], [70, 31]]},
            {"unit_weight": 19.5, "cohesion": 7.2, "friction_deg": 20, "top": [[20, 25], [30, 25], [40, 27], [52, 24], [70, 24]]}
          ],
          "kh": 0.15, "surface": {"search": "{{search}}", "trials": {{Trials}}}, "methods": ["{{method}}"], "slices": 50
        }
        """));
}

using GeoHazard.Benchmarks.Harness;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class SitesBenchmark : IJobBenchmark
{
    public string Name => "sites";

    public string Description => "`sites` on a table of three blocks a site and 13 heights a block, with the 29 built-in sources and every output";

    public void Run(Bench bench)
    {
        foreach (int count in (int[])[100_000, 50_000, 200_000])
        {
            bench.GeoHazard($"{count:N0} sites", "sites", Bench.Input($"sites-{count}.csv", path => File.WriteAllLines(path, Register(count))), "--sources", "nilim511", "--out", bench.Out);
        }
    }

    private static IEnumerable<string> Register(int count)
    {
        var random = new Random(511);
        yield return "site,prefecture,position,lat,lon,nw,ne,sw,se,z1,z2,z3,z4,z5,z6,z7,z8,z9";
        for (int site = 0; site < count; site++)
        {
            string place = $"{33.5 + 2.5 * random.NextDouble():0.000000},{133 + 7 * random.NextDouble():0.000000}";
            foreach (string position in (string[])["upper", "middle", "lower"])
            {
                var (top, drop) = (100 + 400 * random.NextDouble(), 3 + 9 * random.NextDouble());
                double[] rows = [0.5, 0.5, 1.5, 1.5, 0, 0, 0, 1, 1, 1, 2, 2, 2];
                yield return $"S{site},P{site % 47},{position},{place},{string.Join(',', rows.Select(row => $"{top - row * drop + random.NextDouble():0.0}"))}";
            }
        }
    }
}

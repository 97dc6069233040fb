using GeoHazard.Benchmarks.Harness;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class ZonesBenchmark : IJobBenchmark
{
    public string Name => "zones";

    public string Description => "`zones steep` and `cliffs` on 5 m cells of the hill town, at the size of 100 DEM5A files and at ten times that";

    public void Run(Bench bench)
    {
        bench.GeoHazard("zones steep, 2,250 x 1,500", "zones", "steep", Town(2250, 1500), "--out", bench.Out);
        bench.GeoHazard("zones steep, 7,115 x 4,743", "zones", "steep", Town(7115, 4743), "--out", bench.Out);
        bench.GeoHazard("cliffs, 2,250 x 1,500", "cliffs", Town(2250, 1500), "--out", bench.Out);
        bench.GeoHazard("cliffs, 7,115 x 4,743", "cliffs", Town(7115, 4743), "--out", bench.Out);
        if (Bench.RealDem is string real)
        {
            bench.GeoHazard($"zones steep, {Path.GetFileName(real)}", "zones", "steep", real, "--out", bench.Out);
        }
    }

    private static string Town(int width, int height) => Bench.Input($"zones-{width}x{height}.tif", path => RiskDems.Write(path, new HillTown(width, height).New));
}

using GeoHazard.Benchmarks.Harness;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class FillsBenchmark : IJobBenchmark
{
    public string Name => "fills";

    public string Description => "The whole first screening of a pair of 10,000 x 10,000 cells with five estates in every 9 km², against the slope of one of them.";

    public void Run(Bench bench)
    {
        string old = RiskDems.Translated("fills-old-strips", RiskDems.Side, town => town.Old);
        string[] job = ["fills", "--old", old, "--new", RiskDems.Strips, "--out", bench.Out];
        bench.GdalSlope("gdaldem slope", RiskDems.Strips);
        Measurement? usual = bench.GeoHazard("geohazard fills", job);
        bench.GeoHazard("geohazard fills --compress none", [.. job, "--compress", "none"]);
        bench.Note($"{usual?.Output.Split('\n')[0].Trim()}.");
    }
}

internal sealed class FillsScaleBenchmark : IJobBenchmark
{
    public string Name => "fills-scale";

    public string Description => "The first screening at the usual size and at ten times as many cells, Zstandard in.";

    public void Run(Bench bench)
    {
        foreach (int side in (int[])[RiskDems.Side, 31_623])
        {
            string Stored(string name, Func<HillTown, RasterSource> dem) => Bench.Input($"fills-{name}-zstd-{side}.tif", path =>
                GeoTiffWriter.Write(path, dem(new HillTown(side, side)), new GeoTiffStyle { Compression = RasterCompression.Zstd }, RunSettings.Default));

            bench.GeoHazard($"{side:N0} x {side:N0} cells", "fills", "--old", Stored("old", town => town.Old), "--new", Stored("new", town => town.New), "--out", bench.Out);
        }
    }
}

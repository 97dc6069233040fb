using System.Diagnostics;
using GeoHazard.Benchmarks.Harness;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class TilingBenchmark : IJobBenchmark
{
    // The size of a second-order mesh of DEM5A, which is one GSI download.
    internal const int Width = 2250, Height = 1500;


    public string Name => "tiles";

    public string Description => "XYZ tiles of the classes of one DEM5A download (2,250 x 1,500 cells), zoom 5 to 16. gdal2tiles writes one set of tiles; "
        + "publish also writes a second set with the high classes, the portal KML, the sheet and the web map.";

    public void Run(Bench bench)
    {
        string? real = Bench.RealDem;
        string result = real is null ? TownResult(bench, Width, Height) : ResultOf(bench, Path.GetFileNameWithoutExtension(real), _ => real);

        // gdal2tiles takes no palette. Expanding it is left out of its time.
        string colours = Bench.Input($"{Path.GetFileName(result)}-rgba.tif", path =>
            Measurement.Of(new ProcessStartInfo("gdal_translate", ["-q", "-expand", "rgba", "-co", "TILED=YES", Path.Combine(result, "class.tif"), path])));
        Publish(bench, "geohazard publish, two threads", result);
        bench.Program("gdal2tiles.py --processes 2", "gdal2tiles.py", "-q", "--processes", "2", "--xyz", "-x", "-z", "5-16", "-r", "near", "-w", "none", colours, bench.Out);
        bench.Note(real is null ? $"The ground is the made-up town. Set {Bench.RealDemVariable} to a DEM to time that instead." : $"The ground is {Path.GetFileName(real)}.");
    }

    internal static void Publish(Bench bench, string label, string result) =>
        bench.GeoHazard(label, "publish", result, "--max-zoom", "16", "--threads", "2", "--out", bench.Out);

    internal static string TownResult(Bench bench, int width, int height) => ResultOf(bench, $"{width}x{height}", path =>
    {
        RiskDems.Write(path, new HillTown(width, height).New);
        return path;
    });

    private static string ResultOf(Bench bench, string name, Func<string, string> makeDem) =>
        Bench.Input($"tiles-{name}", path => bench.Prepare("risk", makeDem(path + ".tif"), "--pga", "250", "--no-maps", "--out", path));
}

internal sealed class TilingScaleBenchmark : IJobBenchmark
{
    public string Name => "tiles-scale";

    public string Description => "Publishing the classes of the made-up town to zoom 16, and of ten times its area.";

    public void Run(Bench bench)
    {
        TilingBenchmark.Publish(bench, "3.4 million cells", TilingBenchmark.TownResult(bench, TilingBenchmark.Width, TilingBenchmark.Height));
        TilingBenchmark.Publish(bench, "34 million cells", TilingBenchmark.TownResult(bench, 2 * TilingBenchmark.Width, 5 * TilingBenchmark.Height));
    }
}

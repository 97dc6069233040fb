using System.Diagnostics;
using GeoHazard.Benchmarks.Harness;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

/// <summary>The hill town as GDAL stores it, so that our reader meets another writer's layout, and the job that is timed on it.</summary>
internal static class RiskDems
{
    public const int Side = 10_000;

    public static string Strips => Translated("strips", Side);

    public static string Tiles => Translated("tiles", Side, "-co", "TILED=YES");

    public static string Deflated => Translated("deflate", Side, "-co", "TILED=YES", "-co", "COMPRESS=DEFLATE", "-co", "PREDICTOR=3", "-co", "NUM_THREADS=ALL_CPUS");

    public static string Translated(string layout, int side, params string[] options) => Translated($"risk-{layout}", side, town => town.New, options);

    public static string Translated(string name, int side, Func<HillTown, RasterSource> ground, params string[] options) => Bench.Input($"{name}-{side}.tif", path =>
    {
        string ours = Path.ChangeExtension(path, ".source.tif");
        Write(ours, ground(new HillTown(side, side)));
        Measurement.Of(new ProcessStartInfo("gdal_translate", ["-q", .. options, ours, path]));
    });

    public static void Write(string path, RasterSource heights) =>
        GeoTiffWriter.Write(path, heights, new GeoTiffStyle { Compression = RasterCompression.None }, RunSettings.Default);

    public static Measurement? Risk(this Bench bench, string label, string dem, string compression, params string[] more) =>
        bench.GeoHazard(label, ["risk", dem, "--sources", "nilim511", "--no-maps", "--compress", compression, "--out", bench.Out, .. more]);

    public static Measurement? GdalSlope(this Bench bench, string label, string dem, params string[] options) =>
        bench.Program(label, "gdaldem", ["slope", "-q", dem, Path.Combine(bench.Out, "slope.tif"), .. options]);

    /// <summary>The size of a file that the last run wrote.</summary>
    public static double Megabytes(this Bench bench, string name) => new FileInfo(Path.Combine(bench.Out, name)) is { Exists: true } file ? file.Length / 1e6 : double.NaN;
}

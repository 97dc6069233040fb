using GeoHazard.Benchmarks.Harness;
using GeoHazard.Grids;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Jobs;

internal sealed class RiskBenchmark : IJobBenchmark
{
    public string Name => "risk";

    public string Description => "Score and class of 10,000 x 10,000 cells from 29 sources, uncompressed in and out. The others compute slope alone.";

    public void Run(Bench bench)
    {
        bench.Risk("geohazard risk, input in strips", RiskDems.Strips, "none");
        bench.GdalSlope("gdaldem slope, input in strips", RiskDems.Strips);
        bench.Risk("geohazard risk, input in tiles", RiskDems.Tiles, "none");
        bench.GdalSlope("gdaldem slope, input in tiles", RiskDems.Tiles);
        bench.FileCopy("Copying the input", RiskDems.Strips);
    }
}

internal sealed class RiskDeflateBenchmark : IJobBenchmark
{
    public string Name => "risk-deflate";

    public string Description => "Score and class of 10,000 x 10,000 cells from 29 sources, DEFLATE in and out.";

    public void Run(Bench bench)
    {
        bench.Risk("geohazard risk, two threads", RiskDems.Deflated, "deflate", "--threads", "2");
        double score = bench.Megabytes("score.tif");
        bench.Risk("geohazard risk, one thread", RiskDems.Deflated, "deflate", "--threads", "1");
        bench.Program(
            "Two such one-thread jobs at once",
            "sh",
            "-c", """for out in a b; do "$1" risk "$2" --sources nilim511 --no-maps --threads 1 --out "$3/$out" & done; wait""", "sh", bench.Cli, RiskDems.Deflated, bench.Out);
        bench.GdalSlope(
            "gdaldem slope, ZLEVEL=1, PREDICTOR=3, two threads",
            RiskDems.Deflated,
            "-co", "TILED=YES", "-co", "COMPRESS=DEFLATE", "-co", "ZLEVEL=1", "-co", "PREDICTOR=3", "-co", "NUM_THREADS=2", "--config", "GDAL_NUM_THREADS", "2");
        bench.Note($"score.tif is {score:0} MB with its overviews; gdaldem's slope.tif is {bench.Megabytes("slope.tif"):0} MB.");
    }
}

internal sealed class RiskPeersBenchmark : IJobBenchmark
{
    public string Name => "risk-peers";

    public string Description => "The uncompressed job beside other GIS programs, which compute slope alone from the same GeoTIFF and write a GeoTIFF.";

    public void Run(Bench bench)
    {
        var (dem, slope) = (RiskDems.Strips, Path.Combine(bench.Out, "slope.tif"));
        bench.Risk("geohazard risk", dem, "none");
        bench.GdalSlope("gdaldem slope", dem);
        bench.Program(
            "GRASS r.slope.aspect, on linked files, two threads",
            "grass",
            "--tmp-location", dem, "--exec", "sh", "-ec",
            """r.external -r input="$1" output=dem; g.region raster=dem; r.external.out directory="$2" format=GTiff; r.slope.aspect -e elevation=dem slope=slope.tif nprocs=2""",
            "sh", dem, bench.Out);
        bench.Program("SAGA Slope, Aspect, Curvature (Horn), two threads", "saga_cmd", "--cores=2", "-f=q", "ta_morphometry", "0", "-ELEVATION", dem, "-SLOPE", slope, "-METHOD", "2");
        bench.Note("The memory of GRASS is that of its launcher only.");
    }
}

internal sealed class RiskGsiBenchmark : IJobBenchmark
{
    private const int ZipsAcross = 5, ZipsDown = 4, FilesAcrossZip = 10;

    public string Name => "risk-gsi";

    public string Description => "Score and class from 2,000 GSI DEM5A files in 20 zips (67.5 million cells), written with DEFLATE.";

    public void Run(Bench bench)
    {
        string folder = Bench.Input("risk-gsi", path =>
        {
            Directory.CreateDirectory(path);
            var files = MadeUpGml.Cut(new HillTown(ZipsAcross * FilesAcrossZip * 225, ZipsDown * FilesAcrossZip * 150).New);
            Parallel.ForEach(
                files.GroupBy(file => (file.MeshRow / FilesAcrossZip, file.MeshColumn / FilesAcrossZip)),
                zip => MadeUpGml.WriteZip(Path.Combine(path, $"{zip.Key.Item1}-{zip.Key.Item2}.zip"), zip));
        });
        bench.Risk("geohazard risk", folder, "deflate");
        bench.Program("unzip -p, to /dev/null", "sh", "-c", """exec unzip -p "$1/*.zip" >/dev/null""", "sh", folder);
    }
}

internal sealed class RiskScaleBenchmark : IJobBenchmark
{
    private const int BillionSide = 31_623, IslandCells = 2_048, IslandsApartCells = 100_000;

    public string Name => "risk-scale";

    public string Description => "The uncompressed job on ten times the cells, and two islands with and without 500 km of sea between them both ways.";

    public void Run(Bench bench)
    {
        bench.Risk("100 million cells", RiskDems.Strips, "none");
        bench.Risk("A billion cells", RiskDems.Translated("strips", BillionSide), "none");
        bench.Risk("Two islands of 4 million cells, side by side", Islands(IslandCells), "deflate");
        bench.Risk("The same islands in a grid of 10 billion cells", Islands(IslandsApartCells), "deflate");
    }

    private static string Islands(int apart) => Bench.Input($"risk-islands-{apart}", path =>
    {
        Directory.CreateDirectory(path);
        RasterSource ground = new HillTown(apart + IslandCells, apart + IslandCells).New;
        RiskDems.Write(Path.Combine(path, "north.tif"), ground.Load(new CellWindow(0, 0, IslandCells, IslandCells)));
        RiskDems.Write(Path.Combine(path, "south.tif"), ground.Load(new CellWindow(apart, apart, IslandCells, IslandCells)));
    });
}

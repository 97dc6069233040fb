using System.IO.Compression;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Risk;

public sealed class RiskCommandTests : IDisposable
{
    private const string Layers = "score,class,slope,curvature,pga,source";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void Files_are_the_same_bytes_for_any_thread_count()
    {
        string dem = Surfaces.Save(_temp["dem.tif"], new HillTown(8300, 600).New);
        foreach (string threads in new[] { "1", "5" })
        {
            Tool.GeoHazard("risk", dem, "--sources", "nilim511", "--layers", Layers, "--threads", threads, "--out", _temp[threads]).Succeeded();
        }

        Assert.Superset(new HashSet<string> { "score.tif", "source.tif", "preview.png", "risk.kmz", "summary.json" }, Directory.GetFiles(_temp["1"]).Select(Path.GetFileName).ToHashSet());
        Assert.All(Directory.GetFiles(_temp["1"]), path => Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(_temp[$"5/{Path.GetFileName(path)}"])));
    }

    [Fact]
    public void A_dem_cut_into_files_gives_the_bits_of_the_whole()
    {
        RasterSource ground = new HillTown(700, 600).New;
        Surfaces.Save(_temp["whole/dem.tif"], ground);
        foreach (CellWindow part in Tiling.Cover(ground.Grid.Bounds, 333))
        {
            Surfaces.Save(_temp[$"cut/{part.Column}-{part.Row}.tif"], ground.Load(part));
        }

        foreach (string name in new[] { "whole", "cut" })
        {
            Tool.GeoHazard("risk", _temp[name], "--sources", "nilim511", "--layers", Layers, "--no-maps", "--out", _temp[name + "-out"]).Succeeded();
        }

        Assert.All(Layers.Split(','), layer => Assert.Equal(File.ReadAllBytes(_temp[$"whole-out/{layer}.tif"]), File.ReadAllBytes(_temp[$"cut-out/{layer}.tif"])));
    }

    [Fact]
    public void The_summary_gives_the_area_of_each_class_and_the_spacing_used()
    {
        // F = 0.075 × 45 + 0.0056 × 100 − 3.2 = 0.735.
        string dem = Surfaces.Save(_temp["dem.tif"], MemoryRaster.FromFunction(Surfaces.Plane(104, 54, 5), (x, _) => 300 + x));
        JsonNode summary = Tool.GeoHazard("risk", dem, "--pga", "100", "--json", "--out", _temp["out"]).Json;

        Assert.Equal([0, 0, 0, 100 * 50 * 25, 0], summary["classes"].AsArray().Select(item => (double)item["area_m2"]));
        Assert.Equal((1, 10.0), ((int)summary["format"], (double)summary["parameters"]["spacing_east_m"]));
        Assert.Empty(summary["warnings"].AsArray());
        using ZipArchive kmz = ZipFile.OpenRead(_temp["out/risk.kmz"]);
        Assert.NotNull(kmz.GetEntry("legend.png"));
    }

    [Fact]
    public void A_spacing_far_from_ten_metres_is_warned_of()
    {
        string dem = Surfaces.Save(_temp["dem.tif"], new HillTown(50, 50).New);

        Assert.Contains("coefficients hold for 10 m", Tool.GeoHazard("risk", dem, "--pga", "300", "--spacing", "native", "--out", _temp["out"]).Succeeded().Error);
    }

    [Theory]
    [InlineData("--quake", "34.7,135.66,10,72", "magnitude")]
    [InlineData("--quake", "135.66,34.7,10,7.2", "latitude")]
    [InlineData("--quake", "34.7,135.66,-3,7.2", "depth")]
    [InlineData("--quake", "34.7,135.66,10", "--quake")]
    [InlineData("--pga", "-5", "--pga")]
    [InlineData("--sources", "absent.csv", "absent.csv")]
    [InlineData("--threads", "2", "--quake")]
    public void Bad_shaking_is_refused_and_leaves_nothing(string option, string value, string cause)
    {
        Tool.GeoHazard("risk", Surfaces.Save(_temp["dem.tif"], new HillTown(50, 50).New), option, value, "--out", _temp["out"]).Refused(cause);

        Assert.False(Path.Exists(_temp["out"]));
    }

    [Fact]
    public void A_truncated_file_or_one_that_is_no_dem_is_refused_and_earlier_results_stay()
    {
        string dem = Surfaces.Save(_temp["dem.tif"], new HillTown(600, 600).New);
        Tool.GeoHazard("risk", dem, "--pga", "300", "--no-maps", "--out", _temp["out"]).Succeeded();
        byte[] before = File.ReadAllBytes(_temp["out/score.tif"]);

        foreach (string bad in new[] { _temp.Write("cut.tif", File.ReadAllBytes(dem)[..^5000]), _temp.Write("letter.tif", "Dear Sir,") })
        {
            Tool.GeoHazard("risk", bad, "--pga", "400", "--overwrite", "--out", _temp["out"]).Refused(Path.GetFileName(bad));
        }

        Assert.Equal(before, File.ReadAllBytes(_temp["out/score.tif"]));
        Assert.Equal(3, Directory.GetFileSystemEntries(_temp["out"]).Length);
    }

    [Fact]
    public void A_missing_crs_is_never_guessed()
    {
        string dem = _temp.Write("dem.asc", "ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2 3\n1 2 3\n1 2 3\n");

        Tool.GeoHazard("risk", dem, "--pga", "300", "--out", _temp["out"]).Refused("dem.asc", "--dem-crs");
        Assert.False(Path.Exists(_temp["out"]));
        Assert.Equal(1, (int)Tool.GeoHazard("risk", dem, "--pga", "300", "--dem-crs", "EPSG:6677", "--json", "--out", _temp["out"]).Json["scored_cells"]);
    }
}

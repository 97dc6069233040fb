using System.Diagnostics;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.Reports.Risk;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Risk;

public sealed class ShardTests : IDisposable
{
    private readonly TempFolder _temp = new();
    private readonly string _dem;

    // A name that a shell would split and run.
    public ShardTests() => _dem = Surfaces.Save(_temp["地形 $(false); データ/dem.tif"], new HillTown(1600, 1100).New);

    private string Out => _temp["out"];

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(5)]
    [InlineData(14)]
    public void Merged_shards_equal_a_single_run(int count)
    {
        Enumerable.Range(0, count).Reverse().ToList().ForEach(index => RunShard($"{index}/{count}").Succeeded());
        Tool.GeoHazard("merge", Out).Succeeded();

        AssertEqualsSingleRun();
    }

    [Fact]
    public void Shares_are_balanced_and_hold_each_tile_once()
    {
        List<CellWindow> tiles = [.. Tiling.Cover(new CellWindow(0, 0, 40000, 9000))];
        List<CellWindow>[] shares = [.. Enumerable.Range(0, 17).Select(index => new Shard(index, 17).ShareOf(tiles))];

        Assert.Equal(tiles, shares.SelectMany(share => share));
        Assert.InRange(shares.Max(share => share.Count) - shares.Min(share => share.Count), 0, 1);
    }

    [Fact]
    public void A_killed_shard_is_missed_by_the_merge_and_can_be_run_again()
    {
        RunShard("0/2").Succeeded();
        using (Process process = Process.Start("dotnet", [Tool.CliAssembly, .. Arguments("--shard", "1/2", "--out", Out)]))
        {
            SpinWait.SpinUntil(() => process.HasExited || Directory.GetFiles(Out, "score.tif", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }).Length == 2);
            process.Kill();
            process.WaitForExit();
            if (Directory.GetFiles(Out, "summary.json", SearchOption.AllDirectories).Length == 1)
            {
                Tool.GeoHazard("merge", Out).Refused("shard 1/2");
            }
        }

        Assert.Contains("skipped", RunShard("0/2").Succeeded().Out);
        RunShard("1/2").Succeeded();
        Tool.GeoHazard("merge", Out).Succeeded();
        AssertEqualsSingleRun();
    }

    [Fact]
    public void The_merge_names_missing_and_mismatched_shards()
    {
        RunShard("0/3").Succeeded();
        Tool.GeoHazard("merge", Out).Refused("shard 1/3, 2/3");

        RunShard("1/3", "--ground-factor", "0.9").Succeeded();
        RunShard("2/3").Succeeded();
        Tool.GeoHazard("merge", Out).Refused("shard 1/3 did not have");
        RunShard("1/3").Refused("--overwrite");
        Assert.False(File.Exists(Path.Combine(Out, "summary.json")));

        RunShard("1/3", "--overwrite").Succeeded();
        Tool.GeoHazard("merge", Out).Succeeded();
    }

    [Theory]
    [InlineData("3/3")]
    [InlineData("-1/3")]
    [InlineData("0/0")]
    [InlineData("2")]
    public void A_share_that_does_not_exist_is_refused(string shard) => RunShard(shard).Refused("--shard");

    [SkippableFact]
    public void Gnu_parallel_runs_the_shards_and_gdal_reads_the_merged_vrt()
    {
        Tool.Run(Needs.Program("parallel"), ["--will-cite", "-q", "dotnet", Tool.CliAssembly, .. Arguments("--shard", "{}/3", "--out", Out), ":::", "0", "1", "2"]).Succeeded();
        Tool.GeoHazard("merge", Out).Succeeded();
        AssertEqualsSingleRun();

        Tool.Run(Needs.Program("gdal_translate"), Path.Combine(Out, "score.vrt"), _temp["joined.tif"]).Succeeded();
        var (single, joined) = (Surfaces.Load(_temp["single/score.tif"]), Surfaces.Load(_temp["joined.tif"]));
        Assert.Equal((single.Grid.West, single.Grid.North, single.Grid.Crs.Epsg), (joined.Grid.West, joined.Grid.North, joined.Grid.Crs.Epsg));
        Assert.True(Surfaces.Bits(single).SequenceEqual(Surfaces.Bits(joined)));
    }

    [SkippableFact]
    public void The_slurm_script_runs_the_shards_and_then_the_merge()
    {
        Skip.If(Environment.GetEnvironmentVariable("GEOHAZARD_TEST_SLURM") is null, "Opt in with tests/with-slurm, which starts a one-node Slurm.");
        string merge = Tool.Run(new ProcessStartInfo(Path.Combine(Needs.Repository, "scripts", "risk.slurm"), ["4", Out, .. Arguments()[1..]])
        {
            WorkingDirectory = _temp.Root,
            Environment = { ["GEOHAZARD"] = Path.ChangeExtension(Tool.CliAssembly, null), ["CPUS"] = "1" },
        }).Succeeded().Out.Trim();

        Tool.Run(new ProcessStartInfo("sbatch", ["--wait", $"--dependency=afterany:{merge}", "--wrap=true"]) { WorkingDirectory = _temp.Root }).Succeeded();
        AssertEqualsSingleRun();
    }

    private string[] Arguments(params string[] more) => ["risk", _dem, "--sources", "nilim511", "--layers", "score,class,pga", .. more];

    private Outcome RunShard(string shard, params string[] more) => Tool.GeoHazard(Arguments(["--shard", shard, "--out", Out, .. more]));

    private void AssertEqualsSingleRun()
    {
        JsonNode single = Tool.GeoHazard(Arguments("--json", "--out", _temp["single"])).Json;
        var merged = RiskResult.Open(Out);
        Assert.All(new[] { "classes", "scored_cells", "void_cells", "most_pga_gal", "parameters" }, key => Assert.Equal(single[key].ToJsonString(), merged.Summary[key].ToJsonString()));
        foreach (string layer in new[] { "score", "class", "pga" })
        {
            using RasterSource cells = merged.OpenLayer(layer);
            Assert.True(Surfaces.Bits(Surfaces.Load(_temp[$"single/{layer}.tif"])).SequenceEqual(Surfaces.Bits(cells.Load(cells.Grid.Bounds))), layer);
        }
    }
}

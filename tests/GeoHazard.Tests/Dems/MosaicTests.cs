using System.Text;
using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Dems;

public sealed class MosaicTests : DemTestBase
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 3)]
    public void Any_cut_in_any_order_with_or_without_overlap_gives_the_bits_of_the_whole(int seed, int overlap)
    {
        MemoryRaster ground = Ground(700, 600);
        var random = new Random(seed);
        CellWindow[] windows = [.. Tiling.Cover(ground.Grid.Bounds, random.Next(150, 300)).Select(tile => tile.Grow(overlap, overlap).Intersect(ground.Grid.Bounds))];
        random.Shuffle(windows);
        using var dem = Dem.Open(new DemFiles([.. windows.Select((window, i) => Tiff($"{i}.tif", ground.Load(window)))]), Warnings, RunSettings.Default);

        Assert.Equal(ground.Grid with { Crs = dem.Grid.Crs }, dem.Grid);
        foreach (CellWindow window in Enumerable.Range(0, 30).Select(_ => new CellWindow(random.Next(-20, 700), random.Next(-20, 600), random.Next(1, 400), random.Next(1, 400))))
        {
            AssertSame(ground.Load(window), dem.Load(window));
        }

        Assert.Empty(Warnings.ToList());
    }

    [Fact]
    public void Gsi_files_read_the_same_loose_zipped_and_in_zips_of_zips()
    {
        MadeUpGml[] files = [.. MadeUpGml.Cut(Ground(450, 300))];
        (string, byte[]) Entry(MadeUpGml file) => (file.FileName, file.ToBytes());
        Array.ForEach(files, file => Temp.Write($"loose/deeper/{file.FileName}", file.ToBytes()));
        Temp.Write("nested.zip", MadeUpGml.Zip(
            ("a.zip", MadeUpGml.Zip(files[..3].Select(Entry).Append(("fmdid25-3101.xml", "<MD_Metadata/>"u8.ToArray())))),
            ("b/c.ZIP", MadeUpGml.Zip(("d.zip", MadeUpGml.Zip(Entry(files[3]))))),
            ("__MACOSX/._a.zip", [0, 5, 22, 7])));

        MemoryRaster loose = Read(Temp["loose"], Temp["loose/deeper"]);
        Assert.Equal(Ground(450, 300).Cells, loose.Cells);
        AssertSame(loose, Read(Temp["nes*.zip"]));
        Assert.Empty(Warnings.ToList());
    }

    [SkippableFact]
    public void Thousands_of_files_in_hundreds_of_zips_need_few_handles()
    {
        MemoryRaster ground = Ground(200, 160);
        int zips = 0;
        foreach (CellWindow[] tiles in Tiling.Cover(ground.Grid.Bounds, 4).Chunk(5))
        {
            Temp.Write($"dem/{zips++}.zip", MadeUpGml.Zip(tiles.Select(tile => ($"{tile.Column}.asc", Encoding.UTF8.GetBytes(MadeUpText.EsriAscii(ground.Load(tile)))))));
        }

        JsonNode info = Tool.Run(Needs.Program("prlimit"), "--nofile=200:200", "dotnet", Tool.CliAssembly, "info", Temp["dem"], "--dem-crs", "6677", "--json").Json;
        Assert.Equal((2000, 200 * 160 - 1), ((int)info["file_count"]!, (int)info["valid_cells"]!));
        Assert.Equal(ground.Cells.Where(float.IsFinite).Average(cell => (double)cell), (double)info["mean_height_m"]!, 0.001);
    }

    [Fact]
    public void The_sea_between_files_is_known_to_be_void()
    {
        MadeUpGml.WriteZip(Temp["far.zip"], [new("DEM5A", 4139, 2800, (_, _) => 1), new("DEM5A", 4339, 3000, (_, _) => 2)]);
        using var dem = Dem.Open(new DemFiles(Temp["far.zip"]), Warnings, RunSettings.Default);
        Assert.Equal((201 * 225, 201 * 150), (dem.Grid.Width, dem.Grid.Height));
        Assert.Equal(2, Tiling.Occupied(dem).Count(tile => dem.Load(tile).Cells.Any(float.IsFinite)) - 1);
        Assert.Equal(3, Tiling.Occupied(dem).Count);
    }

    [Fact]
    public void The_better_product_comes_first_whatever_the_order_and_the_steps_are_reported()
    {
        static bool InLake(int column, int row) => column is >= 10 and < 40 && row is >= 10 and < 40;
        MadeUpGml.WriteZip(Temp["mixed.zip"],
        [
            new("DEM10B", 413, 280, (_, _) => 108),
            new("DEM5B", 4139, 2800, (column, row) => InLake(column, row) && column >= 20 ? float.NaN : 100.5f),
            new("DEM5A", 4139, 2800, (column, row) => InLake(column, row) ? float.NaN : 100),
        ]);

        MemoryRaster read = Read(Temp["mixed.zip"]);
        Assert.Equal((2250, 1500), (read.Grid.Width, read.Grid.Height));
        Assert.Equal([100, 100.5f, 108, 108], new[] { read[5, 20], read[15, 20], read[30, 20], read[1000, 1000] });
        AssertWarned("DEM5A, DEM5B, DEM10B");
        AssertWarned("false cliff", "8.0 m");

        string[] steps = Array.ConvertAll(["1", "3"], threads => Tool.GeoHazard("info", Temp["mixed.zip"], "--json", "--threads", threads).Json["seam_steps"]!.ToJsonString());
        Assert.Equal(steps[0], steps[1]);
        Assert.All(JsonNode.Parse(steps[0])!.AsArray(), step => Assert.InRange((double)step!["lon"]!, 135, 135.0126));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(3, true)]
    public void Products_that_only_touch_are_reported_if_the_slope_breaks(float step, bool reported)
    {
        MadeUpGml.WriteZip(Temp["pair.zip"], [new("DEM5A", 4139, 2800, (column, _) => 4 * column), new("DEM5B", 4139, 2801, (column, _) => 4 * (225 + column) + step)]);
        Read(Temp["pair.zip"]);
        Assert.Equal(reported, Warnings.ToList().Any(warning => warning.Contains("false cliff") && warning.Contains("3.0 m")));
    }

    [Fact]
    public void The_newest_edition_wins_and_mixed_datums_are_reported()
    {
        var old = new MadeUpGml("DEM5A", 4139, 2800, (_, _) => 1) { Date = "2016-10-01" };
        MadeUpGml.WriteZip(Temp["editions.zip"], [old, old with { Date = "2023-01-01", HeightAt = (_, _) => 2 }, old with { MeshColumn = 2801, Datum = "jgd2024" }]);
        Assert.Equal(2, Read(Temp["editions.zip"])[0, 0]);
        AssertWarned("on top of another");
        AssertWarned("JGD2024 and JGD2011");
    }

    [Fact]
    public void A_file_in_another_crs_is_resampled_into_place()
    {
        static double Plane(double x, double y) => 500 + 0.1 * (x + 8000) + 0.2 * (y + 37000);
        var fine = new GridGeometry(50, 50, -8000, -37000, 2, 2, ZoneNine);
        CoordinateSystem utm = CoordinateSystem.FromEpsg(6691);
        var (west, north) = ZoneNine.TransformTo(utm, -8100, -36900);
        var coarse = MemoryRaster.FromFunction(new GridGeometry(60, 60, west, north, 5, 5, utm), (x, y) => utm.TransformTo(ZoneNine, x, y) is var at ? Plane(at.X, at.Y) : 0);

        MemoryRaster read = Read(Tiff("coarse.tif", coarse), Tiff("fine.tif", MemoryRaster.FromFunction(fine, Plane)));
        Assert.Equal(2, read.Grid.CellWidth);
        Assert.Equal(Plane(-7850, -37150), read.ValueAt(-7850, -37150), 0.005);
        Assert.Contains("resampled", Assert.Single(Warnings.ToList()));
    }

    [Fact]
    public void A_folder_may_hold_other_things_but_no_broken_tile()
    {
        Tiff("dem/a.tif", Ground());
        File.Copy(Tiff("other.tif", Ground(5, 5)), Temp["dem/a.tif.ovr"]);
        Temp.Write("dem/sources.csv", HillTown.SourcesCsv);
        Tiff("dem/out/score.tif", Ground(40, 40));
        Temp.Write("dem/out/summary.json", """{"format": 1, "command": "risk", "files": ["score.tif"]}""");
        AssertSame(Ground(), Read(Temp["dem"]));
        Assert.Contains("sources.csv: not taken for elevation data", Assert.Single(Warnings.ToList()));

        Temp.Write("dem/b.tif", "<html>Not found</html>");
        Tool.GeoHazard("info", Temp["dem"]).Refused("b.tif", "damaged");
    }

    [Fact]
    public void A_download_of_vectors_is_named_for_what_it_is()
    {
        byte[] inner = MadeUpGml.Zip(("FG-GML-533946-BldA-20250101-0001.xml", "<Dataset><BldA/></Dataset>"u8.ToArray()));
        Tool.GeoHazard("info", Temp.Write("PackDLMap.zip", MadeUpGml.Zip(("FG-GML-533946-ALL-20250101.zip", inner)))).Refused("vectors and no DEM", "数値標高モデル");
    }

    [Fact]
    public void A_zip_that_is_cut_short_or_fails_its_checksum_is_refused()
    {
        byte[] zip = MadeUpGml.Zip(("dem.asc", Encoding.UTF8.GetBytes(MadeUpText.EsriAscii(Ground(300, 300)))));
        Tool.GeoHazard("info", Temp.Write("cut.zip", zip[..^40])).Refused("cut.zip", "cut short");
        const int CrcInDirectory = 16;
        zip[zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + CrcInDirectory] ^= 1;
        Tool.GeoHazard("info", Temp.Write("changed.zip", zip), "--dem-crs", "6677").Refused("changed.zip/dem.asc", "checksum");
    }

    [Fact]
    public void An_entry_is_never_unpacked_under_its_own_name()
    {
        byte[] tiff = File.ReadAllBytes(Tiff("dem.tif", Ground()));
        string escape = $"../{Path.GetFileName(Temp.Root)}/escaped.tif";
        AssertSame(Ground(), Read(Temp.Write("dem.zip", MadeUpGml.Zip((escape, tiff), (Temp["absolute.tif"], tiff)))));
        Assert.Equal(["dem.tif", "dem.zip"], Directory.GetFiles(Temp.Root).Select(Path.GetFileName).Order());
    }
}

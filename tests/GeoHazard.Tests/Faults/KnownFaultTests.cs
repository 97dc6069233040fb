using System.IO.Compression;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Tests.Dems;

namespace GeoHazard.Tests.Faults;

/// <summary>Faults that users of other terrain tools met, each through the command. Invalid outlines are in OutlineTests.</summary>
public sealed class KnownFaultTests : DemTestBase
{
    private const double Second = 1.0 / 3600;

    private int _runs;

    [Fact]
    public void Metres_are_not_divided_by_degrees()
    {
        // 0.4" of latitude at 35° N is 12.327 m.
        MemoryRaster slope = Layer("slope", Tiff("dem.tif", RisingByRow(new GridGeometry(9, 9, 135, 35, 0.4 * Second, 0.4 * Second, GeographicSystem.Jgd2011))));
        Assert.Equal(double.RadiansToDegrees(Math.Atan(1 / 12.327)), slope[4, 4], 0.001);
    }

    [Fact]
    public void A_cell_has_the_same_slope_in_a_tall_raster_and_in_a_short_one()
    {
        var grid = new GridGeometry(9, 18_000, 135, 36, 0.4 * Second, 0.4 * Second, GeographicSystem.Jgd2011);
        var tall = new MemoryRaster(grid, [.. Enumerable.Range(0, 9 * 18_000).Select(i => 100f + 8 * (i % 9))]);
        MemoryRaster whole = Layer("slope", Tiff("tall.tif", tall));
        Assert.Equal(whole[4, 4], Layer("slope", Tiff("short.tif", tall.Load(new CellWindow(0, 0, 9, 9))))[4, 4], 1e-4);
        // 0.4" of longitude is 10.018 m at 36° N and 10.265 m at 34° N.
        Assert.Equal(double.RadiansToDegrees(Math.Atan(8 / 10.018)), whole[4, 4], 0.005);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(8 / 10.265)), whole[4, 17_995], 0.005);
    }

    [Fact]
    public void A_bowl_in_four_files_gives_the_bits_of_one()
    {
        MemoryRaster bowl = Bowl();
        CellWindow[] quarters = [new(0, 0, 17, 23), new(17, 0, 23, 23), new(0, 23, 17, 17), new(17, 23, 23, 17)];
        string[] files = [.. quarters.Select((quarter, index) => Tiff($"{index}.tif", bowl.Load(quarter)))];
        AssertSame(Layer("score", Tiff("whole.tif", bowl)), Layer("score", files));
    }

    [Fact]
    public void One_void_changes_only_its_neighbours()
    {
        MemoryRaster bowl = Bowl();
        MemoryRaster before = Layer("score", Tiff("whole.tif", bowl));
        bowl.Cells[bowl.Grid.Bounds.IndexOf(12, 25)] = float.NaN;
        MemoryRaster after = Layer("score", Tiff("holed.tif", bowl));
        int[] changed = [.. Enumerable.Range(0, bowl.Cells.Length).Where(i => !before.Cells[i].Equals(after.Cells[i]))];
        Assert.InRange(changed.Length, 5, 9);
        Assert.All(changed, i => Assert.True(new CellWindow(11, 24, 3, 3).Contains(i % 40, i / 40) && float.IsNaN(after.Cells[i])));
    }

    [SkippableFact]
    public void Pixel_is_point_moves_nothing_by_half_a_cell()
    {
        string area = Tiff("area.tif", RisingByRow(Bowl().Grid));
        AssertSame(Read(area), Read(Translate(area, "point.tif", "-mo AREA_OR_POINT=Point")));
    }

    [Fact]
    public void The_last_rows_of_a_grid_of_more_than_two_billion_cells_are_right()
    {
        const int Side = 46_341;
        var grid = new GridGeometry(Side, Side, -200_000, 200_000, 10, 10, ZoneNine);
        var corner = new CellWindow(Side - 40, Side - 40, 40, 40);
        string[] parts = [Tiff("first.tif", RisingByRow(grid.Crop(new CellWindow(0, 0, 5, 5)))), Tiff("last.tif", RisingByRow(grid.Crop(corner)))];

        // The first result is one sparse file of that size, so it serves as a DEM for the second.
        string sparse = Path.Combine(Risk("pga", parts), "pga.tif");
        Assert.Equal(400, (double)Tool.GeoHazard("info", sparse, "--json").Json["max_height_m"]!);
        using RasterSource slope = GeoTiffReader.Open(Path.Combine(Risk("slope", parts), "slope.tif"));
        Assert.Equal(grid.Bounds, slope.Grid.Bounds);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(0.1)), slope.Load(corner)[38, 38], 1e-4);
    }

    [Fact]
    public void A_dem_four_times_the_size_of_the_heap_is_scored()
    {
        const int Width = 4096, Height = 16_384;
        string dem = Tiff("large.tif", new Ramp(new GridGeometry(Width, Height, 0, 0, 10, 10, ZoneNine)));
        string[] args = ["risk", dem, "--pga", "400", "--layers", "slope", "--no-maps", "--threads", "2", "--out", Temp["out"]];
        Tool.Run(Command(args, ("DOTNET_GCHeapHardLimit", $"{Width * Height * sizeof(float) / 4:x}"))).Succeeded();
        using RasterSource slope = GeoTiffReader.Open(Temp["out/slope.tif"]);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(0.1)), slope.Load(new CellWindow(Width - 2, Height - 2, 1, 1))[0, 0], 1e-4);
    }

    [Fact]
    public void Japanese_names_and_spaces_work_for_the_input_the_output_and_the_program()
    {
        string home = Path.GetDirectoryName(Tool.CliAssembly)!;
        Array.ForEach([.. Directory.GetFiles(home, "*.dll"), .. Directory.GetFiles(home, "geohazard.*.json")], path => Temp.Write($"防災 ソフト/{Path.GetFileName(path)}", File.ReadAllBytes(path)));
        string dem = Tiff("地形 データ/表.tif", Bowl());
        Tool.Run("dotnet", Temp["防災 ソフト/geohazard.dll"], "risk", dem, "--pga", "400", "--out", Temp["結果 能登/表"]).Succeeded();
        AssertSame(Layer("score", dem), Read(Temp["結果 能登/表/score.tif"]));
    }

    // The second byte of 表 in CP932 is a backslash.
    [Fact]
    public void A_zip_from_windows_has_names_in_cp932()
    {
        string tiff = Tiff("plain.tif", Ground());
        using (ZipArchive zip = ZipFile.Open(Temp["地形.zip"], ZipArchiveMode.Create, CodePagesEncodingProvider.Instance.GetEncoding(932)))
        {
            zip.CreateEntryFromFile(tiff, "地形 データ/表.tif");
        }

        AssertSame(Ground(), Read(Temp["地形.zip"]));
        using (ZipArchive zip = ZipFile.Open(Temp["地形.zip"], ZipArchiveMode.Update, CodePagesEncodingProvider.Instance.GetEncoding(932)))
        {
            zip.CreateEntry("地形 データ/図表.tif");
        }

        Tool.GeoHazard("info", Temp["地形.zip"]).Refused("地形.zip/地形 データ/図表.tif", "empty");
    }

    private static MemoryRaster RisingByRow(GridGeometry grid) => new Ramp(grid).Load(grid.Bounds);

    private static MemoryRaster Bowl() => MemoryRaster.FromFunction(new GridGeometry(40, 40, -200, 200, 10, 10, ZoneNine), (x, y) => 50 + (x * x + y * y) / 500);

    private MemoryRaster Layer(string name, params string[] dems)
    {
        using RasterSource layer = GeoTiffReader.Open(Path.Combine(Risk(name, dems), name + ".tif"));
        return layer.Load(layer.Grid.Bounds);
    }

    private string Risk(string layer, string[] dems)
    {
        string folder = Temp[$"out{++_runs}"];
        Tool.GeoHazard(["risk", .. dems, "--pga", "400", "--spacing", "native", "--layers", layer, "--no-maps", "--out", folder]).Succeeded();
        return folder;
    }
}

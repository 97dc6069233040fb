using System.Drawing;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Samples;

namespace GeoHazard.Tests.GeoTiff;

public sealed class GeoTiffTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(RasterCompression.Deflate)]
    [InlineData(RasterCompression.Zstd)]
    [InlineData(RasterCompression.None)]
    public void A_raster_reads_back_whole_and_its_file_does_not_depend_on_the_thread_count(RasterCompression compression)
    {
        MemoryRaster ground = Ground(2101, 1033);
        string one = Write("one.tif", ground, compression, threads: 1);
        string five = Write("five.tif", ground, compression, threads: 5);

        using RasterSource read = GeoTiffReader.Open(one);
        Assert.Equal(ground.Grid with { Crs = read.Grid.Crs }, read.Grid);
        Assert.True(ground.Cells.AsSpan().SequenceEqual(read.Load(read.Grid.Bounds).Cells));
        Assert.True(File.ReadAllBytes(one).AsSpan().SequenceEqual(File.ReadAllBytes(five)));
        Assert.False(read.MayHaveData(new CellWindow(512, 0, 512, 512)));
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 8)]
    [InlineData(3, 16)]
    public void An_overview_cell_comes_from_the_cells_that_it_covers(int level, int reduction)
    {
        var grid = new GridGeometry(2101, 2057, 0, 0, 1, 1, CoordinateSystem.FromEpsg(6677));
        string path = Write("index.tif", MemoryRaster.FromFunction(grid, (x, y) => (int)x + 4096 * (int)-y));

        using RasterSource overview = GeoTiffReader.Open(path, level);
        float[] cells = overview.Load(overview.Grid.Bounds).Cells;
        int width = (2101 + reduction - 1) / reduction;
        Assert.Equal(Enumerable.Range(0, cells.Length), cells.Select(cell => (int)cell / 4096 / reduction * width + (int)cell % 4096 / reduction));
    }

    [SkippableTheory]
    [InlineData(RasterCompression.Deflate, 6668)]
    [InlineData(RasterCompression.Zstd, 6677)]
    [InlineData(RasterCompression.None, 3857)]
    public void Gdal_reads_our_cells_position_crs_void_and_overviews(RasterCompression compression, int epsg)
    {
        var grid = new GridGeometry(1300, 700, 135.25, 34.5, 0.001, 0.002, CoordinateSystem.FromEpsg(epsg));
        MemoryRaster ground = new(grid, Ground(1300, 700).Cells);
        string path = Write("ours.tif", ground, compression);

        JsonNode info = Tool.Run(Needs.Program("gdalinfo"), "-json", path).Json;
        Assert.Equal([135.25, 0.001, 0, 34.5, 0, -0.002], info["geoTransform"]!.AsArray().Select(value => (double)value!));
        Assert.EndsWith($"ID[\"EPSG\",{epsg}]]", (string)info["coordinateSystem"]!["wkt"]!);
        Assert.Equal(-9999, (double)info["bands"]![0]!["noDataValue"]!);
        Assert.Equal([325, 163], info["bands"]![0]!["overviews"]!.AsArray().Select(overview => (int)overview!["size"]![0]!));
        Assert.True(ground.Cells.AsSpan().SequenceEqual(CellsByGdal(path)));
    }

    [SkippableFact]
    public void Gdal_reads_a_colour_table_and_a_crs_without_a_code()
    {
        var crs = EpsgCatalog.Identify(Datum.Jgd2011, new TransverseMercator(35, 135.5, 0.9999, 1000, 2000));
        var grid = new GridGeometry(3, 1, 0, 0, 1, 1, crs);
        using (var writer = new GeoTiffWriter<byte>(_temp["class.tif"], grid, [grid.Bounds], new GeoTiffStyle { Palette = [Color.Black, Color.FromArgb(1, 2, 3)] }))
        {
            writer.Write(grid.Bounds, [1, 0, 1], 3);
            writer.Finish();
        }

        JsonNode info = Tool.Run(Needs.Program("gdalinfo"), "-json", "-proj4", _temp["class.tif"]).Json;
        Assert.Equal("[1,2,3,255]", info["bands"]![0]!["colorTable"]!["entries"]![1]!.ToJsonString());
        Assert.StartsWith("+proj=tmerc +lat_0=35 +lon_0=135.5 +k=0.9999 +x_0=1000 +y_0=2000 +ellps=GRS80", (string)info["coordinateSystem"]!["proj4"]!);
        Assert.Equal([1, float.NaN, 1], CellsByGdal(_temp["class.tif"]));
        using RasterSource read = GeoTiffReader.Open(_temp["class.tif"]);
        Assert.True(read.Grid.Crs.HasSameCoordinates(crs));
    }

    [SkippableTheory]
    [InlineData("")]
    [InlineData("-co ENDIANNESS=BIG -co BIGTIFF=YES -co BLOCKYSIZE=1000")]
    [InlineData("-co TILED=YES -co ENDIANNESS=BIG -ot Float64")]
    [InlineData("-co COMPRESS=LZW -co BLOCKYSIZE=100")]
    [InlineData("-co COMPRESS=LZW -co PREDICTOR=2 -ot Int16 -co ENDIANNESS=BIG")]
    [InlineData("-co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES")]
    [InlineData("-co COMPRESS=DEFLATE -co PREDICTOR=3")]
    [InlineData("-co COMPRESS=DEFLATE -co PREDICTOR=3 -ot Float64 -co TILED=YES -co SPARSE_OK=YES")]
    [InlineData("-co COMPRESS=DEFLATE -co PREDICTOR=2 -ot Byte -a_nodata 0")]
    [InlineData("-co COMPRESS=ZSTD -co PREDICTOR=2 -ot Int32 -a_scale 0.25 -a_offset -8 -co TILED=YES")]
    [InlineData("-co COMPRESS=PACKBITS -ot UInt16 -a_nodata 0 -mo AREA_OR_POINT=Point")]
    [InlineData("-ot UInt32 -a_nodata 0 -a_scale 0.5")]
    [InlineData("-co NBITS=16 -a_nodata -10000")]
    public void We_read_what_gdal_writes(string options)
    {
        MemoryRaster ground = Ground(701, 603);
        string path = Translate(Write("ours.tif", ground), options);

        using RasterSource read = GeoTiffReader.Open(path);
        Assert.Equal(ground.Grid with { Crs = read.Grid.Crs }, read.Grid);
        Assert.Equal(HillTown.Epsg, read.Grid.Crs.Epsg);
        var expected = new MemoryRaster(ground.Grid, CellsByGdal(path));
        foreach (CellWindow window in new[] { read.Grid.Bounds, new CellWindow(250, -3, 500, 300) })
        {
            Assert.True(expected.Load(window).Cells.AsSpan().SequenceEqual(read.Load(window).Cells));
        }
    }

    [SkippableTheory]
    [InlineData("-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES")]
    [InlineData("-a_nodata none -b 1 -b mask -co ALPHA=YES -co COMPRESS=DEFLATE -co PREDICTOR=3")]
    [InlineData("-a_nodata none -b 1 -b mask -co ALPHA=YES -co INTERLEAVE=BAND")]
    public void A_mask_or_an_alpha_band_marks_the_voids(string options)
    {
        MemoryRaster ground = Ground(701, 603);
        using RasterSource read = GeoTiffReader.Open(Translate(Write("ours.tif", ground), options));
        Assert.True(ground.Cells.AsSpan().SequenceEqual(read.Load(read.Grid.Bounds).Cells));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.5)]
    [InlineData(0.999)]
    public void A_truncated_file_is_refused_when_opened(double share)
    {
        byte[] whole = File.ReadAllBytes(Write("whole.tif", Ground(300, 300)));
        string path = _temp.Write("cut.tif", whole[..(int)(whole.Length * share)]);
        Assert.Contains("truncated", Assert.Throws<InvalidInputException>(() => GeoTiffReader.Open(path)).Message);
    }

    [Fact]
    public void A_changed_byte_in_a_deflated_block_is_caught()
    {
        byte[] bytes = File.ReadAllBytes(Write("whole.tif", Ground(200, 200)));
        bytes[bytes.Length / 2] ^= 4;
        using RasterSource read = GeoTiffReader.Open(_temp.Write("changed.tif", bytes));
        Assert.Contains("cannot be decompressed", Assert.Throws<InvalidInputException>(() => read.Load(read.Grid.Bounds)).Message);
    }

    /// <summary>Hills with scattered voids and a bay that holds a whole tile.</summary>
    private static MemoryRaster Ground(int width, int height)
    {
        RasterSource town = new HillTown(width, height).New;
        MemoryRaster ground = town.Load(town.Grid.Bounds);
        for (int i = 0; i < ground.Cells.Length; i++)
        {
            ground.Cells[i] = i % 997 == 0 || (i % width is >= 500 and < 1030 && i / width < 520) ? float.NaN : ground.Cells[i];
        }

        return ground;
    }

    private string Write(string name, RasterSource raster, RasterCompression compression = RasterCompression.Deflate, int threads = 2)
    {
        GeoTiffWriter.Write(_temp[name], raster, new GeoTiffStyle { Compression = compression }, new RunSettings { Threads = threads });
        return _temp[name];
    }

    private string Translate(string path, string options)
    {
        Tool.Run(Needs.Program("gdal_translate"), ["-q", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), path, _temp["gdal.tif"]]).Succeeded();
        return _temp["gdal.tif"];
    }

    private float[] CellsByGdal(string path)
    {
        Assert.Equal("", Tool.Run(Needs.Program("gdal_translate"), "-q", "-of", "ENVI", "-ot", "Float32", "-unscale", path, _temp["cells.raw"]).Succeeded().Error);
        float noData = float.Parse(Regex.Match(File.ReadAllText(_temp["cells.hdr"]), "data ignore value = (.*)").Groups[1].Value, null);
        return Array.ConvertAll(MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(_temp["cells.raw"])).ToArray(), cell => cell == noData ? float.NaN : cell);
    }
}

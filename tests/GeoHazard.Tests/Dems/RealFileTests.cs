using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;

namespace GeoHazard.Tests.Dems;

/// <summary>Files that other people's programs wrote.</summary>
public sealed class RealFileTests : DemTestBase
{
    [SkippableTheory]
    [InlineData("5339-36.geotiff", null)]
    [InlineData("float_nan.tif", 6677)]
    [InlineData("mapzen-geotiff-14-10348-7801.tif", null)]
    [InlineData("test_vgrid_bigendian_bigtiff.tif", null)]
    [InlineData("test_vgrid_bottomup_with_matrix.tif", null)]
    [InlineData("test_vgrid_pixelispoint.tif", null)]
    [InlineData("test_vgrid_uint16_with_scale_offset.tif", null)]
    [InlineData("zh_dem_25.tif", 21781)]
    public void A_grid_has_the_cells_and_the_corners_that_gdal_reads(string name, int? epsg)
    {
        string path = Needs.Shared($"data/grids/{name}");
        JsonNode info = Tool.Run(Needs.Program("gdalinfo"), "-json", path).Json;
        double[] transform = [.. info["geoTransform"]!.AsArray().Select(value => (double)value!)];
        var (width, height) = ((int)info["size"]![0]!, (int)info["size"]![1]!);
        MemoryRaster read = Read(new DemFiles(path) { Epsg = epsg });

        var grid = new GridGeometry(width, height, transform[0], Math.Max(transform[3], transform[3] + height * transform[5]), transform[1], Math.Abs(transform[5]), read.Grid.Crs);
        float[] cells = CellsByGdal(path);
        AssertSame(new MemoryRaster(grid, transform[5] < 0 ? cells : [.. cells.Chunk(width).Reverse().SelectMany(row => row)]), read);
    }

    [SkippableTheory]
    [InlineData("grids/rotated.tif", "rotated")]
    [InlineData("grids/zh_dem_25.tif", "no CRS")]
    [InlineData("gsi/fmdid25-3101.xml", "no elevation data")]
    public void What_cannot_be_used_is_refused_for_its_true_reason(string name, string reason) => Tool.GeoHazard("info", Needs.Shared($"data/{name}")).Refused(reason);

    [SkippableTheory]
    [InlineData("FG-GML-3624-30-DEM5B.zip")]
    [InlineData("FG-GML-3926-76-DEM10B.zip")]
    [InlineData("FG-GML-543745-DEM10B-20161001.zip")]
    [InlineData("FG-GML-5235-04-72-DEM5A-20250620.xml")]
    [InlineData("FG-GML-5235-05-35-DEM5A-20250620.xml")]
    [InlineData("ikoma-DEM5A.zip")]
    public void A_gsi_download_has_each_height_where_a_plain_xml_reading_puts_it(string name)
    {
        string path = Needs.Shared($"data/gsi/{name}");
        MemoryRaster read = Read(path);
        float[] expected = new float[read.Cells.Length];
        Array.Fill(expected, float.NaN);
        foreach (XDocument file in Documents(path))
        {
            string Text(string tag) => file.Descendants().First(element => element.Name.LocalName == tag).Value;
            double[] Pair(string tag) => Array.ConvertAll(Text(tag).Split(' '), word => double.Parse(word, null));
            var (corner, width, start) = (read.Grid.CellAt(Pair("lowerCorner")[1], Pair("upperCorner")[0]), (int)Pair("high")[0] + 1, Pair("startPoint"));
            int index = (int)(start[1] * width + start[0]);
            foreach (string tuple in Text("tupleList").Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            {
                float value = float.Parse(tuple.AsSpan(tuple.IndexOf(',') + 1), null);
                expected[read.Grid.Bounds.IndexOf((int)Math.Round(corner.Column + 0.5) + index % width, (int)Math.Round(corner.Row + 0.5) + index / width)] = value == -9999 ? float.NaN : value;
                index++;
            }
        }

        AssertSame(new MemoryRaster(read.Grid, expected), read);
        Assert.Empty(Warnings.ToList());
    }

    [SkippableFact]
    public void A_tile_is_the_same_as_png_and_as_text_and_lies_where_its_numbers_say()
    {
        var (png, text) = (Read(Needs.Shared("data/gsi/dem_png")), Read(Needs.Shared("data/gsi/dem/8/229/94.txt")));
        Assert.Equal(565.42f, text[0, 0]);
        Assert.All(png.Cells.Zip(text.Cells), pair => Assert.Equal(pair.First, pair.Second, 0.0102));
        Assert.Equal(png.Grid, text.Grid);
        Assert.Equal(360 * 229 / 256.0 - 180, png.Grid.LonLatOf(-0.5, -0.5).Longitude, 1e-9);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(Math.Sinh(Math.PI * (1 - 94 / 128.0)))), png.Grid.LonLatOf(-0.5, -0.5).Latitude, 1e-9);
    }

    private static IEnumerable<XDocument> Documents(string path)
    {
        if (path.EndsWith(".xml", StringComparison.Ordinal))
        {
            yield return XDocument.Load(path);
            yield break;
        }

        using ZipArchive zip = ZipFile.OpenRead(path);
        foreach (ZipArchiveEntry entry in zip.Entries.Where(entry => entry.Name.StartsWith("FG-GML", StringComparison.Ordinal)))
        {
            using Stream stream = entry.Open();
            yield return XDocument.Load(stream);
        }
    }
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Dems;

/// <summary>Units, undeclared voids, and the files beside a TIFF.</summary>
public sealed class HeightTests : DemTestBase
{
    [Theory]
    [InlineData(-32768)]
    [InlineData(-999)]
    [InlineData(9999)]
    [InlineData(-99.9f)]
    [InlineData(-1e30f)]
    public void An_undeclared_void_is_void_and_reported_wherever_it_lies_in_a_row(float mark)
    {
        var (marked, expected) = (Ground(37, 37), Ground(37, 37));
        for (int i = 0; i < 37; i++)
        {
            (marked.Cells[38 * i], expected.Cells[38 * i]) = (mark, float.NaN);
        }

        AssertSame(expected, Read(Tiff("marked.tif", marked)));
        AssertWarned("marked.tif", $"{mark}", "taken as void");
    }

    [Theory]
    [InlineData(float.MinValue)]
    [InlineData(float.PositiveInfinity)]
    public void The_end_of_the_range_of_floats_is_void_without_a_word(float mark)
    {
        Assert.Equal([5, float.NaN], Read(Tiff("marked.tif", new MemoryRaster(Ground(2, 1).Grid, [5, mark]))).Cells);
        Assert.Empty(Warnings.ToList());
    }

    [Theory]
    [InlineData("0 0 0 / 50 51 52", true)]
    [InlineData("50 51 52 / 0 0 0", true)]
    [InlineData("50 51 0 / 50 51 52", true)]
    [InlineData("0 0 4 / 0 3 9", false)]
    public void A_border_of_zeros_is_reported_and_can_be_declared_void_but_a_shore_is_not(string rows, bool reported)
    {
        var files = new DemFiles(Temp.Write("clipped.asc", "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + rows.Replace('/', '\n'))) { Epsg = 6677 };
        float[] voided = Read(files with { VoidValue = 0 }).Cells;
        Assert.Empty(Warnings.ToList());
        Assert.Equal(Read(files).Cells.Select(cell => cell == 0 ? float.NaN : cell), voided);
        Assert.Equal(reported, Warnings.ToList().Any(warning => warning.Contains("--dem-void 0", StringComparison.Ordinal)));
    }

    [Fact]
    public void Centimetres_are_converted_when_the_option_says_so()
    {
        string path = Temp.Write("dem.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n12345 12350\n");
        Assert.Equal(123.5, (double)Tool.GeoHazard("info", path, "--dem-crs", "6677", "--height-unit", "cm", "--json").Json["max_height_m"]!);
    }

    [SkippableFact]
    public void A_mask_in_a_file_of_its_own_marks_the_voids()
    {
        string zeroed = Translate(Tiff("ours.tif", Ground()), "whole.tif", "-ot Int16");
        string masked = Translate(zeroed, "masked.tif", "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK NO");
        Assert.True(File.Exists(masked + ".msk"));
        AssertSame(Read(zeroed), Read(masked));
        Assert.Empty(Warnings.ToList());
    }

    [Theory]
    [InlineData("TRANSVERSE\nDatum JGD_2011\nSpheroid GRS80\nUnits METERS\nZunits NO\nXshift 0.0\nYshift 0.0\nParameters\n0.9999 /* scale\n139 50 0.0 /* meridian\n 36 0 0.0\n0.0\n0.0", 6677, 100)]
    [InlineData("UTM\r\nZone 53\r\nDatum WGS84\r\nSpheroid WGS84\r\nUnits METERS\r\nZunits FEET\r\nParameters\r\n", 32653, 30.48)]
    [InlineData("GEOGRAPHIC\nDatum D_JGD_2000\nUnits DD\nZunits METERS\nParameters", 4612, 100)]
    public void The_prj_of_keywords_that_arcgis_writes_gives_the_crs_and_the_unit(string rest, int epsg, double metres)
    {
        Temp.Write("dem.prj", "Projection    " + rest);
        MemoryRaster read = Read(Temp.Write("dem.asc", "ncols 2\nnrows 1\nxllcorner 135\nyllcorner 35\ncellsize 1\n100 -1.#QNAN\n"));
        Assert.Equal((epsg, float.NaN), (read.Grid.Crs.Epsg, read.Cells[1]));
        Assert.Equal(metres, read.Cells[0], 1e-3);
    }

    [Fact]
    public void An_undeclared_void_is_filled_by_the_next_file_as_any_void_is()
    {
        string marked = Temp.Write("marked.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n5 -9999\n");
        string under = Temp.Write("under.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n6 7\n");
        Assert.Equal([5, 7], Read(new DemFiles(marked, under) { Epsg = 6677 }).Cells);
    }

    [Fact]
    public void Feet_come_from_the_option_or_the_prj_and_a_crs_in_feet_needs_one_of_them()
    {
        string path = Temp.Write("dem.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 10\n10000 -9999\n");
        string feet = EpsgCatalog.Identify(Datum.Nad83, new TransverseMercator(31, -110, 0.9999), 0.3048).EsriWkt;
        Temp.Write("dem.prj", feet);
        Tool.GeoHazard("info", path).Refused("--height-unit");
        Assert.Equal(3.048, (double)Tool.GeoHazard("info", path, "--height-unit", "ft", "--json").Json["cell_east_m"]!);
        Assert.Equal([3048, float.NaN], Read(new DemFiles(path) { HeightUnit = HeightUnit.Feet }).Cells);

        Temp.Write("dem.prj", feet + """,VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Direction",1.0],UNIT["Foot_US",0.3048006096012192]]""");
        Assert.Equal(3048.006, Read(path).Cells[0], 0.001);
    }

    [SkippableTheory]
    [InlineData("dem.tif", "-a_srs EPSG:26912+8228", 0.3048)]
    [InlineData("dem.tif", "-a_srs EPSG:26912+6360", 1200.0 / 3937)]
    [InlineData("dem.vrt", "-a_srs EPSG:26912+6360", 1200.0 / 3937)]
    public void Feet_that_gdal_states_are_converted_once(string name, string options, double metres)
    {
        string path = Translate(Tiff("feet.tif", Ground()), name, options);
        Assert.Equal(Ground().Cells[^1] * metres, Read(new DemFiles(path) { HeightUnit = HeightUnit.Feet }).Cells[^1], 1e-5);
    }

    [SkippableFact]
    public void A_plain_tiff_is_placed_by_its_world_file_or_its_aux_xml()
    {
        string path = Translate(Tiff("ours.tif", Ground()), "plain.tif", "-co PROFILE=BASELINE");
        AssertSame(Ground(), Read(path));
        Assert.Empty(Warnings.ToList());

        File.Delete(path + ".aux.xml");
        Tool.GeoHazard("info", path).Refused("no position", ".tfw");
        Temp.Write("plain.TFW", "2.0\r\n0\r\n0\r\n-2.0\r\n-7999.0\r\n-37001.0\r\n");
        Temp.Write("plain.prj", ZoneNine.EsriWkt);
        AssertSame(Ground(), Read(path));
    }

    [Fact]
    public void A_south_up_grid_is_turned_north_up()
    {
        string path = Tiff("dem.tif", Ground());
        Temp.Write("dem.tif.aux.xml", "<PAMDataset><GeoTransform>-8000, 2, 0, -37034, 0, 2</GeoTransform></PAMDataset>");
        AssertSame(new MemoryRaster(Ground().Grid, [.. Ground().Cells.Chunk(23).Reverse().SelectMany(row => row)]), Read(path));
    }

    [Fact]
    public void Xml_never_resolves_an_entity()
    {
        string doctype = $"<!DOCTYPE a [<!ENTITY x SYSTEM \"{new Uri(Temp.Write("value.txt", "77"))}\">]>";
        Temp.Write("dem.tif.aux.xml", doctype + "<PAMDataset><PAMRasterBand band=\"1\"><Offset>&x;</Offset></PAMRasterBand></PAMDataset>");
        Tool.GeoHazard("info", Tiff("dem.tif", Ground())).Refused("dem.tif.aux.xml");

        string gml = new MadeUpGml("DEM5A", 4139, 2800, (_, _) => 5).ToXml().Replace("<Dataset", doctype + "<Dataset").Replace(",5.00", ",&x;");
        Tool.GeoHazard("info", Temp.Write("dem.xml", gml)).Refused("dem.xml", "line");
    }
}

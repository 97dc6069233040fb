using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Dems;

public sealed class TextFormatTests : DemTestBase
{
    private static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["plain"] = Encoding.UTF8.GetBytes,
        ["CRLF with a mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n") + "\r\n\x1a"),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["no last line end"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["CP932"] = text => CodePagesEncodingProvider.Instance.GetEncoding(932)!.GetBytes(text),
        ["tabs and capitals"] = text => Encoding.UTF8.GetBytes(text.ToUpperInvariant().Replace(' ', '\t')),
    };

    public static TheoryData<string> SavingNames => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void Text_grids_read_the_same_however_they_were_saved(string saving)
    {
        Temp.Write("dem.prj", Savings[saving](ZoneNine.EsriWkt));
        AssertSame(Ground(), Read(Temp.Write("dem.asc", Savings[saving](MadeUpText.EsriAscii(Ground())))));
        AssertSame(Ground(), Read(Temp.Write("dem.txt", Savings[saving](Xyz(Ground(), "地形データ\n\n北緯 東経 標高", "{1} {0} {2}")))));
        Assert.Empty(Warnings.ToList());
    }

    [Fact]
    public void An_ascii_grid_may_give_its_centre_use_decimal_commas_and_wrap_its_rows()
    {
        string path = Temp.Write("dem.txt", "NCOLS 3\nNROWS 2\nXLLCENTER 10,5\nYLLCENTER 21\nDX 1\nDY 2\n1,5 2e1\n-3 nan 5\n6\n");
        AssertSame(new MemoryRaster(new GridGeometry(3, 2, 10, 24, 1, 2, ZoneNine), [1.5f, 20, -3, float.NaN, 5, 6]), Read(new DemFiles(path) { Epsg = 6677 }));
    }

    [Fact]
    public void Large_text_grids_are_read_in_strips_even_from_a_zip()
    {
        MemoryRaster ground = Ground(2100, 2001);
        byte[] zip = MadeUpGml.Zip(("a/dem.asc", Encoding.UTF8.GetBytes(MadeUpText.EsriAscii(ground))), ("a/DEM.PRJ", Encoding.UTF8.GetBytes(ZoneNine.EsriWkt)));
        AssertSame(ground, Read(Temp.Write("dem.zip", zip)));

        // A diagonal band keeps the text small while its grid is large.
        var band = new MemoryRaster(ground.Grid, [.. ground.Cells.Select((cell, i) => i % 2100 - i / 2100 is >= 0 and < 10 or 99 || i < 2100 ? cell : float.NaN)]);
        AssertSame(band, Read(new DemFiles(Temp.Write("dem.xyz", Xyz(band, "easting northing z", "{0} {1} {2}"))) { Epsg = 6677 }));
    }

    [Theory]
    [InlineData("1 2\n3 4 5\n", "line 7", "more values")]
    [InlineData("1 2\n3\n", "cut short", "3 values")]
    [InlineData("1 2\n3 x4\n", "line 7", "'x4' is not a number")]
    public void A_faulty_ascii_grid_is_refused_at_its_fault(string body, string place, string cause) =>
        Tool.GeoHazard("info", Temp.Write("dem.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + body), "--dem-crs", "6677").Refused("dem.asc", place, cause);

    [Theory]
    [InlineData("", "{0} {1} {2}", "second")]
    [InlineData("X,Y,Z", "{1},{0},{2}", "first")]
    [InlineData("", "{3},{0:0.00},{1:0.00},{2},1", "second")]
    [InlineData("\"標高(m)\";\"Ｘ座標\";\"Ｙ座標\"", "{2};{1};{0}", "first")]
    public void The_order_of_the_lines_tells_north_from_east_and_says_so(string header, string line, string north)
    {
        AssertSame(Ground(), Read(new DemFiles(Temp.Write("dem.csv", Xyz(Ground(), header, line))) { Epsg = 6677 }));
        AssertWarned($"the {north} coordinate was taken as north");
    }

    [Theory]
    [InlineData(6668, 139.5, 35.5, 0.2 / 3600, "{0:0.000000} {1:0.000000} {2}")]
    [InlineData(6668, 139.5, 35.5, 0.2 / 3600, "{1} {0} {2}")]
    [InlineData(6691, 380_000, 3_950_000, 0.5, "{1} {0} {2}")]
    public void The_size_of_the_coordinates_tells_north_from_east_in_shuffled_lines(int epsg, double west, double north, double cell, string line)
    {
        MemoryRaster ground = Ground(like: new GridGeometry(1, 1, west, north, cell, cell, CoordinateSystem.FromEpsg(epsg)));
        string[] lines = Xyz(ground, "", line).Split('\n');
        new Random(1).Shuffle(lines);
        AssertSame(ground, Read(new DemFiles(Temp.Write("dem.xyz", string.Join('\n', lines))) { Epsg = epsg }));
    }

    [Fact]
    public void Xyz_that_could_be_either_way_round_needs_the_option()
    {
        string path = Temp.Write("dem.xyz", "X Y Z\n" + string.Concat(MadeUpText.Points(Ground()).OrderBy(point => point.North).Select(point => $"{point.North} {point.East} {point.Height}\n")));
        Tool.GeoHazard("info", path, "--dem-crs", "6677").Refused("--xyz-order");
        AssertSame(Ground(), Read(new DemFiles(path) { Epsg = 6677, XyzOrder = AxisOrder.NorthEast }));
    }

    [Theory]
    [InlineData("fid,VALUE,X,Y", "\"7\",{2},{0},{1}")]
    [InlineData("OID_,pointid,grid_code,POINT_X,POINT_Y", "-1,7,{2},{0},{1}")]
    [InlineData("点名,Ｘ座標,Ｙ座標,標高（ｍ）,備考", "\"P,1\",{1},{0},{2},地表")]
    [InlineData("\tx\ty\tmemo\tz", "7\t{0}\t{1}\t\t{2}")]
    [InlineData("x,y,memo,z", "{0},{1},,{2}")]
    [InlineData("easting,northing,elevation (cm)", "{0},{1},{3}")]
    public void A_table_of_points_from_a_gis_is_read_by_its_header(string header, string line)
    {
        var lines = MadeUpText.Points(Ground()).Select(point => string.Format(null, line, point.East, point.North, point.Height, Math.Round(100 * point.Height)));
        AssertSame(Ground(), Read(new DemFiles(Temp.Write("points.csv", string.Join("\r\n", lines.Prepend(header)))) { Epsg = 6677 }));
    }

    [Fact]
    public void The_first_line_under_a_header_is_never_passed_over_as_a_title()
    {
        const string Rest = "\n1,1,6\n0,0,7\n1,0,8\n";
        Assert.Equal([-5, 6, 7, 8], Read(new DemFiles(Temp.Write("typed.csv", "east,north,z\n０,１,−５" + Rest)) { Epsg = 6677 }).Cells);
        Tool.GeoHazard("info", Temp.Write("faulty.csv", "east,north,z\n#REF!,1,5" + Rest), "--dem-crs", "6677").Refused("line 2", "#REF!");
    }

    [Theory]
    [InlineData("dem.7z", "only zips")]
    [InlineData("dem.las", "point cloud")]
    public void Another_archive_or_a_point_cloud_is_named_for_what_it_is(string name, string reason)
    {
        Tool.GeoHazard("info", Temp.Write(name, "content")).Refused(name, reason);
        Tool.GeoHazard("info", Temp.Root).Refused(name, reason);
    }

    [Fact]
    public void Scattered_points_and_contradicting_ones_are_refused()
    {
        var random = new Random(1);
        string cloud = string.Concat(Enumerable.Range(0, 5000).Select(_ => $"{5 * random.NextDouble():0.00} {5 * random.NextDouble():0.00} 3\n"));
        Tool.GeoHazard("info", Temp.Write("cloud.xyz", cloud), "--dem-crs", "6677").Refused("regular grid");
        Tool.GeoHazard("info", Temp.Write("twice.xyz", "e n z\n0 1 5\n1 1 5\n0 0 5\n1 0 5\n1 1 6\n"), "--dem-crs", "6677").Refused("line 6", "another height");
    }

    [Fact]
    public void Lem_has_X_north_corners_in_centimetres_and_values_that_touch()
    {
        var grid = new GridGeometry(3, 2, -8000, -37000, 1, 1, ZoneNine);
        Temp.Write("lem/09LD35_1g.CSV", MadeUpText.LemHeader(grid));
        Temp.Write("lem/09LD35_1g.lem", "         112345-9999  -12\r\n         2-1111    037760\r\n");
        AssertSame(new MemoryRaster(grid, [1234.5f, float.NaN, -1.2f, float.NaN, 0, 3776]), Read(Temp["lem"]));
        Assert.Empty(Warnings.ToList());

        Tool.GeoHazard("info", Temp.Write("lem/09LD35_1g.lem", "         112345-9999  -12\r\n")).Refused("cut short");
    }

    [Fact]
    public void Text_tiles_join_at_the_places_that_their_paths_give()
    {
        MemoryRaster ground = Ground(512, 256);
        Temp.Write("dem/1/0/0.txt", MadeUpText.TextTile(ground.Load(new CellWindow(0, 0, 256, 256))));
        Temp.Write("dem/1_1_0.txt", MadeUpText.TextTile(ground.Load(new CellWindow(256, 0, 256, 256))));
        const double Edge = 20037508.342789244;
        AssertSame(new MemoryRaster(new GridGeometry(512, 256, -Edge, Edge, Edge / 256, Edge / 256, CoordinateSystem.FromEpsg(3857)), ground.Cells), Read(Temp["dem"]));
    }

    [Fact]
    public void A_png_tile_holds_signed_centimetres_and_a_picture_is_refused()
    {
        int[] values = [377_600, (1 << 24) - 150, 1 << 23, 0];
        Assert.Equal([3776, -1.5f, float.NaN, 0], Read(Temp.Write("15/29011/12939.png", Fuzz.DemSeeds.PngTile(i => values[i % 4]))).Cells[..4]);
        Tool.GeoHazard("info", Temp.Write("15/29011/12940.png", Fuzz.DemSeeds.PngTile(i => 0xD2E6BE))).Refused("picture of a map");
    }

    [Fact]
    public void No_crs_is_guessed_and_a_wrong_kind_of_crs_shows()
    {
        Tool.GeoHazard("info", Temp.Write("metres.asc", MadeUpText.EsriAscii(Ground()))).Refused("--dem-crs");
        Tool.GeoHazard("info", Temp["metres.asc"], "--dem-crs", "6668").Refused("off the earth");
        string degrees = Temp.Write("degrees.asc", MadeUpText.EsriAscii(Ground(like: new GridGeometry(1, 1, 139, 35, 1e-4, 1e-4, ZoneNine))));
        Tool.GeoHazard("info", degrees, "--dem-crs", "6677").Refused("degrees are taken for metres");
    }

    private static string Xyz(MemoryRaster ground, string header, string line) =>
        $"{header}\n" + string.Concat(MadeUpText.Points(ground).Select((point, index) => string.Format(null, line, point.East, point.North, point.Height, index + 1) + "\n"));
}

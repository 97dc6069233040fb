using System.Xml.Linq;

namespace GeoHazard.Tests.Sites;

public sealed class SiteTableTests : IDisposable
{
    private const string Head = "site,position,nw,ne,sw,se,curvature,pga_gal\n";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void All_published_slopes_and_scores_are_reproduced()
    {
        Tool.GeoHazard("sites", Rows.Published("nilim511-blocks.csv"), "--out", _temp["out"]).Succeeded();

        var blocks = Rows.Read(_temp["out/blocks.csv"]);
        Assert.Equal(335, blocks.Count);
        Assert.All(blocks, block => Assert.Equal(block.Number("published_slope_deg"), block.Number("slope_deg"), 0.0051));
        Assert.All(blocks, block => Assert.Equal(block.Number("published_score"), block.Number("score"), 0.011));
        var sites = Rows.Read(_temp["out/sites.csv"]);
        var highest = blocks.GroupBy(block => block["site"]).ToDictionary(site => site.Key, site => site.Max(block => block.Number("published_score")));
        Assert.Equal(highest.Count, sites.Count);
        Assert.All(sites, site => Assert.Equal(highest[site["site"]], site.Number("score"), 0.011));
        Assert.Equal(sites.Select(site => site.Number("score")).OrderDescending(), sites.Select(site => site.Number("score")));
        Assert.Equal(sites.Select(site => site["site"]), Rows.Read(_temp["out/sites.xlsx"]).Select(site => site["site"]));
    }

    [Fact]
    public void All_published_accelerations_and_their_sources_are_reproduced()
    {
        Tool.GeoHazard("sites", Rows.Published("nilim511-pga.csv"), "--sources", "nilim511", "--ground-factor", "1", "--out", _temp["out"]).Succeeded();

        var sites = Rows.Read(_temp["out/sites.csv"]);
        Assert.Equal(150, sites.Count);
        Assert.All(sites, site => Assert.Equal(site.Number("published_pga_gal"), site.Number("pga_gal"), 1.0));
        Assert.All(sites, site => Assert.Equal((site["published_source"], "", "no_heights"), (site["source"], site["score"], site["status"])));
    }

    [Fact]
    public void A_ground_factor_with_nothing_to_scale_is_refused() =>
        Tool.GeoHazard("sites", Rows.Published("nilim511-blocks.csv"), "--ground-factor", "0.9", "--out", _temp["out"]).Refused("--ground-factor");

    [Fact]
    public void A_japanese_table_with_merged_cells_and_nine_heights_gives_the_published_example()
    {
        var site = Sites(
            "都道府県,箇所番号,位置,左上,右上,左下,右下,z1,z2,z3,z4,z5,z6,z7,z8,z9,所有者\n"
            + "B,B21,上部,310.5,310.5,303,304.5,312,311.8,311.8,310,310,306.5,298.5,298.8,299.5,007\n,,中部,,,,,,,,,,,,,,\n,,下部,296,296,295,295,297,297,297,296,296,296,295,295,295,\n",
            "--pga", "161").Single();

        Assert.Equal(-0.0421, site.Number("curvature"), 0.00005);
        Assert.Equal(0.64, site.Number("score"), 0.005);
        Assert.Equal(("4", "upper", "B", "007"), (site["class"], site["governing_block"], site["prefecture"], site["所有者"]));
    }

    [Fact]
    public void A_site_that_cannot_be_assessed_gets_its_reason_and_the_others_run()
    {
        var sites = Sites(
            "site,position,nw,ne,sw,se,curvature,pga_gal,length_m,width_m\nshort,upper,110,110,100,100,0,200,8,\nnarrow,upper,110,110,100,100,0,200,,9\n"
            + "gap,upper,110,110,100,100,0,200,,\ngap,lower,110,,100,100,0,200,,\nstill,upper,110,110,100,100,0,,,\nblank,upper,,,,,,200,,\ngood,upper,110,110,100,100,0,200,10,10\n");

        Assert.Equal(["assessed", "too_short", "too_narrow", "missing_heights", "no_shaking", "no_heights"], sites.Select(site => site["status"]));
        Assert.Equal(0.075 * 45 + 0.0056 * 200 - 3.2, sites[0].Number("score"), 1e-4);
        Assert.All(sites.Skip(1), site => Assert.Equal(("", "", true), (site["score"], site["class"], site["reason"] != "")));
    }

    [Fact]
    public void Near_sea_level_the_ordinary_plane_is_used_and_named()
    {
        var site = Sites(Head + "A,upper,1,6,5,4,0,200\n").Single();

        Assert.Equal(double.RadiansToDegrees(Math.Atan(double.Hypot(0.2, 0.1))), site.Number("slope_deg"), 1e-4);
        Assert.Equal("ordinary", Rows.Read(_temp["out/blocks.csv"])[0]["fit"]);
    }

    [Theory]
    [InlineData(Head + "A,upper,110,1I0,100,100,0,200\n", "row 2", "column D")]
    [InlineData(Head + "A,side,110,110,100,100,0,200\n", "row 2", "column B")]
    [InlineData(Head + "A,upper,110,110,100,100,0,200\nA,upper,110,110,100,100,0,200\n", "row 3", "row 2 already")]
    [InlineData(Head + "A,upper,110,110,100,100,0,0.3\n", "column H", "gal")]
    [InlineData("site,nw,ne,sw,curvature,pga_gal\nA,110,110,100,0,200\n", "no column", "se")]
    [InlineData("site,nw,ne,sw,se,curvature\nA,110,110,100,100,0\n", "pga_gal", "--quake")]
    [InlineData("site,lat,lon,nw,ne,sw,se,curvature,pga_gal\nA,34,135,9,9,1,1,0,200\nA,35,135,9,9,1,1,0,200\n", "row 3", "another place")]
    public void A_malformed_table_is_refused_with_its_place(string table, string place, string cause)
    {
        Tool.GeoHazard("sites", _temp.Write("bad.csv", table), "--out", _temp["out"]).Refused("bad.csv", place, cause);

        Assert.False(Directory.Exists(_temp["out"]));
    }

    [Fact]
    public void Names_stay_text_and_the_published_layer_leaves_out_the_own_columns()
    {
        Sites("site,lat,lon,nw,ne,sw,se,curvature,pga_gal,owner\n=1+<script>,34.7,135.7,110,110,100,100,0,200,PRIVATE\nB,34.701,135.7,,,,,,200,PRIVATE\n");
        Tool.GeoHazard("publish", _temp["out"], "--out", _temp["map"]).Succeeded();

        Assert.Contains("\n'=1+<script>,", File.ReadAllText(_temp["out/sites.csv"]));
        Assert.DoesNotContain("<script>", File.ReadAllText(_temp["out/report.html"]));
        foreach (string kml in new[] { "out/sites.kml", "map/portal/sites.kml" })
        {
            Assert.Equivalent(new[] { "=1+<script>", "B" }, XDocument.Load(_temp[kml]).Descendants().Where(node => node.Name.LocalName == "Placemark").Select(mark => mark.Elements().First().Value));
        }

        Assert.All(Directory.GetFiles(_temp["map"], "*", SearchOption.AllDirectories), file => Assert.DoesNotContain("PRIVATE", File.ReadAllText(file)));
    }

    [Fact]
    public void Slope_curvature_gives_the_published_block_with_void_edges_and_keeps_it_when_input_is_bad()
    {
        _temp.Write("dem1.csv", "310.5,310.5\r\n303,304.5\r\n");
        _temp.Write("DEM2.CSV", "312,311.8,311.8,\r\n310,310,306.5,\r\n298.5,298.8,299.5,\r\n,,,\r\n");
        _temp.Write("slope.csv", "earlier");
        Tool.GeoHazard("slope-curvature", _temp.Root).Succeeded();
        _temp.Write("dem1.csv", "310.5,310.5\r\n303,\r\n");
        Tool.GeoHazard("slope-curvature", _temp.Root).Refused("dem1.csv", "row 2, column B");

        Assert.Equal(34.19, double.Parse(File.ReadAllText(_temp["slope.csv"]), null), 0.005);
        Assert.Matches(@"^-9999,-9999,-9999\r\n-9999,-0\.042(0[5-9]|1[0-4])\d,-9999\r\n-9999,-9999,-9999\r\n$", File.ReadAllText(_temp["cur.csv"]));
    }

    [Fact]
    public void Slope_curvature_takes_larger_rectangles()
    {
        _temp.Write("dem1.csv", "100,110,120\n100,110,120\n100,110,-9999\n");
        _temp.Write("dem2.csv", "101,101,101,101\n100,100,100,100\n101,101,101,101\n");
        Tool.GeoHazard("slope-curvature", _temp.Root).Succeeded();

        Assert.Equal(["45.0000,45.0000", "45.0000,-9999"], File.ReadAllLines(_temp["slope.csv"]));
        Assert.Equal("-9999,0.010000,0.010000,-9999", File.ReadAllLines(_temp["cur.csv"])[1]);
    }

    private List<Dictionary<string, string>> Sites(string table, params string[] options)
    {
        Tool.GeoHazard(["sites", _temp.Write("in.csv", table), "--out", _temp["out"], .. options]).Succeeded();
        return Rows.Read(_temp["out/sites.csv"]);
    }
}

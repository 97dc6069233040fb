using System.Text.Json.Nodes;
using System.Xml.Linq;
using GeoHazard.Fills;
using GeoHazard.Grids;
using GeoHazard.Reports.Fills;
using GeoHazard.Samples;
using GeoHazard.Tests.Risk;

namespace GeoHazard.Tests.Fills;

public sealed class FillsCommandTests : IDisposable
{
    private static readonly Wedge Valley = new(5, 18, 30, 117) { BankGradient = 0.3 };
    private static readonly GridGeometry Grid = Wedge.Square(400, 4);
    private static readonly MemoryRaster Before = MemoryRaster.FromFunction(Grid, Valley.Old), After = MemoryRaster.FromFunction(Grid, Valley.New);
    private static readonly MemoryRaster Hills = new HillTown(400, 400).New.Load(new CellWindow(0, 0, 400, 400));

    private readonly TempFolder _folder = new();

    private string Out => _folder["結果 1"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheResultReadsBackWithItsScores()
    {
        string score = Surfaces.Save(_folder["score.tif"], MemoryRaster.FromFunction(Grid, (_, _) => 1.25));
        Run(Before, After, "--score", score).Succeeded();
        using var result = FillsResult.Open(Out, new Warnings());
        Fill fill = Assert.Single(result.Fills);
        Assert.Equal((FillStatus.Large, (1.25, 1.25)), (fill.Status, fill.Score.Value));
        Assert.Equal(1, fill.Outline.Area / Valley.AreaSquareMetres, 0.03);
        Assert.All(result.OldGround.Load(Grid.Bounds).Cells.Zip(Before.Cells), both => Assert.Equal(both.Second, both.First, 0.01));
        Assert.Contains("ff9b", string.Concat(XDocument.Load(Path.Combine(Out, "fills.kml")).Descendants().Where(element => element.Name.LocalName == "color").Select(colour => colour.Value)));
    }

    [SkippableTheory]
    [InlineData("fills.geojson")]
    [InlineData("fills.shp")]
    [InlineData("fills.kml")]
    [InlineData("fills.csv")]
    [InlineData("fills.xlsx")]
    public void GdalReadsTheFill(string name)
    {
        string ogrinfo = Needs.Program("ogrinfo");
        Run(Before, After).Succeeded();
        string id = (string)JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "fills.geojson")))!["features"]![0]!["properties"]!["id"];
        Assert.Contains($"= {id}", Tool.Run(ogrinfo, "-al", "-geom=no", Path.Combine(Out, name)).Succeeded().Out);
    }

    [Fact]
    public void FindingNoneIsAResult()
    {
        Assert.Equal(0, (int)Run(Before, Before).Json["fills"]!["mapped"]);
        using var result = FillsResult.Open(Out, new Warnings());
        Assert.Empty(result.Fills);
    }

    [SkippableFact]
    public void PixelIsPointGivesNoHalfCellShift()
    {
        string area = Surfaces.Save(_folder["area.tif"], MemoryRaster.FromFunction(Grid, (x, y) => 200 + 0.5 * x + 0.25 * y));
        Tool.Run(Needs.Program("gdal_translate"), "-q", "-mo", "AREA_OR_POINT=Point", area, _folder["point.tif"]).Succeeded();
        Tool.GeoHazard("fills", "--old", _folder["point.tif"], "--new", area, "--no-align", "--out", Out).Succeeded();
        Assert.All(Surfaces.Load(Path.Combine(Out, "difference.tif")).Cells, difference => Assert.Equal(0, difference));
    }

    [Fact]
    public void AHeightDatumIsReportedAsBiasAndNoAlignWarnsOfIt()
    {
        MemoryRaster lower = Scaled(Hills, 1, -0.3f);
        JsonNode aligned = Run(lower, Hills).Json;
        Assert.Equal((-0.3, 0), ((double)aligned["alignment"]!["old_bias_m"], (int)aligned["fills"]!["mapped"]));
        Assert.Contains("--no-align", Run(lower, Hills, "--no-align").Succeeded().Error);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(170, 0)]
    public void AnAreaKeepsWholeTheFillsThatTouchIt(double north, int count)
    {
        IEnumerable<string> ring = new[] { (0, 0), (20, 0), (20, 20), (0, 0) }
            .Select(corner => Grid.Crs.ToLonLat(corner.Item1, north + corner.Item2)).Select(place => $"[{place.Longitude},{place.Latitude}]");
        string area = _folder.Write("area.geojson", $$"""{"type":"Polygon","coordinates":[[{{string.Join(',', ring)}}]]}""");
        Assert.Equal(count, (double)Run(Before, After, "--area", area).Json["fills"]!["mapped_area_m2"] / Valley.AreaSquareMetres, 0.03);
    }

    [Fact]
    public void SwappedDemsGiveAWarning() => Assert.Contains("may be swapped", Run(After, Before).Succeeded().Error);

    [Fact]
    public void WithoutStableGroundItSaysSo()
    {
        MemoryRaster old = Hills.Load(new CellWindow(100, 100, 60, 60));
        Outcome outcome = Run(old, MemoryRaster.FromFunction(old.Grid, (_, _) => old.Cells[0] + 10));
        Assert.Contains("too little stable ground", outcome.Error);
        Assert.False((bool)outcome.Json["alignment"]!["applied"]);
    }

    [Fact]
    public void DemsThatDoNotOverlapAreRefused() => Run(Moved(Hills, 9000, 0), Hills).Refused("do not overlap");

    [Fact]
    public void FeetAreRefused()
    {
        Run(Scaled(Hills, 1 / 0.3048f, 0), Hills).Refused("--old", "feet");
        Run(Before, Scaled(After, 1 / 0.3048f, 0)).Refused("--new", "feet");
    }

    [Fact]
    public void AnUndeclaredDatumShiftIsRefused()
    {
        Run(Moved(Hills, 293, -359), Hills).Refused("Tokyo Datum");
        Assert.False(File.Exists(Path.Combine(Out, "summary.json")));
    }

    private static MemoryRaster Moved(MemoryRaster dem, double east, double north) => new(dem.Grid with { West = dem.Grid.West + east, North = dem.Grid.North + north }, dem.Cells);

    private static MemoryRaster Scaled(MemoryRaster dem, float factor, float up) => new(dem.Grid, Array.ConvertAll(dem.Cells, height => factor * height + up));

    private Outcome Run(RasterSource old, RasterSource fresh, params string[] more) => Tool.GeoHazard(
        ["fills", "--old", Surfaces.Save(_folder["地形 データ/旧.tif"], old), "--new", Surfaces.Save(_folder["地形 データ/新.tif"], fresh), "--out", Out, "--overwrite", "--json", .. more]);
}

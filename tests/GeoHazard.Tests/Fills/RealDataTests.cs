using System.Text.Json.Nodes;
using GeoHazard.Fills;
using GeoHazard.Fills.Matching;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Reports.Fills;
using GeoHazard.Tests.Risk;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Fills;

public sealed class RealDataTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("map2500", 0.95, 0.90, 0.75, 0.7, 1)]
    [InlineData("map25000", 0.80, 0.80, 0.55, 0, 2.5)]
    public void AnIndependentScorerAcceptsTheScene(string name, double recall, double precision, double iou, double sidehill, double shiftMetres)
    {
        var (scene, python) = (Needs.Shared($"data/scenes/{name}"), Needs.Python());
        using FillsResult result = Screen($"scenes/{name}/old.tif", $"scenes/{name}/new.tif");
        JsonNode score = Tool.Run(python, Needs.Shared("tools/score_fills.py"), scene, _folder["fills.geojson"]).Json;
        Assert.InRange((double)score["recall"], recall, 1);
        Assert.InRange((double)score["precision"], precision, 1);
        Assert.InRange((double)score["iou"], iou, 1);
        Assert.InRange((double)score["sidehill"], sidehill, 1);
        JsonNode truth = JsonNode.Parse(File.ReadAllText(Path.Combine(scene, "old-error.json")));
        double Miss(string key) => (double)result.Summary.Json["alignment"]![$"old_{key}"] - (double)truth[key];
        Assert.InRange(double.Hypot(Miss("displaced_east_m"), Miss("displaced_north_m")), 0, shiftMetres);
    }

    [SkippableFact]
    public void MudRiverHasItsSpoilAndLittleElse()
    {
        using FillsResult result = Screen("pairs/mud-river-old.tif", "pairs/mud-river-new.tif");
        Fill[] mapped = [.. result.Fills.Where(fill => fill.IsMapped)];
        Assert.InRange(mapped.Count(fill => fill.Outline.Centroid is { X: > 416_816, Y: < 4_213_244 }), 0, 2);
        Assert.InRange(mapped.Sum(fill => fill.Shape.VolumeCubicMetres), 160e6, 215e6);
    }

    [SkippableFact]
    public void TheMinedHalfOfMudRiverIsAlignedOnItsLittleStableGround()
    {
        MemoryRaster fresh = Surfaces.Load(Needs.Shared("data/pairs/mud-river-new.tif")), old = Surfaces.Load(Needs.Shared("data/pairs/mud-river-old.tif"));
        Offset Measured(RasterSource part) => new Screening(old, part, new ScreeningRequest(), RunSettings.Default).Alignment.Measured.Value;
        var (whole, mined) = (Measured(fresh), Measured(fresh.Load(fresh.Grid.Bounds with { Height = 400 })));
        Assert.InRange(double.Hypot(whole.EastMetres - mined.EastMetres, whole.NorthMetres - mined.NorthMetres), 0, fresh.Grid.CellWidth / 2);
    }

    [SkippableFact]
    public void TakatsukiHasItsClearFillAmongFew()
    {
        using FillsResult result = Screen("pairs/takatsuki-old-DEM5B.zip", "pairs/takatsuki-new-DEM5A.zip");
        var (x, y) = result.Grid.Crs.FromLonLat(new LonLat(Longitude: 135.6306, Latitude: 34.9016));
        Assert.Contains(result.Fills, fill => fill.Status == FillStatus.Large && fill.Outline.Contains(new Point(x, y)));
        Assert.InRange(result.Fills.Count(fill => fill.IsMapped), 1, 20);
    }

    private FillsResult Screen(string old, string fresh)
    {
        Tool.GeoHazard("fills", "--old", Needs.Shared($"data/{old}"), "--new", Needs.Shared($"data/{fresh}"), "--out", _folder.Root).Succeeded();
        return FillsResult.Open(_folder.Root, new Warnings());
    }
}

using System.Diagnostics;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Risk;

/// <summary>The risk command against GDAL and against a reference in doubles.</summary>
public sealed class PeerTests : IDisposable
{
    private const string Layers = "score,class,slope,curvature,pga,source";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [SkippableFact]
    public void Slope_is_that_of_gdaldem()
    {
        string dem = Surfaces.Save(_temp["dem.tif"], new HillTown(600, 550, 10).New);
        Tool.Run(Needs.Program("gdaldem"), "slope", dem, _temp["gdal.tif"]).Succeeded();
        Tool.GeoHazard("risk", dem, "--pga", "300", "--layers", "slope", "--no-maps", "--out", _temp["out"]).Succeeded();
        var (theirs, ours) = (Surfaces.Load(_temp["gdal.tif"]), Surfaces.Load(_temp["out/slope.tif"]));

        Assert.Equal(theirs.Cells.Select(float.IsNaN), ours.Cells.Select(float.IsNaN));
        Assert.InRange(theirs.Cells.Zip(ours.Cells, (one, other) => Math.Abs(one - other)).Where(float.IsFinite).Max(), 0, 0.001);
    }

    [SkippableTheory]
    [InlineData("deflate")]
    [InlineData("zstd")]
    [InlineData("none")]
    public void Gdal_finds_the_position_crs_void_and_overviews_of_every_layer(string compression)
    {
        string gdalinfo = Needs.Program("gdalinfo");
        RasterSource ground = new HillTown(1100, 600).New;
        Tool.GeoHazard("risk", Surfaces.Save(_temp["dem.tif"], ground), "--sources", "nilim511", "--layers", Layers, "--compress", compression, "--out", _temp["out"]).Succeeded();

        foreach (string layer in Layers.Split(','))
        {
            Outcome info = Tool.Run(gdalinfo, "-json", "-checksum", _temp[$"out/{layer}.tif"]);
            JsonNode band = info.Json["bands"][0];
            Assert.Equal("", info.Error);
            Assert.Equal([ground.Grid.West, 5, 0, ground.Grid.North, 0, -5], info.Json["geoTransform"].AsArray().Select(value => (double)value));
            Assert.EndsWith("ID[\"EPSG\",6677]]", (string)info.Json["coordinateSystem"]["wkt"]);
            Assert.Equal(layer == "class" ? (0, "Byte") : (-9999, "Float32"), ((double)band["noDataValue"], (string)band["type"]));
            Assert.Equal(layer == "class", band["colorTable"] is not null);
            Assert.Equal([275, 138], band["overviews"].AsArray().Select(overview => (int)overview["size"][0]));
        }
    }

    [SkippableTheory]
    [InlineData("data/gsi/ikoma-DEM5A.zip")]
    [InlineData("data/gsi/FG-GML-543745-DEM10B-20161001.zip")]
    [InlineData("data/scenes/map2500/new.tif")]
    public void Real_ground_agrees_with_the_reference_at_every_vector_width(string name)
    {
        var (python, dem, sources) = (Needs.Python(), Needs.Shared(name), Needs.Shared("reference/nilim511-sources.csv"));
        string converted = dem.EndsWith(".zip", StringComparison.Ordinal) ? _temp["dem.tif"] : dem;
        if (converted != dem)
        {
            Tool.Run(python, Needs.Shared("tools/gsi_gml.py"), dem, converted).Succeeded();
        }

        foreach (string bits in new[] { "512", "256", "128", "32" })
        {
            Tool.Run(new ProcessStartInfo("dotnet", [Tool.CliAssembly, "risk", dem, "--sources", sources, "--layers", Layers, "--no-maps", "--out", _temp[bits]])
            {
                Environment = { ["GEOHAZARD_VECTOR_BITS"] = bits },
            }).Succeeded();
            Assert.All(Layers.Split(','), layer => Assert.True(File.ReadAllBytes(_temp[$"512/{layer}.tif"]).SequenceEqual(File.ReadAllBytes(_temp[$"{bits}/{layer}.tif"])), layer));
        }

        Assert.Contains("agrees", Tool.Run(python, Needs.Shared("tools/reference_risk.py"), converted, sources, _temp["512"]).Succeeded().Out);
    }
}

using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Zones;

public sealed class LandslideZoneTests : IDisposable
{
    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("POLYGON((0 0,80 0,80 120,0 120,0 0))", 180, 120, 80)]
    [InlineData("POLYGON((0 0,400 0,400 50,0 50,0 0))", 90, 400, 50)]
    [InlineData("POLYGON((0 0,100 0,100 100,0 100,0 0))", 225, 141.42, 141.42)]
    [InlineData("POLYGON((0 0,40 30,80 0,80 120,0 120,0 0))", 180, 120, 80)]
    public void The_lower_edge_is_swept_by_the_blocks_length_and_by_sixty_metres(string block, double azimuth, double length, double width)
    {
        var summary = _site.Run("zones", "landslide", "--blocks", _site.Features(["id", "azimuth_deg"], (block, ["A", azimuth])));
        Geometry shape = new NetTopologySuite.IO.WKTReader().Read(block), special = _site.Zone("special");
        Assert.Equal(length, (double)summary["blocks"][0]["length_m"], 0.02);
        Assert.Equal(shape.Area + width * Math.Min(length, 250), _site.Zone("warning").Area, 5.0);
        Assert.Equal(width * 60, Assert.IsType<Polygon>(special).Area, 5.0);
        Assert.True(Site.Facing(azimuth)(special.Centroid.X - shape.Centroid.X, special.Centroid.Y - shape.Centroid.Y) > 30);
        Assert.Equal(181.8, _site.ValueAt("deposit_force.tif", special.InteriorPoint.X, special.InteriorPoint.Y), 0.01);
    }

    [Fact]
    public void A_block_needs_an_outline_a_direction_and_a_friction_angle_under_45_degrees()
    {
        const string Block = "POLYGON((0 0,80 0,80 120,0 120,0 0))";
        _site.Try("zones", "landslide", "--blocks", _site.Features(["id"], (Block, ["A"]))).Refused("feature 1", "--azimuth");
        _site.Try("zones", "landslide", "--azimuth", "0", "--blocks", _site.Features(["id"], ("POINT(0 0)", ["A"]))).Refused("no polygon");
        _site.Try("zones", "landslide", "--azimuth", "0", "--blocks", _site.Features(["friction_deg"], (Block, [45.0]))).Refused("feature 1", "divides by zero");
    }
}

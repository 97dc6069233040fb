using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Terrain;

namespace GeoHazard.Tests.Planning;

public class ContourTests
{
    private static readonly GridGeometry Grid = new(41, 41, -20.5, 20.5, 1, 1, CoordinateSystem.FromEpsg(6677));

    [Fact]
    public void A_cone_gives_closed_circles()
    {
        Contour[] rings = [.. Contours.Trace(MemoryRaster.FromFunction(Grid, (x, y) => 19 - double.Hypot(x, y)), 5).Where(contour => contour.Level >= 0)];

        Assert.Equal([0, 5, 10, 15], rings.Select(ring => ring.Level));
        Assert.All(rings, ring => Assert.Equal(ring.Points[0], ring.Points[^1]));
        Assert.All(rings, ring => Assert.All(ring.Points, point => Assert.Equal(19 - ring.Level, double.Hypot(point.Column - 20, point.Row - 20), 0.05)));
    }

    [Fact]
    public void A_void_cuts_a_contour_in_two() => Assert.Equal(
        [20, 20],
        Contours.Trace(MemoryRaster.FromFunction(Grid, (x, y) => y == 0 ? double.NaN : x + 100.5), 100).Select(contour => contour.Points.Count));
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Planning;

/// <summary>A block 40 m wide and at most 8 m deep with its toe at the origin. Ground is given by metres ahead of the toe and to its side.</summary>
public class ImpactTests
{
    [Theory]
    [InlineData(60, 180, 100, 60)]
    [InlineData(100, 37, 100, 100)]
    [InlineData(180, 290, 100, 100)]
    [InlineData(180, 90, 150, 150)]
    public void The_area_reaches_as_far_as_the_block_is_long_up_to_the_limit(double length, double azimuth, double limit, double expected)
    {
        var (block, area) = Sweep(length, azimuth, (ahead, _) => -0.05 * ahead, limit);

        Assert.Equal(expected, area.RunoutMetres, 0.01);
        Assert.Equal(expected, Reach(block, area), 0.02);
        Assert.Equal(40 * (length + expected), area.Shape.Area, 5.0);
        Assert.False(area.CrossesVoid);
    }

    [Theory]
    [InlineData(180)]
    [InlineData(65)]
    public void A_facing_hill_stops_it_where_the_ground_is_as_high_as_the_fill_is_deep(double azimuth)
    {
        // The hill starts 30 m ahead, rises at 1:2 to 10 m, and is over by 70 m.
        var (block, area) = Sweep(150, azimuth, (ahead, _) => Math.Max(0, 10 - Math.Abs(ahead - 50) / 2));

        Assert.Equal(30 + 2 * 8, Reach(block, area), 0.1);
        Assert.Equal(40 * (150 + 46), area.Shape.Area, 10.0);
    }

    [Fact]
    public void A_ridge_that_touches_the_toe_is_not_bridged()
    {
        // On the left the ridge covers the toe itself, and on the right it starts 10 m ahead. It ends 50 m ahead.
        var (block, area) = Sweep(150, 180, (ahead, side) => ahead < 50 && ahead > (side > 7 ? -10 : 10) ? 20 : 0);

        Assert.InRange(Reach(block, area), 8, 11);
    }

    [Fact]
    public void A_hill_lower_than_the_fill_is_deep_does_not_stop_it()
    {
        var (block, area) = Sweep(150, 180, (ahead, _) => Math.Max(0, 7.5 - Math.Abs(ahead - 50) / 2));

        Assert.Equal(100, Reach(block, area), 0.02);
    }

    [Fact]
    public void High_valley_sides_are_left_out()
    {
        var (_, area) = Sweep(150, 180, (_, side) => 0.8 * Math.Abs(side));

        Assert.Equal(40 * 150 + 20 * 100, area.Shape.Area, 1.0 + 2 * 2.5 * 100);
        Assert.False(area.Shape.Intersects(new Point(12, -50)));
    }

    [Fact]
    public void Void_ground_stops_nothing_and_is_reported()
    {
        var (block, area) = Sweep(150, 180, (ahead, _) => ahead > 20 ? double.NaN : 0);

        Assert.Equal(100, Reach(block, area), 0.02);
        Assert.True(area.CrossesVoid);
    }

    [Fact]
    public void Assets_count_once_on_the_fill_and_below_it_and_a_kind_without_data_is_left_out()
    {
        var (block, area) = Sweep(60, 180, (_, _) => 0);
        Asset[] assets =
        [
            House(0, 30), House(0, 30), House(10, 10), House(0, -59), House(0, -61), House(25, 0),
            new(AssetKind.Road, new LineString([new(-100, -20), new(100, -20)]), IsMajor: null, "市道1号"),
            new(AssetKind.River, new LineString([new(-100, -90), new(100, -90)])),
        ];

        var counts = new AssetIndex(assets, [AssetKind.Railway]).Count(block.Shape, area.Shape);

        Assert.Equal((3, 2), (counts[AssetKind.House].Total, counts[AssetKind.House].OnFill));
        Assert.Equal(40, counts[AssetKind.Road].LengthMetres, 0.02);
        Assert.Null(counts[AssetKind.Road].AnyMajor);
        Assert.Equal((0, 0), (counts[AssetKind.River].Total, counts[AssetKind.Railway].Total));
        Assert.DoesNotContain(AssetKind.Shelter, counts);
    }

    [Fact]
    public void Houses_of_another_town_leave_the_count_unknown()
    {
        var (block, area) = Sweep(60, 180, (_, _) => 0);

        Assert.Empty(new AssetIndex([House(5000, 0), House(5100, 100)], []).Count(block.Shape, area.Shape));
    }

    [Theory]
    [InlineData(-50, true)]
    [InlineData(-70, false)]
    public void An_area_that_passes_the_last_mapped_house_is_noticed(double southernmost, bool expected) => Assert.Equal(
        expected, new AssetIndex([House(-100, southernmost), House(100, 100)], []).JutsPastHouses(Sweep(60, 180, (_, _) => 0).Area.Shape.EnvelopeInternal));

    private static Asset House(double x, double y) => new(AssetKind.House, new Point(x, y));

    private static double Reach(Block block, ImpactArea area) => area.Shape.Coordinates.Max(block.Line.MetresAlong) - block.Line.LengthMetres;

    private static (Block Block, ImpactArea Area) Sweep(double length, double azimuth, Func<double, double, double> height, double limit = 100)
    {
        Coordinate toe = new(0, 0), head = BuriedValley.Step(toe, azimuth + 180, length);
        Coordinate Side(Coordinate point, double metres) => BuriedValley.Step(point, azimuth + 90, metres);
        var line = new SurveyLine(head, toe);
        var block = new Block(1, new Polygon(new LinearRing([Side(toe, 20), Side(toe, -20), Side(head, -20), Side(head, 20), Side(toe, 20)])), line, LineSource.User);
        var grid = new GridGeometry(201, 201, -201, 201, 2, 2, CoordinateSystem.FromEpsg(6677));
        var ground = MemoryRaster.FromFunction(grid, (x, y) => height(line.MetresAlong(new(x, y)) - length, line.MetresAcross(new(x, y))));
        var area = ImpactArea.Of(block, new FillGround(ground, ground), 8, limit);
        Assert.True(area.Shape.IsValid);
        return (block, area);
    }
}

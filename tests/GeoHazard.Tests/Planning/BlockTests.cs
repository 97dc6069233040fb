using GeoHazard.Fills;
using GeoHazard.Grids;
using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Planning;

public class BlockTests
{
    [Theory]
    [InlineData(180, 0, 2.5, 0)]
    [InlineData(23, 0, 5, 0)]
    [InlineData(315, 0, 1, 0)]
    [InlineData(250, 0, 5, 1)]
    [InlineData(180, 20, 2.5, 0)]
    [InlineData(110, 20, 2.5, 0)]
    public void A_straight_valley_is_one_block_with_its_line_on_the_axis(double azimuth, double floorHalfWidth, double cell, double noise)
    {
        var valley = new BuriedValley(azimuth, 240, [], floorHalfWidth, cell, noise);

        Block block = Assert.Single(Find(valley, azimuth + 40));

        Assert.Equal(LineSource.ValleyAxis, block.Source);
        AssertAzimuth(azimuth, block, 1.5);
        Assert.InRange(block.Line.Toe.Distance(new Coordinate(0, 0)), 0, 4);
        Assert.Equal(240, block.Line.LengthMetres, 1.0);
    }

    [Theory]
    [InlineData(180, 20)]
    [InlineData(67, -20)]
    [InlineData(300, 20)]
    [InlineData(200, 27)]
    public void A_bend_under_30_degrees_leaves_one_block(double azimuth, double turn) =>
        AssertAzimuth(azimuth + turn / 2, Assert.Single(Find(new BuriedValley(azimuth, 150, [turn]), azimuth)), 2);

    [Theory]
    [InlineData(180, 45, 0, 0)]
    [InlineData(67, -45, 0, 0)]
    [InlineData(300, 45, 0, 1)]
    [InlineData(10, 45, 15, 0)]
    [InlineData(200, 33, 0, 0)]
    [InlineData(140, 90, 0, 0)]
    public void A_bend_of_30_degrees_or_more_makes_two_blocks_that_meet_at_the_bend(double azimuth, double turn, double floorHalfWidth, double noise)
    {
        var valley = new BuriedValley(azimuth, 150, [turn], floorHalfWidth, noiseMetres: noise);

        IReadOnlyList<Block> blocks = Find(valley, azimuth);

        Assert.Equal(2, blocks.Count);
        AssertAzimuth(azimuth, blocks[0], 3);
        AssertAzimuth(azimuth + turn, blocks[1], 3);
        Assert.All(blocks, block => Assert.Equal(0.5, block.Shape.Area / valley.Outline.Area, 0.04));
    }

    [Theory]
    [InlineData(180, 35)]
    [InlineData(75, 45)]
    [InlineData(290, 22)]
    public void An_even_fork_makes_a_trunk_and_two_arms(double azimuth, double turn)
    {
        IReadOnlyList<Block> blocks = Find(new BuriedValley(azimuth, 150, [-turn, turn]), azimuth);

        Assert.Equal(3, blocks.Count);
        AssertAzimuth(azimuth, blocks[0], 3);
        Assert.Equal(150, blocks[0].Line.LengthMetres, 25.0);
        Block[] arms = [.. blocks.Skip(1).OrderBy(block => Turn(azimuth, block))];
        AssertAzimuth(azimuth - turn, arms[0], 4);
        AssertAzimuth(azimuth + turn, arms[1], 4);
    }

    [Theory]
    [InlineData(180, 60)]
    [InlineData(40, -45)]
    public void A_side_valley_is_a_block_of_its_own_and_the_trunk_stays_straight(double azimuth, double turn)
    {
        IReadOnlyList<Block> blocks = Find(new BuriedValley(azimuth, 150, [0, turn]), azimuth);

        Assert.Equal(2, blocks.Count);
        AssertAzimuth(azimuth, blocks[0], 2);
        Assert.Equal(300, blocks[0].Line.LengthMetres, 2.0);
        AssertAzimuth(azimuth + turn, blocks[1], 4);
    }

    [Fact]
    public void Two_valleys_under_one_fill_part_at_the_buried_ridge_and_the_steeper_comes_first()
    {
        var (outline, ground) = Rectangle(80, (x, y) => Math.Min(0.05 * y + 0.4 * Math.Abs(x + 40), 0.08 * y + 0.4 * Math.Abs(x - 40)));

        IReadOnlyList<Block> blocks = FillBlocks.Find(outline, FillType.Valley, 180, ground);

        Assert.Equal([40, -40], blocks.Select(block => Math.Round(block.Line.Toe.X / 5) * 5));
        Assert.All(blocks, block => Assert.Equal(0.5, block.Shape.Area / outline.Area, 0.03));
    }

    [Theory]
    [InlineData(FillType.Valley)]
    [InlineData(FillType.Sidehill)]
    internal void A_fill_on_an_even_hillside_is_one_block_down_the_slope(FillType type)
    {
        var (outline, ground) = Rectangle(50, (_, y) => 0.4 * y);

        Block block = Assert.Single(FillBlocks.Find(outline, type, 180, ground));

        Assert.Equal(LineSource.SlidingDirection, block.Source);
        Assert.Equal(0, block.Line.Toe.Distance(new Coordinate(0, 0)), 0.01);
    }

    [Fact]
    public void The_users_lines_make_the_blocks_and_run_downhill_however_they_were_drawn()
    {
        var (outline, ground) = Rectangle(80, (_, y) => 0.1 * y);

        IReadOnlyList<Block> blocks = FillBlocks.Along(outline, [new(new(-60, -20), new(-60, 260)), new(new(20, 200), new(20, 0))], ground);

        Assert.All(blocks, block => Assert.Equal((180, 200), (Math.Round(block.Line.AzimuthDegrees), Math.Round(block.Line.LengthMetres))));
        Assert.Equal([60 * 200, 100 * 200], blocks.Select(block => Math.Round(block.Shape.Area)));
    }

    /// <summary>A fill 5 m thick that reaches 200 m north from the origin.</summary>
    private static (Geometry Outline, FillGround Ground) Rectangle(double halfWidth, Func<double, double, double> old)
    {
        var grid = new GridGeometry(160, 160, -200, 300, 2.5, 2.5, GeoHazard.Geodesy.CoordinateSystem.FromEpsg(6677));
        return (
            GeometryFactory.Default.ToGeometry(new Envelope(-halfWidth, halfWidth, 0, 200)),
            new FillGround(MemoryRaster.FromFunction(grid, old), MemoryRaster.FromFunction(grid, (x, y) => old(x, y) + 5)));
    }

    private static IReadOnlyList<Block> Find(BuriedValley valley, double azimuth)
    {
        IReadOnlyList<Block> blocks = FillBlocks.Find(valley.Outline, FillType.Valley, azimuth, valley.Ground);
        Assert.All(blocks, block => Assert.True(block.Shape.IsValid));
        Assert.Equal(1, blocks.Sum(block => block.Shape.Area) / valley.Outline.Area, 0.001);
        return blocks;
    }

    private static double Turn(double azimuth, Block block) => Math.IEEERemainder(block.Line.AzimuthDegrees - azimuth, 360);

    private static void AssertAzimuth(double expected, Block block, double tolerance) => Assert.Equal(0, Turn(expected, block), tolerance);
}

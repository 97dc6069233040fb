using GeoHazard.Fills;
using GeoHazard.Grids;

namespace GeoHazard.Tests.Fills;

public sealed class ClosedFormTests
{
    public static TheoryData<double, double> BearingsAndCells => new() { { 0, 2 }, { 30, 1 }, { 45, 5 }, { 90, 5 }, { 117, 2 }, { 200, 5 }, { 315, 2 } };

    [Theory]
    [MemberData(nameof(BearingsAndCells))]
    public void AValleyFillHasItsMeasures(double azimuth, double cell)
    {
        var wedge = new Wedge(5, 18, 30, azimuth) { BankGradient = 0.3 };
        Fill fill = Assert.Single(wedge.Screen(cell));
        AssertMeasures(wedge, fill);
        Assert.Equal((FillType.Valley, FillStatus.Large), (fill.Type, fill.Status));
        Assert.Equal(wedge.HeightMetres / 2, fill.Shape.DepthMetres, 0.5);
        Assert.Equal(wedge.HeightMetres / wedge.BankGradient, fill.Shape.WidthMetres, 2 * cell);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 2)]
    [InlineData(30, 2)]
    [InlineData(45, 1)]
    [InlineData(117, 5)]
    [InlineData(200, 5)]
    [InlineData(270, 1)]
    public void ASidehillFillHasItsMeasures(double azimuth, double cell)
    {
        var wedge = new Wedge(24, 16, 36, azimuth) { WidthMetres = 70 };
        Fill fill = Assert.Single(wedge.Screen(cell));
        AssertMeasures(wedge, fill);
        Assert.Equal((FillType.Sidehill, FillStatus.Large), (fill.Type, fill.Status));
    }

    [Theory]
    [InlineData(3100, "large")]
    [InlineData(2900, "possible")]
    [InlineData(2500, "small")]
    public void AValleyFillIsLargeFrom3000SquareMetres(double area, string status)
    {
        var wedge = new Wedge(5, 9, 30, 63) { BankGradient = 1 };
        wedge = wedge with { BankGradient = wedge.AreaSquareMetres / area };

        // 0.1 m of depth is about 100 m² of this fill's area.
        Assert.Equal(status, FillNames.KeyOf(Assert.Single(wedge.Screen(2, new ScreeningRequest { StatedErrorMetres = 0.2 })).Status));
    }

    [Theory]
    [InlineData(20.5, 5.3, "large")]
    [InlineData(19.5, 8, "possible")]
    [InlineData(25, 4.7, "possible")]
    [InlineData(15.5, 4.3, "possible")]
    [InlineData(14.5, 8, "small")]
    [InlineData(22, 3.7, "small")]
    public void ASidehillFillIsLargeFrom20DegreesAnd5Metres(double slope, double height, string status)
    {
        foreach (var (azimuth, cell) in new[] { (180, 1), (73, 2) })
        {
            Fill fill = Assert.Single(new Wedge(slope, height, 45, azimuth) { WidthMetres = 40 }.Screen(cell));
            Assert.Equal((FillType.Sidehill, status), (fill.Type, FillNames.KeyOf(fill.Status)));
        }
    }

    [Fact]
    public void MeetingBothCriteriaTheOldGroundDecidesTheType()
    {
        Assert.Equal(FillType.Valley, Assert.Single((new Wedge(22, 40, 40, 10) { BankGradient = 0.4 }).Screen(2)).Type);
        Assert.Equal(FillType.Sidehill, Assert.Single((new Wedge(22, 20, 40, 10) { WidthMetres = 100 }).Screen(2)).Type);
    }

    [Fact]
    public void ARingOnLevelGroundIsFlatAndKeepsItsHole()
    {
        GridGeometry grid = Wedge.Square(400, 2);
        Fill fill = Assert.Single(Wedge.Screen(
            MemoryRaster.FromFunction(grid, (_, _) => 5), MemoryRaster.FromFunction(grid, (x, y) => double.Hypot(x, y) is > 30 and < 70 ? 8 : 5)));
        Assert.Equal(FillStatus.Flat, fill.Status);
        Assert.True(fill.Outline.IsValid);
        Assert.Single(fill.Outline.Holes);
        Assert.Equal(1, fill.Outline.Area / (Math.PI * (70 * 70 - 30 * 30)), 0.01);
    }

    [Fact]
    public void AFillCutByTheEdgeIsFlagged()
    {
        var wedge = new Wedge(5, 18, 30, 180) { BankGradient = 0.3 };
        GridGeometry grid = Wedge.Square(360, 2) with { Height = 110 };
        Assert.True(Assert.Single(Wedge.Screen(MemoryRaster.FromFunction(grid, wedge.Old), MemoryRaster.FromFunction(grid, wedge.New))).AtEdge);
    }

    private static void AssertMeasures(Wedge wedge, Fill fill)
    {
        FillShape shape = fill.Shape;
        Assert.Equal(1, shape.AreaSquareMetres / wedge.AreaSquareMetres, 0.03);
        Assert.Equal(1, fill.Outline.Area / wedge.AreaSquareMetres, 0.03);
        Assert.Equal(1, shape.VolumeCubicMetres / wedge.VolumeCubicMetres, 0.03);
        Assert.Equal(wedge.HeightMetres, shape.HeightMetres, 0.5);
        Assert.Equal(wedge.SlopeDegrees, shape.BaseSlopeDegrees, 1.0);
        Assert.Equal(wedge.SlopeDegrees, shape.ChordSlopeDegrees, 1.0);
        Assert.Equal(wedge.FaceDegrees, shape.FaceSlopeDegrees, 1.0);
        Assert.Equal(0, Math.IEEERemainder(shape.AzimuthDegrees - wedge.AzimuthDegrees, 360), 2.0);
        Assert.True(fill.Outline.IsValid);
        Assert.False(fill.AtEdge);
    }
}

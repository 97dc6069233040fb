using GeoHazard.Fills;
using GeoHazard.Fills.Matching;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Fills;

public sealed class ScreeningTests
{
    private static readonly HillTown Town = new(600, 600);

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 0, 0.3)]
    [InlineData(0, 0, -5)]
    [InlineData(2.5, 2.5, 0)]
    [InlineData(-17, 9, 0.7)]
    [InlineData(60, -45, 0)]
    public void ADemAgainstItselfMovedGivesTheMoveAndNoFill(double east, double north, double up)
    {
        MemoryRaster fresh = Town.New.Load(new CellWindow(0, 0, 300, 300));
        var old = new MemoryRaster(
            fresh.Grid with { West = fresh.Grid.West + east, North = fresh.Grid.North + north }, Array.ConvertAll(fresh.Cells, height => height + (float)up));
        var (offset, fills) = Screen(old, fresh);
        Assert.Empty(fills);
        Assert.Equal(0, double.Hypot(offset.EastMetres - east, offset.NorthMetres - north), 0.1);
        Assert.Equal(up, offset.UpMetres, 0.02);
    }

    [Fact]
    public void TheTownsFillsAreFoundAndItsOldMapIsAligned()
    {
        var (offset, fills) = Screen(Town.Old, Town.New);
        Assert.Equal(0, double.Hypot(offset.EastMetres - HillTown.OldDisplacedEastMetres, offset.NorthMetres - HillTown.OldDisplacedNorthMetres), 0.5);
        Assert.Equal(HillTown.OldBiasMetres, offset.UpMetres, 0.15);
        AssertVolume(Town.Grid.Bounds, fills, 0.1);
        Assert.All(fills, fill => Assert.True(fill.Outline.IsValid));
        Assert.Equal(fills.Count, fills.DistinctBy(fill => fill.Id).Count());
    }

    [Fact]
    public void NeitherTilesNorThreadsChangeAFill()
    {
        static (string, FillStatus, double, double, string)[] Found(int tileSize, int threads)
        {
            RunSettings run = RunSettings.Default with { Threads = threads };
            return [.. new Screening(Town.Old, Town.New, new ScreeningRequest(), run).FindFills(tileSize, null, run).Fills
                .Select(fill => (fill.Id, fill.Status, fill.Shape.VolumeCubicMetres, Math.Round(fill.Evidence.ReliefChange, 3), fill.Outline.AsText()))];
        }

        Assert.Equal(Found(1024, 1), Found(256, 3));
    }

    [Fact]
    public void AnOldDemInTokyoDatumDegreesIsBroughtToTheNewGrid()
    {
        var tokyo = CoordinateSystem.FromEpsg(4301);
        var (west, south, east, north) = Town.Grid.ExtentIn(tokyo);
        const double Cell = 0.3 / 3600;
        using var old = new WarpedRaster(Town.Old, new GridGeometry((int)((east - west) / Cell), (int)((north - south) / Cell), west, north, Cell, Cell, tokyo), Resampling.Bilinear);
        var (offset, fills) = Screen(old.Load(old.Grid.Bounds), Town.New);
        Assert.Equal(HillTown.OldDisplacedEastMetres, offset.EastMetres, 0.5);
        AssertVolume(Town.Grid.Bounds, fills, 0.1);
    }

    [Fact]
    public void ASmallAreaThatIsMostlyEarthworksIsAlignedOnTheRest()
    {
        GridGeometry grid = Wedge.Square(600, 5);
        static double Hills(double x, double y) => 100 + 8 * Math.Sin(x / 23) + 7 * Math.Sin(y / 31 + x / 90);
        static bool IsGraded(double x, double y) => Math.Max(Math.Abs(x), Math.Abs(y)) < 250;
        var random = new Random(5);
        var (offset, fills) = Screen(
            MemoryRaster.FromFunction(grid, (x, y) => Hills(x - 4, y + 3) + 0.5 + 0.6 * (random.NextDouble() - 0.5)),
            MemoryRaster.FromFunction(grid, (x, y) => IsGraded(x, y) ? 104 : Hills(x, y)));
        Assert.Equal(0, double.Hypot(offset.EastMetres - 4, offset.NorthMetres + 3), 0.5);
        Assert.Equal(0.5, offset.UpMetres, 0.1);
        double volume = 25 * MemoryRaster.FromFunction(grid, (x, y) => IsGraded(x, y) ? Math.Max(0, 104 - Hills(x, y)) : 0).Cells.Sum();
        Assert.Equal(1, fills.Where(fill => fill.Status != FillStatus.Doubtful).Sum(fill => fill.Shape.VolumeCubicMetres) / volume, 0.03);
    }

    private static (Offset Offset, List<Fill> Fills) Screen(RasterSource old, RasterSource fresh)
    {
        var screening = new Screening(old, fresh, new ScreeningRequest(), RunSettings.Default);
        return (screening.Pair.Offset, screening.FindFills(Tiling.DefaultTileSize, null, RunSettings.Default).Fills);
    }

    private static void AssertVolume(CellWindow window, List<Fill> fills, double tolerance) =>
        Assert.Equal(1, fills.Where(fill => fill.IsMapped).Sum(fill => fill.Shape.VolumeCubicMetres) / (25 * Town.TrueFillDepth.Load(window).Cells.Sum()), tolerance);
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Grids;

public class OutlineTests
{
    [Fact]
    public void HolesThatTouchAtACornerGiveAValidPolygon()
    {
        GridGeometry grid = Grid(4);
        Patch patch = Assert.Single(PatchCollector.Find(grid.Bounds, Cells(grid, (column, row) => column == row && row is 1 or 2 ? 0 : 1)));
        Polygon exact = Outline.Exact(patch, grid), smooth = Outline.Smooth(patch, grid);

        Assert.True(exact.IsValid && smooth.IsValid);
        Assert.Equal(2, exact.NumInteriorRings);
        Assert.Equal(14, exact.Area);
        Assert.Equal(14, smooth.Area, 0.1);
    }

    [Fact]
    public void AChequerboardGivesOneValidPolygonACell()
    {
        GridGeometry grid = Grid(8);
        List<Patch> patches = PatchCollector.Find(grid.Bounds, Cells(grid, (column, row) => (column + row) % 2));

        Assert.Equal(32, patches.Count);
        foreach (var outline in new[] { Outline.Exact, Outline.Smooth })
        {
            var all = new MultiPolygon([.. patches.Select(patch => outline(patch, grid))]);
            Assert.True(all.IsValid);
            Assert.Equal(32, all.Area, 0.01);
        }
    }

    [Theory]
    [InlineData(1, 0.45)]
    [InlineData(2, 0.6)]
    [InlineData(3, 0.7)]
    [InlineData(4, 0.9)]
    public void OutlinesOfNoiseAreValidAndHoldExactlyTheirCells(int seed, double share)
    {
        GridGeometry grid = Grid(30);
        var random = new Random(seed);
        foreach (Patch patch in PatchCollector.Find(grid.Bounds, Cells(grid, (_, _) => random.NextDouble() < share ? 1 : 0)))
        {
            foreach (Polygon polygon in new[] { Outline.Exact(patch, grid), Outline.Smooth(patch, grid) })
            {
                Assert.True(polygon.IsValid && polygon.Shell.IsCCW);
                Assert.Equal(patch.CellCount, polygon.Area, 0.01 * patch.CellCount);
                byte[] inside = Cells(grid, (column, row) => polygon.Contains(new Point(column + 0.5, -row - 0.5)) ? 1 : 0);
                Assert.Equal(Cells(grid, (column, row) => patch.Contains(column, row) ? 1 : 0), inside);
            }
        }
    }

    [Fact]
    public void PatchesDoNotDependOnTiles()
    {
        GridGeometry grid = Grid(50);
        var random = new Random(5);
        List<Patch> whole = PatchCollector.Find(grid.Bounds, Cells(grid, (_, _) => random.Next(8) / 3));
        var collector = new PatchCollector();
        foreach (CellWindow tile in Tiling.Cover(grid.Bounds, 7).Reverse())
        {
            byte[] cells = new byte[tile.CellCount];
            whole.ForEach(patch => patch.Paint(tile, cells, patch.Value));
            collector.Add(tile, cells);
        }

        Assert.Equal(whole.Where(patch => patch.CellCount >= 3).Select(patch => patch.Runs.ToArray()), collector.ToPatches(3).Select(patch => patch.Runs.ToArray()));
    }

    [Fact]
    public void ASmoothedDiscHasTheLengthAndAreaOfACircle()
    {
        GridGeometry grid = Grid(50);
        Patch disc = Assert.Single(PatchCollector.Find(grid.Bounds, Cells(grid, (column, row) => double.Hypot(column - 24.3, row - 24.6) < 20 ? 1 : 0)));
        Polygon outline = Outline.Smooth(disc, grid);

        Assert.Equal(1, outline.Length / (2 * Math.PI * 20), 0.02);
        Assert.Equal(1, outline.Area / (Math.PI * 20 * 20), 0.01);
    }

    private static GridGeometry Grid(int size) => new(size, size, 0, 0, 1, 1, CoordinateSystem.FromEpsg(6674));

    private static byte[] Cells(GridGeometry grid, Func<int, int, int> valueAt) =>
        [.. Enumerable.Range(0, grid.Width * grid.Height).Select(index => (byte)valueAt(index % grid.Width, index / grid.Width))];
}

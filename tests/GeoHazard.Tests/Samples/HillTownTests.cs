using GeoHazard.Grids;
using GeoHazard.Samples;

namespace GeoHazard.Tests.Samples;

public class HillTownTests
{
    [Fact]
    public void A_cell_does_not_depend_on_the_window_or_the_size_of_the_town()
    {
        MemoryRaster whole = new HillTown(700, 700).Old.Load(new CellWindow(0, 0, 700, 700));
        var window = new CellWindow(550, 590, 100, 30);
        Assert.Equal(whole.Load(window).Cells, new HillTown(40_000, 40_000).Old.Load(window).Cells);
    }

    [Fact]
    public void The_true_depth_is_the_rise_of_the_new_ground()
    {
        var town = new HillTown(600, 600);
        var (built, natural, depth) = (town.New.Load(town.Grid.Bounds).Cells, town.Natural.Load(town.Grid.Bounds).Cells, town.TrueFillDepth.Load(town.Grid.Bounds).Cells);
        Assert.InRange(depth.Select((metres, i) => Math.Abs(metres - Math.Max(0, built[i] - natural[i]))).Max(), 0, 0.011);
        Assert.InRange(depth.Count(metres => metres > 1) / (double)depth.Length, 0.01, 0.05);
    }

    [Fact]
    public void The_hills_have_no_pit_above_the_river()
    {
        MemoryRaster ground = new HillTown(600, 600).Natural.Load(new CellWindow(0, 0, 600, 600));
        Assert.DoesNotContain(Enumerable.Range(0, 598 * 598).Select(i => (Column: 1 + i % 598, Row: 1 + i / 598)), cell =>
            ground[cell.Column, cell.Row] > 15 && ground.Load(new CellWindow(cell.Column - 1, cell.Row - 1, 3, 3)).Cells.Min() == ground[cell.Column, cell.Row]);
    }
}

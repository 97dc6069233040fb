using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>A point of the sample, with the window that holds it.</summary>
internal readonly record struct SamplePoint(int Window, int Column, int Row);

/// <summary>
/// Windows spread evenly over the ground that both DEMs cover: all of it for a small pair, a bounded part for a large one.
/// Their points come in small square blocks, each of which is judged stable or changed as a whole.
/// </summary>
internal sealed class GroundSample
{
    private const int WantedCells = 2_000_000, WantedPoints = 80_000, LeastWindows = 9;
    private const int BlockSidePoints = 5;
    private const double LeastSpacingMetres = 3;

    private GroundSample(List<CellWindow> windows, List<SamplePoint[]> blocks, int spacing) => (Windows, Blocks, SpacingCells) = (windows, blocks, spacing);

    public IReadOnlyList<CellWindow> Windows { get; }

    public IReadOnlyList<SamplePoint[]> Blocks { get; }

    public int SpacingCells { get; }

    /// <summary>The north-west corner of the block that holds a cell of a window.</summary>
    public (int Column, int Row) BlockOf(CellWindow window, int column, int row) =>
        (column - (column - window.Column) % (BlockSidePoints * SpacingCells), row - (row - window.Row) % (BlockSidePoints * SpacingCells));

    public static GroundSample Of(DemPair pair, RunSettings run)
    {
        List<(CellWindow Window, Field Old, int Valid)> loaded = Load(pair, run);
        int spacing = (int)Math.Max(1, Math.Round(Math.Max(LeastSpacingMetres / pair.CellMetres, Math.Sqrt(loaded.Sum(part => (double)part.Valid) / WantedPoints))));
        List<SamplePoint[]> blocks = [], sloping = [];
        foreach (var (index, part) in loaded.Index())
        {
            foreach (CellWindow block in Tiling.Cover(part.Window, BlockSidePoints * spacing))
            {
                SamplePoint[] points = [.. PointsOf(block, index, spacing).Where(point => !float.IsNaN(part.Old[point.Column, point.Row]))];
                if (points.Length > BlockSidePoints)
                {
                    blocks.Add(points);
                    if (!IsLevel(part.Old, points))
                    {
                        sloping.Add(points);
                    }
                }
            }
        }

        // Water stored as a constant says nothing of the surveys, yet would pass for the most stable ground of all.
        return new GroundSample(loaded.ConvertAll(part => part.Window), sloping.Count >= blocks.Count / 5 && sloping.Count > 0 ? sloping : blocks, spacing);
    }

    private static List<(CellWindow Window, Field Old, int Valid)> Load(DemPair pair, RunSettings run)
    {
        const double GoldenRatio = 0.6180339887498949;
        int side = pair.ReliefStep > 3 ? 512 : 256;
        int wanted = Math.Max(LeastWindows, WantedCells / (side * side));

        // Any first part of this order is spread evenly, so more can be taken if the first prove void.
        IEnumerable<(int Index, CellWindow Item)> scattered = pair.SharedTiles(side).Index().OrderBy(tile => tile.Index * GoldenRatio % 1);
        List<(CellWindow Window, Field Old, int Valid)> loaded = [];
        foreach (var batch in scattered.Chunk(wanted).TakeWhile(_ => loaded.Sum(part => (long)part.Valid) < WantedCells / 2 && loaded.Count < 2 * wanted))
        {
            loaded.AddRange(TileRunner.Map("Sampling the ground", [.. batch.OrderBy(tile => tile.Index)], run, tile =>
            {
                Field old = new Field().Read(pair.Old, tile.Item);
                Filters.ShareVoids(old, new Field().Read(pair.New, tile.Item));
                return (Window: tile.Item, Old: old, Valid: old.Count - old.Cells.Count(float.NaN));
            }).Where(part => part.Valid > 0));
        }

        return [.. loaded.OrderBy(part => part.Window.Row).ThenBy(part => part.Window.Column)];
    }

    private static IEnumerable<SamplePoint> PointsOf(CellWindow block, int window, int spacing)
    {
        for (int row = block.Row + spacing / 2; row < block.EndRow; row += spacing)
        {
            for (int column = block.Column + spacing / 2; column < block.EndColumn; column += spacing)
            {
                yield return new SamplePoint(window, column, row);
            }
        }
    }

    private static bool IsLevel(Field heights, SamplePoint[] points) =>
        Array.TrueForAll(points, point => heights[point.Column, point.Row] == heights[points[0].Column, points[0].Row]);
}

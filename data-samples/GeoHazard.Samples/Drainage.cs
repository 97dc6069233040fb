namespace GeoHazard.Samples;

/// <summary>Where water goes on a field whose outlets are the cells at height zero.</summary>
internal static class Drainage
{
    private static readonly (int Column, int Row)[] Neighbours = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)];

    /// <summary>Raises every hollow until each cell lies at least <paramref name="fall"/> above a neighbour (priority flood).</summary>
    public static void FillHollows(Torus ground, double fall)
    {
        double[] heights = ground.Cells;
        bool[] reached = Array.ConvertAll(heights, height => height <= 0);
        var shore = new PriorityQueue<int, double>(Enumerable.Range(0, heights.Length).Where(cell => reached[cell]).Select(cell => (cell, heights[cell])));
        while (shore.TryDequeue(out int cell, out double level))
        {
            var (row, column) = Math.DivRem(cell, ground.Size);
            foreach (var step in Neighbours)
            {
                int next = ground.IndexOf(column + step.Column, row + step.Row);
                if (!reached[next])
                {
                    reached[next] = true;
                    heights[next] = Math.Max(heights[next], level + fall);
                    shore.Enqueue(next, heights[next]);
                }
            }
        }
    }

    /// <summary>
    /// One step towards the landscape in which each channel's gradient suits its catchment: routes the water downhill, then
    /// rebuilds the heights from the outlets up with the rise per cell that <paramref name="riseAt"/> gives for a cell and its catchment.
    /// </summary>
    public static void Erode(Torus ground, Random random, Func<int, int, double> riseAt)
    {
        double[] heights = ground.Cells;
        int[] upwards = [.. Enumerable.Range(0, heights.Length)];
        Array.Sort([.. heights], upwards);
        var outflows = new (int Cell, double Distance)[heights.Length];
        int[] catchment = new int[heights.Length];
        for (int rank = upwards.Length - 1; rank >= 0; rank--)
        {
            int cell = upwards[rank];
            outflows[cell] = Outflow(ground, cell, random);
            catchment[outflows[cell].Cell] += ++catchment[cell];
        }

        foreach (int cell in upwards.Where(cell => heights[cell] > 0))
        {
            heights[cell] = heights[outflows[cell].Cell] + outflows[cell].Distance * riseAt(cell, catchment[cell]);
        }
    }

    private static (int Cell, double Distance) Outflow(Torus ground, int cell, Random random)
    {
        var (row, column) = Math.DivRem(cell, ground.Size);
        // A random length for the diagonals keeps streams from lining up with the grid.
        double diagonal = 1 + random.NextDouble();
        var best = (Cell: cell, Distance: 0.0);
        double steepest = 0;
        for (int i = 0; i < Neighbours.Length; i++)
        {
            int next = ground.IndexOf(column + Neighbours[i].Column, row + Neighbours[i].Row);
            double gradient = (ground.Cells[cell] - ground.Cells[next]) / (i < 4 ? 1 : diagonal);
            if (gradient > steepest)
            {
                (steepest, best) = (gradient, (next, i < 4 ? 1 : Math.Sqrt(2)));
            }
        }

        return best;
    }
}

using GeoHazard.Grids;

namespace GeoHazard.Terrain;

/// <summary>A contour, in the columns and rows of its raster. A closed one ends where it starts.</summary>
internal sealed record Contour(double Level, IReadOnlyList<(double Column, double Row)> Points);

/// <summary>Contours of a small raster by marching squares. They stop at voids.</summary>
internal static class Contours
{
    /// <summary>At each multiple of <paramref name="interval"/>, from the lowest.</summary>
    public static IEnumerable<Contour> Trace(MemoryRaster raster, double interval)
    {
        // For each level, the side by which a contour enters a square and the side by which it leaves. A side is named by its two cells.
        SortedDictionary<int, Dictionary<(int, int), (int, int)>> levels = [];
        int width = raster.Grid.Width;
        for (int cell = 0; cell < width * (raster.Grid.Height - 1); cell++)
        {
            if (cell % width < width - 1)
            {
                AddSquare(raster.Cells, [cell, cell + 1, cell + width + 1, cell + width], interval, levels);
            }
        }

        return levels.SelectMany(level => Chains(level.Value).Select(chain =>
            new Contour(level.Key * interval, [.. chain.Select(side => Crossing(raster, side, level.Key * interval))])));
    }

    private static void AddSquare(float[] heights, ReadOnlySpan<int> corners, double interval, SortedDictionary<int, Dictionary<(int, int), (int, int)>> levels)
    {
        float least = Math.Min(Math.Min(heights[corners[0]], heights[corners[1]]), Math.Min(heights[corners[2]], heights[corners[3]]));
        float most = Math.Max(Math.Max(heights[corners[0]], heights[corners[1]]), Math.Max(heights[corners[2]], heights[corners[3]]));
        for (int step = (int)Math.Floor(least / interval) + 1; step * interval <= most; step++)
        {
            var links = levels.TryGetValue(step, out var known) ? known : levels[step] = [];
            for (int side = 0; side < 4; side++)
            {
                if (heights[corners[side]] < step * interval && heights[corners[(side + 1) % 4]] >= step * interval)
                {
                    int exit = side + 1;
                    while (heights[corners[(exit + 1) % 4]] >= step * interval)
                    {
                        exit++;
                    }

                    links[(corners[side], corners[(side + 1) % 4])] = (corners[(exit + 1) % 4], corners[exit % 4]);
                }
            }
        }
    }

    private static IEnumerable<List<(int Low, int High)>> Chains(Dictionary<(int, int), (int, int)> links)
    {
        (int, int)[] starts = [.. links.Keys.Except(links.Values), .. links.Keys];
        foreach ((int, int) start in starts.Where(links.ContainsKey))
        {
            List<(int, int)> chain = [start];
            while (links.Remove(chain[^1], out (int, int) next))
            {
                chain.Add(next);
            }

            yield return chain;
        }
    }

    private static (double Column, double Row) Crossing(MemoryRaster raster, (int Low, int High) side, double level)
    {
        double share = (level - raster.Cells[side.Low]) / (raster.Cells[side.High] - raster.Cells[side.Low]);
        int width = raster.Grid.Width;
        return (double.Lerp(side.Low % width, side.High % width, share), double.Lerp(side.Low / width, side.High / width, share));
    }
}

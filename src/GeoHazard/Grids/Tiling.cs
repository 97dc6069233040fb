namespace GeoHazard.Grids;

/// <summary>Cuts a grid into square tiles, in an order that keeps the set of decoded blocks small.</summary>
internal static class Tiling
{
    public const int DefaultTileSize = 512;

    /// <summary>Tiles run north to south within stripes this wide, so caches need not span a whole country.</summary>
    public const int StripeCells = 16384;

    /// <summary>The tiles in which <paramref name="source"/> may have data. Those at the east and south edges are cut to the grid.</summary>
    public static List<CellWindow> Occupied(RasterSource source, int tileSize = DefaultTileSize) =>
        [.. Cover(source.Grid.Bounds, tileSize, source.DecodesWholeRows ? source.Grid.Width : StripeCells).Where(source.MayHaveData)];

    /// <summary>Joins tiles that follow each other eastward, up to <paramref name="most"/> at a time.</summary>
    public static List<List<CellWindow>> SideBySide(List<CellWindow> tiles, int most)
    {
        List<List<CellWindow>> runs = [];
        foreach (CellWindow tile in tiles)
        {
            if (runs is not [.., var last] || last.Count == most || last[^1].Row != tile.Row || last[^1].EndColumn != tile.Column)
            {
                runs.Add([]);
            }

            runs[^1].Add(tile);
        }

        return runs;
    }

    public static IEnumerable<CellWindow> Cover(CellWindow area, int tileSize = DefaultTileSize, int stripeCells = StripeCells)
    {
        int stripeWidth = (stripeCells + tileSize - 1) / tileSize * tileSize;
        for (int stripe = area.Column; stripe < area.EndColumn; stripe += stripeWidth)
        {
            for (int row = area.Row; row < area.EndRow; row += tileSize)
            {
                for (int column = stripe; column < Math.Min(stripe + stripeWidth, area.EndColumn); column += tileSize)
                {
                    yield return new CellWindow(column, row, tileSize, tileSize).Intersect(area);
                }
            }
        }
    }
}

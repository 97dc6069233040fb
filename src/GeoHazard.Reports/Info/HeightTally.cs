using GeoHazard.Grids;

namespace GeoHazard.Reports.Info;

/// <summary>The count, sum and range of the cells that are not void.</summary>
internal readonly record struct HeightTally(long Count, double Sum, float Least, float Most)
{
    private static HeightTally None => new(0, 0, float.PositiveInfinity, float.NegativeInfinity);

    public static HeightTally Of(RasterSource heights, RunSettings run) =>
        TileRunner.Map("Reading heights", Tiling.Occupied(heights), run, () => new float[Tiling.DefaultTileSize * Tiling.DefaultTileSize], (cells, tile) =>
        {
            heights.Read(tile, cells);
            return Of(cells.AsSpan(0, (int)tile.CellCount));
        }).Aggregate(None, (all, tile) => new HeightTally(all.Count + tile.Count, all.Sum + tile.Sum, Math.Min(all.Least, tile.Least), Math.Max(all.Most, tile.Most)));

    private static HeightTally Of(ReadOnlySpan<float> cells)
    {
        var (count, sum, least, most) = None;
        foreach (float cell in cells)
        {
            if (!float.IsNaN(cell))
            {
                (count, sum, least, most) = (count + 1, sum + cell, float.MinNative(least, cell), float.MaxNative(most, cell));
            }
        }

        return new HeightTally(count, sum, least, most);
    }
}

namespace GeoHazard.Grids;

/// <summary>Share <paramref name="Index"/>, from 0, of a job cut into <paramref name="Count"/>.</summary>
public readonly record struct Shard(int Index, int Count)
{
    internal const int MostCount = 10_000;

    public override string ToString() => $"{Index}/{Count}";

    /// <summary>An unbroken run of the tiles, so that few files are read by two shards. Shares differ by at most one tile.</summary>
    internal List<CellWindow> ShareOf(List<CellWindow> tiles)
    {
        int first = (int)((long)tiles.Count * Index / Count);
        return tiles.GetRange(first, (int)(tiles.Count * (Index + 1L) / Count) - first);
    }
}

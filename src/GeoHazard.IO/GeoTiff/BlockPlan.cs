using GeoHazard.Grids;

namespace GeoHazard.IO.GeoTiff;

/// <summary>A block to be written, and the overview block that it is reduced into.</summary>
internal sealed class PlannedBlock(TiffLevel level, int column, int row)
{
    public TiffLevel Level => level;

    public int Column => column;

    public int Row => row;

    public int Index => row * level.BlocksAcross + column;

    /// <summary>Its place in the file: an overview block follows the last of its children.</summary>
    public int Number { get; set; }

    public PlannedBlock? Parent { get; set; }

    public int Children { get; set; }

    public int ChildrenDone { get; set; }

    /// <summary>An overview block's cells, held only from its first child to its last.</summary>
    public Array? Cells { get; set; }
}

/// <summary>The levels of an output file, and the blocks of each that a list of tiles fills.</summary>
internal sealed class BlockPlan
{
    private const int Side = Tiling.DefaultTileSize;

    // An overview at half size would add a quarter to every file and its time, to save a viewer a read of four blocks.
    private const int FirstReduction = 4;

    private readonly Dictionary<int, PlannedBlock> _tiles = [];

    public BlockPlan(GridGeometry grid, IReadOnlyList<CellWindow> tiles)
    {
        Levels = [new TiffLevel(grid, 1)];
        while (Math.Max(Levels[^1].Bounds.Width, Levels[^1].Bounds.Height) > Side / 2)
        {
            Levels.Add(new TiffLevel(grid, Math.Max(FirstReduction, 2 * Levels[^1].Reduction)));
        }

        var overviews = new Dictionary<long, PlannedBlock>();
        var blocks = new PlannedBlock[tiles.Count];
        for (int i = 0; i < blocks.Length; i++)
        {
            blocks[i] = new PlannedBlock(Levels[0], tiles[i].Column / Side, tiles[i].Row / Side);
            _tiles.Add(blocks[i].Index, blocks[i]);
            Adopt(blocks[i], 1, overviews);
        }

        foreach (PlannedBlock block in blocks)
        {
            Number(block);
        }
    }

    public List<TiffLevel> Levels { get; }

    public int Count { get; private set; }

    public PlannedBlock BlockOf(CellWindow tile) =>
        tile == new CellWindow(tile.Column / Side * Side, tile.Row / Side * Side, Side, Side).Intersect(Levels[0].Bounds)
            ? _tiles[tile.Row / Side * Levels[0].BlocksAcross + tile.Column / Side]
            : throw new ArgumentException($"{tile} is not a tile of the file.", nameof(tile));

    private void Adopt(PlannedBlock child, int level, Dictionary<long, PlannedBlock> overviews)
    {
        if (level == Levels.Count)
        {
            return;
        }

        int step = Levels[level].Reduction / child.Level.Reduction;
        var parent = new PlannedBlock(Levels[level], child.Column / step, child.Row / step);
        long key = ((long)parent.Index << 8) + level;
        if (overviews.TryAdd(key, parent))
        {
            Adopt(parent, level + 1, overviews);
        }

        child.Parent = overviews[key];
        child.Parent.Children++;
    }

    private void Number(PlannedBlock block)
    {
        block.Number = Count++;
        if (block.Parent is PlannedBlock parent && ++parent.ChildrenDone == parent.Children)
        {
            parent.ChildrenDone = 0;
            Number(parent);
        }
    }
}

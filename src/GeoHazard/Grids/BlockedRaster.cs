namespace GeoHazard.Grids;

/// <summary>A raster that is decoded a block at a time, when first read. A text file is one block.</summary>
internal abstract class BlockedRaster : RasterSource
{
    private readonly BlockCache _cache;

    protected BlockedRaster(GridGeometry grid, int blockWidth, int blockHeight, BlockCache cache)
        : base(grid)
    {
        (BlockWidth, BlockHeight, _cache) = (blockWidth, blockHeight, cache);
        BlocksAcross = (int)((grid.Width + (long)blockWidth - 1) / blockWidth);
        cache.MakeRoomFor(blockWidth, blockHeight, grid.Width);
    }

    public int BlockWidth { get; }

    public int BlockHeight { get; }

    public int CellsPerBlock => BlockWidth * BlockHeight;

    protected int BlocksAcross { get; }

    internal override bool DecodesWholeRows => BlocksAcross == 1;

    /// <summary>Writes the cells of a block that lie on the grid, <see cref="BlockWidth"/> to a row. Blocks count row by row from the north-west.</summary>
    internal abstract void Decode(long index, Span<float> cells);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        // Neighbouring tiles want the same blocks in the same order. Passing over those that another thread is decoding
        // shares the work, where waiting would leave it all to one thread.
        List<long>? passedOver = null;
        CellWindow blocks = BlocksUnder(window);
        for (int row = blocks.Row; row < blocks.EndRow; row++)
        {
            for (int column = blocks.Column; column < blocks.EndColumn; column++)
            {
                long index = (long)row * BlocksAcross + column;
                if (!TryCopy(index, wait: false, window, cells, stride))
                {
                    (passedOver ??= []).Add(index);
                }
            }
        }

        for (int i = 0; i < passedOver?.Count; i++)
        {
            TryCopy(passedOver[i], wait: true, window, cells, stride);
        }
    }

    /// <summary>The columns and rows of blocks that a window within the grid touches.</summary>
    protected CellWindow BlocksUnder(CellWindow window)
    {
        var (column, row) = (window.Column / BlockWidth, window.Row / BlockHeight);
        return new CellWindow(column, row, (window.EndColumn - 1) / BlockWidth - column + 1, (window.EndRow - 1) / BlockHeight - row + 1);
    }

    protected CellWindow WindowOf(long index) =>
        new((int)(index % BlocksAcross) * BlockWidth, (int)(index / BlocksAcross) * BlockHeight, BlockWidth, BlockHeight);

    private bool TryCopy(long index, bool wait, CellWindow window, Span<float> cells, int stride)
    {
        if (_cache.Acquire(this, index, wait) is not BlockCache.Block block)
        {
            return false;
        }

        CellWindow held = WindowOf(index);
        CellWindow shared = held.Intersect(window);
        for (int row = shared.Row; row < shared.EndRow; row++)
        {
            block.Cells.AsSpan(held.IndexOf(shared.Column, row), shared.Width).CopyTo(cells[((row - window.Row) * stride + shared.Column - window.Column)..]);
        }

        _cache.Release(block);
        return true;
    }
}

namespace GeoHazard.Grids;

/// <summary>
/// The decoded blocks of one DEM's files, shared by all threads. The least recently used block gives its buffer to the
/// next, so a long run allocates nothing.
/// </summary>
internal sealed class BlockCache
{
    private const long LeastBytes = 16 << 20;

    private readonly Dictionary<(BlockedRaster Owner, long Index), Block> _blocks = [];
    private readonly LinkedList<Block> _unused = [];
    private long _capacityBytes = LeastBytes;
    private long _heldBytes;

    /// <summary>Makes room for all the blocks that one row of tiles touches, with their halo, so that none is decoded twice.</summary>
    public void MakeRoomFor(int blockWidth, int blockHeight, int gridWidth) => MakeRoom(BytesFor(blockWidth, blockHeight, gridWidth));

    public static long BytesFor(int blockWidth, int blockHeight, int gridWidth)
    {
        const int TileRowsWithHalo = Tiling.DefaultTileSize + 64;
        long rows = ((TileRowsWithHalo + blockHeight - 1L) / blockHeight + 1) * blockHeight;
        long columns = Math.Min(gridWidth, Tiling.StripeCells) + Math.Min(2L * blockWidth, Math.Max(gridWidth - Tiling.StripeCells, 0) + 2 * Tiling.DefaultTileSize);
        return rows * columns * sizeof(float);
    }

    public void MakeRoom(long bytes)
    {
        lock (_blocks)
        {
            _capacityBytes = Math.Max(_capacityBytes, bytes);
        }
    }

    /// <summary>
    /// A decoded block, to be given back with <see cref="Release"/>. If another thread is decoding it, this waits or,
    /// unless <paramref name="wait"/>, returns null.
    /// </summary>
    public Block? Acquire(BlockedRaster owner, long index, bool wait)
    {
        Block? block;
        lock (_blocks)
        {
            while (_blocks.TryGetValue((owner, index), out block) && !block.IsDecoded)
            {
                if (!wait)
                {
                    return null;
                }

                Monitor.Wait(_blocks);
            }

            if (block is not null)
            {
                if (block.Users++ == 0)
                {
                    _unused.Remove(block.Node);
                }

                return block;
            }

            block = _blocks[(owner, index)] = new Block(owner, index, TakeBuffer(owner.CellsPerBlock));
        }

        Decode(block);
        return block;
    }

    public void Release(Block block)
    {
        lock (_blocks)
        {
            if (--block.Users == 0)
            {
                _unused.AddLast(block.Node);
            }
        }
    }

    private void Decode(Block block)
    {
        bool decoded = false;
        try
        {
            block.Owner.Decode(block.Index, block.Cells);
            decoded = true;
        }
        finally
        {
            lock (_blocks)
            {
                // A waiting thread then tries a failed block itself, and meets the same error.
                block.IsDecoded = decoded;
                if (!decoded)
                {
                    Forget(block);
                }

                Monitor.PulseAll(_blocks);
            }
        }
    }

    private float[] TakeBuffer(int cells)
    {
        float[]? buffer = null;
        while (_heldBytes + (long)cells * sizeof(float) > _capacityBytes && _unused.First?.Value is Block oldest)
        {
            _unused.RemoveFirst();
            Forget(oldest);
            buffer = oldest.Cells.Length == cells ? oldest.Cells : buffer;
        }

        buffer ??= GC.AllocateUninitializedArray<float>(cells, pinned: true);
        _heldBytes += (long)cells * sizeof(float);
        return buffer;
    }

    private void Forget(Block block)
    {
        _blocks.Remove((block.Owner, block.Index));
        _heldBytes -= (long)block.Cells.Length * sizeof(float);
    }

    internal sealed class Block
    {
        public Block(BlockedRaster owner, long index, float[] cells) => (Owner, Index, Cells, Node) = (owner, index, cells, new LinkedListNode<Block>(this));

        public BlockedRaster Owner { get; }

        public long Index { get; }

        public float[] Cells { get; }

        public LinkedListNode<Block> Node { get; }

        public bool IsDecoded { get; set; }

        public int Users { get; set; } = 1;
    }
}

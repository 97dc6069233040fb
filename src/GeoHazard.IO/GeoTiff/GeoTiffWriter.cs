using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff.Codecs;

namespace GeoHazard.IO.GeoTiff;

/// <summary>
/// Writes a tiled GeoTIFF of floats (void is NaN, stored as −9999) or bytes (void is 0) from any number of threads. Each
/// thread encodes its own tile. Overviews are sampled as tiles arrive, so nothing is read back, and void tiles take no space.
/// </summary>
internal sealed class GeoTiffWriter<T> : IDisposable
    where T : unmanaged, INumber<T>
{
    private const int Side = Tiling.DefaultTileSize;
    private const int PageBytes = 4096;

    private readonly GeoTiffStyle _style;
    private readonly BlockPlan _plan;
    private readonly TiffHeader _header;
    private readonly BlockFile _file;
    private int _blocksDone;

    /// <param name="tiles">Tiles of <see cref="Tiling"/>, in about the order in which they will come. Each must be written or skipped; all others are void.</param>
    public GeoTiffWriter(string path, GridGeometry grid, IReadOnlyList<CellWindow> tiles, GeoTiffStyle style)
    {
        _style = style;
        _plan = new BlockPlan(grid, tiles);
        int blockBytes = Side * Side * Unsafe.SizeOf<T>();
        bool isBig = (long)_plan.Count * (blockBytes + blockBytes / 64) + 12L * _plan.Levels[0].Offsets.Length > uint.MaxValue - (1 << 20);
        _header = new TiffHeader(grid, _plan.Levels, typeof(T) == typeof(float), style, isBig);
        int headerBytes = _header.ToBytes().Length;
        _file = style.Compression == RasterCompression.None
            ? new BlockFile(path, (headerBytes + PageBytes - 1) / PageBytes * PageBytes, blockBytes)
            : new BlockFile(path, headerBytes, null);
    }

    private static T Void { get; } = typeof(T) == typeof(float) ? T.CreateTruncating(TiffHeader.FloatVoid) : T.Zero;

    /// <param name="cells">The tile's rows, <paramref name="stride"/> apart; none if it is void.</param>
    public void Write(CellWindow tile, ReadOnlySpan<T> cells, int stride)
    {
        if (cells.IsEmpty)
        {
            Skip(tile);
            return;
        }

        Span<T> block = MemoryMarshal.Cast<byte, T>(BlockEncoder.OfThread.Samples.AsSpan())[..(Side * Side)];
        if (tile.Width < Side || tile.Height < Side)
        {
            block.Fill(Void);
        }

        bool hasData = false;
        for (int row = 0; row < tile.Height; row++)
        {
            hasData |= CopyWithVoids(cells.Slice(row * stride, tile.Width), block[(row * Side)..]);
        }

        Store(_plan.BlockOf(tile), hasData ? block : []);
    }

    /// <summary>Leaves a listed tile void.</summary>
    public void Skip(CellWindow tile) => Store(_plan.BlockOf(tile), []);

    /// <summary>Writes the header, without which the file is no TIFF, and closes the file.</summary>
    public void Finish()
    {
        if (_blocksDone != _plan.Count)
        {
            throw new InvalidOperationException("A listed tile was neither written nor skipped.");
        }

        _file.WriteHeader(_header.ToBytes());
        _file.Dispose();
    }

    public void Dispose() => _file.Dispose();

    /// <summary>Returns whether any cell is not void.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool CopyWithVoids(ReadOnlySpan<T> cells, Span<T> stored)
    {
        ReadOnlySpan<Vector<T>> from = MemoryMarshal.Cast<T, Vector<T>>(cells);
        Span<Vector<T>> to = MemoryMarshal.Cast<T, Vector<T>>(stored);
        Vector<T> voids = new(Void), data = default;
        for (int i = 0; i < from.Length; i++)
        {
            data |= (to[i] = Vector.ConditionalSelect(Vector.IsNaN(from[i]), voids, from[i])) ^ voids;
        }

        bool hasData = Vector.AsVectorByte(data) != Vector<byte>.Zero;
        for (int i = from.Length * Vector<T>.Count; i < cells.Length; i++)
        {
            stored[i] = T.IsNaN(cells[i]) ? Void : cells[i];
            hasData |= stored[i] != Void;
        }

        return hasData;
    }

    /// <summary>Takes one cell from the middle of each group, so that an overview holds only values of the layer, and classes still follow scores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reduce(PlannedBlock child, ReadOnlySpan<T> cells, Span<T> parentCells)
    {
        int step = child.Parent!.Level.Reduction / child.Level.Reduction;
        CellWindow held = new CellWindow(child.Column * Side, child.Row * Side, Side, Side).Intersect(child.Level.Bounds);

        // No cell is the middle of an even group, so levels lean by turns to the north-west and the south-east.
        int middle = (step - BitOperations.Log2((uint)child.Level.Reduction) % 2) / 2;
        Span<T> target = parentCells[((child.Row % step * Side + child.Column % step) * (Side / step))..];
        for (int row = 0; row * step < held.Height; row++)
        {
            ReadOnlySpan<T> from = cells.Slice(Math.Min(row * step + middle, held.Height - 1) * Side, held.Width);
            Span<T> to = target.Slice(row * Side, (held.Width + step - 1) / step);
            for (int column = 0; column < to.Length - 1; column++)
            {
                to[column] = from[column * step + middle];
            }

            to[^1] = from[Math.Min((to.Length - 1) * step + middle, from.Length - 1)];
        }
    }

    private static Span<T> CellsOf(PlannedBlock overview)
    {
        lock (overview)
        {
            if (overview.Cells is null)
            {
                overview.Cells = ArrayPool<T>.Shared.Rent(Side * Side);
                ((T[])overview.Cells).AsSpan().Fill(Void);
            }
        }

        return ((T[])overview.Cells).AsSpan(0, Side * Side);
    }

    private void Store(PlannedBlock block, Span<T> cells)
    {
        if (block.Parent is not null && !cells.IsEmpty)
        {
            Reduce(block, cells, CellsOf(block.Parent));
        }

        _file.Put(block.Number, cells.IsEmpty ? [] : BlockEncoder.OfThread.Encode(MemoryMarshal.AsBytes(cells), _style), block.Level, block.Index);
        Interlocked.Increment(ref _blocksDone);
        if (block.Parent is PlannedBlock parent && IsLastChild(parent))
        {
            Store(parent, parent.Cells is null ? [] : CellsOf(parent));
            if (parent.Cells is T[] rented)
            {
                parent.Cells = null;
                ArrayPool<T>.Shared.Return(rented);
            }
        }
    }

    private static bool IsLastChild(PlannedBlock parent)
    {
        lock (parent)
        {
            return ++parent.ChildrenDone == parent.Children;
        }
    }
}

internal static class GeoTiffWriter
{
    /// <summary>Writes a whole raster as floats.</summary>
    public static void Write(string path, RasterSource raster, GeoTiffStyle style, RunSettings run)
    {
        List<CellWindow> tiles = Tiling.Occupied(raster);
        using var writer = new GeoTiffWriter<float>(path, raster.Grid, tiles, style);
        TileRunner.ForEach($"Writing {Path.GetFileName(path)}", tiles, run, () => new float[Tiling.DefaultTileSize * Tiling.DefaultTileSize], (cells, tile) =>
        {
            raster.Read(tile, cells);
            writer.Write(tile, cells, tile.Width);
        });
        writer.Finish();
    }
}

using GeoHazard.Grids;
using GeoHazard.Reports.Images;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Tiles;

/// <summary>A folder of tiles that shows a raster's places from <paramref name="LeastPlace"/> up.</summary>
internal sealed record TileFolder(string Path, int LeastPlace = 1);

/// <summary>
/// Writes XYZ tiles. The deepest zoom is drawn from the raster in quadtree order, and whichever thread finishes the last quarter of a
/// tile writes that tile too. So the raster is read once, only a few tiles are ever in memory, and void branches are never entered.
/// </summary>
internal sealed class TilePyramid
{
    public const int ShallowestZoom = 5;

    private const int Size = XyzTile.Pixels;

    private readonly PaletteRaster _raster;
    private readonly int _maxZoom;
    private readonly TileFolder[] _folders;
    private readonly Envelope _extent = new();
    private int _written;

    private TilePyramid(PaletteRaster raster, int maxZoom, TileFolder[] folders) => (_raster, _maxZoom, _folders) = (raster, maxZoom, folders);

    /// <param name="folders">In rising order of their least place.</param>
    /// <returns>The number of files, and the box in Web Mercator round all that is not void.</returns>
    public static (int Count, Envelope Extent) Write(PaletteRaster raster, int maxZoom, TileFolder[] folders, RunSettings run)
    {
        var pyramid = new TilePyramid(raster, maxZoom, folders);
        List<Node> leaves = [];
        foreach (XyzTile root in raster.Covering(ShallowestZoom))
        {
            pyramid.Descend(root, null, leaves);
        }

        TileRunner.ForEach("Tiling", leaves, run, () => new byte[Size * Size], pyramid.DrawLeaf);
        return (pyramid._written, pyramid._extent);
    }

    private void Descend(XyzTile tile, Node? parent, List<Node> leaves)
    {
        GridGeometry grid = tile.Grid;
        if (!_raster.MayHaveData(grid.Crop(grid.Bounds.Grow(1, 1))))
        {
            return;
        }

        var node = new Node(tile, parent);
        if (tile.Zoom == _maxZoom)
        {
            leaves.Add(node);
        }
        else
        {
            Array.ForEach(tile.Quarters, quarter => Descend(quarter, node, leaves));
        }

        if (parent is not null && (tile.Zoom == _maxZoom || node.QuartersLeft > 0))
        {
            parent.QuartersLeft++;
        }
    }

    private void DrawLeaf(byte[] pixels, Node leaf)
    {
        GridGeometry grid = leaf.Tile.Grid;
        Array.Clear(pixels);
        _raster.Draw(grid, grid.Bounds, pixels, Size);
        Measure(grid, pixels);
        Finish(leaf, pixels);
    }

    private void Finish(Node node, byte[] pixels)
    {
        Node? parent = node.Parent;
        if (parent is not null)
        {
            int corner = (node.Tile.Y % 2 * Size + node.Tile.X % 2) * Size / 2;
            Halve(pixels, LazyInitializer.EnsureInitialized(ref parent.Pixels, () => new byte[Size * Size]).AsSpan(corner));
        }

        Save(node.Tile, pixels);
        if (parent is not null && Interlocked.Decrement(ref parent.QuartersLeft) == 0)
        {
            Finish(parent, Interlocked.Exchange(ref parent.Pixels, null)!);
        }
    }

    /// <summary>Shades are averaged. A class is picked, never mixed, so each keeps its share of the map at every zoom.</summary>
    private void Halve(ReadOnlySpan<byte> pixels, Span<byte> quarter)
    {
        bool averaged = _raster.Resampling == Resampling.Bilinear;
        for (int row = 0; row < Size / 2; row++)
        {
            for (int column = 0, at = 2 * row * Size; column < Size / 2; column++, at += 2)
            {
                byte a = pixels[at], b = pixels[at + 1], c = pixels[at + Size], d = pixels[at + Size + 1];
                quarter[row * Size + column] = averaged && a > 0 && b > 0 && c > 0 && d > 0 ? (byte)((a + b + c + d + 2) / 4)
                    : a > 0 ? a : b > 0 ? b : c > 0 ? c : d;
            }
        }
    }

    private void Save(XyzTile tile, byte[] pixels)
    {
        foreach (TileFolder folder in _folders)
        {
            PaletteRaster.KeepFrom(folder.LeastPlace, pixels);
            if (pixels.AsSpan().ContainsAnyExcept((byte)0))
            {
                string column = Directory.CreateDirectory(Path.Combine(folder.Path, $"{tile.Zoom}", $"{tile.X}")).FullName;
                File.WriteAllBytes(Path.Combine(column, $"{tile.Y}.png"), Png.Encode(Size, Size, pixels, _raster.Palette));
                Interlocked.Increment(ref _written);
            }
        }
    }

    private void Measure(GridGeometry grid, ReadOnlySpan<byte> pixels)
    {
        var drawn = new Envelope();
        for (int row = 0; row < Size; row++)
        {
            ReadOnlySpan<byte> line = pixels.Slice(row * Size, Size);
            if (line.IndexOfAnyExcept((byte)0) is >= 0 and int first)
            {
                drawn.ExpandToInclude(grid.West + first * grid.CellWidth, grid.North - row * grid.CellHeight);
                drawn.ExpandToInclude(grid.West + (line.LastIndexOfAnyExcept((byte)0) + 1) * grid.CellWidth, grid.North - (row + 1) * grid.CellHeight);
            }
        }

        lock (_extent)
        {
            _extent.ExpandToInclude(drawn);
        }
    }

    private sealed class Node(XyzTile tile, Node? parent)
    {
        public int QuartersLeft;
        public byte[]? Pixels;

        public XyzTile Tile => tile;

        public Node? Parent => parent;
    }
}

namespace GeoHazard.Grids;

/// <summary>One band of numbers on a grid, read a window at a time from any number of threads. Void is NaN.</summary>
internal abstract class RasterSource : IDisposable
{
    internal RasterSource(GridGeometry grid) => Grid = grid;

    public GridGeometry Grid { get; }

    /// <summary>Whether reading any cell decodes its whole row, so that tiles are best taken row by row.</summary>
    internal virtual bool DecodesWholeRows => false;

    /// <summary>Wraps cells held in memory, row by row from the north.</summary>
    public static RasterSource FromCells(GridGeometry grid, float[] cells) => new MemoryRaster(grid, cells);

    /// <summary>Fills <paramref name="cells"/> row by row. Cells off the grid are void.</summary>
    public void Read(CellWindow window, Span<float> cells)
    {
        cells = cells[..checked((int)window.CellCount)];
        CellWindow inside = window.Intersect(Grid.Bounds);
        if (inside != window)
        {
            cells.Fill(float.NaN);
        }

        if (!inside.IsEmpty)
        {
            ReadInside(inside, cells[window.IndexOf(inside.Column, inside.Row)..], window.Width);
        }
    }

    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>A window as a raster of its own.</summary>
    internal MemoryRaster Load(CellWindow window)
    {
        float[] cells = GC.AllocateUninitializedArray<float>(checked((int)window.CellCount));
        Read(window, cells);
        return new MemoryRaster(Grid.Crop(window), cells);
    }

    /// <summary>False only if the window is known to be void without reading it, as the sea between files is.</summary>
    internal virtual bool MayHaveData(CellWindow window) => !window.Intersect(Grid.Bounds).IsEmpty;

    /// <summary>Writes every cell of a window that lies within the grid; its rows start <paramref name="stride"/> apart.</summary>
    internal abstract void ReadInside(CellWindow window, Span<float> cells, int stride);

    protected virtual void Dispose(bool disposing)
    {
    }
}

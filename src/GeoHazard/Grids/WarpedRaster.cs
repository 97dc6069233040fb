using System.Buffers;

namespace GeoHazard.Grids;

internal enum Resampling
{
    Nearest,
    Bilinear,
}

/// <summary>A raster seen on another grid, in any coordinate system. It does not own its source.</summary>
internal sealed class WarpedRaster(RasterSource source, GridGeometry target, Resampling resampling) : RasterSource(target)
{
    // Positions are transformed on a lattice fixed to the grid and interpolated between, so a cell's value does not depend on
    // the window that reads it. A spacing of at most 320 m keeps the error of a map projection within millimetres.
    private const double LatticeMetres = 320;
    private const int MostSourceCells = 1 << 22;

    private readonly int _step = (int)Math.Clamp(LatticeMetres / target.CellMetres(target.Height / 2).North, 1, 64);

    internal override bool DecodesWholeRows => source.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window)
    {
        window = window.Intersect(Grid.Bounds);
        if (window.IsEmpty)
        {
            return false;
        }

        var (west, south, east, north) = Grid.Crop(window).ExtentIn(source.Grid.Crs);
        var (first, last) = (source.Grid.CellAt(west, north), source.Grid.CellAt(east, south));
        // Around gives the nearest cells even for a place far off the grid.
        bool isOff = last.Column < -2 || last.Row < -2 || first.Column > source.Grid.Width + 1 || first.Row > source.Grid.Height + 1;
        return double.IsNaN(west + south + east + north) || (!isOff && source.MayHaveData(Around([first, last])));
    }

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        int firstColumn = window.Column / _step;
        int firstRow = window.Row / _step;
        var lattice = new CellWindow(firstColumn, firstRow, (window.EndColumn - 1) / _step - firstColumn + 2, (window.EndRow - 1) / _step - firstRow + 2);
        var nodes = new (double Column, double Row)[lattice.CellCount];
        for (int i = 0; i < nodes.Length; i++)
        {
            var (x, y) = Grid.CentreOf((firstColumn + i % lattice.Width) * _step, (firstRow + i / lattice.Width) * _step);
            (x, y) = Grid.Crs.TransformTo(source.Grid.Crs, x, y);
            nodes[i] = source.Grid.CellAt(x, y);
        }

        CellWindow needed = Around(nodes);
        if (needed.CellCount > MostSourceCells && Math.Max(window.Width, window.Height) > _step)
        {
            ReadHalves(window, cells, stride);
            return;
        }

        float[] buffer = ArrayPool<float>.Shared.Rent(checked((int)needed.CellCount));
        source.Read(needed, buffer);
        var patch = new MemoryRaster(source.Grid.Crop(needed), buffer);
        for (int row = window.Row; row < window.EndRow; row++)
        {
            int above = lattice.IndexOf(firstColumn, row / _step);
            SampleRow(patch, needed, nodes.AsSpan(above, 2 * lattice.Width), window.Column, row, cells.Slice((row - window.Row) * stride, window.Width));
        }

        ArrayPool<float>.Shared.Return(buffer);
    }

    private void SampleRow(MemoryRaster patch, CellWindow patchWindow, ReadOnlySpan<(double Column, double Row)> nodeRows, int firstColumn, int row, Span<float> cells)
    {
        int below = nodeRows.Length / 2;
        double down = (double)(row % _step) / _step;
        // With the bounds checked as doubles, the plain conversion to an index is safe, and much quicker than a cast.
        double width = patchWindow.Width, height = patchWindow.Height;
        ReadOnlySpan<float> values = patch.Cells;
        for (int node = 0, i = 0, offset = firstColumn % _step; i < cells.Length; node++, offset = 0)
        {
            var left = Between(nodeRows[node], nodeRows[below + node], down);
            var right = Between(nodeRows[node + 1], nodeRows[below + node + 1], down);
            double columnStep = (right.Column - left.Column) / _step;
            double rowStep = (right.Row - left.Row) / _step;
            for (; offset < _step && i < cells.Length; offset++, i++)
            {
                double atColumn = left.Column + offset * columnStep - patchWindow.Column;
                double atRow = left.Row + offset * rowStep - patchWindow.Row;
                cells[i] = resampling == Resampling.Bilinear ? patch.Interpolate(atColumn, atRow)
                    : atColumn >= -0.5 && atRow >= -0.5 && atColumn + 0.5 < width && atRow + 0.5 < height
                        ? values[double.ConvertToIntegerNative<int>(atRow + 0.5) * patchWindow.Width + double.ConvertToIntegerNative<int>(atColumn + 0.5)]
                    : float.NaN;
            }
        }
    }

    private void ReadHalves(CellWindow window, Span<float> cells, int stride)
    {
        var (columns, rows) = window.Width > window.Height ? (window.Width / 2, 0) : (0, window.Height / 2);
        ReadInside(columns > 0 ? window with { Width = columns } : window with { Height = rows }, cells, stride);
        ReadInside(window.Shift(columns, rows).Intersect(window), cells[(rows * stride + columns)..], stride);
    }

    private static (double Column, double Row) Between((double Column, double Row) from, (double Column, double Row) to, double share) =>
        (from.Column + share * (to.Column - from.Column), from.Row + share * (to.Row - from.Row));

    /// <summary>The source cells that interpolation among these positions can touch.</summary>
    private CellWindow Around(ReadOnlySpan<(double Column, double Row)> positions)
    {
        double west = source.Grid.Width, east = -1, north = source.Grid.Height, south = -1;
        foreach (var (column, row) in positions)
        {
            (west, east) = (double.MinNumber(west, column), double.MaxNumber(east, column));
            (north, south) = (double.MinNumber(north, row), double.MaxNumber(south, row));
        }

        int firstColumn = (int)Math.Max(west - 1, 0);
        int firstRow = (int)Math.Max(north - 1, 0);
        return new CellWindow(
            firstColumn,
            firstRow,
            Math.Max(0, (int)Math.Min(east + 3, source.Grid.Width) - firstColumn),
            Math.Max(0, (int)Math.Min(south + 3, source.Grid.Height) - firstRow));
    }
}

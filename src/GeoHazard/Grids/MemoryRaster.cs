namespace GeoHazard.Grids;

internal sealed class MemoryRaster : RasterSource
{
    public MemoryRaster(GridGeometry grid, float[] cells)
        : base(grid)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cells.LongLength, grid.CellCount, nameof(cells));
        Cells = cells;
    }

    public float[] Cells { get; }

    /// <summary>Void off the grid.</summary>
    public float this[int column, int row] =>
        (uint)column < (uint)Grid.Width && (uint)row < (uint)Grid.Height ? Cells[row * Grid.Width + column] : float.NaN;

    /// <summary>A surface given as a function of the cell centre's x and y.</summary>
    public static MemoryRaster FromFunction(GridGeometry grid, Func<double, double, double> valueAt)
    {
        float[] cells = new float[grid.CellCount];
        for (int index = 0; index < cells.Length; index++)
        {
            var (x, y) = grid.CentreOf(index % grid.Width, index / grid.Width);
            cells[index] = (float)valueAt(x, y);
        }

        return new MemoryRaster(grid, cells);
    }

    /// <summary>The bilinear value at a point in the grid's own system.</summary>
    public float ValueAt(double x, double y)
    {
        var (column, row) = Grid.CellAt(x, y);
        return Interpolate(column, row);
    }

    /// <summary>Bilinear between cell centres; void if any cell that carries weight is void.</summary>
    public float Interpolate(double column, double row)
    {
        // A position computed from coordinates misses a cell centre by a rounding error, which must not bring in a neighbour.
        const double Snap = 1e-6;
        if (!(column > -1 && row > -1 && column < Grid.Width && row < Grid.Height))
        {
            return float.NaN;
        }

        int west = (int)Math.Floor(column + Snap);
        int north = (int)Math.Floor(row + Snap);
        float across = (float)(column - west);
        float down = (float)(row - north);
        int east = across > Snap ? west + 1 : west;
        int south = down > Snap ? north + 1 : north;
        float upper = this[west, north] + across * (this[east, north] - this[west, north]);
        float lower = this[west, south] + across * (this[east, south] - this[west, south]);
        return upper + down * (lower - upper);
    }

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        for (int row = 0; row < window.Height; row++)
        {
            Cells.AsSpan(Grid.Bounds.IndexOf(window.Column, window.Row + row), window.Width).CopyTo(cells[(row * stride)..]);
        }
    }
}

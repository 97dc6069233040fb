using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>A window of cells in a buffer that is reused from one window to the next. Void is NaN.</summary>
internal sealed class Field
{
    private float[] _cells = [];

    public CellWindow Window { get; private set; }

    public int Width => Window.Width;

    public int Count => Window.Width * Window.Height;

    public Span<float> Cells => _cells.AsSpan(0, Count);

    public ref float this[int index] => ref _cells[index];

    /// <summary>By the column and row of the grid, not of the window.</summary>
    public ref float this[int column, int row] => ref _cells[Window.IndexOf(column, row)];

    /// <summary>Moves to another window, and leaves the cells undefined.</summary>
    public Field Cover(CellWindow window)
    {
        Window = window;

        // A spare vector at the end lets every loop run in whole vectors.
        if (_cells.Length < window.CellCount + Vector<float>.Count)
        {
            _cells = new float[window.CellCount + Vector<float>.Count];
        }

        return this;
    }

    public Field Read(RasterSource source, CellWindow window)
    {
        source.Read(window, Cover(window).Cells);
        return this;
    }

    public Vector<float> VectorAt(int index) => new(_cells, index);

    public void Store(int index, Vector<float> values) => values.CopyTo(_cells, index);

    /// <summary>Bilinear between cell centres, by the column and row of the grid; void off the window.</summary>
    public float Interpolate(double column, double row)
    {
        (column, row) = (column - Window.Column, row - Window.Row);
        if (!(column >= 0 && row >= 0 && column < Width - 1 && row < Window.Height - 1))
        {
            return float.NaN;
        }

        int index = (int)row * Width + (int)column;
        var (across, down) = ((float)(column - (int)column), (float)(row - (int)row));
        float upper = _cells[index] + across * (_cells[index + 1] - _cells[index]);
        float lower = _cells[index + Width] + across * (_cells[index + Width + 1] - _cells[index + Width]);
        return upper + down * (lower - upper);
    }
}

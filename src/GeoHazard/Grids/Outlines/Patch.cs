namespace GeoHazard.Grids.Outlines;

/// <summary>Neighbouring cells of one row that hold the same value.</summary>
internal readonly record struct CellRun(int Row, int Column, int Length, byte Value)
{
    public int EndColumn => Column + Length;
}

/// <summary>Cells of one value that are joined by their sides. Held as runs, so memory follows the outline and not the area.</summary>
internal sealed class Patch
{
    private readonly CellRun[] _runs;
    private readonly int[] _rowStarts;

    /// <param name="runs">Sorted by row, then column, with no two of a row touching.</param>
    public Patch(CellRun[] runs)
    {
        _runs = runs;
        int west = int.MaxValue, east = int.MinValue;
        _rowStarts = new int[runs[^1].Row - runs[0].Row + 2];
        for (int i = 0; i < runs.Length; i++)
        {
            (west, east) = (Math.Min(west, runs[i].Column), Math.Max(east, runs[i].EndColumn));
            CellCount += runs[i].Length;
            _rowStarts[runs[i].Row - runs[0].Row + 1] = i + 1;
        }

        Bounds = new CellWindow(west, runs[0].Row, east - west, _rowStarts.Length - 1);
    }

    public ReadOnlySpan<CellRun> Runs => _runs;

    public byte Value => _runs[0].Value;

    public CellWindow Bounds { get; }

    public long CellCount { get; }

    public bool Contains(int column, int row) => RunAt(column, row) >= 0;

    /// <summary>The index in <see cref="Runs"/> of the run that holds a cell, or −1.</summary>
    public int RunAt(int column, int row)
    {
        if (!Bounds.Contains(column, row))
        {
            return -1;
        }

        for (int low = _rowStarts[row - Bounds.Row], high = _rowStarts[row - Bounds.Row + 1]; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (column < _runs[middle].Column)
            {
                high = middle;
            }
            else if (column >= _runs[middle].EndColumn)
            {
                low = middle + 1;
            }
            else
            {
                return middle;
            }
        }

        return -1;
    }

    /// <summary>Sets the patch's cells in a buffer that holds <paramref name="window"/> row by row.</summary>
    public void Paint<T>(CellWindow window, Span<T> cells, T value)
    {
        CellWindow shared = window.Intersect(Bounds);
        if (shared.IsEmpty)
        {
            return;
        }

        foreach (CellRun run in Runs[_rowStarts[shared.Row - Bounds.Row].._rowStarts[shared.EndRow - Bounds.Row]])
        {
            int first = Math.Max(run.Column, window.Column);
            int length = Math.Min(run.EndColumn, window.EndColumn) - first;
            if (length > 0)
            {
                cells.Slice(window.IndexOf(first, run.Row), length).Fill(value);
            }
        }
    }
}

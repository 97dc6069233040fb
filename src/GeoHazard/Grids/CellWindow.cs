namespace GeoHazard.Grids;

/// <summary>A rectangle of cells. It may reach past the edges of its grid.</summary>
internal readonly record struct CellWindow(int Column, int Row, int Width, int Height)
{
    /// <summary>The first column east of the window.</summary>
    internal int EndColumn => Column + Width;

    /// <summary>The first row south of the window.</summary>
    internal int EndRow => Row + Height;

    internal long CellCount => (long)Width * Height;

    internal bool IsEmpty => Width <= 0 || Height <= 0;

    internal CellWindow Grow(int columns, int rows) => new(Column - columns, Row - rows, Width + 2 * columns, Height + 2 * rows);

    internal CellWindow Shift(int columns, int rows) => this with { Column = Column + columns, Row = Row + rows };

    internal bool Contains(int column, int row) => column >= Column && column < EndColumn && row >= Row && row < EndRow;

    /// <summary>The shared cells; empty if there are none.</summary>
    internal CellWindow Intersect(CellWindow other)
    {
        int column = Math.Max(Column, other.Column);
        int row = Math.Max(Row, other.Row);
        return new CellWindow(
            column, row, Math.Max(0, Math.Min(EndColumn, other.EndColumn) - column), Math.Max(0, Math.Min(EndRow, other.EndRow) - row));
    }

    /// <summary>The smallest window that holds both.</summary>
    internal CellWindow Union(CellWindow other)
    {
        int column = Math.Min(Column, other.Column);
        int row = Math.Min(Row, other.Row);
        return new CellWindow(column, row, Math.Max(EndColumn, other.EndColumn) - column, Math.Max(EndRow, other.EndRow) - row);
    }

    /// <summary>Where a cell of the grid lies in a buffer that holds this window row by row.</summary>
    internal int IndexOf(int column, int row) => (row - Row) * Width + (column - Column);
}

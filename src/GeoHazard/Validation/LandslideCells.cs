using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Validation;

/// <summary>One landslide as cells of a grid (国総研資料第511号 1.2.7).</summary>
/// <param name="Covered">The cells whose centres it covers; a point covers the cell that holds it.</param>
/// <param name="Head">The cell of its head (崩壊頭部); null off the grid.</param>
internal sealed record LandslideCells(IReadOnlyList<CellWindow> Covered, CellWindow? Head)
{
    /// <summary>With the head standing in for a landslide that covers no centre, as in the left plots of 図1.2 and 図1.3.</summary>
    public IReadOnlyList<CellWindow> All => Covered.Count == 0 && Head is CellWindow head ? [head] : Covered;

    /// <summary>The head is the highest covered cell or, if none is covered, the cell under the highest vertex. That reading is ours.</summary>
    /// <param name="shape">A point or an area, in the grid's coordinates.</param>
    /// <param name="heights">On the grid. Without them a point inside stands in for the head.</param>
    public static LandslideCells Of(Geometry shape, GridGeometry grid, RasterSource? heights)
    {
        if (shape is Point)
        {
            return CellOf(shape.Coordinate, grid) is CellWindow cell ? new([cell], cell) : new([], null);
        }

        List<CellWindow> covered = [.. CellCover.Rows(shape, grid)];
        if (shape.IsEmpty || heights is null)
        {
            return new(covered, shape.IsEmpty ? null : CellOf(shape.InteriorPoint.Coordinate, grid));
        }

        return new(covered, Highest(covered.Count > 0 ? covered : [.. shape.Coordinates.Select(vertex => CellOf(vertex, grid)).OfType<CellWindow>()], heights));
    }

    private static CellWindow? CellOf(Coordinate point, GridGeometry grid) =>
        grid.CellAt(point.X, point.Y) is ( >= -0.5 and var column, >= -0.5 and var row) && column < grid.Width - 0.5 && row < grid.Height - 0.5
            ? new CellWindow((int)(column + 0.5), (int)(row + 0.5), 1, 1)
            : null;

    private static CellWindow? Highest(List<CellWindow> rows, RasterSource heights)
    {
        (CellWindow? cell, float highest) = (null, float.NegativeInfinity);
        foreach (IGrouping<(int, int), CellWindow> pieces in CellCover.ByTile(rows, Tiling.DefaultTileSize))
        {
            CellWindow box = pieces.Aggregate((union, piece) => union.Union(piece));
            MemoryRaster ground = heights.Load(box);
            foreach (CellWindow piece in pieces)
            {
                for (int column = piece.Column; column < piece.EndColumn; column++)
                {
                    if (ground[column - box.Column, piece.Row - box.Row] is var height && height > highest)
                    {
                        (cell, highest) = (new CellWindow(column, piece.Row, 1, 1), height);
                    }
                }
            }
        }

        return cell;
    }
}

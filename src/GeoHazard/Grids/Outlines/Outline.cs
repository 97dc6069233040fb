using NetTopologySuite.Geometries;

namespace GeoHazard.Grids.Outlines;

/// <summary>A cell of a patch, and the step from it to a neighbour outside.</summary>
internal readonly record struct CellSide(int Column, int Row, int OutColumns, int OutRows);

/// <summary>
/// A patch as a valid polygon with holes, in the coordinates of its grid. The shell runs anticlockwise and holes clockwise.
/// Each kind of outline holds the centres of exactly the patch's cells.
/// </summary>
internal static class Outline
{
    /// <summary>Along the cells' edges. The area is exact, and neighbouring patches share their borders.</summary>
    public static Polygon Exact(Patch patch, GridGeometry grid) => ToPolygon(Rings(patch, joinCorners: true).Select(Corners), grid);

    /// <summary>
    /// Without the steps, and with the cells' area kept. It strays less than half a cell from <see cref="Exact"/>,
    /// so patches that share a side can overlap by slivers.
    /// </summary>
    public static Polygon Smooth(Patch patch, GridGeometry grid) =>
        ToPolygon(Rings(patch, joinCorners: false).Select(ring => RingSmoother.Smooth(ring, clearanceCells: 0.1, thinningCells: 0.02)), grid);

    /// <summary>As <see cref="Smooth"/> with far fewer vertices, for layers that cover whole mountains. The area is kept only roughly.</summary>
    public static Polygon Light(Patch patch, GridGeometry grid) =>
        ToPolygon(Rings(patch, joinCorners: false).Select(ring => RingSmoother.Smooth(ring, clearanceCells: 0.2, thinningCells: 0.125)), grid);

    /// <summary>The shell, then the holes, each walked with the patch on the left.</summary>
    /// <param name="joinCorners">
    /// Whether the walk crosses to a cell that touches only at a corner. Rings on the cells' edges must, or they would touch themselves.
    /// </param>
    private static IEnumerable<List<CellSide>> Rings(Patch patch, bool joinCorners)
    {
        // Every ring passes the west end of some run, and the first run's is on the shell.
        bool[] walked = new bool[patch.Runs.Length];
        for (int index = 0; index < walked.Length; index++)
        {
            if (walked[index])
            {
                continue;
            }

            List<CellSide> ring = [];
            var side = new CellSide(patch.Runs[index].Column, patch.Runs[index].Row, -1, 0);
            do
            {
                if (side.OutColumns < 0)
                {
                    walked[patch.RunAt(side.Column, side.Row)] = true;
                }

                ring.Add(side);
                side = Next(patch, side, joinCorners);
            }
            while (side != ring[0]);

            yield return ring;
        }
    }

    private static CellSide Next(Patch patch, CellSide side, bool joinCorners)
    {
        var (columns, rows) = (side.OutRows, -side.OutColumns);
        var (column, row) = (side.Column + columns, side.Row + rows);
        bool ahead = patch.Contains(column, row);
        if ((ahead || joinCorners) && patch.Contains(column + side.OutColumns, row + side.OutRows))
        {
            return new CellSide(column + side.OutColumns, row + side.OutRows, -columns, -rows);
        }

        return ahead ? side with { Column = column, Row = row } : side with { OutColumns = columns, OutRows = rows };
    }

    private static Coordinate[] Corners(List<CellSide> ring)
    {
        List<Coordinate> corners = [];
        for (int i = 0; i < ring.Count; i++)
        {
            var (side, next) = (ring[i], ring[(i + 1) % ring.Count]);
            if (side.OutColumns != next.OutColumns)
            {
                corners.Add(new Coordinate(side.Column + (side.OutColumns + side.OutRows) / 2.0, side.Row + (side.OutRows - side.OutColumns) / 2.0));
            }
        }

        return [.. corners, corners[0]];
    }

    private static Polygon ToPolygon(IEnumerable<Coordinate[]> ringsInCells, GridGeometry grid)
    {
        Coordinate Place(Coordinate cell)
        {
            var (x, y) = grid.CentreOf(cell.X, cell.Y);
            return new Coordinate(x, y);
        }

        LinearRing[] rings = [.. ringsInCells.Select(ring => new LinearRing(Array.ConvertAll(ring, Place)))];
        return new Polygon(rings[0], rings[1..]);
    }
}

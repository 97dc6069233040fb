using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace GeoHazard.Grids.Outlines;

/// <summary>
/// Smooths a ring of cell sides. Each side gives one vertex, which may only slide on the line from its cell's centre to the
/// centre outside. Rings therefore never meet, and the polygon is valid by construction.
/// </summary>
internal static class RingSmoother
{
    private const int Passes = 6;
    private const int AreaSteps = 4;

    /// <summary>The closed ring, as columns and rows.</summary>
    /// <param name="clearanceCells">How far vertices keep from cell centres.</param>
    /// <param name="thinningCells">How far thinning the vertices may move a line. Under the clearance over √2, it cannot make rings meet.</param>
    public static Coordinate[] Smooth(List<CellSide> ring, double clearanceCells, double thinningCells)
    {
        double[] reach = new double[ring.Count];
        Array.Fill(reach, 0.5);
        for (int pass = 0; pass < Passes; pass++)
        {
            reach = Relax(ring, reach, clearanceCells);
        }

        RestoreArea(ring, reach, clearanceCells);
        var vertices = new Coordinate[ring.Count + 1];
        for (int i = 0; i <= ring.Count; i++)
        {
            var (column, row) = Vertex(ring, reach, i);
            vertices[i] = new Coordinate(column, row);
        }

        return DouglasPeuckerLineSimplifier.Simplify(vertices, thinningCells);
    }

    /// <summary>Moves each vertex half way to the middle of its neighbours.</summary>
    private static double[] Relax(List<CellSide> ring, double[] reach, double clearanceCells)
    {
        double[] relaxed = new double[ring.Count];
        for (int i = 0; i < ring.Count; i++)
        {
            var (before, after, side) = (Vertex(ring, reach, i - 1), Vertex(ring, reach, i + 1), ring[i]);
            double middle = ((before.Column + after.Column) / 2 - side.Column) * side.OutColumns + ((before.Row + after.Row) / 2 - side.Row) * side.OutRows;
            relaxed[i] = Math.Clamp((reach[i] + middle) / 2, clearanceCells, 1 - clearanceCells);
        }

        return relaxed;
    }

    /// <summary>Slides all vertices alike, by Newton's method, until the ring holds the area of its cells.</summary>
    private static void RestoreArea(List<CellSide> ring, double[] reach, double clearanceCells)
    {
        double wanted = ring.Sum(side => side.OutColumns * (side.Column - ring[0].Column + side.OutColumns / 2.0));
        for (int step = 0; step < AreaSteps; step++)
        {
            double area = 0, growth = 0;
            for (int i = 0; i < ring.Count; i++)
            {
                var (before, after) = (Vertex(ring, reach, i - 1), Vertex(ring, reach, i + 1));
                area += (Vertex(ring, reach, i).Column - ring[0].Column) * (before.Row - after.Row) / 2;
                growth += (ring[i].OutColumns * (before.Row - after.Row) + ring[i].OutRows * (after.Column - before.Column)) / 2;
            }

            for (int i = 0; i < ring.Count; i++)
            {
                reach[i] = Math.Clamp(reach[i] + (wanted - area) / growth, clearanceCells, 1 - clearanceCells);
            }
        }
    }

    private static (double Column, double Row) Vertex(List<CellSide> ring, double[] reach, int index)
    {
        index = index < 0 ? ring.Count - 1 : index == ring.Count ? 0 : index;
        CellSide side = ring[index];
        return (side.Column + reach[index] * side.OutColumns, side.Row + reach[index] * side.OutRows);
    }
}

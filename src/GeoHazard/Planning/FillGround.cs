using GeoHazard.Grids;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace GeoHazard.Planning;

/// <summary>The ground round one fill before and after it was built, on one metric grid of square cells.</summary>
internal sealed record FillGround(MemoryRaster Old, MemoryRaster New)
{
    public GridGeometry Grid => New.Grid;

    public double CellMetres => Grid.CellWidth;

    /// <param name="difference">New minus old, on the grid of <paramref name="ground"/>.</param>
    public static FillGround Load(RasterSource ground, RasterSource difference, Envelope box)
    {
        var (west, north) = ground.Grid.CellAt(box.MinX, box.MaxY);
        var (east, south) = ground.Grid.CellAt(box.MaxX, box.MinY);
        var (column, row) = ((int)Math.Floor(west), (int)Math.Floor(north));
        var window = new CellWindow(column, row, (int)Math.Ceiling(east) - column + 1, (int)Math.Ceiling(south) - row + 1);
        MemoryRaster now = ground.Load(window), old = difference.Load(window);
        for (int index = 0; index < old.Cells.Length; index++)
        {
            old.Cells[index] = now.Cells[index] - old.Cells[index];
        }

        return new FillGround(old, now);
    }

    /// <summary>The fill's greatest depth in a shape, from a lattice of samples.</summary>
    public double DeepestIn(Geometry shape)
    {
        const int Across = 20;
        var locator = new IndexedPointInAreaLocator(shape);
        Envelope box = shape.EnvelopeInternal;
        return Enumerable.Range(0, Across * Across)
            .Select(index => new Coordinate(box.MinX + (index % Across + 0.5) * box.Width / Across, box.MinY + (index / Across + 0.5) * box.Height / Across))
            .Where(point => locator.Locate(point) == Location.Interior).Select(point => NewAt(point) - OldAt(point)).Append(0).Max();
    }

    public double OldAt(Coordinate point) => Old.ValueAt(point.X, point.Y);

    public double NewAt(Coordinate point) => New.ValueAt(point.X, point.Y);
}

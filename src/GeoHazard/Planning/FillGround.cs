using GeoHazard.Grids;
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

    public double OldAt(Coordinate point) => Old.ValueAt(point.X, point.Y);

    public double NewAt(Coordinate point) => New.ValueAt(point.X, point.Y);
}

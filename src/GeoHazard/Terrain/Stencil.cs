using GeoHazard.Grids;

namespace GeoHazard.Terrain;

/// <summary>How many columns and rows away a cell's eight neighbours are taken.</summary>
internal readonly record struct Stencil(int Columns, int Rows)
{
    private const int MostCells = 500;

    /// <summary>The whole number of cells nearest to a spacing, at the grid's middle row; next cells if it is null.</summary>
    public static Stencil For(GridGeometry grid, double? spacingMetres)
    {
        var (east, north) = grid.CellMetres(grid.Height / 2);
        return new Stencil(Cells(east), Cells(north));

        int Cells(double cellMetres) => Math.Floor((spacingMetres ?? 0) / cellMetres + 0.5) is var cells and <= MostCells
            ? Math.Max(1, (int)cells)
            : throw new InvalidInputException(
                $"A spacing of {spacingMetres} m is over {MostCells} cells of {cellMetres:G3} m.\nCheck that the DEM's CRS is right (degrees taken for metres look like this), or give a smaller --spacing.");
    }

    public (double East, double North) MetresAt(GridGeometry grid, int row)
    {
        var (east, north) = grid.CellMetres(row);
        return (east * Columns, north * Rows);
    }
}

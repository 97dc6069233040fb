using GeoHazard.Grids;

namespace GeoHazard.Stability;

/// <summary>A column of fill on one cell of a metric grid.</summary>
/// <param name="Base">The old ground's height.</param>
/// <param name="RiseEast">The old ground's gradient.</param>
internal readonly record struct SoilColumn(double East, double North, double Base, double Depth, double PlanArea, double RiseEast, double RiseNorth)
{
    /// <summary>1 / cos DIP, where DIP is the base's steepest slope.</summary>
    public double DipSecant => Math.Sqrt(1 + RiseEast * RiseEast + RiseNorth * RiseNorth);

    public double BaseArea => PlanArea * DipSecant;

    /// <summary>The columns on the cells of a fill where the new ground is above the old. Both rasters are on one grid.</summary>
    public static SoilColumn[] Between(MemoryRaster oldGround, MemoryRaster newGround, Func<int, int, bool> inFill)
    {
        GridGeometry grid = oldGround.Grid;
        var (width, height) = grid.CellMetres(grid.Height / 2);
        bool Filled(int column, int row) => newGround[column, row] > oldGround[column, row] && inFill(column, row);

        // The gradient keeps to the fill's own cells, since the sliding surface ends in a corner at its edge.
        double Rise(int column, int row, int across, int down, double cellMetres)
        {
            int ahead = Filled(column + across, row + down) ? 1 : 0, behind = Filled(column - across, row - down) ? 1 : 0;
            (ahead, behind) = ahead + behind == 0 ? (1, 1) : (ahead, behind);
            double rise = (double)oldGround[column + ahead * across, row + ahead * down] - oldGround[column - behind * across, row - behind * down];
            return double.IsNaN(rise) ? 0 : rise / ((ahead + behind) * cellMetres);
        }

        return
        [
            .. from row in Enumerable.Range(0, grid.Height)
               from column in Enumerable.Range(0, grid.Width)
               where Filled(column, row)
               select new SoilColumn(
                   grid.West + (column + 0.5) * width,
                   grid.North - (row + 0.5) * height,
                   oldGround[column, row],
                   (double)newGround[column, row] - oldGround[column, row],
                   width * height,
                   Rise(column, row, 1, 0, width),
                   Rise(column, row, 0, -1, height)),
        ];
    }
}

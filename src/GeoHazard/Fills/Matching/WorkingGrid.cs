using GeoHazard.Geodesy;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Fills.Matching;

/// <summary>Chooses the metric grid on which two DEMs are compared.</summary>
internal static class WorkingGrid
{
    public const string TokyoDatumRemedy = "Tokyo Datum data labelled as JGD2000 or JGD2011 lies about 450 m off: give it its true CRS (EPSG:4301, or 30161 to 30179).";

    private const double FinestCellMetres = 1, UsualCellMetres = 5;
    private const int LeastCellsAcross = 8;

    // Ground beyond the search area serves the alignment, and lets a fill that crosses its border be measured whole.
    private const double AreaMarginMetres = 500;

    /// <summary>The new DEM's own system if that is in metres and on a modern datum; otherwise the plane zone.</summary>
    public static CoordinateSystem SystemFor(GridGeometry newGrid) =>
        newGrid.Crs.IsMetric && newGrid.Crs is not TransverseMercatorSystem { Datum.IsShifted: true } ? newGrid.Crs : EpsgCatalog.MetricSystemAt(newGrid.Middle);

    /// <summary>The overlap of the two DEMs, on the new one's own cells where that is possible.</summary>
    /// <param name="area">In the system that <see cref="SystemFor"/> gives.</param>
    public static GridGeometry Choose(GridGeometry oldGrid, GridGeometry newGrid, Envelope? area)
    {
        CoordinateSystem crs = SystemFor(newGrid);
        double cell = CellFor(oldGrid, newGrid);
        var (oldBox, newBox) = (BoxOf(oldGrid, crs), BoxOf(newGrid, crs));
        Envelope shared = oldBox.Intersection(newBox);
        if (!(shared.MinExtent >= LeastCellsAcross * cell))
        {
            string remedy = oldBox.Distance(newBox) < 600 ? TokyoDatumRemedy : "Check the files and their CRS.";
            string fault = shared.Area > 0 ? $"overlap by fewer than {LeastCellsAcross} cells across" : "do not overlap";
            throw new InvalidInputException($"--old and --new {fault}: the old DEM is centred at {Place(oldGrid)} and the new at {Place(newGrid)}.\n{remedy}");
        }

        if (area is not null)
        {
            Envelope reach = area.Copy();
            reach.ExpandBy(AreaMarginMetres);
            shared = area.Intersects(shared) ? shared.Intersection(reach)
                : throw new InvalidInputException($"--area lies outside the ground that both DEMs cover, near {Place(newGrid)}. Check the file and its CRS.");
        }

        var (west, north) = ReferenceEquals(crs, newGrid.Crs) ? (newGrid.West, newGrid.North) : (0, 0);
        west += cell * Math.Round((shared.MinX - west) / cell);
        north += cell * Math.Round((shared.MaxY - north) / cell);
        return new GridGeometry((int)Math.Round((shared.MaxX - west) / cell), (int)Math.Round((north - shared.MinY) / cell), west, north, cell, cell, crs);
    }

    /// <summary>The shorter side of a cell on the ground.</summary>
    public static double CellMetresOf(GridGeometry grid)
    {
        var (east, north) = grid.CellMetres(grid.Height / 2);
        return Math.Min(east, north);
    }

    /// <summary>The finer DEM's cell, but no finer than half the other's cell warrants.</summary>
    private static double CellFor(GridGeometry oldGrid, GridGeometry newGrid)
    {
        var (oldCell, newCell) = (CellMetresOf(oldGrid), CellMetresOf(newGrid));
        double warranted = Math.Clamp(Math.Max(oldCell, newCell) / 2, FinestCellMetres, UsualCellMetres);
        double wanted = Math.Max(Math.Min(oldCell, newCell), warranted);
        return newGrid.Crs.IsMetric && newCell <= wanted * 1.001 ? newCell * Math.Floor(wanted / newCell + 0.001)
            : oldGrid.Crs.IsMetric && oldCell == wanted ? oldCell
            : Math.Round(wanted);
    }

    private static Envelope BoxOf(GridGeometry grid, CoordinateSystem crs)
    {
        var (west, south, east, north) = grid.ExtentIn(crs);
        return double.IsFinite(west + south + east + north) ? new Envelope(west, east, south, north) : new Envelope();
    }

    private static string Place(GridGeometry grid) => $"latitude {grid.Middle.Latitude:0.000}, longitude {grid.Middle.Longitude:0.000}";
}

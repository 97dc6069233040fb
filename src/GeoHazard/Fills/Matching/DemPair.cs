using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>The error of the old DEM: its features lie this far east and north of where the new DEM has them, and this much higher.</summary>
internal readonly record struct Offset(double EastMetres, double NorthMetres, double UpMetres)
{
    public double DistanceMetres => double.Hypot(EastMetres, NorthMetres);
}

/// <summary>Two DEMs on one grid, the old one moved back by <see cref="Offset"/>.</summary>
internal sealed class DemPair(RasterSource oldDem, RasterSource newDem, GridGeometry grid, Offset offset = default, double smoothingMetres = 0)
{
    /// <summary>Relief is compared on cells of about this size, whatever the DEMs' own.</summary>
    private const double ReliefCellMetres = 10;

    public GridGeometry Grid => grid;

    public double CellMetres => grid.CellWidth;

    public Offset Offset => offset;

    /// <summary>The Gaussian σ that makes one DEM as blunt as the other: positive smooths the new, negative the old.</summary>
    public double SmoothingMetres => smoothingMetres;

    /// <summary>The side of a relief cell, in cells of the grid.</summary>
    public int ReliefStep { get; } = Math.Max(1, (int)Math.Round(ReliefCellMetres / grid.CellWidth));

    public RasterSource Old { get; } = Regridding.View(oldDem, grid, offset);

    public RasterSource New { get; } = Regridding.View(newDem, grid);

    public DemPair Moved(Offset other) => new(oldDem, newDem, grid, other, smoothingMetres);

    public DemPair Smoothed(double metres) => new(oldDem, newDem, grid, offset, metres);

    public DemPair On(GridGeometry other) => new(oldDem, newDem, other, offset, smoothingMetres);

    /// <summary>The tiles in which both DEMs may have data.</summary>
    public List<CellWindow> SharedTiles(int side) => Tiling.Occupied(Old.DecodesWholeRows ? Old : New, side).FindAll(tile => Old.MayHaveData(tile) && New.MayHaveData(tile));
}

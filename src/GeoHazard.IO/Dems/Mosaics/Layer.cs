using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Mosaics;

/// <summary>The files of one survey whose cells line up. They are joined before any resampling, so their edges never show.</summary>
internal sealed class Layer(DemPart first)
{
    // Text headers round corners and cell sizes.
    private const double ToleranceCells = 0.01;

    public List<DemPart> Parts { get; } = [first];

    public DemPart First => Parts[0];

    /// <summary>Rounded, so that two grids of one nominal size tie.</summary>
    public double CellMetres => First.Heights.Grid.CellMetres(First.Heights.Grid.Height / 2) is var (east, north) ? Math.Round(Math.Max(east, north), 2) : 0;

    public static bool LinesUp(GridGeometry grid, GridGeometry with)
    {
        var (west, north) = ((grid.West - with.West) / with.CellWidth, (with.North - grid.North) / with.CellHeight);
        return Math.Abs(west - Math.Round(west)) < ToleranceCells
            && Math.Abs(north - Math.Round(north)) < ToleranceCells
            && Math.Abs(grid.CellWidth / with.CellWidth - 1) * grid.Width < ToleranceCells
            && Math.Abs(grid.CellHeight / with.CellHeight - 1) * grid.Height < ToleranceCells
            && (ReferenceEquals(grid.Crs, with.Crs) || grid.Crs.HasSameCoordinates(with.Crs));
    }

    /// <summary>Joins rasters that line up. The corner is that of the outermost ones to the last bit, so it does not depend on the cut.</summary>
    public static RasterSource Join(IReadOnlyList<(RasterSource Cells, string Survey)> rasters, string name, SeamLog seams)
    {
        if (rasters is [var only])
        {
            return only.Cells;
        }

        GridGeometry grid = rasters[0].Cells.Grid with { West = rasters.Min(raster => raster.Cells.Grid.West), North = rasters.Max(raster => raster.Cells.Grid.North) };
        double width = Math.Round((rasters.Max(raster => raster.Cells.Grid.East) - grid.West) / grid.CellWidth);
        double height = Math.Round((grid.North - rasters.Min(raster => raster.Cells.Grid.South)) / grid.CellHeight);
        DemLimits.CheckSize(name, width, height, "The files lie too far apart for one mosaic. Check their CRS, or run each area apart.");
        grid = grid with { Width = (int)width, Height = (int)height };
        return new Mosaic(grid, [.. rasters.Select(raster => new Piece(raster.Cells, PlaceOf(raster.Cells.Grid, grid), raster.Survey))], seams);
    }

    public bool Takes(DemPart part) => part.Product == First.Product && part.Datum == First.Datum && LinesUp(part.Heights.Grid, First.Heights.Grid);

    /// <summary>The newest edition comes first, and otherwise the file that was named first.</summary>
    public RasterSource Join(string name, SeamLog seams) =>
        Join([.. Parts.OrderByDescending(part => part.Date, StringComparer.Ordinal).Select(part => (part.Heights, ""))], name, seams);

    private static CellWindow PlaceOf(GridGeometry grid, GridGeometry on) =>
        new((int)Math.Round((grid.West - on.West) / on.CellWidth), (int)Math.Round((on.North - grid.North) / on.CellHeight), grid.Width, grid.Height);
}

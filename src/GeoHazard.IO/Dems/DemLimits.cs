using GeoHazard.Grids;

namespace GeoHazard.IO.Dems;

/// <summary>Bounds far above real use, which stop a damaged or hostile file from taking all the memory, disk or time. See docs/limits.md.</summary>
internal static class DemLimits
{
    public const int GridSide = 2_000_000;

    /// <summary>The box round all of Japan holds 2.5e11 cells of 0.2".</summary>
    public const double GridCells = 4e11;

    public const int BlockCells = 1 << 26;

    public const int ZipNesting = 4;

    /// <summary>A zip, with the zips in it, may unpack to this many bytes and <see cref="ZipRatio"/> times its own size.</summary>
    public const long ZipAllowanceBytes = 512 << 20;

    public const int ZipRatio = 200;

    public const int LineBytes = 1 << 20;

    public const int SidecarBytes = 1 << 22;

    public static void CheckSize(string name, double width, double height, string remedy = "Check its header, or cut it into parts.")
    {
        if (!(width >= 1 && height >= 1))
        {
            throw new InvalidInputException($"{name}: a grid of {width} x {height} cells holds nothing. Check its header.");
        }

        if (width > GridSide || height > GridSide || width * height > GridCells)
        {
            throw new InvalidInputException($"{name}: a grid of {width:N0} x {height:N0} cells is over the limit of {GridSide:N0} a side and {GridCells:N0} in all.\n{remedy}");
        }
    }

    public static void CheckBlock(string name, double width, double height, string remedy)
    {
        if (!(width >= 1 && height >= 1 && width * height <= BlockCells))
        {
            throw new InvalidInputException($"{name}: a block of {width:N0} x {height:N0} cells is over the limit of {BlockCells * sizeof(float) >> 20} MiB. {remedy}");
        }
    }

    /// <summary>The rows of a text grid that are decoded together: all of them, unless it is large.</summary>
    public static int StripRows(GridGeometry grid) => grid.CellCount <= 1 << 22 ? grid.Height : Math.Max(1, (1 << 21) / grid.Width);

    /// <summary>Refuses a grid that is not where its CRS could put it, which is how a wrong CRS shows.</summary>
    public static void CheckPlace(string name, GridGeometry grid)
    {
        const string Remedy = "Check the file's CRS, or --dem-crs.";
        CheckSize(name, grid.Width, grid.Height);
        if (!(grid.CellWidth > 0 && grid.CellHeight > 0 && double.IsFinite(grid.East + grid.South)))
        {
            throw new InvalidInputException($"{name}: its corner or its cell size is not a usable number. Check its header.");
        }

        bool onEarth = grid.Crs.IsGeographic
            ? grid.North - grid.CellHeight <= 90 && grid.South + grid.CellHeight >= -90 && grid.West >= -361 && grid.East <= 361
            : Math.Max(Math.Abs(grid.West), Math.Abs(grid.East)) < 1e8 && Math.Max(Math.Abs(grid.North), Math.Abs(grid.South)) < 1e8;
        if (!onEarth)
        {
            throw new InvalidInputException($"{name}: its corner ({grid.West:G9}, {grid.North:G9}) and its size put it off the earth in {grid.Crs}. {Remedy}");
        }

        var (east, north) = grid.CellMetres(grid.Height / 2);
        if (!(Math.Min(east, north) >= 0.005))
        {
            throw new InvalidInputException($"{name}: its cells would be {Math.Min(east, north):G2} m wide in {grid.Crs}, as when degrees are taken for metres. {Remedy}");
        }
    }
}

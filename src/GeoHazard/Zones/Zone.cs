using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Zones;

internal enum ZoneKind
{
    Warning,
    Special,

    /// <summary>告示第332号 第4-1: a moving force over 100 kN/m², with debris at most 1 m high.</summary>
    StrongMoving,

    /// <summary>第4-2: a deposit over 3 m.</summary>
    DeepDeposit,

    /// <summary>第4-3: a debris flow over 1 m high, with a force over 50 kN/m².</summary>
    StrongFlow,
}

/// <summary>A zone in its result grid's coordinates, with the greatest values in it. A debris flow's are the moving pair, and a landslide's the deposit pair.</summary>
internal sealed record Zone(string Id, ZoneKind Kind, Geometry Shape, double SquareMetres)
{
    public double? SlopeHeightMetres { get; init; }

    public double? SlopeDegrees { get; init; }

    public double? MovingForce { get; init; }

    public double? MovingHeightMetres { get; init; }

    public double? DepositForce { get; init; }

    public double? DepositHeightMetres { get; init; }
}

/// <summary>Cells of one row that share a force and a height of debris.</summary>
internal readonly record struct ForceRun(CellWindow Cells, float Force, float HeightMetres);

/// <summary>The grid on which zones and setbacks are drawn.</summary>
internal static class ZoneGrid
{
    /// <summary>The longer side of a cell.</summary>
    public static double LongerSideMetres(GridGeometry grid) => Math.Max(grid.CellMetres(0).East, grid.CellMetres(0).North);

    /// <summary>The DEM's grid with each cell cut up: by default in 2 x 2 where cells are 2.5 m or more.</summary>
    public static GridGeometry Of(GridGeometry dem, int? subdivision)
    {
        InvalidInputException.ThrowIfOutside(Math.Round(LongerSideMetres(dem), 3), 0.05, 100, "The DEM's cell size", "m, by resampling the DEM or correcting its CRS");
        int parts = (int)InvalidInputException.ThrowIfOutside(subdivision ?? (LongerSideMetres(dem) >= 2.5 ? 2 : 1), 1, 8, "--subdivide");
        return dem with { Width = checked(dem.Width * parts), Height = checked(dem.Height * parts), CellWidth = dem.CellWidth / parts, CellHeight = dem.CellHeight / parts };
    }
}

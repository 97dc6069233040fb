using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Tests.Fills;

/// <summary>
/// A fill with a level top and a plane face, whose measures have closed forms. It fills a V-shaped valley whose banks have
/// <see cref="BankGradient"/>, or, with no banks, stands on a plane hillside between two walls <see cref="WidthMetres"/> apart.
/// </summary>
internal sealed record Wedge(double SlopeDegrees, double HeightMetres, double FaceDegrees, double AzimuthDegrees)
{
    private const double ToeMetres = 200;

    public double BankGradient { get; init; }

    public double WidthMetres { get; init; } = double.PositiveInfinity;

    public double LengthMetres => HeightMetres / Tan(SlopeDegrees);

    public double MaxDepthMetres => HeightMetres * (1 - Tan(SlopeDegrees) / Tan(FaceDegrees));

    public double AreaSquareMetres => LengthMetres * (BankGradient > 0 ? MaxDepthMetres / BankGradient : WidthMetres);

    public double VolumeCubicMetres => AreaSquareMetres * MaxDepthMetres / (BankGradient > 0 ? 3 : 2);

    /// <summary>A square about the origin of plane zone IX, a little off centre so that no edge of a fill runs through cell centres.</summary>
    public static GridGeometry Square(double sideMetres, double cellMetres) =>
        new((int)(sideMetres / cellMetres), (int)(sideMetres / cellMetres), 0.13 - sideMetres / 2, 0.21 + sideMetres / 2, cellMetres, cellMetres, CoordinateSystem.FromEpsg(6677));

    public static List<Fill> Screen(RasterSource old, RasterSource fresh, ScreeningRequest request = null) =>
        new Screening(old, fresh, request ?? new ScreeningRequest(), RunSettings.Default).FindFills(Tiling.DefaultTileSize, null, RunSettings.Default).Fills;

    public double Old(double x, double y) => ToeMetres + Tan(SlopeDegrees) * Frame(x, y).Up + BankGradient * Math.Abs(Frame(x, y).Across);

    public double New(double x, double y) =>
        Math.Abs(Frame(x, y).Across) > WidthMetres / 2 ? Old(x, y) : Math.Max(Old(x, y), ToeMetres + Math.Min(HeightMetres, Tan(FaceDegrees) * Frame(x, y).Up));

    public List<Fill> Screen(double cellMetres, ScreeningRequest request = null)
    {
        GridGeometry grid = Square(360, cellMetres);
        return Screen(MemoryRaster.FromFunction(grid, Old), MemoryRaster.FromFunction(grid, New), request);
    }

    private static double Tan(double degrees) => Math.Tan(double.DegreesToRadians(degrees));

    private (double Up, double Across) Frame(double x, double y)
    {
        var (east, north) = Math.SinCos(double.DegreesToRadians(AzimuthDegrees));
        return (LengthMetres / 2 - x * east - y * north, x * north - y * east);
    }
}

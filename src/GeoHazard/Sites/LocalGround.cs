using GeoHazard.Geodesy;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Sites;

/// <summary>Ground metres east and true north of an origin. Good to a few centimetres over the size of a site.</summary>
internal sealed class LocalFrame(LonLat origin)
{
    private readonly (double East, double North) _metresPerDegree = GeographicSystem.Jgd2011.MetresPerUnitAt(origin.Latitude);

    public (double X, double Y) ToMetres(double longitude, double latitude) =>
        ((longitude - origin.Longitude) * _metresPerDegree.East, (latitude - origin.Latitude) * _metresPerDegree.North);

    public LonLat ToLonLat(double east, double north) => new(origin.Longitude + east / _metresPerDegree.East, origin.Latitude + north / _metresPerDegree.North);
}

/// <summary>A DEM round one site, in the site's own frame, whatever the DEM's coordinate system.</summary>
internal sealed class LocalGround
{
    private const long MostCells = 1 << 25;
    private const double MostMetres = 5000;

    private readonly MemoryRaster _cells;
    private readonly Vector2D _origin;
    private readonly Vector2D _perEast;
    private readonly Vector2D _perNorth;

    /// <param name="reach">What will be sampled, in metres.</param>
    public LocalGround(RasterSource dem, LocalFrame frame, Envelope reach)
    {
        Vector2D CellAt(double east, double north)
        {
            var (x, y) = dem.Grid.Crs.FromLonLat(frame.ToLonLat(east, north));
            var (column, row) = dem.Grid.CellAt(x, y);
            return new Vector2D(column, row);
        }

        const double Arm = 100;
        (_origin, _perEast, _perNorth) = (CellAt(0, 0), (CellAt(Arm, 0) - CellAt(-Arm, 0)) / (2 * Arm), (CellAt(0, Arm) - CellAt(0, -Arm)) / (2 * Arm));
        CellWindow window = WindowOver(reach, dem.Grid);
        IsTooLarge = window.CellCount > MostCells || reach.MaxExtent > MostMetres;
        _cells = dem.Load(IsTooLarge ? default : window);
        _origin -= new Vector2D(window.Column, window.Row);
    }

    public bool IsTooLarge { get; }

    /// <summary>Bilinear; NaN where the DEM is void.</summary>
    public double HeightAt(Coordinate point) =>
        _cells.Interpolate(_origin.X + point.X * _perEast.X + point.Y * _perNorth.X, _origin.Y + point.X * _perEast.Y + point.Y * _perNorth.Y);

    /// <summary>Points downhill, and its length is the gradient: Horn's differences over points 5 m apart.</summary>
    public Vector2D FallAt(Coordinate point)
    {
        const double Step = 5;
        var (east, north) = (0.0, 0.0);
        for (int i = -1; i <= 1; i++)
        {
            double weight = i == 0 ? 2 : 1;
            east += weight * (At(-1, i) - At(1, i));
            north += weight * (At(i, -1) - At(i, 1));
        }

        return new Vector2D(east / (8 * Step), north / (8 * Step));

        double At(int right, int up) => HeightAt(new Coordinate(point.X + right * Step, point.Y + up * Step));
    }

    private CellWindow WindowOver(Envelope reach, GridGeometry grid)
    {
        Vector2D[] corners = [.. from east in new[] { reach.MinX, reach.MaxX } from north in new[] { reach.MinY, reach.MaxY } select _origin + _perEast * east + _perNorth * north];
        if (!corners.All(corner => double.IsFinite(corner.X + corner.Y)))
        {
            return default;
        }

        var (column, row) = ((int)Math.Clamp(corners.Min(corner => corner.X) - 1, 0, grid.Width), (int)Math.Clamp(corners.Min(corner => corner.Y) - 1, 0, grid.Height));
        var (endColumn, endRow) = ((int)Math.Clamp(corners.Max(corner => corner.X) + 3, 0, grid.Width), (int)Math.Clamp(corners.Max(corner => corner.Y) + 3, 0, grid.Height));
        return new CellWindow(column, row, endColumn - column, endRow - row);
    }
}

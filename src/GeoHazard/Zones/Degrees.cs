using GeoHazard.Geodesy;

namespace GeoHazard.Zones;

/// <summary>Trigonometry in degrees, as the notices write it.</summary>
internal static class Degrees
{
    public static double Sin(double degrees) => double.SinPi(degrees / 180);

    public static double Cos(double degrees) => double.CosPi(degrees / 180);

    public static double Tan(double degrees) => double.TanPi(degrees / 180);

    /// <summary>告示第332号 第1: θ = tan⁻¹(H / L).</summary>
    public static double OfGradient(double riseMetres, double runMetres) => double.RadiansToDegrees(Math.Atan2(riseMetres, runMetres));

    /// <summary>What to add to an azimuth from true north to have it from the grid's north.</summary>
    public static double GridBearingOfNorth(CoordinateSystem crs, LonLat place)
    {
        var (here, north) = (crs.FromLonLat(place), crs.FromLonLat(place with { Latitude = place.Latitude + 0.001 }));
        return double.RadiansToDegrees(Math.Atan2(north.X - here.X, north.Y - here.Y));
    }
}

namespace GeoHazard.Geodesy;

internal static class Azimuth
{
    /// <summary>Of a direction on a grid: clockwise from its north, from 0 up to 360.</summary>
    public static double DegreesOf(double east, double north) => (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360;
}

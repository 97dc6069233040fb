namespace GeoHazard.Geodesy;

internal sealed record Ellipsoid(string Name, double SemiMajorMetres, double InverseFlattening)
{
    public static Ellipsoid Grs80 { get; } = new("GRS_1980", 6378137, 298.257222101);

    public static Ellipsoid Wgs84 { get; } = new("WGS_1984", 6378137, 298.257223563);

    public static Ellipsoid Bessel { get; } = new("Bessel_1841", 6377397.155, 299.1528128);

    private double EccentricitySquared => (2 - 1 / InverseFlattening) / InverseFlattening;

    /// <summary>The ground length of one radian of longitude and of latitude.</summary>
    public (double East, double North) MetresPerRadian(double latitudeDegrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(latitudeDegrees));
        double w = Math.Sqrt(1 - EccentricitySquared * sin * sin);
        return (SemiMajorMetres / w * cos, SemiMajorMetres * (1 - EccentricitySquared) / (w * w * w));
    }

    /// <summary>Earth-centred coordinates of a point on the ellipsoid's surface.</summary>
    public (double X, double Y, double Z) ToGeocentric(LonLat position)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(position.Latitude));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(position.Longitude));
        double normal = SemiMajorMetres / Math.Sqrt(1 - EccentricitySquared * sinLat * sinLat);
        return (normal * cosLat * cosLon, normal * cosLat * sinLon, normal * (1 - EccentricitySquared) * sinLat);
    }

    /// <summary>Bowring's closed form, exact to well under a millimetre near the surface.</summary>
    public LonLat FromGeocentric(double x, double y, double z)
    {
        double semiMinor = SemiMajorMetres * (1 - 1 / InverseFlattening);
        double fromAxis = double.Hypot(x, y);
        var (sin, cos) = Math.SinCos(Math.Atan2(z * SemiMajorMetres, fromAxis * semiMinor));
        double latitude = Math.Atan2(
            z + EccentricitySquared / (1 - EccentricitySquared) * semiMinor * sin * sin * sin,
            fromAxis - EccentricitySquared * SemiMajorMetres * cos * cos * cos);
        return new LonLat(double.RadiansToDegrees(Math.Atan2(y, x)), double.RadiansToDegrees(latitude));
    }
}

namespace GeoHazard.Geodesy;

/// <summary>EPSG:3857, the system of map tiles: the spherical Mercator formulas on WGS 84 positions.</summary>
internal sealed class WebMercatorSystem : CoordinateSystem
{
    public const double RadiusMetres = 6378137;

    private WebMercatorSystem()
        : base("WGS 84 / Pseudo-Mercator", 3857)
    {
    }

    public static WebMercatorSystem Instance { get; } = new();

    internal override bool IsGeographic => false;

    internal override bool IsMetric => false;

    internal override string EsriWkt =>
        $"""PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",{Datum.Wgs84.EsriWkt},PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["False_Easting",0],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",0],PARAMETER["Standard_Parallel_1",0],PARAMETER["Auxiliary_Sphere_Type",0],UNIT["Meter",1]]""";

    public override LonLat ToLonLat(double x, double y) =>
        new(double.RadiansToDegrees(x / RadiusMetres), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / RadiusMetres))));

    public override (double X, double Y) FromLonLat(LonLat position) => (
        RadiusMetres * double.DegreesToRadians(position.Longitude),
        RadiusMetres * Math.Asinh(Math.Tan(double.DegreesToRadians(position.Latitude))));

    internal override (double East, double North) MetresPerUnitAt(double y)
    {
        double latitude = ToLonLat(0, y).Latitude;
        var (east, north) = Ellipsoid.Wgs84.MetresPerRadian(latitude);
        return (east / RadiusMetres, north * Math.Cos(double.DegreesToRadians(latitude)) / RadiusMetres);
    }

    internal override bool HasSameCoordinates(CoordinateSystem other) => other is WebMercatorSystem;
}

namespace GeoHazard.Geodesy;

/// <summary>Longitude and latitude in degrees on one datum.</summary>
internal sealed class GeographicSystem(Datum datum)
    : CoordinateSystem(datum.Name, datum.GeographicEpsg > 0 ? datum.GeographicEpsg : null)
{
    public static GeographicSystem Jgd2011 { get; } = new(Datum.Jgd2011);

    public Datum Datum => datum;

    internal override bool IsGeographic => true;

    internal override bool IsMetric => false;

    internal override string EsriWkt => datum.EsriWkt;

    public override LonLat ToLonLat(double x, double y) => datum.ToWorld(new LonLat(x, y));

    public override (double X, double Y) FromLonLat(LonLat position)
    {
        LonLat local = datum.FromWorld(position);
        return (local.Longitude, local.Latitude);
    }

    internal override (double East, double North) MetresPerUnitAt(double y)
    {
        var (east, north) = datum.Ellipsoid.MetresPerRadian(y);
        return (double.DegreesToRadians(east), double.DegreesToRadians(north));
    }

    internal override bool HasSameCoordinates(CoordinateSystem other) =>
        other is GeographicSystem geographic && geographic.Datum.ShiftMetres == datum.ShiftMetres;
}

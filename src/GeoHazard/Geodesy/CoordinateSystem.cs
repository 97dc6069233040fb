namespace GeoHazard.Geodesy;

/// <summary>
/// A horizontal coordinate reference system. In code, x is always east and y north, although the Japanese plane zones
/// call north X. Safe to use from any thread.
/// </summary>
internal abstract class CoordinateSystem
{
    internal CoordinateSystem(string name, int? epsg)
    {
        Name = name;
        Epsg = epsg;
    }

    public string Name { get; }

    /// <summary>Null for a system given by parameters that match no built-in code.</summary>
    public int? Epsg { get; }

    /// <summary>Whether coordinates are degrees.</summary>
    internal abstract bool IsGeographic { get; }

    /// <summary>Whether one unit is one metre on the ground, to within a map projection's usual 0.1 %.</summary>
    internal abstract bool IsMetric { get; }

    /// <summary>The definition as a <c>.prj</c> file holds it.</summary>
    internal abstract string EsriWkt { get; }

    /// <summary>A built-in system: the Japanese ones, WGS 84, NAD83, their UTM zones, and Web Mercator.</summary>
    /// <exception cref="InvalidInputException">The code is not built in.</exception>
    public static CoordinateSystem FromEpsg(int code) =>
        EpsgCatalog.Find(code) ?? throw new InvalidInputException($"EPSG:{code} is not a built-in CRS.");

    /// <summary>The position of (x, y), with any datum shift applied.</summary>
    public abstract LonLat ToLonLat(double x, double y);

    /// <summary>The inverse of <see cref="ToLonLat"/>; NaN where the position is outside the projection's domain.</summary>
    public abstract (double X, double Y) FromLonLat(LonLat position);

    public override string ToString() => Epsg is null ? Name : $"{Name} (EPSG:{Epsg})";

    /// <summary>The ground length of one unit of x and of y, at northing or latitude <paramref name="y"/>.</summary>
    internal abstract (double East, double North) MetresPerUnitAt(double y);

    /// <summary>Whether equal coordinates mean the same place in both systems.</summary>
    internal virtual bool HasSameCoordinates(CoordinateSystem other) => EsriWkt == other.EsriWkt;

    internal (double X, double Y) TransformTo(CoordinateSystem target, double x, double y) =>
        ReferenceEquals(this, target) || HasSameCoordinates(target) ? (x, y) : target.FromLonLat(ToLonLat(x, y));
}

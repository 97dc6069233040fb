namespace GeoHazard.Geodesy;

/// <summary>A geodetic datum. <paramref name="ShiftMetres"/> takes its geocentric coordinates to JGD2000.</summary>
internal sealed record Datum(
    string Name, string EsriName, int GeographicEpsg, Ellipsoid Ellipsoid, (double X, double Y, double Z) ShiftMetres = default)
{
    public static Datum Jgd2011 { get; } = new("JGD2011", "JGD_2011", 6668, Ellipsoid.Grs80);

    public static Datum Jgd2000 { get; } = new("JGD2000", "JGD_2000", 4612, Ellipsoid.Grs80);

    public static Datum Wgs84 { get; } = new("WGS 84", "WGS_1984", 4326, Ellipsoid.Wgs84);

    public static Datum Nad83 { get; } = new("NAD83", "North_American_1983", 4269, Ellipsoid.Grs80);

    /// <summary>The shift is good to 9 m, on the main islands only.</summary>
    public static Datum Tokyo { get; } = new("Tokyo", "Tokyo", 4301, Ellipsoid.Bessel, (-146.414, 507.337, 680.507));

    /// <summary>For a file that states only this ellipsoid. Datums on it are earth-centred to within a metre or two.</summary>
    public static Datum UnnamedGrs80 { get; } = new("Unnamed datum on GRS 80", "Unnamed_GRS_1980", 0, Ellipsoid.Grs80);

    public static IReadOnlyList<Datum> Known { get; } = [Jgd2011, Jgd2000, Wgs84, Nad83, Tokyo];

    public bool IsShifted => ShiftMetres != default;

    public string EsriWkt =>
        $"""GEOGCS["GCS_{EsriName}",DATUM["D_{EsriName}",SPHEROID["{Ellipsoid.Name}",{Ellipsoid.SemiMajorMetres},{Ellipsoid.InverseFlattening}]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]""";

    public LonLat ToWorld(LonLat local) => IsShifted ? Shift(local, Ellipsoid, Ellipsoid.Grs80, 1) : local;

    public LonLat FromWorld(LonLat world) => IsShifted ? Shift(world, Ellipsoid.Grs80, Ellipsoid, -1) : world;

    private LonLat Shift(LonLat position, Ellipsoid from, Ellipsoid to, int sign)
    {
        var (x, y, z) = from.ToGeocentric(position);
        return to.FromGeocentric(x + sign * ShiftMetres.X, y + sign * ShiftMetres.Y, z + sign * ShiftMetres.Z);
    }
}

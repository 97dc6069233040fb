using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace GeoHazard.Geodesy;

/// <summary>The origin is in degrees and the false origin in metres.</summary>
internal readonly record struct TransverseMercator(
    double OriginLatitude, double CentralMeridian, double Scale, double FalseEasting = 0, double FalseNorthing = 0)
{
    public static TransverseMercator Utm(int zone, bool south) => new(0, 6 * zone - 183, 0.9996, 500_000, south ? 10_000_000 : 0);

    /// <summary>Equal but for the rounding of a parameter written as text.</summary>
    public bool IsCloseTo(TransverseMercator other) =>
        Math.Abs(OriginLatitude - other.OriginLatitude) < 1e-6
        && Math.Abs(CentralMeridian - other.CentralMeridian) < 1e-6
        && Math.Abs(Scale - other.Scale) < 1e-9
        && Math.Abs(FalseEasting - other.FalseEasting) < 1e-3
        && Math.Abs(FalseNorthing - other.FalseNorthing) < 1e-3;
}

/// <summary>A plane zone, a UTM zone or any other Transverse Mercator system.</summary>
internal sealed class TransverseMercatorSystem(string name, int? epsg, Datum datum, TransverseMercator projection, double metresPerUnit = 1)
    : CoordinateSystem(name, epsg)
{
    // The projection's series folds far places back onto the zone, so they get no coordinates at all.
    private const double ReachDegrees = 30;

    private readonly Lazy<(MathTransform Forward, MathTransform Inverse)> _transforms = new(() => CreateTransforms(datum.Ellipsoid, projection));

    public Datum Datum => datum;

    public TransverseMercator Projection => projection;

    public double MetresPerUnit => metresPerUnit;

    internal override bool IsGeographic => false;

    internal override bool IsMetric => metresPerUnit == 1;

    internal override string EsriWkt =>
        $"""PROJCS["{Name}",{datum.EsriWkt},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",{projection.FalseEasting / metresPerUnit}],PARAMETER["False_Northing",{projection.FalseNorthing / metresPerUnit}],PARAMETER["Central_Meridian",{projection.CentralMeridian}],PARAMETER["Scale_Factor",{projection.Scale}],PARAMETER["Latitude_Of_Origin",{projection.OriginLatitude}],UNIT["{(IsMetric ? "Meter" : "Foot")}",{metresPerUnit}]]""";

    public override LonLat ToLonLat(double x, double y)
    {
        (x, y) = (x * metresPerUnit, y * metresPerUnit);
        if (!(Math.Abs(x - projection.FalseEasting) < 3e6 && Math.Abs(y - projection.FalseNorthing) < 2e7))
        {
            return new LonLat(double.NaN, double.NaN);
        }

        _transforms.Value.Inverse.Transform(ref x, ref y);
        return datum.ToWorld(new LonLat(x, y));
    }

    public override (double X, double Y) FromLonLat(LonLat position)
    {
        var (x, y) = datum.FromWorld(position);
        if (!(Math.Abs(Math.IEEERemainder(x - projection.CentralMeridian, 360)) < ReachDegrees && Math.Abs(y) <= 90))
        {
            return (double.NaN, double.NaN);
        }

        _transforms.Value.Forward.Transform(ref x, ref y);
        return (x / metresPerUnit, y / metresPerUnit);
    }

    internal override (double East, double North) MetresPerUnitAt(double y) => (metresPerUnit, metresPerUnit);

    internal override bool HasSameCoordinates(CoordinateSystem other) =>
        other is TransverseMercatorSystem system
        && system.Datum.ShiftMetres == datum.ShiftMetres
        && system.MetresPerUnit == metresPerUnit
        && system.Projection.IsCloseTo(projection);

    private static (MathTransform Forward, MathTransform Inverse) CreateTransforms(Ellipsoid ellipsoid, TransverseMercator projection)
    {
        var factory = new CoordinateSystemFactory();
        var (east, north) = (new AxisInfo("East", AxisOrientationEnum.East), new AxisInfo("North", AxisOrientationEnum.North));
        var shape = factory.CreateFlattenedSphere(ellipsoid.Name, ellipsoid.SemiMajorMetres, ellipsoid.InverseFlattening, LinearUnit.Metre);
        var horizontal = factory.CreateHorizontalDatum(ellipsoid.Name, DatumType.HD_Geocentric, shape, null);
        var degrees = factory.CreateGeographicCoordinateSystem("Degrees", AngularUnit.Degrees, horizontal, PrimeMeridian.Greenwich, east, north);
        var method = factory.CreateProjection("Transverse Mercator", "Transverse_Mercator",
        [
            new("latitude_of_origin", projection.OriginLatitude),
            new("central_meridian", projection.CentralMeridian),
            new("scale_factor", projection.Scale),
            new("false_easting", projection.FalseEasting),
            new("false_northing", projection.FalseNorthing),
        ]);
        var metres = factory.CreateProjectedCoordinateSystem("Metres", degrees, method, LinearUnit.Metre, east, north);
        MathTransform forward = new CoordinateTransformationFactory().CreateFromCoordinateSystems(degrees, metres).MathTransform;
        return (forward, forward.Inverse());
    }
}

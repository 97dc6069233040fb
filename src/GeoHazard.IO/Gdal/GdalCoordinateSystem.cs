using System.Collections.Concurrent;
using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Vectors;
using static GeoHazard.IO.Gdal.GdalApi;

namespace GeoHazard.IO.Gdal;

/// <summary>A coordinate system that is not built in, with GDAL doing the transformations.</summary>
internal sealed class GdalCoordinateSystem : CoordinateSystem
{
    // Up to this, map units count as ground units, as they do in any GIS: it moves a slope by at most 0.6°.
    private const double ToleratedScaleError = 0.02;
    private const int EastThenNorth = 0;

    // A mosaic's files share one definition, which then lives as long as the process.
    private static readonly ConcurrentDictionary<string, Lazy<CoordinateSystem?>> Known = new();

    private readonly Definition _definition;
    private readonly double? _measuredAtX;

    private GdalCoordinateSystem(string name, int? epsg, Definition definition, double? measuredAtX = null)
        : base(name, epsg) => (_definition, _measuredAtX) = (definition, measuredAtX);

    internal override bool IsGeographic => _definition.MetresPerUnit is null;

    internal override bool IsMetric => _definition.MetresPerUnit == 1 && _measuredAtX is null;

    internal override string EsriWkt => _definition.EsriWkt;

    /// <summary>The system with this code: the built-in one, else GDAL's. <paramref name="place"/> starts a refusal.</summary>
    public static CoordinateSystem Find(int epsg, string place)
    {
        if (EpsgCatalog.Find(epsg) is CoordinateSystem builtIn)
        {
            return builtIn;
        }

        GdalLibrary.Require($"{place}: EPSG:{epsg} is not a built-in CRS, so it");
        return Cached($"EPSG:{epsg}", () => ImportEpsg(epsg))
            ?? throw new InvalidInputException($"{place}: EPSG:{epsg} is not a geographic or projected CRS that GDAL knows. Check the code.");
    }

    /// <summary>Null if GDAL cannot read the text or place it on the earth. GDAL must be available.</summary>
    public static CoordinateSystem? FromWkt(string wkt) => Cached(wkt, () => OSRNewSpatialReference(wkt));

    /// <summary>The system of a file that GDAL has opened: a built-in one wherever the definition is one.</summary>
    public static CoordinateSystem Of(nint system, string place) => PrjFile.Parse(WktOf(system, "WKT1") is { Length: > 0 } wkt ? wkt : WktOf(system, "WKT2"), place);

    /// <summary>The grid, with true ground lengths if its projection stretches it, as Mercator does.</summary>
    public static GridGeometry WithGroundScale(GridGeometry grid)
    {
        if (grid.Crs is not GdalCoordinateSystem { _definition.MetresPerUnit: double nominal } system)
        {
            return grid;
        }

        double x = (grid.West + grid.East) / 2;
        bool stretched = Array.Exists([grid.North, grid.South], y =>
            system.Measure(x, y) is var (east, north) && Math.Max(Math.Abs(east / nominal - 1), Math.Abs(north / nominal - 1)) > ToleratedScaleError);
        return stretched ? grid with { Crs = new GdalCoordinateSystem(system.Name, system.Epsg, system._definition, x) } : grid;
    }

    public override LonLat ToLonLat(double x, double y)
    {
        (x, y) = Transform(_definition.ToWorld, x, y);
        return new LonLat(x, y);
    }

    public override (double X, double Y) FromLonLat(LonLat position) => Transform(_definition.FromWorld, position.Longitude, position.Latitude);

    internal override (double East, double North) MetresPerUnitAt(double y) =>
        _measuredAtX is double x ? Measure(x, y)
        : _definition.MetresPerUnit is double metres ? (metres, metres)
        : GeographicSystem.Jgd2011.MetresPerUnitAt(y);

    internal override bool HasSameCoordinates(CoordinateSystem other) => (Epsg is not null && Epsg == other.Epsg) || base.HasSameCoordinates(other);

    private static CoordinateSystem? Cached(string key, Func<nint> create) =>
        Known.GetOrAdd(key, _ => new Lazy<CoordinateSystem?>(() =>
        {
            nint system = create();
            try
            {
                return system == 0 ? null : Describe(system);
            }
            finally
            {
                Release(system);
            }
        })).Value;

    private static string WktOf(nint system, string format)
    {
        bool exported = OSRExportToWktEx(system, out nint text, [$"FORMAT={format}", "MULTILINE=NO", null]) == 0;
        string wkt = exported ? Text(text) : "";
        VSIFree(text);
        return wkt;
    }

    private static nint ImportEpsg(int code)
    {
        nint system = OSRNewSpatialReference(null);
        // After a failure the system stays empty, and so is neither geographic nor projected.
        _ = OSRImportFromEPSG(system, code);
        return system;
    }

    private static void Release(nint system)
    {
        if (system != 0)
        {
            OSRRelease(system);
        }
    }

    private static CoordinateSystem? Describe(nint system)
    {
        _ = OSRStripVertical(system);
        int? epsg = Text(OSRGetAuthorityName(system, 0)) == "EPSG" && int.TryParse(Text(OSRGetAuthorityCode(system, 0)), CultureInfo.InvariantCulture, out int code) ? code : null;
        if (EpsgCatalog.Find(epsg ?? 0) is CoordinateSystem builtIn)
        {
            return builtIn;
        }

        bool inDegrees = OSRIsGeographic(system) != 0 && Math.Abs(OSRGetAngularUnits(system, 0) / double.DegreesToRadians(1) - 1) < 1e-9;
        if (!inDegrees && OSRIsProjected(system) == 0)
        {
            return null;
        }

        nint world = ImportEpsg(Datum.Wgs84.GeographicEpsg);
        OSRSetAxisMappingStrategy(system, EastThenNorth);
        OSRSetAxisMappingStrategy(world, EastThenNorth);
        var definition = new Definition(
            WktOf(system, "WKT1_ESRI"),
            inDegrees ? null : OSRGetTargetLinearUnits(system, null, 0),
            OCTNewCoordinateTransformation(system, world),
            OCTNewCoordinateTransformation(world, system));
        Release(world);
        return definition is { ToWorld: not 0, FromWorld: not 0, EsriWkt: not "" } ? new GdalCoordinateSystem(Text(OSRGetName(system)), epsg, definition) : null;
    }

    private (double X, double Y) Transform(nint transformation, double x, double y)
    {
        lock (_definition)
        {
            return OCTTransform(transformation, 1, ref x, ref y, 0) != 0 && double.IsFinite(x + y) ? (x, y) : (double.NaN, double.NaN);
        }
    }

    private (double East, double North) Measure(double x, double y)
    {
        const double Step = 10;
        return (Metres(ToLonLat(x - Step / 2, y), ToLonLat(x + Step / 2, y)) / Step, Metres(ToLonLat(x, y - Step / 2), ToLonLat(x, y + Step / 2)) / Step);

        static double Metres(LonLat from, LonLat to)
        {
            var (a, b) = (Ellipsoid.Wgs84.ToGeocentric(from), Ellipsoid.Wgs84.ToGeocentric(to));
            return double.Hypot(double.Hypot(a.X - b.X, a.Y - b.Y), a.Z - b.Z);
        }
    }

    /// <summary><paramref name="MetresPerUnit"/> is null for degrees. The two handles are GDAL's transformations.</summary>
    private sealed record Definition(string EsriWkt, double? MetresPerUnit, nint ToWorld, nint FromWorld);
}

using System.Globalization;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Vectors;

/// <summary>Coordinate systems in well-known text, as ArcGIS, QGIS and GDAL write a <c>.prj</c> file.</summary>
internal static class PrjFile
{
    private const int MostCharacters = 1 << 16;

    private static readonly string[] TransverseMercatorParameters = ["latitudeoforigin", "centralmeridian", "scalefactor", "falseeasting", "falsenorthing"];

    private static readonly (Datum Datum, string[] Names)[] DatumNames =
    [
        (Datum.Jgd2011, ["jgd2011", "japanesegeodeticdatum2011", "jgd2024", "japanesegeodeticdatum2024"]),
        (Datum.Jgd2000, ["jgd2000", "japanesegeodeticdatum2000"]),
        (Datum.Wgs84, ["wgs1984", "wgs84", "worldgeodeticsystem1984"]),
        (Datum.Nad83, ["northamerican1983", "northamericandatum1983", "nad83"]),
        (Datum.Tokyo, ["tokyo"]),
        (Datum.UnnamedGrs80, ["unnamedgrs1980", "unknownbasedongrs80ellipsoid", "unknownbasedongrs1980ellipsoid"]),
    ];

    /// <summary>The system in the <c>.prj</c> file of a data file; null if there is none.</summary>
    public static CoordinateSystem? Beside(string dataPath) => Sibling(dataPath, ".prj") is string path ? Parse(WholeFile.Read(path), path) : null;

    /// <summary>The file of the same name with another extension, in either case.</summary>
    public static string? Sibling(string path, string extension) =>
        Array.Find([Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists);

    /// <summary>Null for an empty file.</summary>
    public static CoordinateSystem? Parse(byte[] bytes, string place) =>
        Encoding.UTF8.GetString(WholeFile.ToUtf8(bytes, place).Span).Trim() is { Length: > 0 } text ? Parse(text, place) : null;

    /// <summary>A built-in system where the definition is one, else GDAL's. <paramref name="place"/> starts a refusal.</summary>
    public static CoordinateSystem Parse(string wkt, string place)
    {
        if (ArcInfoPrj.Parse(wkt) is ArcInfoPrj keywords)
        {
            return keywords.ToSystem()
                ?? throw new InvalidInputException($"{place}: its projection or datum is not one that is read from this older kind of .prj. Export a GeoTIFF, or remove the .prj and add --dem-crs EPSG:N.");
        }

        if (wkt.StartsWith("EPSG:", StringComparison.OrdinalIgnoreCase) && int.TryParse(wkt[5..], NumberStyles.None, CultureInfo.InvariantCulture, out int epsg))
        {
            return GdalCoordinateSystem.Find(epsg, place);
        }

        WktNode root = (wkt.Length <= MostCharacters ? WktNode.Parse(wkt) : null)
            ?? throw new InvalidInputException($"{place}: is not a CRS in well-known text. Export the data again from a GIS, or write its code there, such as EPSG:6677.");
        WktNode system = root.Keyword is "COMPD_CS" or "COMPOUNDCRS" ? root.Children.FirstOrDefault() ?? root : root;
        CoordinateSystem? builtIn = system.Keyword switch
        {
            "GEOGCS" => DatumOf(system) is Datum datum ? new GeographicSystem(datum) : null,
            "PROJCS" => Projected(system),
            _ => ByCode(system) ?? ByCode(root),
        };
        if (builtIn is not null)
        {
            return builtIn;
        }

        GdalLibrary.Require($"{place}: {CellText.Quote(system.Name)} is not a built-in CRS, so it");
        return GdalCoordinateSystem.FromWkt(wkt)
            ?? throw new InvalidInputException($"{place}: {CellText.Quote(system.Name)} is not a CRS that can be placed on the earth. Export the data again in JGD2011.");
    }

    public static Datum? DatumNamed(string name)
    {
        string key = CellText.Key(name.StartsWith("D_", StringComparison.OrdinalIgnoreCase) ? name[2..] : name);
        return Array.Find(DatumNames, known => known.Names.Contains(key)).Datum;
    }

    private static CoordinateSystem? ByCode(WktNode system) =>
        system.Child("ID", "AUTHORITY") is { Name: "EPSG" } id && id.Number(1) is > 0 and < 1e6 and double code ? EpsgCatalog.Find((int)code) : null;

    private static Datum? DatumOf(WktNode? geographic)
    {
        if (geographic?.Child("DATUM") is not WktNode named || geographic.Child("PRIMEM")?.Number(1) != 0
            || !(Math.Abs((geographic.Child("UNIT")?.Number(1) ?? 0) / double.DegreesToRadians(1) - 1) < 1e-6))
        {
            return null;
        }

        Datum? datum = DatumNamed(named.Name);
        return datum is not null && Math.Abs((named.Child("SPHEROID")?.Number(1) ?? 0) - datum.Ellipsoid.SemiMajorMetres) < 0.01 ? datum : null;
    }

    private static CoordinateSystem? Projected(WktNode system)
    {
        string method = CellText.Key(system.Child("PROJECTION")?.Name ?? "");
        double metresPerUnit = system.Child("UNIT")?.Number(1) ?? double.NaN;
        ILookup<string, double> parameters = system.Children.Where(child => child.Keyword == "PARAMETER").ToLookup(child => CellText.Key(child.Name), child => child.Number(1));
        if (DatumOf(system.Child("GEOGCS")) is not Datum datum || metresPerUnit is not (> 1e-4 and < 1e4))
        {
            return null;
        }

        if (method is "transversemercator" or "gausskruger")
        {
            double[] values = [.. TransverseMercatorParameters.Select(name => parameters[name].FirstOrDefault(double.NaN))];
            return values is [>= -90 and <= 90, >= -180 and <= 360, > 0.9 and < 1.1, > -1e9 and < 1e9, > -1e9 and < 1e9]
                ? EpsgCatalog.Identify(datum, new TransverseMercator(values[0], values[1], values[2], values[3] * metresPerUnit, values[4] * metresPerUnit), metresPerUnit)
                : null;
        }

        bool webMercator = method is "mercatorauxiliarysphere" or "popularvisualisationpseudomercator" || CellText.Key(system.Name).Contains("pseudomercator");
        return webMercator && metresPerUnit == 1 && parameters.All(parameter => parameter.First() == (parameter.Key == "scalefactor" ? 1 : 0)) ? WebMercatorSystem.Instance : null;
    }
}

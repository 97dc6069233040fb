using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace GeoHazard.Tests.Sites;

/// <summary>Tables and shapes for the tests of sites and of validation.</summary>
internal static class Rows
{
    public static string Published(string name) => Path.Combine(Needs.Repository, "tests", "GeoHazard.Tests", "Published", name);

    public static List<Dictionary<string, string>> Read(string path)
    {
        List<SheetRow> rows = [.. Sheet.Open(path).First().Rows];
        return [.. rows.Skip(1).Select(row => rows[0].Cells.Index().ToDictionary(name => name.Item, name => row[name.Index]))];
    }

    public static double Number(this Dictionary<string, string> row, string column) => double.Parse(row[column], CultureInfo.InvariantCulture);

    /// <summary>Writes shapes given as WKT in plane zone IX, named S0, S1 and so on.</summary>
    public static string SaveShapes(string path, params IEnumerable<string> shapes) => SaveShapes(path, shapes.Select(new WKTReader().Read));

    public static string SaveShapes(string path, IEnumerable<Geometry> shapes)
    {
        GeoJsonFile.Write(path, [new("site")], shapes.Select((shape, index) => new OutputFeature(shape.ToLonLat(CoordinateSystem.FromEpsg(6677)), [$"S{index}"])));
        return path;
    }

    public static string Box(double west, double south, double east, double north) => $"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))";
}

using System.Globalization;
using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Zones;

/// <summary>A made-up place, in metres east and north of a point on a central meridian, with a folder for its files.</summary>
internal sealed class Site : IDisposable
{
    private const double Northing = -50_000;

    private static readonly CoordinateSystem Plane = CoordinateSystem.FromEpsg(6677);

    public TempFolder Folder { get; } = new();

    public string Out => Folder["out"];

    public static LonLat LonLatOf(double x, double y) => Plane.ToLonLat(x, y + Northing);

    public static GridGeometry Square(double sideMetres, double cellMetres = 1) =>
        new((int)(sideMetres / cellMetres), (int)(sideMetres / cellMetres), -sideMetres / 2 + 0.3, Northing + sideMetres / 2 - 0.1, cellMetres, cellMetres, Plane);

    /// <summary>The distance past the toe of a straight slope that faces a bearing.</summary>
    public static Func<double, double, double> Facing(double bearing) =>
        (x, y) => x * double.SinPi(bearing / 180) + y * double.CosPi(bearing / 180);

    /// <summary>The distance past the toe for each plan that a slope is tested in.</summary>
    public static Func<double, double, double> Plan(string name) => name switch
    {
        "ridge" => (x, y) => double.Hypot(x, y) - 40,
        "hollow" => (x, y) => 55 - double.Hypot(x, y),
        "corner" => (x, y) => OutsideSquare(0.8 * x + 0.6 * y, 0.8 * y - 0.6 * x, 15) - 25,
        "pit" => (x, y) => -OutsideSquare(0.8 * x + 0.6 * y, 0.8 * y - 0.6 * x, 50),
        _ => Facing(double.Parse(name, CultureInfo.InvariantCulture)),
    };

    public static Func<double, double, double> Slope(Func<double, double, double> pastToe, double height, double degrees) =>
        (x, y) => Math.Clamp(-pastToe(x, y) * double.TanPi(degrees / 180), 0, height);

    /// <summary>How far from the true edge the worst misplaced point lies, of points 0.4 m apart near it and 1.2 m elsewhere. A gap or a stripe counts by its depth.</summary>
    public static double WorstError(Geometry shape, Func<double, double, double> along, double from, double to, double radius)
    {
        var locator = new IndexedPointInAreaLocator(shape);
        double worst = 0;
        for (int row = 0; row <= radius / 0.2; row++)
        {
            for (int column = 0; column <= radius / 0.2; column++)
            {
                double x = 0.4 * column - radius, y = 0.4 * row - radius, depth = Math.Min(along(x, y) - from, to - along(x, y));
                bool tested = Math.Abs(depth) > worst && (Math.Abs(depth) < 2 || (row % 3, column % 3) == (0, 0)) && x * x + y * y <= radius * radius;
                if (tested && depth > 0 == (locator.Locate(new Coordinate(x, y)) == Location.Exterior))
                {
                    worst = Math.Abs(depth);
                }
            }
        }

        return worst;
    }

    public static MemoryRaster Surface(GridGeometry grid, Func<double, double, double> height) => MemoryRaster.FromFunction(grid, (x, y) =>
    {
        var (east, north) = grid.Crs.TransformTo(Plane, x, y);
        return Math.Round(100 + height(east, north - Northing), 2);
    });

    /// <summary>Writes a DEM in whole centimetres, as GSI's are.</summary>
    public string Dem(GridGeometry grid, Func<double, double, double> height)
    {
        GeoTiffWriter.Write(Folder["dem.tif"], Surface(grid, height), new GeoTiffStyle(), RunSettings.Default);
        return Folder["dem.tif"];
    }

    public string Features(string[] columns, params (string Wkt, object[] Values)[] features)
    {
        GeoJsonFile.Write(Folder["features.geojson"], [.. columns.Select(name => new OutputColumn(name))], features.Select(feature =>
            new OutputFeature(new NetTopologySuite.IO.WKTReader().Read(feature.Wkt).Moved((x, y) => (x, y + Northing)).ToLonLat(Plane), feature.Values)));
        return Folder["features.geojson"];
    }

    public Outcome Try(params string[] args) => Tool.GeoHazard([.. args, "--out", Out, "--overwrite", "--lang", "en", "--json"]);

    public JsonNode Run(params string[] args) => Try(args).Json;

    /// <summary>A result's features of one kind, in metres. None may need mending.</summary>
    public Geometry Shape(string layer, string key, string kind)
    {
        var warnings = new Warnings();
        VectorLayer read = VectorFile.Read(Path.Combine(Out, $"{layer}.geojson"), warnings);
        Assert.Empty(warnings.ToList());
        var column = new TableColumn(key);
        return new GeometryFactory().BuildGeometry(read.Shapes.Zip(read.Attributes(column).Rows)
            .Where(both => both.Second.Text(column) == kind).Select(both => both.First.FromLonLat(Plane).Moved((x, y) => (x, y - Northing))));
    }

    public Geometry Zone(string kind) => Shape("zones", "zone", kind);

    public float ValueAt(string raster, double x, double y)
    {
        using RasterSource layer = GeoTiffReader.Open(Path.Combine(Out, raster));
        return layer.Load(layer.Grid.Bounds).ValueAt(x, y + Northing);
    }

    /// <summary>The cells of buildings.csv, by a building's id and a column's name.</summary>
    public Func<string, string, string> Buildings()
    {
        var id = new TableColumn("id");
        var table = Table.Read(Path.Combine(Out, "buildings.csv"), new Warnings(), id);
        return (building, column) => table.Rows.Single(row => row.Text(id) == building).Text(table.Headers.ToList().IndexOf(column));
    }

    public void Dispose() => Folder.Dispose();

    private static double OutsideSquare(double x, double y, double half) =>
        double.Hypot(Math.Max(Math.Abs(x) - half, 0), Math.Max(Math.Abs(y) - half, 0)) + Math.Min(Math.Max(Math.Abs(x), Math.Abs(y)) - half, 0);
}

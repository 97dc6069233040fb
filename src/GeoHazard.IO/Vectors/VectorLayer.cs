using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.IO.Vectors;

/// <summary>The features of a vector file, in longitude and latitude. A reader adds them one by one.</summary>
internal sealed class VectorLayer(string path, Warnings warnings)
{
    private const int MostAttributes = 2000;

    private readonly List<Geometry> _shapes = [];
    private readonly List<SheetRow> _rows = [];
    private readonly OrderedDictionary<string, int> _columns = [];
    private int _repaired;

    public string Path => path;

    /// <summary>Valid and flat. A feature with no geometry has an empty one.</summary>
    public IReadOnlyList<Geometry> Shapes => _shapes;

    /// <summary>The attributes, with row i for shape i, read as any other table is.</summary>
    public Table Attributes(params IReadOnlyList<TableColumn> known) => Table.OfFeatures(path, [.. _columns.Keys], _rows, known);

    /// <param name="shape">In <paramref name="crs"/>, with x east.</param>
    public void Add(Geometry? shape, CoordinateSystem crs, IEnumerable<(string Name, string Text)> attributes)
    {
        _shapes.Add(shape is null ? GeometryCollection.Empty : Placed(shape, crs));
        string[] cells = new string[_columns.Count];
        Array.Fill(cells, "");
        foreach (var (name, text) in attributes)
        {
            if (_columns.TryAdd(name, _columns.Count))
            {
                cells = _columns.Count <= MostAttributes ? [.. cells, ""] : throw new InvalidInputException($"{path}: has more than the limit of {MostAttributes:N0} attributes. Remove some.");
            }

            cells[_columns[name]] = CellText.Trim(text);
        }

        _rows.Add(new SheetRow(_shapes.Count, cells));
    }

    /// <summary>Reports what was mended or missing, once all features are in.</summary>
    public VectorLayer Finish()
    {
        if (_repaired > 0)
        {
            warnings.Add($"{path}: {_repaired:N0} shape(s) were invalid, such as an outline that crosses itself, and were repaired. Check them in a GIS.");
        }

        if (_shapes.Count(shape => shape.IsEmpty) is > 0 and int empty)
        {
            warnings.Add($"{path}: {empty:N0} feature(s) have no shape; the first is feature {_shapes.FindIndex(shape => shape.IsEmpty) + 1}.");
        }

        return this;
    }

    private Geometry Placed(Geometry shape, CoordinateSystem crs)
    {
        Geometry placed = shape.Moved((x, y) =>
            crs.ToLonLat(x, y) is { Longitude: >= -180 and <= 180, Latitude: >= -90 and <= 90 } place && (!crs.IsGeographic || (Math.Abs(x) <= 180 && Math.Abs(y) <= 90))
                ? (place.Longitude, place.Latitude)
                : throw new InvalidInputException(
                    $"{path}: feature {_shapes.Count + 1}: ({x}, {y}) is no place in {crs}. "
                    + (Math.Abs(x) <= 90 && Math.Abs(y) <= 180 ? "Longitude must come before latitude." : "Export the layer again from a GIS, with its CRS set.")));
        if (placed.IsValid)
        {
            return placed;
        }

        // Overlapping parts of a collection are valid; a MultiPolygon's are joined.
        _repaired++;
        return GeometryFixer.Fix(placed);
    }
}

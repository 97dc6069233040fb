using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Zones;

/// <summary>The user's buildings, as outlines or points, and the list of findings that carries their own attributes through.</summary>
internal sealed class BuildingList
{
    private static readonly TableColumn Id = new("id", "建物番号", "番号", "fid", "name", "名称");

    private readonly Table _table;

    public BuildingList(string path, Warnings warnings, params IReadOnlyList<TableColumn> known)
    {
        VectorLayer layer = VectorFile.Read(path, warnings);
        Shapes = layer.Shapes.Count > 0 ? layer.Shapes : throw new InvalidInputException($"{path}: holds no building. Give outlines or points.");
        _table = layer.Attributes([Id, .. known]);
    }

    /// <summary>In longitude and latitude. A feature with no geometry has an empty one.</summary>
    public IReadOnlyList<Geometry> Shapes { get; }

    public IReadOnlyList<TableRow> Rows => _table.Rows;

    /// <summary>The values of every cell whose centre is within one cell of a building. Off the raster there are none.</summary>
    public static IEnumerable<float> CellsAt(Geometry building, RasterSource raster)
    {
        GridGeometry grid = raster.Grid;
        Geometry cells = building.FromLonLat(grid.Crs).Moved(grid.CellAt);
        if (cells.IsEmpty || !Array.TrueForAll(cells.Coordinates, corner => corner.IsValid))
        {
            return [];
        }

        return CellCover.Rows(cells.Buffer(1, 4).Moved(grid.CentreOf), grid).SelectMany(row => raster.Load(row).Cells);
    }

    /// <summary>Writes buildings.csv and buildings.xlsx.</summary>
    public void Write(ResultFolder folder, IReadOnlyList<OutputColumn> columns, IEnumerable<(int Building, object?[] Values)> findings, Language language)
    {
        OutputColumn[] own = [new("id"), new("lat", 6), new("lon", 6), .. columns, new("note")];
        OutputColumn[] all = [.. own, .. OutputColumn.Carried(_table, own)];
        object?[][] rows = [.. findings.Select(finding =>
        {
            var (row, centre) = (Rows[finding.Building], Shapes[finding.Building].Centroid.Coordinate);
            string id = row.IsBlank(Id) ? $"{finding.Building + 1}" : row.Text(Id);
            return (object?[])[id, centre?.Y, centre?.X, .. finding.Values, Estimate.Label.In(language), .. _table.OtherColumns.Select(row.Carried)];
        })];
        CsvFile.Write(folder.PathOf("buildings.csv"), all, rows);
        XlsxFile.Write(folder.PathOf("buildings.xlsx"), new OutputSheet("buildings", all, rows));
    }
}

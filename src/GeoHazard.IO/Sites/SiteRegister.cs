using System.Collections.Concurrent;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Shaking;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Sites;
using NetTopologySuite.Geometries;
using static GeoHazard.IO.Sites.SiteColumns;

namespace GeoHazard.IO.Sites;

/// <summary>The sites of a table or a vector file: a row for each block where heights were read, else a row for each site.</summary>
internal sealed class SiteRegister
{
    private const int MostBlocks = 3;

    // About 2 km. Rows farther apart than this are two sites that share a name.
    private const double MostDegreesApart = 0.02;

    private static readonly (BlockPosition, string[])[] PositionWords =
    [
        (BlockPosition.Upper, ["upper", "上部", "上", "top", "上段"]),
        (BlockPosition.Middle, ["middle", "中部", "中", "mid", "中段"]),
        (BlockPosition.Lower, ["lower", "下部", "下", "bottom", "下段"]),
    ];

    private readonly IReadOnlyList<Geometry>? _shapes;
    private readonly ConcurrentDictionary<string, BlockPosition?> _positionsByText = [];
    private readonly Positions? _starts;
    private readonly Positions? _ends;

    private SiteRegister(Table table, IReadOnlyList<Geometry>? shapes, TableDatum datum, RunSettings run)
    {
        (Table, _shapes, HasHeights) = (table, shapes, Heights.Any(table.Has));
        _ends = table.Has(EndLatitude) || table.Has(EndLongitude) ? new Positions(table, datum, EndLatitude, EndLongitude) : null;
        _starts = _ends is not null || table.Has(Positions.Latitude) || table.Has(Positions.Longitude) ? new Positions(table, datum) : null;
        if (HasHeights)
        {
            table.Require([Name, .. Corners, .. Cells.Any(table.Has) ? Cells : [Curvature]]);
        }
        else if (shapes is null)
        {
            table.Require(Positions.Latitude, Positions.Longitude);
        }

        Sites = TileRunner.Map("Reading sites", HasHeights ? Groups() : [.. table.Rows.Index().Select(row => new List<(int, TableRow)> { row })], run, SiteOf);
    }

    public Table Table { get; }

    public IReadOnlyList<Site> Sites { get; }

    public bool HasHeights { get; }

    public bool HasPositions => _shapes is not null || _starts is not null;

    public bool HasPga => Table.Has(Pga);

    public static SiteRegister Read(string path, TableDatum datum, Warnings warnings, RunSettings run)
    {
        VectorLayer? layer = VectorFile.HasVectorName(path) ? VectorFile.Read(path, warnings) : null;
        if (layer is { Shapes.Count: 0 })
        {
            throw new InvalidInputException($"{path}: has no features. Give the sites as points, survey lines or polygons.");
        }

        TableColumn[] places = layer is null ? [Positions.Latitude, Positions.Longitude, EndLatitude, EndLongitude] : [];
        Table Open(TableColumn[] more) => layer?.Attributes([Name, Prefecture, Pga, .. more]) ?? Table.Read(path, warnings, [Name, .. places, .. more, Prefecture, Pga]);
        Table table = Open([.. Heights, .. OfBlocks]);
        var register = new SiteRegister(!Heights.Any(table.Has) && OfBlocks.Any(table.Has) ? Open([]) : table, layer?.Shapes, datum, run);
        if (register.Sites.CountBy(site => site.Name).Where(name => name.Value > 1).ToList() is [var first, ..] shared)
        {
            warnings.Add($"{register.Table.Place}: {shared.Count:N0} name(s), such as {CellText.Quote(first.Key)}, belong to several sites. Each site was assessed on its own.");
        }

        return register;
    }

    /// <summary>Refuses accelerations that are too small to be gal.</summary>
    public void CheckPgaUnit(Warnings warnings)
    {
        if (Sites.Select(site => site.PgaGal).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Max() is < PgaUnits.SureGal and double largest
            && Table.UnitAt(Table.Header.IndexOf(Pga)!.Value) is null)
        {
            PgaUnits.CheckIsGal(largest, $"{Table.Place}, {Table.ColumnPlace(Table.Header.IndexOf(Pga)!.Value)}", "Give it in gal, or name the unit in the header, as in pga (g).", warnings);
        }
    }

    /// <summary>NaN if the cell is blank, or holds the −9999 of NILIM's program.</summary>
    private static double Number(TableRow row, TableColumn column, double least, double most) =>
        row.OptionalNumber(column) is double value and not HeightGrid.Void ? (value >= least && value <= most ? value : row.Number(column, least, most)) : double.NaN;

    private static double HeightIn(TableRow row, TableColumn column) => Number(row, column, HeightGrid.LeastMetres, HeightGrid.MostMetres);

    private static double PgaIn(TableRow row) => Number(row, Pga, 0, PgaUnits.MostGal);

    private static double FirstKnown(IEnumerable<double> values) => values.Aggregate((first, next) => double.IsNaN(first) ? next : first);

    private BlockPosition? PositionIn(TableRow row) =>
        _positionsByText.TryGetValue(row.Text(Part), out BlockPosition? known) ? known : _positionsByText[row.Text(Part)] = row.Choice(Part, PositionWords);

    private void CheckFits(TableRow row, List<(int Index, TableRow Row)> site)
    {
        if (PositionIn(row) is BlockPosition position && site.Find(other => PositionIn(other.Row) == position).Row is TableRow twin)
        {
            throw row.Error(
                row.Text(Name) == "" ? Name : Part,
                $"site {CellText.Quote(site[0].Row.Text(Name))} has this block in row {twin.RowNumber} already. Give each site its own name, and each block one row.");
        }

        if (site.Count == MostBlocks)
        {
            throw row.Error(Name, $"site {CellText.Quote(site[0].Row.Text(Name))} has more than {MostBlocks} blocks. Give each site its own name.");
        }
    }

    /// <summary>The rows of each site. Merged cells leave the name and the prefecture blank below a site's first row.</summary>
    private List<List<(int Index, TableRow Row)>> Groups()
    {
        List<List<(int Index, TableRow Row)>> sites = [];
        Dictionary<(string Name, string Prefecture), List<(int, TableRow)>> byName = [];
        List<(int, TableRow)>? site = null;
        foreach (var (index, row) in Table.Rows.Index())
        {
            var (name, prefecture) = (CellText.Fold(row.Text(Name)), row.Text(Prefecture));
            if (name == "" && (site is null || PositionIn(row) is null))
            {
                throw row.Error(Name, "has no value. Enter the site's name.");
            }

            if (name != "" && !byName.TryGetValue((name, prefecture), out site))
            {
                sites.Add(site = []);
                byName[(name, prefecture)] = byName[(name, "")] = site;
            }

            CheckFits(row, site!);
            site!.Add((index, row));
        }

        return sites;
    }

    private Site SiteOf(List<(int Index, TableRow Row)> rows)
    {
        TableRow first = rows[0].Row;
        string name = first.Text(Name) == "" ? $"{Table.RowWord} {first.RowNumber}" : first.Text(Name);
        Geometry? shape = null;
        foreach (var (rowIndex, row) in rows)
        {
            Geometry? own = ShapeOf(rowIndex, row);
            shape ??= own;
            if (own is not null && own.EnvelopeInternal.Distance(shape!.EnvelopeInternal) > MostDegreesApart)
            {
                throw row.Error(Name, $"{CellText.Quote(name)} is also in {Table.RowWord} {first.RowNumber}, at another place. Correct the position, or give each site its own name.");
            }
        }

        object?[][] carried = [.. rows.Select(row => Table.OtherColumns.Select(row.Row.Carried).ToArray())];
        return new Site(name, shape, HasHeights ? [.. rows.Select((row, at) => BlockOf(row.Row, carried[at])).OfType<SiteBlock>()] : [])
        {
            Prefecture = first.Text(Prefecture),
            PgaGal = FirstKnown(rows.Select(row => PgaIn(row.Row))),
            LengthMetres = FirstKnown(rows.Select(row => Number(row.Row, Length, 0, double.MaxValue))),
            WidthMetres = FirstKnown(rows.Select(row => Number(row.Row, Width, 0, double.MaxValue))),
            Carried = [.. carried[0].Select((_, column) => carried.Select(cells => cells[column]).FirstOrDefault(cell => cell is not null))],
        };
    }

    private Geometry? ShapeOf(int index, TableRow row)
    {
        if (_shapes is not null)
        {
            return _shapes[index].IsEmpty ? null : _shapes[index];
        }

        return (_starts?.OptionalOf(row), _ends?.OptionalOf(row)) switch
        {
            (LonLat start, LonLat end) when start != end => new LineString([new Coordinate(start.Longitude, start.Latitude), new Coordinate(end.Longitude, end.Latitude)]),
            (LonLat start, _) => new Point(start.Longitude, start.Latitude),
            _ => null,
        };
    }

    /// <summary>Null for a row without any height, as the middle row of a short slope is.</summary>
    private SiteBlock? BlockOf(TableRow row, object?[] carried)
    {
        double[] corners = [.. Corners.Select(column => HeightIn(row, column))];
        double[] cells = [.. Cells.Select(column => HeightIn(row, column))];
        double given = Number(row, Curvature, -1, 1);
        if (corners.All(double.IsNaN) && cells.All(double.IsNaN) && double.IsNaN(given))
        {
            return null;
        }

        double curvature = cells.Any(double.IsNaN) ? given : SiteBlock.CurvatureOf(cells);
        return new SiteBlock(PositionIn(row), new CornerHeights(corners[0], corners[1], corners[2], corners[3]), cells.All(double.IsNaN) ? [] : cells, curvature)
        {
            PgaGal = PgaIn(row),
            Carried = carried,
        };
    }
}

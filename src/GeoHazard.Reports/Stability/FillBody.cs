using GeoHazard.Fills;
using GeoHazard.Grids;
using GeoHazard.IO.Tables;
using GeoHazard.Reports.Fills;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Stability;

/// <summary>One fill of a result of <c>fills</c>, with the old and the new ground around it.</summary>
internal sealed class FillBody
{
    // Our choice: how far its section runs on beyond it.
    private const double MarginMetres = 30;

    private readonly MemoryRaster _new;
    private readonly Func<double, double, float> _depthAt;

    private FillBody(FillsResult result, Fill fill, CellWindow[] rows)
    {
        int margin = (int)Math.Ceiling(MarginMetres / result.Grid.CellWidth) + 1;
        CellWindow window = rows.Aggregate((all, row) => all.Union(row)).Grow(margin, margin).Intersect(result.Grid.Bounds);
        (Fill, _new) = (fill, result.Ground.Load(window));
        MemoryRaster old = result.OldGround.Load(window);
        float[] depths = new float[window.CellCount];
        foreach (CellWindow row in rows)
        {
            int first = window.IndexOf(row.Column, row.Row);
            for (int cell = first; cell < first + row.Width; cell++)
            {
                depths[cell] = _new.Cells[cell] > old.Cells[cell] ? _new.Cells[cell] - old.Cells[cell] : 0;
            }
        }

        var depth = new MemoryRaster(_new.Grid, depths);
        _depthAt = depth.ValueAt;
        Columns = SoilColumn.Between(old, _new, (column, row) => depth[column, row] > 0);
    }

    public Fill Fill { get; }

    public SoilColumn[] Columns { get; }

    public double CellMetres => _new.Grid.CellWidth;

    /// <summary>The column that the section passes through: the nearest to the fill's centre.</summary>
    public SoilColumn Middle => Columns.MinBy(column => double.Hypot(column.East - Fill.Shape.Centre.X, column.North - Fill.Shape.Centre.Y));

    /// <exception cref="InvalidInputException">The folder holds no such fill.</exception>
    public static FillBody Read(string folder, string id, Warnings warnings)
    {
        using var result = FillsResult.Open(folder, warnings);
        Fill fill = result.Fills.FirstOrDefault(one => one.Id == id) ?? throw new InvalidInputException(
            $"{folder}: has no fill {CellText.Quote(id)}. " + (result.Fills is [Fill first, ..] ? $"Give --fill an id from fills.csv, such as {first.Id}." : "It holds no fills at all."));
        return CellCover.Rows(fill.Outline, result.Grid).ToArray() is [_, ..] rows && new FillBody(result, fill, rows) is { Columns: [_, ..] } body
            ? body
            : throw new InvalidInputException($"{folder}: the new ground is nowhere above the old inside the outline of {id}. Check the outline in fills.geojson.");
    }

    /// <summary>The section through <see cref="Middle"/>, with x rising towards the azimuth, as far as the new ground is known.</summary>
    public Section SectionAlong(double azimuthDegrees, FillSoils soils, Language language)
    {
        const int MostSteps = 2000;
        var (middle, (east, north)) = (Middle, Math.SinCos(double.DegreesToRadians(azimuthDegrees)));
        double diagonal = double.Hypot(_new.Grid.Width, _new.Grid.Height) * CellMetres, step = Math.Max(CellMetres, diagonal / MostSteps);
        (double X, double Ground, double Depth) At(double along) =>
            (along, _new.ValueAt(middle.East + along * east, middle.North + along * north), _depthAt(middle.East + along * east, middle.North + along * north));
        IEnumerable<(double X, double Ground, double Depth)> Walk(int sign) =>
            Enumerable.Range(1, MostSteps).Select(count => At(sign * count * step)).TakeWhile(point => double.IsFinite(point.Ground));

        (double X, double Ground, double Depth)[] points = [.. Walk(-1).Reverse(), At(0), .. Walk(1)];
        double from = points.First(point => point.Depth > 0).X - MarginMetres, to = points.Last(point => point.Depth > 0).X + MarginMetres;
        points = Array.FindAll(points, point => point.X >= from && point.X <= to);
        // A lone column among voids still gets a section, one cell long.
        points = points is [var only] ? [only, only with { X = step }] : points;
        Profile Line(double depthShare) => new(points.Select(point => new SectionPoint(Math.Round(point.X - points[0].X, 2), Math.Round(point.Ground - depthShare * point.Depth, 2))));

        Section section = soils.ToSection(Line(0), Line(1));
        return section with
        {
            Name = language.Pick($"{Fill.Id} の中央を通る断面（方位 {azimuthDegrees:0}°）", $"Section through the middle of {Fill.Id}, towards {azimuthDegrees:0}°"),
            Layers = [section.Layers[0] with { Name = language.Pick("盛土", "fill") }, section.Layers[1] with { Name = language.Pick("地山", "ground") }],
        };
    }
}

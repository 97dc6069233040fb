using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>A grid as one line of text for each cell's centre, in any order and with any cells missing. Opening it takes a pass over the file.</summary>
internal sealed class XyzText : BlockedRaster
{
    private const int MostValuesAnAxis = 500_000;

    private readonly InputFile _file;
    private readonly XyzLayout _layout;
    private readonly DemContext _context;
    private readonly Dictionary<int, (TextPlace From, long LastOffset)> _strips;

    private XyzText(InputFile file, XyzLayout layout, GridGeometry grid, XyzAxis north, DemContext context)
        : base(grid, grid.Width, DemLimits.StripRows(grid), context.Cache)
    {
        (_file, _layout, _context) = (file, layout, context);
        _strips = north.Stretches(y => (int)Math.Round(grid.CellAt(0, y).Row) / BlockHeight);
    }

    public static DemPart Open(InputFile file, XyzLayout layout, DemContext context)
    {
        var sidecars = Sidecars.Of(file);
        CoordinateSystem crs = sidecars.Crs ?? context.CrsFor(file);
        var (first, second, points) = Survey(file, layout, crs.IsGeographic ? 1e-8 : 1e-3, context);
        if (first.Spacing() is not double firstStep || second.Spacing() is not double secondStep || IsScattered(points, first, firstStep, second, secondStep, crs))
        {
            throw NotAGrid(file);
        }

        AxisOrder order = layout.Order ?? context.XyzOrder ?? OrderByRange(first, second, crs) ?? OrderByLines(file, first, second, context.Warnings);
        var (east, cellWidth, north, cellHeight) = order == AxisOrder.EastNorth ? (first, firstStep, second, secondStep) : (second, secondStep, first, firstStep);
        var (width, height) = (Cells(east, cellWidth), Cells(north, cellHeight));
        DemLimits.CheckSize(file.Name, width, height);
        var grid = new GridGeometry((int)width, (int)height, east.Least - cellWidth / 2, north.Most + cellHeight / 2, cellWidth, cellHeight, crs);
        return new DemPart(file.Name, "XYZ text", new XyzText(file, layout with { Order = order }, grid, north, context)) { MetresPerHeightUnit = layout.MetresPerHeightUnit ?? sidecars.MetresPerHeightUnit };
    }

    internal override void Decode(long index, Span<float> cells)
    {
        cells.Fill(float.NaN);
        if (!_strips.TryGetValue((int)index, out var stretch))
        {
            return;
        }

        CellWindow strip = WindowOf(index);
        // From the start, a file in a zip need not be unpacked.
        using var text = new TextScanner(_file, _strips.Count == 1 ? TextPlace.Start : stretch.From, _context.Cancellation);
        while (text.Place.Offset <= stretch.LastOffset && text.NextLine(out ReadOnlySpan<byte> line))
        {
            if (text.Line > _layout.SkippedLines && _layout.TryRead(text, line, out var point))
            {
                var at = _layout.Order == AxisOrder.EastNorth ? Grid.CellAt(point.First, point.Second) : Grid.CellAt(point.Second, point.First);
                var (column, row) = ((int)Math.Round(at.Column), (int)Math.Round(at.Row));
                if (strip.Contains(column, row))
                {
                    ref float cell = ref cells[strip.IndexOf(column, row)];
                    cell = float.IsNaN(cell) || cell == (float)point.Height
                        ? (float)point.Height
                        : throw text.Refusal($"an earlier line gave this point another height, {cell}. Keep one of them.");
                }
            }
        }
    }

    private static (XyzAxis First, XyzAxis Second, long Points) Survey(InputFile file, XyzLayout layout, double resolution, DemContext context)
    {
        var (first, second, points) = (new XyzAxis(resolution), new XyzAxis(resolution), 0L);
        using var text = new TextScanner(file, TextPlace.Start, context.Cancellation);
        for (TextPlace place = text.Place; text.NextLine(out ReadOnlySpan<byte> line); place = text.Place)
        {
            if (text.Line > layout.SkippedLines && layout.TryRead(text, line, out var point))
            {
                first.Add(point.First, place);
                second.Add(point.Second, place);
                points += Math.Max(first.Count, second.Count) <= MostValuesAnAxis ? 1 : throw NotAGrid(file);
            }
        }

        return (first, second, points);
    }

    private static double Cells(XyzAxis axis, double step) => Math.Round((axis.Most - axis.Least) / step) + 1;

    /// <summary>Laser points given to the centimetre do lie on a grid, but on a very fine and nearly empty one.</summary>
    private static bool IsScattered(long points, XyzAxis first, double firstStep, XyzAxis second, double secondStep, CoordinateSystem crs) =>
        points / (Cells(first, firstStep) * Cells(second, secondStep)) < (Math.Min(firstStep, secondStep) * (crs.IsGeographic ? 1e5 : 1) < 0.2 ? 0.25 : 0.001);

    /// <summary>No latitude passes 90°, and no easting of UTM 1,000 km.</summary>
    private static AxisOrder? OrderByRange(XyzAxis first, XyzAxis second, CoordinateSystem crs)
    {
        static bool Passes(XyzAxis axis, double bound) => Math.Max(-axis.Least, axis.Most) > bound;
        var (firstIsEast, secondIsEast) = crs switch
        {
            { IsGeographic: true } => (Passes(first, 90), Passes(second, 90)),
            TransverseMercatorSystem { IsMetric: true } => (Passes(second, 1e6), Passes(first, 1e6)),
            _ => (false, false),
        };
        return firstIsEast == secondIsEast ? null : firstIsEast ? AxisOrder.EastNorth : AxisOrder.NorthEast;
    }

    /// <summary>Rasters are written from north to south and from west to east, so a coordinate that alone runs down is north.</summary>
    private static AxisOrder OrderByLines(InputFile file, XyzAxis first, XyzAxis second, Warnings warnings)
    {
        if (first.Descends == second.Descends || !first.IsOrdered || !second.IsOrdered)
        {
            throw file.Refusal("nothing in it shows which coordinate is north: surveyors' X is north, and that of GIS is east.\nAdd --xyz-order east-north or north-east.");
        }

        warnings.Add($"In XYZ text the {(first.Descends ? "first" : "second")} coordinate was taken as north, because the lines run down it. If that is wrong, add --xyz-order.");
        return first.Descends ? AxisOrder.NorthEast : AxisOrder.EastNorth;
    }

    private static InvalidInputException NotAGrid(InputFile file) =>
        file.Refusal("its points do not lie on a regular grid of at least 2 x 2. Make a grid of them first, with gdal_grid or QGIS.");
}

using System.Text;
using GeoHazard.Grids;
using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;
using GeoHazard.Terrain;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using Asset = GeoHazard.Planning.Impact.Asset;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>The maps of one karte, as SVG on one frame. Their looks are in karte.css.</summary>
internal sealed class KarteMaps
{
    private const int Width = 800, Height = 600;
    private const int MostPixelsAcross = 160;
    private const int MostContours = 30;

    private static readonly Rgba FillInk = new(215, 48, 31), CutInk = new(33, 102, 172);

    private readonly PlannedFill _fill;
    private readonly Envelope _box;
    private readonly FillGround _ground;
    private readonly RunSettings _run;
    private readonly Lazy<Html> _newRelief;

    public KarteMaps(PlannedFill fill, RasterSource ground, RasterSource difference, RunSettings run)
    {
        (_fill, _run, _box) = (fill, run, FrameRound(fill.Impact!.EnvelopeInternal));
        int across = (int)Math.Clamp(_box.Width / ground.Grid.CellWidth / 4, 20, MostPixelsAcross / 4) * 4;
        var grid = new GridGeometry(across, across * Height / Width, _box.MinX, _box.MaxY, _box.Width / across, _box.Width / across, ground.Grid.Crs);
        var cells = FillGround.Load(ground, difference, _box);
        _ground = new FillGround(MemoryRaster.FromFunction(grid, (x, y) => cells.Old.ValueAt(x, y)), MemoryRaster.FromFunction(grid, (x, y) => cells.New.ValueAt(x, y)));
        float[] heights = [.. _ground.New.Cells.Where(float.IsFinite).DefaultIfEmpty(0)];
        ContourMetres = RoundUp(Math.Max(1, (heights.Max() - heights.Min()) / MostContours));
        DeepestMetres = RoundUp(Math.Max(1, 0.8 * (fill.Measures.MaxDepthMetres ?? 1)));
        SurveyLine square = fill.LargestBlock.Block.Line.Across();
        CrossProfile = GroundProfile.Cut(square.Spanning(fill.LargestBlock.Block.Shape) ?? square, fill.Listed.Detected!.Outline, cells);
        _newRelief = new(() => Relief(_ground.New));
    }

    public double ContourMetres { get; }

    /// <summary>The ground across the middle of the largest block's survey line.</summary>
    public GroundProfile CrossProfile { get; }

    /// <summary>The change in height at which the difference map's colours end.</summary>
    public double DeepestMetres { get; }

    public Html OldGround() => Frame("small", Relief(_ground.Old), Outline());

    public Html NewGround() => Frame("small", _newRelief.Value, Outline());

    public Html Difference()
    {
        Rgba[] pixels = [.. _ground.New.Cells.Zip(_ground.Old.Cells, (now, old) => ColourOf(now - old))];
        return Frame("small", Picture(Png.Encode(_ground.Grid.Width, _ground.Grid.Height, pixels)), Outline());
    }

    public Html Blocks() => Frame("small", Html.Of($"{_fill.Blocks.Select(block => Shape($"block tint{block.Block.Number % 4}", block.Block.Shape))}"), Outline(), Lines());

    /// <summary>The plan view of 様式3: blocks, survey lines, the impact area and what stands in it.</summary>
    public Html Plan(AssetIndex assets) => Frame(
        "large",
        _newRelief.Value,
        Shape("impact", _fill.Impact!),
        Html.Join(_fill.Blocks.Select(block => Shape("block", block.Block.Shape))),
        Html.Join(assets.Near(_box).GroupBy(asset => asset.Kind).OrderByDescending(kind => kind.Key).SelectMany(kind => Assets(kind.Key, kind))),
        Outline(),
        Lines());

    /// <summary>The colour bar of the difference map.</summary>
    public Html DifferenceKey(Language language) => Html.Of($"""
        <span class="ramp">{language.Pick("切土", "cut")} −{DeepestMetres} m <i style="background:linear-gradient(90deg,{CutInk.Hex},#fff,{FillInk.Hex})"></i> +{DeepestMetres} m {language.Pick("盛土", "fill")}</span>
        """);

    private static Envelope FrameRound(Envelope area)
    {
        double width = 1.12 * Math.Max(area.Width, area.Height * Width / Height) + 40, height = width * Height / Width;
        return new Envelope(area.Centre.X - width / 2, area.Centre.X + width / 2, area.Centre.Y - height / 2, area.Centre.Y + height / 2);
    }

    /// <summary>The next of 1, 2, 5, 10 and so on.</summary>
    public static double RoundUp(double value)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return decade * (value / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static Html Picture(byte[] png) => Html.Of($"""<image width="{Width}" height="{Height}" href="{Html.Trusted(Png.DataUri(png))}"/>""");

    private static Html PathOf(IEnumerable<IEnumerable<(double X, double Y)>> lines)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            char command = 'M';
            foreach (var (x, y) in line)
            {
                path.Append(command).Append((int)Math.Round(x)).Append(',').Append((int)Math.Round(y));
                command = ' ';
            }
        }

        return Html.Trusted(path.ToString());
    }

    private Rgba ColourOf(float change) =>
        float.IsNaN(change) ? new Rgba(200, 200, 200) : Rgba.White.Toward(change > 0 ? FillInk : CutInk, (float)Math.Min(1, Math.Abs(change) / DeepestMetres));

    private (double X, double Y) Place(Coordinate point) => ((point.X - _box.MinX) * Width / _box.Width, (_box.MaxY - point.Y) * Width / _box.Width);

    private Html Frame(string size, params IEnumerable<Html> layers)
    {
        double metres = RoundUp(_box.Width / 10), bar = metres * Width / _box.Width;
        return Html.Of($"""
            <svg class="map {size}" viewBox="0 0 {Width} {Height}">{layers}
            <path class="bar" d="M24,570v10h{bar:0.#}v-10"/><text x="{24 + bar / 2:0}" y="568">{metres} m</text>
            <path d="M765,42l11,38l-11,-8l-11,8z"/><text x="765" y="36">N</text>
            </svg>
            """);
    }

    private Html Relief(MemoryRaster heights)
    {
        double scale = (double)Width / heights.Grid.Width;
        Contour[] contours = [.. Contours.Trace(heights, ContourMetres).Where(contour => contour.Points.Count > 5)];
        ILookup<bool, Contour> byWeight = contours.ToLookup(contour => Math.Round(contour.Level / ContourMetres) % 5 == 0);
        (double X, double Y) Pixel((double Column, double Row) point) => ((point.Column + 0.5) * scale, (point.Row + 0.5) * scale);
        var labels = byWeight[true].Where(contour => contour.Points.Count * scale > 200).Select(contour => (contour.Level, At: Pixel(contour.Points[contour.Points.Count / 3])))
            .Where(label => label.At is { X: > 30 and < Width - 70, Y: > 25 and < Height - 60 });
        return Html.Of($"""
            <g class="relief">{Picture(new MapImage(heights.Grid, _run).DrawRelief(heights).ToPng())}</g>
            {byWeight.Select(lines => Html.Of($"""<path class="{(lines.Key ? "contour index" : "contour")}" d="{PathOf(lines.Select(line => line.Points.Select(Pixel)))}"/>"""))}
            {labels.Select(label => Html.Of($"""<text class="height" x="{label.At.X:0}" y="{label.At.Y + 5:0}">{label.Level}</text>"""))}
            """);
    }

    private Html Outline() => Shape("outline", _fill.Listed.Detected!.Outline);

    private Html Shape(string style, params IEnumerable<Geometry> shapes) =>
        Html.Of($"""<path class="{style}" d="{PathOf(shapes.SelectMany(shape => LinearComponentExtracter.GetLines(shape)).Select(line => line.Coordinates.Select(Place)))}"/>""");

    private IEnumerable<Html> Assets(AssetKind kind, IEnumerable<Asset> assets)
    {
        var atRisk = PreparedGeometryFactory.Prepare(_fill.Impact);
        Geometry frame = GeometryFactory.Default.ToGeometry(_box);
        Geometry Drawn(Geometry shape) => shape is IPuntal ? shape.Buffer(_box.Width / 200, 2) : shape is ILineal && !_box.Contains(shape.EnvelopeInternal) ? Overlay.Intersection(shape, frame) : shape;
        return assets.GroupBy(asset => (Line: asset.Shape is ILineal, Hit: kind == AssetKind.House && atRisk.Intersects(asset.Shape)))
            .Select(group => Shape($"{kind} {(group.Key.Line ? "line" : "area")}{(group.Key.Hit ? " hit" : "")}".ToLowerInvariant(), group.Select(asset => Drawn(asset.Shape))));
    }

    private Html Lines() => Html.Join(_fill.Blocks.Select(planned =>
    {
        SurveyLine line = planned.Block.Line;
        var (toe, middle) = (Place(line.Toe), Place(line.At(line.LengthMetres / 2)));
        return Html.Of($"""
            {Shape("survey", line.ToLineString())}<path class="arrow" d="M0,0l7,20h-14z" transform="translate({toe.X:0} {toe.Y:0}) rotate({line.AzimuthDegrees:0})"/>
            <circle class="badge" cx="{middle.X:0}" cy="{middle.Y:0}" r="15"/><text class="number" x="{middle.X:0}" y="{middle.Y + 7:0}">{planned.Block.Number}</text>
            """);
    }));
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Zones;

/// <summary>report.html of zones and cliffs: a first look, with the legend and the notice that a bare picture would lack.</summary>
internal static class EstimatePage
{
    private const byte Opacity = 170;

    /// <summary>To be run beside the writers of the other files.</summary>
    /// <param name="features">Each with its area as its first value.</param>
    public static Action Writer(
        ResultFolder folder, Phrase title, Phrase method, IReadOnlyList<MapSymbol> legend, IReadOnlyList<MapFeature> features,
        GridGeometry area, RasterSource? dem, Language language, RunSettings run) => () =>
    {
        var image = MapImage.Of(area, run with { Progress = null }, Math.Clamp(2 * Math.Max(area.Width, area.Height), 640, 1600));
        if (dem is not null)
        {
            image.DrawRelief(dem);
        }

        var world = CoordinateSystem.FromEpsg(Datum.Wgs84.GeographicEpsg);
        ILookup<MapSymbol, MapFeature> bySymbol = features.ToLookup(feature => feature.Symbol);
        foreach (MapSymbol symbol in legend)
        {
            image.DrawShapes(bySymbol[symbol].Select(feature => feature.Shape), world, symbol.Fill with { Alpha = Opacity }, symbol.Line, 0.5f);
        }

        Html key = ReportPage.Table(
            [language.Pick("凡例", "Legend"), language.Pick("数", "Count"), language.Pick("面積 (ha)", "Area (ha)")],
            legend.Select(symbol => new object[]
            {
                Html.Of($"""<span style="color:{symbol.Fill.Hex}">■</span> {symbol.Label.In(language)}"""),
                new Number(bySymbol[symbol].Count(), 0),
                new Number(bySymbol[symbol].Sum(feature => (double)feature.Values[0]!) / 10_000, 2),
            }));
        double across = area.Width * area.CellMetres(area.Height / 2).East;
        ReportPage.Write(folder.PathOf("report.html"), language, title.In(language), Html.Of($"""
            {ReportPage.Notice(Estimate.Notice.In(language))}
            <figure><img src="{image.ToDataUri()}" alt="{title.In(language)}">
            <figcaption>{language.Pick($"上が北。図の幅は {across:N0} m。", $"North is up. The picture is {across:N0} m wide.")}</figcaption></figure>
            {key}
            <p class="note">{method.In(language)}</p>
            {folder.Warnings.ToList().Select(warning => Html.Of($"<p class=\"note\" lang=\"en\">{warning}</p>"))}
            """));
    };

    /// <summary>The part of a grid round some shapes, or all of it if there are none.</summary>
    public static GridGeometry Around(IEnumerable<Geometry> shapes, GridGeometry grid)
    {
        Envelope box = new GeometryCollection([.. shapes]).EnvelopeInternal;
        if (box.IsNull)
        {
            return grid;
        }

        var (first, last) = (grid.CellAt(box.MinX, box.MaxY), grid.CellAt(box.MaxX, box.MinY));
        var cells = new CellWindow((int)first.Column, (int)first.Row, (int)(last.Column - first.Column) + 2, (int)(last.Row - first.Row) + 2);
        int margin = Math.Max(cells.Width, cells.Height) / 4;
        return grid.Crop(cells.Grow(margin, margin).Intersect(grid.Bounds));
    }
}

using GeoHazard.IO.Results;
using GeoHazard.Reports.Pages;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Sheet;

/// <summary>sheet.html: the map on A3 paper, at a true scale.</summary>
internal sealed class SheetPage
{
    public const string FileName = "sheet.html";

    // sheet.css gives the map frame the same size.
    private const int FrameWidthMillimetres = 310;
    private const int FrameHeightMillimetres = 256;
    private const double PixelsPerMillimetre = 6;
    private const int MostPages = 100;
    private const int MostListed = 28;

    private readonly Publication _publication;

    public SheetPage(Publication publication)
    {
        _publication = publication;
        Frames = publication.Map.Options.Scale is int scale
            ? FramesAt(scale)
            : [PaperFrame.Fitting(publication.Extent, FrameWidthMillimetres, FrameHeightMillimetres)];
    }

    /// <summary>One for each page.</summary>
    public IReadOnlyList<PaperFrame> Frames { get; }

    private Language Language => _publication.Language;

    public void Write(string path)
    {
        using var file = new StreamWriter(path);
        file.Write(Html.Of($"""
            <!DOCTYPE html>
            <html lang="{Language.Code()}">
            <head>
            <meta charset="utf-8">
            <title>{_publication.Title}</title>
            <link rel="icon" href="data:,">
            <style>
            {Html.Trusted(Asset.Text("map-legend.css") + Asset.Text("sheet.css"))}</style>
            </head>
            <body>
            <p class="advice"><button type="button" id="print">{Words("印刷", "Print")}</button>
            {Words("A3 横、倍率 100%（実際のサイズ）で印刷すると、記載の縮尺になります。", "Print on A3, landscape, at 100% (actual size) to get the stated scale.")}</p>

            """));
        for (int index = 0; index < Frames.Count; index++)
        {
            file.Write(Page(index));
        }

        file.Write($"<script>\n{Asset.Text("sheet.js")}</script>\n</body>\n</html>\n");
    }

    private List<PaperFrame> FramesAt(int scale)
    {
        List<PaperFrame> all = [.. PaperFrame.Covering(_publication.Extent, scale, FrameWidthMillimetres, FrameHeightMillimetres).Take(100 * MostPages + 1)];
        List<PaperFrame> frames = all.Count is > 1 and <= 100 * MostPages ? [.. all.Where(ShowsSomething).Take(MostPages + 1).DefaultIfEmpty(all[0])] : all;
        return frames.Count <= MostPages
            ? frames
            : throw new InvalidInputException($"--scale {scale} would take more than {MostPages} A3 pages. Give a larger number, or publish a smaller area.");
    }

    private bool ShowsSomething(PaperFrame frame) =>
        _publication.Tiles.Any(set => set.Extent.Intersects(frame.Box) && set.Raster.MayHaveData(frame.Grid))
        || _publication.Map.FeatureLayers.Any(layer => new MapDrawing(_publication, frame, PixelsPerMillimetre).FeaturesIn(layer).Any());

    private Html Page(int index)
    {
        PaperFrame frame = Frames[index];
        var drawing = new MapDrawing(_publication, frame, PixelsPerMillimetre);
        return Html.Of($"""
            <article class="sheet">
            <header><h1>{_publication.Title}</h1><p class="scale">{Words("縮尺", "Scale")} 1:{frame.Scale:N0}</p></header>
            {drawing.ToSvg(onSheet: true)}
            <aside class="{(_publication.ShowsAllClasses ? "" : "high-only")}">
            <svg width="{MapFurniture.StripWidth}mm" height="{MapFurniture.StripHeight}mm" viewBox="0 0 {MapFurniture.StripWidth} {MapFurniture.StripHeight}">{MapFurniture.Strip(frame)}</svg>
            <h2>{Words("凡例", "Legend")}</h2>
            {_publication.Map.FeatureLayers.Select(layer => Html.Of($"<h3>{layer.Title.In(Language)}</h3>{_publication.LegendOf(layer)}"))}
            {_publication.Map.ClassLayers.Select(layer => Html.Of($"<h3>{layer.Title.In(Language)}</h3>{_publication.LegendOf(layer)}"))}
            {_publication.LegendOfExtents}
            <h2>{Words("この地図について", "About this map")}</h2>
            <p class="caution">{_publication.Caution}</p>
            {_publication.Notices}
            {_publication.Map.FeatureLayers.Where(layer => layer.Labelled).Take(1).Select(layer => List(layer, [.. drawing.FeaturesIn(layer)]))}
            {(Frames.Count > 1 ? PageIndex(index) : Html.Empty)}
            <p class="publisher">{_publication.Map.Options.Publisher}</p>
            </aside>
            <footer><span>{Words("縮尺は A3 判に倍率 100% で印刷したときの図の中心での値です。上が真北。経緯度は世界測地系。",
                "The scale holds at the centre of the map when printed on A3 at 100%. True north is up.")}
            <span class="base-credit">{Words("背景地図", "Base map")}: {GsiTiles.Credit.In(Language)}</span></span><span>GeoHazard {ResultSummary.Version}</span></footer>
            </article>

            """);
    }

    private Html List(FeatureLayer layer, List<MapFeature> features) => features.Count is 0 or > MostListed ? Html.Empty : Html.Of($"""
        <h2>{layer.Title.In(Language)}{Words("の一覧", ": list")}</h2>
        {FieldText.ListOf(layer, features.OrderBy(feature => feature.Name, StringComparer.Ordinal), Language)}
        """);

    /// <summary>Where this page lies among the others.</summary>
    private Html PageIndex(int current)
    {
        var all = new Envelope();
        foreach (PaperFrame frame in Frames)
        {
            all.ExpandToInclude(frame.Box);
        }

        double unit = Frames[0].Box.Height / 100;
        Html Cell(PaperFrame frame, int index) => Html.Of($"""
            <g transform="translate({(frame.Box.Centre.X - all.MinX) / unit:F1} {(all.MaxY - frame.Box.Centre.Y) / unit:F1})" class="{(index == current ? "current" : "")}">
            <rect x="-58" y="-48" width="116" height="96"/><text y="15">{index + 1}</text></g>
            """);
        return Html.Of($"""
            <h2>{Words("図郭", "Page")} {current + 1} / {Frames.Count}</h2>
            <svg class="pages" viewBox="0 0 {all.Width / unit:F0} {all.Height / unit:F0}">{Frames.Select(Cell)}</svg>
            """);
    }

    private string Words(string japanese, string english) => Language.Pick(japanese, english);
}

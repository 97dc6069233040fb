using GeoHazard.IO.Results;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing.Portal;
using GeoHazard.Reports.Publishing.Sheet;

namespace GeoHazard.Reports.Publishing.Web;

/// <summary>index.html and the files beside it. Legend, notices and the head of each list are plain HTML, so they outlive any script.</summary>
internal sealed class WebMapPage(Publication publication)
{
    public const string FileName = "index.html";

    private const string StillName = "map.svg";
    private const int RowsAtFirst = 100;
    private const int MostDownloads = 12;
    private const int SlowBytes = 20_000_000;

    private Language Language => publication.Language;

    public void Write(ResultFolder folder)
    {
        var still = PaperFrame.Fitting(publication.Extent, 240, 190);
        File.WriteAllText(folder.PathOf(StillName), new MapDrawing(publication, still, pixelsPerMillimetre: 4).ToSvg(onSheet: false) + "\n");
        Html data = new WebMapData(publication, still, LeafletFiles.Write(folder)).ToJson();
        File.WriteAllText(folder.PathOf(FileName), Html.Of($"""
            <!DOCTYPE html>
            <html lang="{Language.Code()}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{publication.Title}</title>
            <link rel="icon" href="data:,">
            <style>
            {Html.Trusted(Asset.Text("map-legend.css") + Asset.Text("web-map.css"))}</style>
            <noscript><style>{Html.Trusted("#still { display: block !important; } #map, input, .more { display: none; }")}</style></noscript>
            </head>
            <body>
            <header><h1>{publication.Title}</h1><a href="{SheetPage.FileName}">{Words("印刷用 A3", "Print A3")}</a></header>
            <p class="caution">{publication.Caution} <a href="#about">{Words("詳しく", "More")}</a></p>
            <main>
            {MapArea()}
            <div id="panel">
            <section id="layers">
            <h2>{Words("凡例と表示", "Legend and layers")}</h2>
            {publication.Map.FeatureLayers.Select(layer => Switch(layer.Name, layer.Title, Publication.FeatureOpacity, publication.LegendOf(layer)))}
            {publication.Map.ClassLayers.Select(layer => Switch(layer.Name, layer.Title, Publication.ClassOpacity, ClassLegend(layer)))}
            {publication.LegendOfExtents}
            {BaseMaps()}
            </section>
            {publication.Map.FeatureLayers.Where(layer => layer.Features.Count > 0).Select(List)}
            {About()}
            </div>
            </main>
            <script type="application/json" id="data">{data}</script>
            <script>
            {Html.Trusted(Asset.Text("web-list.js") + Asset.Text("web-map.js") + Asset.Text("web-start.js"))}</script>
            </body>
            </html>

            """).ToString());
        if (new FileInfo(folder.PathOf(FileName)).Length is > SlowBytes and long bytes)
        {
            folder.Warnings.Add($"{FileName} is {bytes / 1e6:0} MB, which a phone loads slowly. Publish fewer layers or a smaller area.");
        }
    }

    private Html MapArea() => Html.Of($"""
        <div id="view">
        <div id="map" role="region" aria-label="{Words("地図", "Map")}"></div>
        <p id="offline" role="status" hidden>{Words("背景地図（地理院タイル）を読み込めません。", "The GSI base map cannot be loaded.")}</p>
        <div id="still" hidden>
        <figure><img src="{StillName}" loading="lazy" alt="{publication.Title}"><span id="mark" hidden></span></figure>
        <div id="details"></div>
        </div>
        </div>
        """);

    private Html Switch(string name, Phrase title, double opacity, Html legend) => Html.Of($"""
        <div class="layer" data-layer="{name}">
        <label class="switch"><input type="checkbox" class="shown" checked autocomplete="off">{title.In(Language)}</label>
        {legend}
        <label class="live slider">{Words("濃さ", "Opacity")}<input type="range" class="opacity" min="0" max="100" value="{opacity * 100:0}" autocomplete="off"></label>
        </div>
        """);

    private Html ClassLegend(ClassLayer layer) => Html.Of($"""
        <div class="classes {(publication.ShowsAllClasses ? "" : "high-only")}">{publication.LegendOf(layer)}</div>
        <label class="live"><input type="checkbox" class="all" {(publication.ShowsAllClasses ? "checked" : "")} autocomplete="off">{Words("低い区分も表示する", "Show the lower classes too")}</label>
        """);

    private Html BaseMaps()
    {
        static Html Choice(string id, string title) =>
            Html.Of($"""<label><input type="radio" name="base" value="{id}" {(id == GsiTiles.Pale.Id ? "checked" : "")} autocomplete="off">{title}</label>""");

        return Html.Of($"""
            <fieldset class="live"><legend>{Words("背景地図", "Base map")}</legend>
            {GsiTiles.All.Select(tiles => Choice(tiles.Id, tiles.Title.In(Language)))}
            {Choice("own", publication.Hillshade is null ? Words("なし", "None") : Words("陰影起伏図", "Hillshade"))}
            </fieldset>
            """);
    }

    private Html List(FeatureLayer layer) => Html.Of($"""
        <section class="list" data-layer="{layer.Name}" data-step="{RowsAtFirst}">
        <h2>{layer.Title.In(Language)}{Words("の一覧", "")} <small>{layer.Features.Count:N0}{Words(" 件", " in all")}</small></h2>
        <input type="search" placeholder="{Words("番号などで絞り込む", "Filter the list")}" aria-label="{Words("絞り込み", "Filter")}" {(layer.Features.Count > 20 ? "" : "hidden")}>
        {FieldText.ListOf(layer, layer.Features.Take(RowsAtFirst), Language)}
        <button type="button" class="more" hidden>{Words("続きを表示", "Show more")}</button>
        </section>
        """);

    private Html About()
    {
        static Html Download(PortalFile file) => Html.Of($"""<a href="{file.Name}" download>{Path.GetFileName(file.Name)}</a>""");
        bool offered = publication.PortalFiles.Count is > 0 and <= MostDownloads;
        return Html.Of($"""
            <section id="about">
            <h2>{Words("この地図について", "About this map")}</h2>
            {publication.Notices}
            {(offered ? Html.Of($"<p><b>{Words("データ（KML）", "Data (KML)")}</b> {publication.PortalFiles.Select(Download)}</p>") : Html.Empty)}
            <p class="publisher">{publication.Map.Options.Publisher}</p>
            <footer>GeoHazard {ResultSummary.Version}</footer>
            </section>
            """);
    }

    private string Words(string japanese, string english) => Language.Pick(japanese, english);
}

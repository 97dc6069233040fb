using GeoHazard.Geodesy;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing.Portal;
using GeoHazard.Reports.Publishing.Tiles;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing;

/// <summary>A map's contents with the tiles and portal files written for it: all that its pages are made from.</summary>
internal sealed record Publication(MapContents Map, IReadOnlyList<TileSet> Tiles, IReadOnlyList<PortalFile> PortalFiles)
{
    /// <summary>How much of a polygon's colour covers what lies beneath, until a reader changes it.</summary>
    public const double FeatureOpacity = 0.8;
    public const double ClassOpacity = 0.6;

    private static readonly Envelope Japan = ToMercator(new Envelope(123, 146, 24, 46));

    /// <summary>The box round everything shown, in Web Mercator.</summary>
    public Envelope Extent { get; } = ExtentOf(Map, Tiles);

    public Language Language => Map.Language;

    public string Title => !string.IsNullOrWhiteSpace(Map.Options.Title) ? Map.Options.Title
        : Layers.Count() > 2 ? Words("斜面と宅地の防災マップ", "Slope and housing land hazard map")
        : Words(string.Join("・", Layers.Select(layer => layer.Title.Japanese)) + "マップ", string.Join(" / ", Layers.Select(layer => layer.Title.English)));

    /// <summary>Under features, the low classes would only hide them.</summary>
    public bool ShowsAllClasses => Map.FeatureLayers.Count == 0;

    public TileSet? Hillshade => Tiles.FirstOrDefault(set => set.Layer is null && set.Count > 0);

    public IEnumerable<TileSet> ClassTiles => Tiles.Where(set => set.Layer is not null);

    /// <summary>The notice that must be seen without looking for it.</summary>
    public string Caution => Words(
        "この地図は、標高データから求めたおおよその位置を示すものです。表示された場所がすべて危険というわけではなく、表示のない場所の安全を保証するものでもありません。",
        "This map shows approximate positions worked out from elevation data. Not every place shown is dangerous, and a place not shown is not thereby safe.");

    public IEnumerable<Html> Notices => Layers.DistinctBy(layer => layer.Notice)
        .Select(layer => Html.Of($"<p><b>{layer.Title.In(Language)}</b> {layer.Notice.In(Language)}</p>"))
        .Concat(Map.Options.Notes.Select(note => Html.Of($"<p>{note}</p>")));

    private IEnumerable<(Phrase Title, Phrase Notice)> Layers =>
        Map.FeatureLayers.Select(layer => (layer.Title, layer.Notice)).Concat(Map.ClassLayers.Select(layer => (layer.Title, layer.Notice)));

    public static Envelope ToMercator(Envelope degrees)
    {
        var (west, south) = WebMercatorSystem.Instance.FromLonLat(new LonLat(degrees.MinX, degrees.MinY));
        var (east, north) = WebMercatorSystem.Instance.FromLonLat(new LonLat(degrees.MaxX, degrees.MaxY));
        return new Envelope(west, east, south, north);
    }

    /// <summary>A box in Web Mercator as Leaflet and 地理院地図 take it: [[south, west], [north, east]].</summary>
    public static double[][] Corners(Envelope box) =>
    [
        .. new[] { (box.MinX, box.MinY), (box.MaxX, box.MaxY) }
            .Select(corner => WebMercatorSystem.Instance.ToLonLat(corner.Item1, corner.Item2))
            .Select(position => new[] { Math.Round(position.Latitude, 6), Math.Round(position.Longitude, 6) }),
    ];

    public string Words(string japanese, string english) => Language.Pick(japanese, english);

    /// <summary>A layer's legend, and what to say if it is empty: finding nothing is a result too.</summary>
    public Html LegendOf(FeatureLayer layer) => Html.Of($"""
        <ul class="legend">{layer.Legend.Select(symbol => LegendRow(symbol, FeatureOpacity, layer.Features is [{ Shape: IPuntal }, ..] ? "point" : "area"))}</ul>
        {(layer.Features.Count > 0 ? Html.Empty : Html.Of($"""<p class="none">{Words("この範囲では該当する箇所は抽出されませんでした。", "None was found in this area.")}</p>"""))}
        """);

    /// <summary>The classes from the highest down. The low ones are marked, so that a page can hide them.</summary>
    public Html LegendOf(ClassLayer layer) => Html.Of($"""
        <ul class="legend">{layer.Legend.Select((symbol, index) => LegendRow(symbol, ClassOpacity, index + 1 < layer.LeastHighClass ? "low" : "high")).Reverse()}</ul>
        """);

    public Html LegendOfExtents => Html.Of($"""
        <ul class="legend rims">{Map.Extents.Select(extent => Html.Of($"<li class=\"rim\"><i style=\"border-color:{extent.Colour.Hex}\"></i>{extent.Label.In(Language)}</li>"))}</ul>
        """);

    private Html LegendRow(MapSymbol symbol, double opacity, string kind) => Html.Of($"""
        <li class="{kind}"><i style="background:{symbol.Fill.Hex}{(int)(opacity * symbol.Fill.Alpha):x2};border-color:{(symbol.Line.Alpha > 0 ? symbol.Line.Hex : "#0002")}"></i>{symbol.Label.In(Language)}</li>
        """);

    private static Envelope ExtentOf(MapContents map, IReadOnlyList<TileSet> tiles)
    {
        var extent = new Envelope();
        IEnumerable<Envelope> features = map.FeatureLayers.SelectMany(layer => layer.Features).Select(feature => feature.Shape)
            .Concat(map.Extents.SelectMany(data => data.Rings)).Select(shape => ToMercator(shape.EnvelopeInternal));
        foreach (Envelope part in tiles.Select(set => set.Extent).Concat(features))
        {
            extent.ExpandToInclude(part);
        }

        return extent.IsNull ? Japan : extent;
    }
}

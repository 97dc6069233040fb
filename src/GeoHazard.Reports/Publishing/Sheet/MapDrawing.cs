using System.Text;
using GeoHazard.Grids;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing.Tiles;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Reports.Publishing.Sheet;

/// <summary>A still map as SVG, in millimetres: for the sheet, and for a web page that cannot load Leaflet.</summary>
internal sealed class MapDrawing(Publication publication, PaperFrame frame, double pixelsPerMillimetre)
{
    private const double PointRadiusMillimetres = 1.1;

    public IEnumerable<MapFeature> FeaturesIn(FeatureLayer layer)
    {
        Envelope box = frame.Box;
        return layer.Features.Where(feature => box.Intersects(Publication.ToMercator(feature.Shape.EnvelopeInternal)));
    }

    /// <param name="onSheet">A sheet takes GSI's pale map if the browser can reach it, and has the scale bar in its margin, where it hides nothing.</param>
    public Html ToSvg(bool onSheet) => Html.Of($"""
        <svg xmlns="http://www.w3.org/2000/svg" class="drawing" viewBox="0 0 {frame.Grid.Width} {frame.Grid.Height}" font-family="sans-serif" stroke-linejoin="round">
        <rect width="{frame.Grid.Width}" height="{frame.Grid.Height}" fill="#fff"/>
        {(publication.Hillshade is TileSet shades ? Relief(shades) : Html.Empty)}
        {publication.ClassTiles.Select(Classes)}
        {(onSheet ? BaseMap() : [])}
        {MapFurniture.Graticule(frame)}
        {publication.Map.Extents.Select(Rim)}
        {publication.Map.FeatureLayers.AsEnumerable().Reverse().SelectMany(layer => FeaturesIn(layer).GroupBy(feature => feature.Symbol).Select(Shapes))}
        {MapLabels.Place(frame, publication.Map.FeatureLayers.Where(layer => layer.Labelled).SelectMany(FeaturesIn))}
        {(onSheet ? Html.Empty : Html.Of($"""<g transform="translate(3 {frame.Grid.Height - MapFurniture.StripHeight - 3})">{MapFurniture.Strip(frame)}</g>"""))}
        </svg>
        """);

    private Html Relief(TileSet set) => Html.Of($"""<g class="relief">{Picture(set.Raster, set.Raster.CellUnits, 1)}</g>""");

    private Html Classes(TileSet set) => Html.Of($"""
        <g opacity="{Publication.ClassOpacity}">{Picture(set.Raster, set.Raster.CellUnits / 3, publication.ShowsAllClasses ? 1 : set.Layer!.LeastHighClass)}</g>
        """);

    private Html Picture(PaletteRaster raster, double pixelUnits, int leastPlace)
    {
        GridGeometry pixels = frame.Pixels(pixelUnits, pixelsPerMillimetre);
        Html source = Html.Trusted(Png.DataUri(raster.ToPng(pixels, leastPlace, publication.Map.Run)));
        return Html.Of($"""<image width="{frame.Grid.Width}" height="{frame.Grid.Height}" preserveAspectRatio="none" href="{source}"/>""");
    }

    private IEnumerable<Html> BaseMap()
    {
        // GSI's lettering prints well when a pixel is about a fifth of a millimetre.
        int zoom = (int)Math.Clamp(Math.Round(XyzTile.ZoomOf(0.2 * frame.Grid.CellWidth)), TilePyramid.ShallowestZoom, XyzTile.DeepestZoom);
        foreach (XyzTile tile in XyzTile.Covering(frame.Box, zoom))
        {
            var (left, top) = frame.Place(tile.Grid.West, tile.Grid.North);
            var (right, bottom) = frame.Place(tile.Grid.East, tile.Grid.South);
            yield return Html.Of($"""
                <image class="base" x="{left:0.###}" y="{top:0.###}" width="{right - left:0.###}" height="{bottom - top:0.###}" preserveAspectRatio="none" data-url="{GsiTiles.Pale.UrlOf(tile.ToString())}"/>
                """);
        }
    }

    private Html Rim(DataExtent extent) => Html.Of($"""
        <path class="rim" fill="none" stroke="{extent.Colour.Hex}" stroke-width="0.3" stroke-dasharray="1.5 1.5" d="{string.Concat(extent.Rings.Select(PathOf))}"/>
        """);

    private Html Shapes(IGrouping<MapSymbol, MapFeature> features) => Html.Of($"""
        <g fill="{features.Key.Fill.Hex}" fill-opacity="{Publication.FeatureOpacity * features.Key.Fill.Alpha / 255:0.##}" fill-rule="evenodd"
         stroke="{features.Key.Line.Hex}" stroke-opacity="{features.Key.Line.Alpha / 255.0:0.##}" stroke-width="0.25">{features.Select(feature => Shape(feature.Shape))}</g>
        """);

    private Html Shape(Geometry shape)
    {
        IEnumerable<Html> points = PointExtracter.GetPoints(shape).Select(point => frame.Place(point.Coordinate))
            .Select(centre => Html.Of($"""<circle cx="{centre.X:0.##}" cy="{centre.Y:0.##}" r="{PointRadiusMillimetres}"/>"""));
        IEnumerable<Html> lines = LineStringExtracter.GetLines(shape).Select(line => Html.Of($"""<path fill="none" d="{PathOf(line)}"/>"""));
        IEnumerable<Html> polygons = PolygonExtracter.GetPolygons(shape).Select(polygon => Html.Of($"""<path d="{PathOf(polygon)}"/>"""));
        return Html.Join([.. polygons, .. lines, .. points]);
    }

    /// <summary>Leaves out steps too short to print, which are most of them at a small scale.</summary>
    private string PathOf(Geometry shape)
    {
        const double ShortestMillimetres = 0.08;
        var path = new StringBuilder();
        foreach (Coordinate[] line in LinearComponentExtracter.GetLines(shape).Select(line => line.Coordinates))
        {
            (double X, double Y) last = default;
            for (int i = 0; i < line.Length; i++)
            {
                var point = frame.Place(line[i]);
                if (i == 0 || i == line.Length - 1 || Math.Abs(point.X - last.X) + Math.Abs(point.Y - last.Y) > ShortestMillimetres)
                {
                    path.Append(null, $"{(i == 0 ? 'M' : ' ')}{point.X:F2},{point.Y:F2}");
                    last = point;
                }
            }
        }

        return path.ToString();
    }
}

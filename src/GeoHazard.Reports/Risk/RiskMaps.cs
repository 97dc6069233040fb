using System.IO.Compression;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Publishing.Tiles;

namespace GeoHazard.Reports.Risk;

/// <summary>preview.png and risk.kmz. Both have a bounded size and are drawn from overviews, so their cost does not grow with the DEM.</summary>
internal static class RiskMaps
{
    private const int PreviewPixels = 1600;
    private const byte PreviewInk = 190;

    // Google Earth and GDAL both take one picture of this size; GDAL places a KMZ only if it holds a single overlay.
    private const int OverlayLongestSide = 8192;
    private const double OverlayPixels = 4096.0 * 4096;

    /// <param name="openLayer">Opens a layer by name, at an overview whose cells are at most so many cells of the full grid wide.</param>
    public static void Write(ResultFolder folder, Func<string, double, RasterSource> openLayer, Language language, RunSettings run)
    {
        using RasterSource classes = openLayer(RiskFile.Class.Name, 1);
        MapImage preview = DrawPreview(classes.Grid, openLayer, run);
        GridGeometry frame = OverlayFrame(classes.Grid);
        using RasterSource reduced = openLayer(RiskFile.Class.Name, CellsToAPixel(frame, classes.Grid));
        var raster = PaletteRaster.Of(RiskLayers.Of(reduced));
        byte[] overlay = raster.ToPixels(frame, run);
        TileRunner.ForEach<Action>("Saving the maps",
        [
            () => WriteKmz(folder.PathOf("risk.kmz"), Describe(frame, classes.Grid, language), Png.Encode(frame.Width, frame.Height, overlay, raster.Palette)),
            () => preview.Save(folder.PathOf("preview.png")),
        ], run, save => save());
    }

    /// <summary>Longitude and latitude, with a pixel for each cell as far as the size allows.</summary>
    internal static GridGeometry OverlayFrame(GridGeometry grid)
    {
        var (west, south, east, north) = grid.ExtentIn(GeographicSystem.Jgd2011);
        var cell = grid.CellMetres(grid.Height / 2);
        var degree = GeographicSystem.Jgd2011.MetresPerUnitAt((south + north) / 2);
        double columns = (east - west) * degree.East / cell.East, rows = (north - south) * degree.North / cell.North;
        double reduction = Math.Max(1, Math.Max(Math.Max(columns, rows) / OverlayLongestSide, Math.Sqrt(columns * rows / OverlayPixels)));
        int width = (int)Math.Max(1, Math.Round(columns / reduction)), height = (int)Math.Max(1, Math.Round(rows / reduction));
        return new GridGeometry(width, height, west, north, (east - west) / width, (north - south) / height, GeographicSystem.Jgd2011);
    }

    private static MapImage DrawPreview(GridGeometry grid, Func<string, double, RasterSource> openLayer, RunSettings run)
    {
        GridGeometry frame = MapImage.FrameOf(grid, PreviewPixels);
        double cells = CellsToAPixel(frame, grid);
        using RasterSource shades = openLayer(RiskFile.Hillshade.Name, cells), classes = openLayer(RiskFile.Class.Name, cells);
        Rgba[] inks = [Rgba.Transparent, .. RiskLayers.Legend.Select(symbol => symbol.Fill with { Alpha = PreviewInk })];
        var image = new MapImage(frame with { Width = Math.Max(frame.Width, ScoreBar.Width), Height = frame.Height + ScoreBar.Height }, run);
        return ScoreBar.Draw(image.DrawShades(shades).DrawCells(classes, value => inks[(int)value]), frame.Height);
    }

    private static double CellsToAPixel(GridGeometry frame, GridGeometry grid) => frame.CellMetres(frame.Height / 2).North / grid.CellMetres(grid.Height / 2).North;

    private static Html Describe(GridGeometry frame, GridGeometry grid, Language language)
    {
        double metres = frame.CellMetres(frame.Height / 2).North;
        string coarse = CellsToAPixel(frame, grid) < 1.01 ? "" : language.Pick(
            $"範囲が広いため、この画像は約 {metres:0.#} m に間引いています。全セルは class.tif か geohazard publish の地図で確認してください。",
            $"The area is large, so this picture is thinned to about {metres:0.#} m. See class.tif, or the map of geohazard publish, for every cell.");
        IEnumerable<Html> rows = RiskLayers.Legend.Reverse()
            .Select(symbol => Html.Of($"""<tr><td bgcolor="{symbol.Fill.Hex}" width="28"></td><td>{symbol.Label.In(language)}</td></tr>"""));
        string legend = Html.Of($"<table>{rows}</table><p>{RiskLayers.Notice.In(language)}</p><p>{coarse}</p>").ToString();
        return Html.Of($"""
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2">
            <Document>
            <name>{RiskLayers.Title.In(language)}</name>
            <open>1</open>
            <description>{legend}</description>
            <GroundOverlay>
            <name>{language.Pick("危険度区分", "Risk class")}</name>
            <color>{(int)(Publication.ClassOpacity * 255):x2}ffffff</color>
            <Icon><href>class.png</href></Icon>
            <LatLonBox><north>{frame.North}</north><south>{frame.South}</south><east>{frame.East}</east><west>{frame.West}</west></LatLonBox>
            </GroundOverlay>
            <ScreenOverlay>
            <name>{language.Pick("凡例（区分と判別得点 F）", "Legend (class and score F)")}</name>
            <Icon><href>legend.png</href></Icon>
            <overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
            <screenXY x="0.01" y="0.98" xunits="fraction" yunits="fraction"/>
            </ScreenOverlay>
            </Document>
            </kml>

            """);
    }

    private static void WriteKmz(string path, Html kml, byte[] overlay)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var (name, bytes) in new[] { ("doc.kml", Encoding.UTF8.GetBytes(kml.ToString())), ("class.png", overlay), ("legend.png", ScoreBar.ToPng()) })
        {
            ZipArchiveEntry entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
            // A fixed date keeps the file the same from run to run.
            entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using Stream stream = entry.Open();
            stream.Write(bytes);
        }
    }
}

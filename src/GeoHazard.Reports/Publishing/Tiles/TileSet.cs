using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing.Tiles;

/// <summary>The tiles written for one raster. <paramref name="Extent"/> is in Web Mercator, and null for a raster that is all void.</summary>
/// <param name="Layer">Null for the hillshade.</param>
internal sealed record TileSet(ClassLayer? Layer, PaletteRaster Raster, int MaxZoom, int Count, Envelope Extent)
{
    public const string Folder = "tiles";

    private const string HillshadeName = "hillshade";

    public string Name => Layer is null ? HillshadeName : AllClasses(Layer);

    /// <summary>The same tiles with only the high classes, which other layers can be read over.</summary>
    public string? HighName => Layer is null ? null : HighClasses(Layer);

    public static string Template(string name) => $"{Folder}/{name}/{{z}}/{{x}}/{{y}}.png";

    /// <summary>Tiles the hillshade and every class layer into <paramref name="folder"/>.</summary>
    public static List<TileSet> WriteAll(MapContents map, string folder)
    {
        TileSet Write(ClassLayer? layer, PaletteRaster raster, int maxZoom, params TileFolder[] folders)
        {
            var (count, extent) = TilePyramid.Write(raster, maxZoom, folders, map.Run);
            return new TileSet(layer, raster, maxZoom, count, extent);
        }

        List<TileSet> sets = [];
        if (map.Shades.Count > 0)
        {
            // A browser enlarges shades smoothly, so tiles finer than the cells would only take room.
            var shades = PaletteRaster.OfShades(map.Shades);
            int zoom = Math.Min(map.Options.MaxZoom ?? XyzTile.DeepestZoom, FirstZoomFinerThan(shades.CellUnits));
            sets.Add(Write(null, shades, zoom, new TileFolder(Path.Combine(folder, HillshadeName))));
        }

        foreach (ClassLayer layer in map.ClassLayers)
        {
            var classes = PaletteRaster.Of(layer);
            sets.Add(Write(layer, classes, map.Options.MaxZoom ?? FirstZoomFinerThan(classes.CellUnits / 2),
                new TileFolder(Path.Combine(folder, AllClasses(layer))), new TileFolder(Path.Combine(folder, HighClasses(layer)), layer.LeastHighClass)));
        }

        return sets;
    }

    private static string AllClasses(ClassLayer layer) => $"{layer.Name}-class";

    private static string HighClasses(ClassLayer layer) => $"{layer.Name}-high";

    private static int FirstZoomFinerThan(double units) => (int)Math.Clamp(Math.Ceiling(XyzTile.ZoomOf(units)), TilePyramid.ShallowestZoom, XyzTile.DeepestZoom);
}

using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;

namespace GeoHazard.Reports.Risk;

/// <summary>preview.png, drawn from overviews.</summary>
internal static class RiskMaps
{
    private const int PreviewPixels = 1600;

    public static void Write(ResultFolder folder, Func<string, double, RasterSource> openLayer, Language language, RunSettings run)
    {
        using RasterSource shades = openLayer("hillshade", 1);
        new MapImage(MapImage.FrameOf(shades.Grid, PreviewPixels), run).DrawShades(shades).Save(folder.PathOf("preview.png"));
        _ = language;
    }
}

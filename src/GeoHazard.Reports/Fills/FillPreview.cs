using GeoHazard.Fills;
using GeoHazard.Fills.Detection;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;

namespace GeoHazard.Reports.Fills;

/// <summary>preview.png: fill in red and cut in blue over the new relief, with mapped fills outlined in black and the others in grey.</summary>
internal static class FillPreview
{
    private static readonly Rgba Raised = new(225, 60, 40), Lowered = new(50, 110, 215), Unmapped = new(120, 120, 120, 200);

    public static void Write(ResultFolder folder, GridGeometry grid, List<Fill> fills, ErrorModel errors, RunSettings run)
    {
        var image = MapImage.Of(grid, run);
        double cellsAPixel = image.Frame.CellWidth / grid.CellWidth;
        using RasterSource ground = GeoTiffReader.OpenReduced(folder.PathOf(SurfaceFiles.GroundName), cellsAPixel);
        using RasterSource difference = GeoTiffReader.OpenReduced(folder.PathOf(SurfaceFiles.DifferenceName), cellsAPixel);

        // Colour starts where a difference exceeds the usual error, so that the picture does not show noise as earthworks.
        float faintest = (float)Math.Max(1.5 * errors.TypicalMetres, errors.FloorMetres), range = Math.Max(8, 3 * faintest);
        Rgba Tint(float rise) => (rise > 0 ? Raised : Lowered) with { Alpha = (byte)(230 * MathF.Sqrt(Math.Clamp((Math.Abs(rise) - faintest) / range, 0, 1))) };

        float linePixels = cellsAPixel > 3 ? 0.6f : 1.6f;
        image.DrawRelief(ground)
            .DrawCells(difference, Tint, Resampling.Bilinear)
            .DrawShapes(fills.Where(fill => !fill.IsMapped).Select(fill => fill.Outline), grid.Crs, Rgba.Transparent, Unmapped, 0.7f * linePixels)
            .DrawShapes(fills.Where(fill => fill.IsMapped).Select(fill => fill.Outline), grid.Crs, Rgba.Transparent, Rgba.Black, linePixels)
            .Save(folder.PathOf("preview.png"));
    }
}

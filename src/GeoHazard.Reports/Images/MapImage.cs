using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Terrain;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Images;

/// <summary>
/// A map picture, drawn in layers from the bottom: relief, coloured cells, shapes. Each cell of <paramref name="frame"/> is a pixel.
/// Sources may be of any size and in any coordinate system; memory follows the picture.
/// </summary>
internal sealed class MapImage(GridGeometry frame, RunSettings run)
{
    private const int PatchPixels = 128;

    private readonly Rgba[] _pixels = [.. Enumerable.Repeat(Rgba.White, checked((int)frame.CellCount))];

    /// <summary><c>Frame.CellAt(x, y)</c> plus one half is a point's place in the picture, for labels in SVG or HTML.</summary>
    public GridGeometry Frame => frame;

    /// <summary>A picture of a grid's whole extent, with pixels that are square on the ground.</summary>
    public static MapImage Of(GridGeometry area, RunSettings run, int longestSide = 1600) => new(FrameOf(area, longestSide), run);

    public static GridGeometry FrameOf(GridGeometry area, int longestSide)
    {
        var (east, north) = area.CellMetres(area.Height / 2);
        double pixelMetres = Math.Max(east * area.Width, north * area.Height) / longestSide;
        int width = Math.Max(1, (int)Math.Round(east * area.Width / pixelMetres));
        int height = Math.Max(1, (int)Math.Round(north * area.Height / pixelMetres));
        return area with { Width = width, Height = height, CellWidth = area.CellWidth * area.Width / width, CellHeight = area.CellHeight * area.Height / height };
    }

    /// <summary>The grey of a <see cref="Hillshade"/> value: pale, so that colours laid over it stay legible.</summary>
    public static Rgba ReliefGrey(float shade)
    {
        const float Shadow = 96, LevelGround = 232, Light = 253;
        byte grey = (byte)(shade < Hillshade.Level
            ? float.Lerp(Shadow, LevelGround, shade / Hillshade.Level)
            : float.Lerp(LevelGround, Light, (shade - Hillshade.Level) / (255 - Hillshade.Level)));
        return new Rgba(grey, grey, grey);
    }

    /// <summary>Shades a DEM.</summary>
    public MapImage DrawRelief(RasterSource heights)
    {
        // Shading an enlarged DEM would show the facets of its interpolation, and shading a much finer one would be wasted work.
        bool enlarged = frame.CellMetres(frame.Height / 2).North < 1.5 * heights.Grid.CellMetres(heights.Grid.Height / 2).North;
        using var resampled = new WarpedRaster(heights, frame, Resampling.Bilinear);
        using var shades = new ShadedRaster(enlarged ? heights : resampled);
        return DrawShades(shades);
    }

    /// <summary>Draws a raster of <see cref="Hillshade"/> values.</summary>
    public MapImage DrawShades(RasterSource shades) => Draw(shades, Resampling.Bilinear, (_, shade) => ReliefGrey(shade));

    /// <summary>Tints each cell that is not void. The colour's alpha is its strength.</summary>
    public MapImage DrawCells(RasterSource values, Func<float, Rgba> colourOf, Resampling resampling = Resampling.Nearest) =>
        Draw(values, resampling, (under, value) => under.Tinted(colourOf(value)));

    /// <summary>Draws polygons and lines whose coordinates are in <paramref name="crs"/>. Either colour may be transparent.</summary>
    public MapImage DrawShapes(IEnumerable<Geometry> shapes, CoordinateSystem crs, Rgba fill, Rgba line, float linePixels = 1.5f)
    {
        var painter = new ShapePainter(frame, _pixels, crs);
        foreach (Geometry shape in shapes)
        {
            painter.Paint(shape, fill, line, linePixels);
        }

        return this;
    }

    public byte[] ToPng() => Png.Encode(frame.Width, frame.Height, _pixels);

    public string ToDataUri() => Png.DataUri(ToPng());

    public void Save(string path) => File.WriteAllBytes(path, ToPng());

    private MapImage Draw(RasterSource source, Resampling resampling, Func<Rgba, float, Rgba> paint)
    {
        using var warped = new WarpedRaster(source, frame, resampling);
        TileRunner.ForEach("Drawing the map", Tiling.Occupied(warped, PatchPixels), run, () => new float[PatchPixels * PatchPixels], (values, patch) =>
        {
            warped.Read(patch, values);
            for (int row = 0; row < patch.Height; row++)
            {
                Span<Rgba> line = _pixels.AsSpan(frame.Bounds.IndexOf(patch.Column, patch.Row + row), patch.Width);
                for (int column = 0; column < line.Length; column++)
                {
                    float value = values[row * patch.Width + column];
                    line[column] = float.IsNaN(value) ? line[column] : paint(line[column], value);
                }
            }
        });
        return this;
    }
}

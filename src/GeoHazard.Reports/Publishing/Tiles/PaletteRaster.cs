using System.Buffers;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Reports.Images;
using GeoHazard.Terrain;

namespace GeoHazard.Reports.Publishing.Tiles;

/// <summary>Rasters whose values are places in a palette, drawn on any grid. Place 0 is void; where sources overlap, the earlier shows.</summary>
internal sealed record PaletteRaster(IReadOnlyList<RasterSource> Sources, IReadOnlyList<Rgba> Palette, Resampling Resampling)
{
    /// <summary>The shorter side of the finest cell, in Web Mercator units.</summary>
    public double CellUnits => Sources.Min(source =>
    {
        var (east, north) = source.Grid.CellMetres(source.Grid.Height / 2);
        return Math.Min(east, north) / Math.Cos(double.DegreesToRadians(source.Grid.Middle.Latitude));
    });

    public static PaletteRaster Of(ClassLayer layer) => new([layer.Classes], [Rgba.Transparent, .. layer.Legend.Select(symbol => symbol.Fill)], Resampling.Nearest);

    /// <summary>Rasters of <see cref="Hillshade"/> values.</summary>
    public static PaletteRaster OfShades(IReadOnlyList<RasterSource> shades) =>
        new(shades, [Rgba.Transparent, .. Enumerable.Range(1, 255).Select(shade => MapImage.ReliefGrey(shade))], Resampling.Bilinear);

    /// <summary>Makes the places below <paramref name="least"/> void.</summary>
    public static void KeepFrom(int least, Span<byte> pixels)
    {
        for (int place = 1; place < least; place++)
        {
            pixels.Replace((byte)place, (byte)0);
        }
    }

    /// <summary>The tiles at a zoom that lie within the sources' extents.</summary>
    public IEnumerable<XyzTile> Covering(int zoom) => Sources.SelectMany(source =>
    {
        var (west, south, east, north) = source.Grid.ExtentIn(WebMercatorSystem.Instance);
        return XyzTile.Covering(new(west, east, south, north), zoom);
    }).Distinct();

    public bool MayHaveData(GridGeometry area) => Sources.Any(source => new WarpedRaster(source, area, Resampling).MayHaveData(area.Bounds));

    /// <summary>Fills the void pixels of a window of <paramref name="frame"/>. Its rows start <paramref name="stride"/> apart.</summary>
    public void Draw(GridGeometry frame, CellWindow window, Span<byte> pixels, int stride)
    {
        float[] values = ArrayPool<float>.Shared.Rent((int)window.CellCount);
        int colours = Palette.Count;
        // Neighbouring shades look alike, and a third as many of them make the files far smaller.
        int step = Resampling == Resampling.Bilinear ? 3 : 1;
        Span<byte> places = stackalloc byte[colours];
        for (int value = 1; value < colours; value++)
        {
            places[value] = (byte)(value - (value - 1) % step);
        }

        foreach (RasterSource source in Sources)
        {
            using var warped = new WarpedRaster(source, frame, Resampling);
            if (Sources.Count > 1 && !warped.MayHaveData(window))
            {
                continue;
            }

            warped.Read(window, values);
            for (int row = 0; row < window.Height; row++)
            {
                FillVoids(values.AsSpan(row * window.Width, window.Width), places, pixels.Slice(row * stride, window.Width));
            }
        }

        ArrayPool<float>.Shared.Return(values);
    }

    /// <summary>The whole of <paramref name="frame"/>, row by row.</summary>
    public byte[] ToPixels(GridGeometry frame, RunSettings run)
    {
        byte[] pixels = new byte[frame.CellCount];
        TileRunner.ForEach("Drawing the map", [.. Tiling.Cover(frame.Bounds, XyzTile.Pixels).Where(patch => MayHaveData(frame.Crop(patch)))], run,
            patch => Draw(frame, patch, pixels.AsSpan(frame.Bounds.IndexOf(patch.Column, patch.Row)), frame.Width));
        return pixels;
    }

    /// <summary>The whole of <paramref name="frame"/> as a PNG, without the places below <paramref name="least"/>.</summary>
    public byte[] ToPng(GridGeometry frame, int least, RunSettings run)
    {
        byte[] pixels = ToPixels(frame, run);
        KeepFrom(least, pixels);
        return Png.Encode(frame.Width, frame.Height, pixels, Palette);
    }

    private static void FillVoids(ReadOnlySpan<float> values, ReadOnlySpan<byte> places, Span<byte> pixels)
    {
        for (int i = 0; i < pixels.Length; i++)
        {
            // The native conversion makes NaN zero or negative, so one comparison covers void and out of range.
            int value = float.ConvertToIntegerNative<int>(values[i]);
            if (pixels[i] == 0 && (uint)value < (uint)places.Length)
            {
                pixels[i] = places[value];
            }
        }
    }
}

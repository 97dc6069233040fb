using GeoHazard.Grids;
using GeoHazard.IO.Dems;

namespace GeoHazard.IO.GeoTiff;

/// <summary>Opens a GeoTIFF as a lazily read raster. Void is its void value, its alpha band or its mask.</summary>
internal static class GeoTiffReader
{
    private const int OverviewFlag = 1, MaskFlag = 4;

    public static bool Recognises(ReadOnlySpan<byte> head) => TiffFile.Recognises(head);

    /// <summary>Opens a layer of a result. Level 0 is the full grid, and a level past the coarsest overview gives that one.</summary>
    public static RasterSource Open(string path, int overviewLevel = 0) =>
        Open(Existing(path), images => OpenBand(images, new DemContext(null, new BlockCache(), new Warnings()), overviewLevel));

    /// <summary>Opens the coarsest overview of a layer whose cells are at most <paramref name="mostCellsACell"/> cells of the full grid wide.</summary>
    public static RasterSource OpenReduced(string path, double mostCellsACell) => Open(Existing(path), images =>
    {
        long width = images[0].Whole(TiffTag.Width, 0);
        int level = Overviews(images).Count(overview => Reduction(width, overview) <= mostCellsACell);
        return OpenBand(images, new DemContext(null, new BlockCache(), new Warnings()), level);
    });

    /// <summary>Opens heights in metres.</summary>
    public static RasterSource Open(InputFile file, DemContext context) => Open(file, images =>
    {
        if (images[0].Has(TiffTag.ColourMap))
        {
            throw file.Refusal("is a picture with a colour table, not a DEM. Give the file of heights.");
        }

        if (images[0].Whole(TiffTag.BitsPerSample, 1) <= 8)
        {
            context.Warnings.Add($"{file.Name}: has only 256 levels, like a picture or a hillshade. Check that it holds heights.");
        }

        return OpenBand(images, context, 0);
    });

    private static DiskFile Existing(string path) => File.Exists(path) ? new DiskFile(path) : throw new InvalidInputException($"{path}: no such file. Make the result again.");

    private static RasterSource Open(InputFile input, Func<List<TiffDirectory>, RasterSource> open)
    {
        // Disposing only closes the handles used so far, which a mosaic of many files must not keep.
        using var file = new TiffFile(input);
        return open(file.ReadDirectories());
    }

    private static RasterSource OpenBand(List<TiffDirectory> images, DemContext context, int overviewLevel)
    {
        TiffDirectory full = images[0];
        long bands = full.Whole(TiffTag.SamplesPerPixel, 1);
        bool hasAlpha = bands == 2 && full.Whole(TiffTag.ExtraSamples, 0) is 1 or 2;
        if (bands != 1 && !hasAlpha)
        {
            throw full.File.Input.Refusal($"has {bands} bands, where a DEM has one. If one holds heights, extract it (gdal_translate -b 1).");
        }

        var keys = new GeoKeys(full);
        var (grid, isSouthUp) = Georeference.Read(full, keys, context);
        BandMeaning meaning = InMetres(BandMeaning.Read(full), keys, full.File);
        if (overviewLevel > 0 && Overviews(images).Take(overviewLevel).LastOrDefault() is TiffDirectory overview)
        {
            return TiffBand.Open(overview, Reduce(grid, overview), 0, meaning, context.Cache);
        }

        RasterSource cells = TiffBand.Open(full, grid, 0, meaning, context.Cache);
        if ((hasAlpha ? full : images.Find(image => image.Whole(TiffTag.SubfileType, 0) == MaskFlag)) is TiffDirectory mask)
        {
            cells = new MaskedRaster(cells, TiffBand.Open(mask, grid, hasAlpha ? 1 : 0, new BandMeaning(), new BlockCache()));
        }

        return isSouthUp ? new FlippedRaster(cells) : cells;
    }

    private static BandMeaning InMetres(BandMeaning meaning, GeoKeys keys, TiffFile file)
    {
        double metres = keys.Code(GeoKeys.VerticalUnits) is int unit
            ? GeoKeys.MetresPer(unit) ?? throw file.Input.Refusal($"its heights are in the unit EPSG:{unit}. Convert them to metres.")
            : meaning.Unit?.ToUpperInvariant() switch
            {
                "FT" or "FOOT" or "FEET" => GeoKeys.MetresPer(9002)!.Value,
                "US SURVEY FOOT" or "FTUS" or "US-FT" or "FOOT_US" => GeoKeys.MetresPer(9003)!.Value,
                _ => 1,
            };
        return meaning with { Scale = meaning.Scale * metres, Offset = meaning.Offset * metres };
    }

    private static IEnumerable<TiffDirectory> Overviews(List<TiffDirectory> images) =>
        images.Skip(1).Where(image => image.Whole(TiffTag.SubfileType, 0) == OverviewFlag);

    private static long Reduction(long fullWidth, TiffDirectory overview)
    {
        long reduction = 1;
        while ((fullWidth + reduction - 1) / reduction > Math.Max(1, overview.Whole(TiffTag.Width, 0)))
        {
            reduction *= 2;
        }

        return reduction;
    }

    private static GridGeometry Reduce(GridGeometry grid, TiffDirectory overview)
    {
        var (width, height) = (overview.Whole(TiffTag.Width, 0), overview.Whole(TiffTag.Height, 0));
        if (width < 1 || height < 1 || width > grid.Width || height > grid.Height)
        {
            throw overview.File.Damaged($"an overview is {width} x {height} cells");
        }

        return grid with { Width = (int)width, Height = (int)height, CellWidth = grid.CellWidth * grid.Width / width, CellHeight = grid.CellHeight * grid.Height / height };
    }
}

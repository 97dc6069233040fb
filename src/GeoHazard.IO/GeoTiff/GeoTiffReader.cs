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
        Open(Existing(path), images => OpenBand(images, new DemContext(null, new BlockCache(), new Warnings()), overviewLevel, out _));

    /// <summary>Opens the coarsest overview of a layer whose cells are at most <paramref name="mostCellsACell"/> cells of the full grid wide.</summary>
    public static RasterSource OpenReduced(string path, double mostCellsACell, BlockCache? sharedCache = null) => Open(Existing(path), images =>
    {
        long width = images[0].Whole(TiffTag.Width, 0);
        int level = Overviews(images).Count(overview => Reduction(width, overview) <= mostCellsACell);
        return OpenBand(images, new DemContext(null, sharedCache ?? new BlockCache(), new Warnings()), level, out _);
    });

    /// <summary>Opens heights in metres.</summary>
    public static RasterSource Open(InputFile file, DemContext context) => OpenPart(file, context).Heights;

    /// <summary>Opens heights, which are in metres already if the file states their unit.</summary>
    public static DemPart OpenPart(InputFile file, DemContext context) => Open(file, images =>
    {
        if (images[0].Has(TiffTag.ColourMap))
        {
            throw file.Refusal("is a picture with a colour table, not a DEM. Give the file of heights.");
        }

        if (images[0].Whole(TiffTag.BitsPerSample, 1) <= 8)
        {
            context.Warnings.Add($"{file.Name}: has only 256 levels, like a picture or a hillshade. Check that it holds heights.");
        }

        return new DemPart(file.Name, "GeoTIFF", OpenBand(images, context, 0, out bool statesUnit)) { MetresPerHeightUnit = statesUnit ? 1 : null };
    });

    private static DiskFile Existing(string path) => File.Exists(path) ? new DiskFile(path) : throw new InvalidInputException($"{path}: no such file. Make the result again.");

    private static T Open<T>(InputFile input, Func<List<TiffDirectory>, T> open)
    {
        // Disposing only closes the handles used so far, which a mosaic of many files must not keep.
        using var file = new TiffFile(input);
        return open(file.ReadDirectories());
    }

    private static RasterSource OpenBand(List<TiffDirectory> images, DemContext context, int overviewLevel, out bool statesUnit)
    {
        TiffDirectory full = images[0];
        long bands = full.Whole(TiffTag.SamplesPerPixel, 1);
        bool hasAlpha = bands == 2 && full.Whole(TiffTag.ExtraSamples, 0) is 1 or 2;
        if (bands != 1 && !hasAlpha)
        {
            throw full.File.Input.Refusal($"has {bands} bands, where a DEM has one. If one holds heights, extract it (gdal_translate -b 1).");
        }

        var keys = new GeoKeys(full);
        var sidecars = Sidecars.Of(full.File.Input);
        var (grid, isSouthUp) = Georeference.Read(full, keys, sidecars, context);
        BandMeaning meaning = InMetres(BandMeaning.Read(full), keys, sidecars, full.File, out statesUnit);
        if (overviewLevel > 0 && Overviews(images).Take(overviewLevel).LastOrDefault() is TiffDirectory overview)
        {
            return TiffBand.Open(overview, Reduce(grid, overview), 0, meaning, context.Cache);
        }

        RasterSource cells = TiffBand.Open(full, grid, 0, meaning, context.Cache);
        if ((hasAlpha ? full : images.Find(image => image.Whole(TiffTag.SubfileType, 0) == MaskFlag)) is TiffDirectory mask)
        {
            cells = new MaskedRaster(cells, TiffBand.Open(mask, grid, hasAlpha ? 1 : 0, new BandMeaning(), new BlockCache()));
        }
        else if (full.File.Input.Beside(full.File.Input.FileName + ".msk") is InputFile maskFile)
        {
            cells = new MaskedRaster(cells, Open(maskFile, masks => OpenMask(masks[0], grid)));
        }

        return isSouthUp ? new FlippedRaster(cells) : cells;
    }

    private static TiffBand OpenMask(TiffDirectory mask, GridGeometry grid) => (mask.Whole(TiffTag.Width, 0), mask.Whole(TiffTag.Height, 0)) == (grid.Width, grid.Height)
        ? TiffBand.Open(mask, grid, 0, new BandMeaning(), new BlockCache())
        : throw mask.File.Input.Refusal("this mask has another size than its raster. Remove it, or export the raster again.");

    private static BandMeaning InMetres(BandMeaning meaning, GeoKeys keys, Sidecars sidecars, TiffFile file, out bool statesUnit)
    {
        // EPSG:6360 and 8228 are NAVD88 in US survey feet and in feet.
        double? stated = keys.Code(GeoKeys.VerticalUnits) is int unit
            ? GeoKeys.MetresPer(unit) ?? throw file.Input.Refusal($"its heights are in the unit EPSG:{unit}. Convert them to metres.")
            : HeightUnits.Metres(meaning.Unit) ?? sidecars.MetresPerHeightUnit
                ?? keys.Code(GeoKeys.VerticalType) switch { 6360 => HeightUnits.UsSurveyFoot, 8228 => HeightUnits.Foot, _ => null };
        (statesUnit, double metres) = (stated is not null, stated ?? 1);
        return new BandMeaning(
            sidecars.AuxNumber("NoDataValue") ?? meaning.NoData, (sidecars.AuxNumber("Scale") ?? meaning.Scale) * metres, (sidecars.AuxNumber("Offset") ?? meaning.Offset) * metres);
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

using System.Buffers;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Dems.Files;
using static GeoHazard.IO.Gdal.GdalApi;

namespace GeoHazard.IO.Gdal;

/// <summary>The one band of any raster that GDAL reads, in the file's own row order. A GDAL dataset serves one thread at a time.</summary>
internal sealed unsafe class GdalRaster : BlockedRaster
{
    private const int MostIdleDatasets = 32;

    private static int _idleDatasets;

    private readonly InputFile _file;
    private readonly string _path;
    private readonly Stack<nint> _idle = new();

    private GdalRaster(InputFile file, string path, GridGeometry grid, (int Width, int Height) block, BlockCache cache)
        : base(grid, block.Width, block.Height, cache) => (_file, _path) = (file, path);

    /// <summary>Null if GDAL knows no such format. GDAL must be available.</summary>
    public static DemPart? Open(InputFile file, DemContext context)
    {
        // A full path cannot be taken for one of GDAL's connection strings.
        string path = Path.GetFullPath(file is ZipEntryFile entry ? entry.UnpackWithSidecars() : file.LocalPath);
        LocalOnly.CheckSources(path);
        // GDAL's own reader of XYZ text would take the first coordinate for east without a word.
        if (GDALIdentifyDriverEx(path, OpenRaster, 0, 0) is var driver && (driver == 0 || Text(GDALGetDriverShortName(driver)) == "XYZ"))
        {
            return null;
        }

        nint dataset = OpenDataset(file, path);
        try
        {
            return Describe(file, path, dataset, context);
        }
        finally
        {
            GDALClose(dataset);
        }
    }

    internal override void Decode(long index, Span<float> cells)
    {
        nint dataset = Rent();
        try
        {
            ReadBand(GDALGetRasterBand(dataset, 1), WindowOf(index).Intersect(Grid.Bounds), cells);
        }
        finally
        {
            Return(dataset);
        }
    }

    protected override void Dispose(bool disposing)
    {
        while (_idle.TryPop(out nint dataset))
        {
            Interlocked.Decrement(ref _idleDatasets);
            GDALClose(dataset);
        }

        base.Dispose(disposing);
    }

    private static nint OpenDataset(InputFile file, string path)
    {
        CPLErrorReset();
        nint dataset = GDALOpenEx(path, OpenRaster | OpenVerbosely, 0, null, 0);
        return dataset != 0 ? dataset : throw Failure(file);
    }

    private static InvalidInputException Failure(InputFile file) => file.Refusal($"GDAL cannot read it as a raster ({LastError()}). Copy or export it again.");

    private static DemPart Describe(InputFile file, string path, nint dataset, DemContext context)
    {
        if (GDALGetRasterCount(dataset) is int bands and not 1)
        {
            throw file.Refusal($"it has {(bands == 0 ? "several rasters or none" : $"{bands} bands")}, where a DEM has one band. Extract the heights with gdal_translate.");
        }

        nint band = GDALGetRasterBand(dataset, 1);
        if (GDALGetRasterColorTable(band) != 0)
        {
            throw file.Refusal("it is a picture with a colour table, not a DEM. Give the file of heights.");
        }

        if (GDALGetRasterDataType(band) == TypeByte)
        {
            context.Warnings.Add($"{file.Name}: it has only 256 levels, like a picture or a hillshade. Check that it holds heights.");
        }

        var (grid, isSouthUp) = Place(file, dataset, context);
        var raster = new GdalRaster(file, path, grid, BlockSize(file, band, grid), context.Cache);
        return new DemPart(file.Name, $"{Text(GDALGetDriverShortName(GDALGetDatasetDriver(dataset)))} (GDAL)", isSouthUp ? new FlippedRaster(raster) : raster)
        {
            MetresPerHeightUnit = HeightUnits.Metres(Text(GDALGetRasterUnitType(band))) ?? VerticalUnit(GDALGetSpatialRef(dataset)),
        };
    }

    private static double? VerticalUnit(nint system) => system != 0 && OSRIsCompound(system) != 0 ? OSRGetTargetLinearUnits(system, "VERT_CS", 0) : null;

    private static (GridGeometry Grid, bool IsSouthUp) Place(InputFile file, nint dataset, DemContext context)
    {
        var (width, height) = (GDALGetRasterXSize(dataset), GDALGetRasterYSize(dataset));
        DemLimits.CheckSize(file.Name, width, height);
        double[] transform = new double[6];
        if (GDALGetGeoTransform(dataset, transform) != 0)
        {
            throw file.Refusal("it has no position, so it is a picture and not a DEM. Put its world file beside it, or export it as a GeoTIFF.");
        }

        var (west, top, cellWidth, rowStep) = Sidecars.Upright(file, transform);
        nint system = GDALGetSpatialRef(dataset);
        bool states = system != 0 && (OSRIsGeographic(system) != 0 || OSRIsProjected(system) != 0);
        CoordinateSystem crs = states ? GdalCoordinateSystem.Of(system, file.Name) : Sidecars.Of(file).Crs ?? context.CrsFor(file);
        return (new GridGeometry(width, height, west, Math.Max(top, top + rowStep * height), cellWidth, Math.Abs(rowStep), crs), rowStep > 0);
    }

    /// <summary>A whole number of the file's own blocks, about 256 cells a side.</summary>
    private static (int Width, int Height) BlockSize(InputFile file, nint band, GridGeometry grid)
    {
        GDALGetBlockSize(band, out int width, out int height);
        DemLimits.CheckBlock(file.Name, width, height, "Export it tiled (gdal_translate -co TILED=YES).");
        width = Math.Min(width * Math.Max(1, 256 / width), grid.Width);
        return (width, Math.Min(height * Math.Max(1, Math.Min(256, (1 << 20) / width) / height), grid.Height));
    }

    private void ReadBand(nint band, CellWindow window, Span<float> cells)
    {
        var (scale, offset) = (GDALGetRasterScale(band, 0), GDALGetRasterOffset(band, 0));
        byte[] mask = ArrayPool<byte>.Shared.Rent(CellsPerBlock);
        bool allValid = (GDALGetMaskFlags(band) & MaskAllValid) != 0;
        ReadInto(band, window, TypeFloat32, cells);
        if (!allValid)
        {
            ReadInto(GDALGetMaskBand(band), window, TypeByte, mask.AsSpan());
        }

        for (int i = 0; i < CellsPerBlock; i++)
        {
            cells[i] = allValid || mask[i] != 0 ? (float)(cells[i] * scale + offset) : float.NaN;
        }

        ArrayPool<byte>.Shared.Return(mask);
    }

    private void ReadInto<T>(nint band, CellWindow window, int type, Span<T> cells)
        where T : unmanaged
    {
        CPLErrorReset();
        fixed (T* first = cells)
        {
            // A VRT reports a source that failed, and yet returns success with a hole.
            if (GDALRasterIO(band, 0, window.Column, window.Row, window.Width, window.Height, first, window.Width, window.Height, type, sizeof(T), sizeof(T) * BlockWidth) != 0
                || HasFailed())
            {
                throw Failure(_file);
            }
        }
    }

    private nint Rent()
    {
        lock (_idle)
        {
            if (_idle.TryPop(out nint dataset))
            {
                Interlocked.Decrement(ref _idleDatasets);
                return dataset;
            }
        }

        return OpenDataset(_file, _path);
    }

    private void Return(nint dataset)
    {
        if (Volatile.Read(ref _idleDatasets) >= MostIdleDatasets)
        {
            GDALClose(dataset);
            return;
        }

        lock (_idle)
        {
            Interlocked.Increment(ref _idleDatasets);
            _idle.Push(dataset);
        }
    }
}

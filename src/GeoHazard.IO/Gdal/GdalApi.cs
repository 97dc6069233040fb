using System.Runtime.InteropServices;

namespace GeoHazard.IO.Gdal;

/// <summary>The parts of GDAL's C API that are used, under their own names. Call nothing here unless <see cref="GdalLibrary"/> has loaded it.</summary>
internal static unsafe partial class GdalApi
{
    public const string Library = "gdal";

    public const uint OpenRaster = 0x02, OpenVector = 0x04, OpenVerbosely = 0x40;
    public const int TypeByte = 1, TypeFloat32 = 6;
    public const int MaskAllValid = 0x01;

    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    /// <summary>Text that GDAL owns.</summary>
    public static string Text(nint text) => Marshal.PtrToStringUTF8(text) ?? "";

    /// <summary>Whether a call on this thread has failed since <see cref="CPLErrorReset"/>. A warning is no failure.</summary>
    public static bool HasFailed() => CPLGetLastErrorType() >= 3;

    public static string LastError() => Text(CPLGetLastErrorMsg()).ReplaceLineEndings(" ").TrimEnd('.', ' ');

    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial nint GDALVersionInfo(string request);
    [LibraryImport(Library)] public static partial void GDALAllRegister();
    [LibraryImport(Library)] public static partial int GDALGetDriverCount();
    [LibraryImport(Library)] public static partial nint GDALGetDriver(int index);
    [LibraryImport(Library)] public static partial nint GDALGetDriverShortName(nint driver);
    [LibraryImport(Library)] public static partial void GDALDeregisterDriver(nint driver);
    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial nint GDALGetMetadataItem(nint owner, string name, string? domain);
    [LibraryImport(Library)] public static partial void GDALSetCacheMax64(long bytes);

    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial void CPLSetConfigOption(string key, string value);
    [LibraryImport(Library)] public static partial nint CPLSetErrorHandler(nint handler);
    [LibraryImport(Library)] public static partial void CPLErrorReset();
    [LibraryImport(Library)] public static partial int CPLGetLastErrorType();
    [LibraryImport(Library)] public static partial nint CPLGetLastErrorMsg();
    [LibraryImport(Library)] public static partial int* CPLCalloc(nuint count, nuint size);
    [LibraryImport(Library)] public static partial void CPLHTTPSetFetchCallback(delegate* unmanaged<int*> fetch, nint userData);
    [LibraryImport(Library)] public static partial void CSLDestroy(nint* list);

    [LibraryImport(Library)] public static partial nint* VSIGetFileSystemsPrefixes();
    [LibraryImport(Library)] public static partial nint* VSIAllocFilesystemPluginCallbacksStruct();
    [LibraryImport(Library)] public static partial int VSIInstallPluginHandler(nint prefix, nint* callbacks);
    [LibraryImport(Library)] public static partial void VSIFree(nint memory);

    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial nint GDALOpenEx(string path, uint flags, nint drivers, string?[]? options, nint siblings);
    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial nint GDALIdentifyDriverEx(string path, uint flags, nint drivers, nint siblings);
    [LibraryImport(Library)] public static partial void GDALClose(nint dataset);
    [LibraryImport(Library)] public static partial nint GDALGetDatasetDriver(nint dataset);
    [LibraryImport(Library)] public static partial int GDALGetRasterXSize(nint dataset);
    [LibraryImport(Library)] public static partial int GDALGetRasterYSize(nint dataset);
    [LibraryImport(Library)] public static partial int GDALGetRasterCount(nint dataset);
    [LibraryImport(Library)] public static partial int GDALGetGeoTransform(nint dataset, Span<double> transform);
    [LibraryImport(Library)] public static partial nint GDALGetSpatialRef(nint dataset);
    [LibraryImport(Library)] public static partial nint GDALGetRasterBand(nint dataset, int number);
    [LibraryImport(Library)] public static partial int GDALGetRasterDataType(nint band);
    [LibraryImport(Library)] public static partial nint GDALGetRasterColorTable(nint band);
    [LibraryImport(Library)] public static partial void GDALGetBlockSize(nint band, out int width, out int height);
    [LibraryImport(Library)] public static partial double GDALGetRasterScale(nint band, nint found);
    [LibraryImport(Library)] public static partial double GDALGetRasterOffset(nint band, nint found);
    [LibraryImport(Library)] public static partial nint GDALGetRasterUnitType(nint band);
    [LibraryImport(Library)] public static partial int GDALGetMaskFlags(nint band);
    [LibraryImport(Library)] public static partial nint GDALGetMaskBand(nint band);

    [LibraryImport(Library)]
    public static partial int GDALRasterIO(
        nint band, int write, int column, int row, int width, int height, void* cells, int cellsWidth, int cellsHeight, int type, int cellBytes, int rowBytes);

    [LibraryImport(Library)] public static partial int GDALDatasetGetLayerCount(nint dataset);
    [LibraryImport(Library)] public static partial nint GDALDatasetGetLayer(nint dataset, int index);
    [LibraryImport(Library)] public static partial nint OGR_L_GetName(nint layer);
    [LibraryImport(Library)] public static partial int OGR_L_GetGeomType(nint layer);
    [LibraryImport(Library)] public static partial long OGR_L_GetFeatureCount(nint layer, int force);
    [LibraryImport(Library)] public static partial nint OGR_L_GetSpatialRef(nint layer);
    [LibraryImport(Library)] public static partial void OGR_L_ResetReading(nint layer);
    [LibraryImport(Library)] public static partial nint OGR_L_GetNextFeature(nint layer);
    [LibraryImport(Library)] public static partial void OGR_F_Destroy(nint feature);
    [LibraryImport(Library)] public static partial nint OGR_F_GetGeometryRef(nint feature);
    [LibraryImport(Library)] public static partial int OGR_F_GetFieldCount(nint feature);
    [LibraryImport(Library)] public static partial nint OGR_F_GetFieldDefnRef(nint feature, int index);
    [LibraryImport(Library)] public static partial nint OGR_F_GetFieldAsString(nint feature, int index);
    [LibraryImport(Library)] public static partial nint OGR_Fld_GetNameRef(nint field);
    [LibraryImport(Library)] public static partial nint OGR_G_GetLinearGeometry(nint shape, double stepDegrees, nint options);
    [LibraryImport(Library)] public static partial void OGR_G_FlattenTo2D(nint shape);
    [LibraryImport(Library)] public static partial void OGR_G_CloseRings(nint shape);
    [LibraryImport(Library)] public static partial int OGR_G_WkbSize(nint shape);
    [LibraryImport(Library)] public static partial int OGR_G_ExportToWkb(nint shape, int byteOrder, Span<byte> wkb);
    [LibraryImport(Library)] public static partial void OGR_G_DestroyGeometry(nint shape);

    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial void OSRSetPROJSearchPaths(string?[] folders);
    [LibraryImport(Library)] public static partial void OSRSetPROJEnableNetwork(int enabled);
    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial nint OSRNewSpatialReference(string? wkt);
    [LibraryImport(Library)] public static partial void OSRRelease(nint system);
    [LibraryImport(Library)] public static partial int OSRImportFromEPSG(nint system, int code);
    [LibraryImport(Library)] public static partial int OSRStripVertical(nint system);
    [LibraryImport(Library)] public static partial int OSRIsGeographic(nint system);
    [LibraryImport(Library)] public static partial int OSRIsProjected(nint system);
    [LibraryImport(Library)] public static partial int OSRIsCompound(nint system);
    [LibraryImport(Library)] public static partial nint OSRGetName(nint system);
    [LibraryImport(Library)] public static partial nint OSRGetAuthorityName(nint system, nint node);
    [LibraryImport(Library)] public static partial nint OSRGetAuthorityCode(nint system, nint node);
    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial double OSRGetTargetLinearUnits(nint system, string? node, nint name);
    [LibraryImport(Library)] public static partial double OSRGetAngularUnits(nint system, nint name);
    [LibraryImport(Library)] public static partial void OSRSetAxisMappingStrategy(nint system, int strategy);
    [LibraryImport(Library, StringMarshalling = Utf8)] public static partial int OSRExportToWktEx(nint system, out nint wkt, string?[] options);
    [LibraryImport(Library)] public static partial nint OCTNewCoordinateTransformation(nint from, nint to);
    [LibraryImport(Library)] public static partial int OCTTransform(nint transformation, int count, ref double x, ref double y, nint z);
}

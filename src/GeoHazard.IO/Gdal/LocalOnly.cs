using System.Runtime.InteropServices;
using System.Xml;
using static GeoHazard.IO.Gdal.GdalApi;

namespace GeoHazard.IO.Gdal;

/// <summary>Keeps GDAL to local files. A VRT or a service description from someone else could otherwise make it call a server or run code.</summary>
internal static unsafe class LocalOnly
{
    private const int MostNestedVrts = 8;

    private static readonly string[] LocalFileSystems = ["/vsimem/", "/vsizip/", "/vsigzip/", "/vsitar/", "/vsisubfile/"];

    // Most database drivers are known by their connection prefix. These others bring a client of their own or start a program.
    private static readonly string[] RemoteDrivers =
        ["WMS", "WMTS", "WCS", "HTTP", "OGCAPI", "STACIT", "STACTA", "DODS", "JPIPKAK", "PostGISRaster", "GeoRaster", "OGR_OGDI", "GMLAS", "GPSBabel", "ADBC", "GDALG", "TileDB"];

    public static void Confine()
    {
        CPLSetConfigOption("GDAL_VRT_ENABLE_PYTHON", "NO");
        CPLSetConfigOption("GML_DOWNLOAD_WFS_SCHEMA", "NO");
        CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
        OSRSetPROJEnableNetwork(0);
        CPLHTTPSetFetchCallback(&RefuseFetch, 0);
        for (int index = GDALGetDriverCount() - 1; index >= 0; index--)
        {
            nint driver = GDALGetDriver(index);
            if (RemoteDrivers.Contains(Text(GDALGetDriverShortName(driver))) || GDALGetMetadataItem(driver, "DMD_CONNECTION_PREFIX", null) != 0)
            {
                GDALDeregisterDriver(driver);
            }
        }

        CloseRemoteFileSystems();
    }

    /// <summary>Refuses a VRT that draws on anything but files that exist here, and names the one at fault.</summary>
    public static void CheckSources(string path) => CheckSources(path, [], 0);

    private static void CheckSources(string path, HashSet<string> seen, int depth)
    {
        if ((!seen.Add(Path.GetFullPath(path)) && depth > 0) || !IsVrt(path))
        {
            return;
        }

        if (depth >= MostNestedVrts)
        {
            throw new InvalidInputException($"{path}: VRTs are nested more than {MostNestedVrts} deep, which is the limit. Give the files that they list.");
        }

        foreach (string source in SourcesOf(path))
        {
            string? file = source.Contains("://", StringComparison.Ordinal) ? null : Array.Find([Path.Combine(Path.GetDirectoryName(path)!, source), source], Path.Exists);
            CheckSources(
                file ?? throw new InvalidInputException($"{path}: its source '{source}' is not a file on this computer. Only local files are read: put it in place, or give it directly."),
                seen,
                depth + 1);
        }
    }

    private static bool IsVrt(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using FileStream file = File.OpenRead(path);
        Span<byte> head = stackalloc byte[1024];
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        return head.IndexOf("<VRTDataset"u8) >= 0 || head.IndexOf("<OGRVRTDataSource"u8) >= 0;
    }

    private static List<string> SourcesOf(string path)
    {
        try
        {
            using var reader = XmlReader.Create(new StreamReader(path), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true });
            List<string> sources = [];
            while (!reader.EOF)
            {
                if (reader.NodeType == XmlNodeType.Element && reader.LocalName.ToUpperInvariant() is "SOURCEFILENAME" or "SOURCEDATASET" or "SRCDATASOURCE")
                {
                    sources.Add(reader.ReadElementContentAsString().Trim());
                }
                else
                {
                    reader.Read();
                }
            }

            return sources;
        }
        catch (XmlException error)
        {
            throw new InvalidInputException($"{path}, line {error.LineNumber}: the VRT is not well-formed XML. Make it again.", error);
        }
    }

    /// <summary>Puts a file system that holds nothing in the place of /vsicurl/, /vsis3/ and their like.</summary>
    private static void CloseRemoteFileSystems()
    {
        // The slots of VSIFilesystemPluginCallbacksStruct.
        const int StatSlot = 1, OpenSlot = 7;
        nint* callbacks = VSIAllocFilesystemPluginCallbacksStruct();
        callbacks[StatSlot] = (nint)(delegate* unmanaged<int>)&RefuseStat;
        callbacks[OpenSlot] = (nint)(delegate* unmanaged<nint>)&RefuseOpen;

        List<string> prefixes = ["/vsicurl?"];
        nint* listed = VSIGetFileSystemsPrefixes();
        for (nint* prefix = listed; *prefix != 0; prefix++)
        {
            prefixes.Add(Text(*prefix));
        }

        CSLDestroy(listed);
        foreach (string prefix in prefixes.Except(LocalFileSystems))
        {
            // GDAL keeps the pointer for good.
            _ = VSIInstallPluginHandler(Marshal.StringToCoTaskMemUTF8(prefix), callbacks);
        }
    }

    [UnmanagedCallersOnly]
    private static int RefuseStat() => -1;

    [UnmanagedCallersOnly]
    private static nint RefuseOpen() => 0;

    /// <summary>A CPLHTTPResult whose first member, the status, says that the request failed.</summary>
    [UnmanagedCallersOnly]
    private static int* RefuseFetch()
    {
        int* result = CPLCalloc(1, 256);
        *result = 1;
        return result;
    }
}

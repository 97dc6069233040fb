namespace GeoHazard.IO.Dems.Files;

/// <summary>What a name alone says of a file that lies among a DEM's files.</summary>
internal static class FileNames
{
    /// <summary>Files that are not worth opening. Some would mislead: overviews are TIFFs, and workbooks are zips.</summary>
    public static bool IsNeverDem(InputFile file) =>
        file.FileName is ['.', ..] or ['~', '$', ..] || file.FileName.StartsWith("fmdid", StringComparison.OrdinalIgnoreCase) || IsGsiVectors(file)
        || file.Extension is ".ovr" or ".msk" or ".aux" or ".rrd" or ".xlsx" or ".docx" or ".pptx" or ".kmz" or ".qgz" or ".ods";

    /// <summary>Files that describe a raster. A wildcard names them along with it.</summary>
    public static bool IsSidecar(InputFile file) =>
        file.Extension is ".prj" or ".tfw" or ".tifw" or ".tiffw" or ".pgw" or ".wld" or ".hdr" or ".stx" or ".ige" or ".qml" or ".qmd"
        || (file.Extension == ".xml" && Path.GetExtension(file.FileName[..^4]).ToLowerInvariant() is ".aux" or ".tif" or ".asc")
        || (file.Extension == ".csv" && file.Sidecar(".lem") is not null);

    /// <summary>Files that come with DEMs, or are plainly something else, so that leaving them out needs no word.</summary>
    public static bool NeedsNoMention(InputFile file) =>
        (IsNeverDem(file) && !IsGsiVectors(file)) || IsSidecar(file) || file.FileName.Contains("readme", StringComparison.OrdinalIgnoreCase)
        || file.Extension is ".xsd" or ".json" or ".geojson" or ".kml" or ".shp" or ".shx" or ".dbf" or ".cpg" or ".md" or ".pdf" or ".htm" or ".html" or ".db" or ".ini" or ".adf";

    public static bool IsText(InputFile file) => file.Extension is ".xyz" or ".txt" or ".csv" or ".tsv" or ".dat" or ".asc" or ".lem";

    /// <summary>Formats of GDAL's that mostly hold heights. Some have no header to know them by.</summary>
    public static bool IsBinaryRaster(InputFile file) =>
        file.Extension is ".img" or ".bil" or ".flt" or ".hgt" or ".dt0" or ".dt1" or ".dt2" or ".sdat" || file.FileName.Equals("hdr.adf", StringComparison.OrdinalIgnoreCase)
        || (file.Extension is ".dat" or ".bsq" or ".bip" or ".raw" or ".bin" && file.Sidecar(".hdr") is not null);

    /// <summary>Why a file that may well hold heights cannot be read as it is; null for any other.</summary>
    public static string? Obstacle(InputFile file) => file.Extension switch
    {
        ".7z" or ".lzh" or ".rar" or ".gz" or ".tgz" or ".tar" or ".bz2" or ".xz" => "of archives, only zips are read. Unpack it, and give the folder.",
        ".las" or ".laz" => "it is a point cloud, not a grid. Make a grid of its ground points first, with QGIS or PDAL.",
        _ => null,
    };

    /// <summary>Formats of GDAL's that may only repeat the files beside them, or hold no heights.</summary>
    public static bool IsLastResort(InputFile file) => file.Extension is ".vrt" or ".gpkg" or ".nc" or ".grd" or ".dem" or ".jp2";

    public static bool PromisesDem(InputFile file) => file.Extension is ".zip" or ".tif" or ".tiff" or ".asc" or ".xyz" || IsGsiXml(file);

    /// <summary>As in FG-GML-533946-BldA-20250101-0001.xml.</summary>
    public static bool IsGsiVectors(InputFile file) =>
        IsGsiXml(file) && !file.FileName.Contains("DEM", StringComparison.OrdinalIgnoreCase) && file.FileName.Split('-') is [_, _, _, [>= 'A', ..], ..];

    private static bool IsGsiXml(InputFile file) => file.FileName.StartsWith("FG-GML-", StringComparison.OrdinalIgnoreCase) && file.Extension == ".xml";
}

namespace GeoHazard.IO.GeoTiff;

/// <summary>How output GeoTIFFs are compressed. None of them changes a value.</summary>
public enum RasterCompression
{
    /// <summary>Every GIS reads it.</summary>
    Deflate,

    /// <summary>Needs GDAL 2.3 or later to read.</summary>
    Zstd,

    None,
}

namespace GeoHazard.IO.GeoTiff;

/// <summary>Tags of TIFF 6.0, of GeoTIFF 1.1 and of GDAL.</summary>
internal static class TiffTag
{
    public const int SubfileType = 254, Width = 256, Height = 257, BitsPerSample = 258, Compression = 259, Photometric = 262;
    public const int StripOffsets = 273, Orientation = 274, SamplesPerPixel = 277, RowsPerStrip = 278, StripByteCounts = 279, PlanarConfiguration = 284;
    public const int Predictor = 317, ColourMap = 320, TileWidth = 322, TileHeight = 323, TileOffsets = 324, TileByteCounts = 325;
    public const int ExtraSamples = 338, SampleFormat = 339;
    public const int PixelScale = 33550, TiePoints = 33922, Transformation = 34264, GeoKeys = 34735, GeoDoubles = 34736, GeoText = 34737;
    public const int GdalMetadata = 42112, GdalNoData = 42113;
}

internal enum TiffType : ushort
{
    Byte = 1,
    Text = 2,
    Short = 3,
    Long = 4,
    Float = 11,
    Double = 12,
    Long8 = 16,
}

using System.Drawing;

namespace GeoHazard.IO.GeoTiff;

internal sealed record GeoTiffStyle
{
    public RasterCompression Compression { get; init; } = RasterCompression.Deflate;

    /// <summary>For bytes: the colour of each value from 0.</summary>
    public IReadOnlyList<Color>? Palette { get; init; }

    /// <summary>The band's name and unit, which QGIS shows.</summary>
    public string? Description { get; init; }
}

using GeoHazard.Grids;

namespace GeoHazard.Reports.Publishing;

/// <summary>A raster of classes, published as tiles. Class n, from 1, is row n of the legend.</summary>
/// <param name="Name">Lower-case English, for file names: <c>tiles/NAME/</c>.</param>
internal sealed record ClassLayer(string Name, Phrase Title, IReadOnlyList<MapSymbol> Legend, RasterSource Classes)
{
    /// <summary>What residents must know to read the layer rightly, in two or three sentences.</summary>
    public required Phrase Notice { get; init; }

    /// <summary>This class and those above it also go to the portal as polygons, and are the ones shown under other layers.</summary>
    public required int LeastHighClass { get; init; }
}

using GeoHazard.Reports.Images;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Publishing;

/// <summary>One row of a legend. <paramref name="Id"/> is a plain English word; the map sets the opacity of the fill.</summary>
internal sealed record MapSymbol(string Id, Phrase Label, Rgba Fill, Rgba Line);

/// <summary>An attribute that a click shows. <paramref name="Key"/> is its English column name, and the label holds its unit.</summary>
internal sealed record MapField(string Key, Phrase Label, int Decimals = 0)
{
    /// <summary>Whether it is also a column of the sortable list, which has room for two or three.</summary>
    public bool Listed { get; init; }
}

/// <param name="Shape">Points, lines or polygons in longitude and latitude.</param>
/// <param name="Values">One for each of the layer's fields: a string, a double, a <see cref="Phrase"/>, or null for none.</param>
internal sealed record MapFeature(string Name, Geometry Shape, MapSymbol Symbol, IReadOnlyList<object?> Values);

/// <summary>
/// Features for the web map, its list, the sheet and the portal. Those whose symbol comes later in the legend are drawn on top.
/// </summary>
/// <param name="Name">Lower-case English, for file names: <c>portal/NAME.kml</c>.</param>
internal sealed record FeatureLayer(
    string Name, Phrase Title, IReadOnlyList<MapSymbol> Legend, IReadOnlyList<MapField> Fields, IReadOnlyList<MapFeature> Features)
{
    /// <summary>What residents must know to read the layer rightly, in two or three sentences.</summary>
    public required Phrase Notice { get; init; }

    /// <summary>Whether the sheet prints each feature's name beside it, as far as there is room.</summary>
    public bool Labelled { get; init; }
}

using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Shaking;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

public sealed record RiskOptions(DemFiles Dem, ShakingInput Shaking)
{
    public RiskLayer Layers { get; init; } = RiskLayer.Score | RiskLayer.Class;

    /// <summary>How far from a cell its neighbours are taken; null takes the next cells. The score's coefficients hold for 10 m.</summary>
    public double? SpacingMetres { get; init; } = Discriminant.SpacingMetres;

    public RasterCompression Compression { get; init; } = RasterCompression.Deflate;

    /// <summary>Whether to write preview.png, risk.kmz and hillshade.tif.</summary>
    public bool Maps { get; init; } = true;

    /// <summary>Computes only this share, into a folder of its own within the result's, for <see cref="RiskJob.Merge"/>.</summary>
    public Shard? Shard { get; init; }
}

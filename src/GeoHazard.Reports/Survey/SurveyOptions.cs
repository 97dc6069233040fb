using GeoHazard.IO.Shaking;
using GeoHazard.Reports.Fills;
using GeoHazard.Reports.Publishing;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Survey;

/// <summary>What <see cref="SurveyJob"/> runs on. The risk is that of the new DEM, and its score takes the place of any in <paramref name="Fills"/>.</summary>
public sealed record SurveyOptions(FillsOptions Fills, ShakingInput Shaking)
{
    /// <summary>As <see cref="Risk.RiskOptions.SpacingMetres"/>.</summary>
    public double? SpacingMetres { get; init; } = Discriminant.SpacingMetres;

    /// <summary>The rasters of the risk result. The score is written in any case.</summary>
    public RiskLayer Layers { get; init; } = RiskLayer.Score | RiskLayer.Class;

    public PublishOptions Map { get; init; } = new();
}

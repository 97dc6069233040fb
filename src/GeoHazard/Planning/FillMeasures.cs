using GeoHazard.Fills;

namespace GeoHazard.Planning;

/// <summary>What the plan knows of a fill's shape. A plain table may lack any of it, and null is unknown.</summary>
internal sealed record FillMeasures
{
    public FillType? Type { get; init; }

    public double? AreaSquareMetres { get; init; }

    /// <summary>By how much the true area may be greater: the survey's error, and without limit for a fill that runs off the data.</summary>
    public double AreaShortfallSquareMetres { get; init; }

    public double? VolumeCubicMetres { get; init; }

    /// <summary>H: the top of the fill minus its toe.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>D: the thickness at the centre.</summary>
    public double? DepthMetres { get; init; }

    public double? MaxDepthMetres { get; init; }

    /// <summary>W: at the centre, across the sliding direction.</summary>
    public double? WidthMetres { get; init; }

    /// <summary>L: along the sliding direction.</summary>
    public double? LengthMetres { get; init; }

    /// <summary>L1 (天端幅).</summary>
    public double? CrestWidthMetres { get; init; }

    /// <summary>α: the old hillside's own slope.</summary>
    public double? BaseSlopeDegrees { get; init; }

    /// <summary>θ: the chord from toe to head on the old ground.</summary>
    public double? ChordSlopeDegrees { get; init; }

    /// <summary>β.</summary>
    public double? FaceSlopeDegrees { get; init; }

    public double? AzimuthDegrees { get; init; }

    /// <summary>原地盤面の勾配 (Ⅲ.2.3): α, or θ where α is not known.</summary>
    public double? GroundSlopeDegrees => BaseSlopeDegrees ?? ChordSlopeDegrees;

    /// <summary>W/D, rounded so that 16.5 / 3.3 is 5 and falls on the same side of a class limit as it does by hand.</summary>
    public double? WidthToDepth => DepthMetres > 0 && WidthMetres is double width ? Math.Round(width / DepthMetres.Value, 9) : null;
}

using NetTopologySuite.Geometries;

namespace GeoHazard.Fills;

internal enum FillType
{
    Valley,
    Sidehill,
}

internal enum FillStatus
{
    Large,
    Possible,
    Small,
    Flat,
    Doubtful,
}

/// <summary>One connected body of fill. <paramref name="Outline"/> is in the metres of the working grid.</summary>
internal sealed record Fill(string Id, FillType Type, FillStatus Status, string Reason, Polygon Outline, FillShape Shape)
{
    /// <summary>Whether it goes on the public map (Ⅳ.1).</summary>
    public bool IsMapped => Status is FillStatus.Large or FillStatus.Possible;

    /// <summary>Whether it touches a void or the edge of the data, so that it may be larger than measured.</summary>
    public bool AtEdge { get; init; }

    public FillEvidence Evidence { get; init; }

    /// <summary>The greatest and the mean value of a score raster on the fill, if one was given and covers it.</summary>
    public (double Max, double Mean)? Score { get; init; }
}

/// <summary>Why a rise is, or is not, taken for earthworks.</summary>
/// <param name="Significance">The greatest rise, in local standard errors.</param>
/// <param name="ReliefChange">The change of curvature on and round it, as a multiple of that on stable ground nearby.</param>
/// <param name="ReliefLost">Zero where both DEMs show the same relief; about one where their reliefs are unrelated.</param>
/// <param name="Sharpness">The curvature of the rise itself over 10 m, as a multiple of that of survey errors.</param>
internal readonly record struct FillEvidence(double Significance, double ReliefChange, double ReliefLost, double Sharpness);

/// <summary>A fill's size and form (Ⅲ.2.3, 参考5.3). Points are in the metres of the working grid, and errors are one standard error.</summary>
internal sealed record FillShape
{
    public double AreaSquareMetres { get; init; }

    public double AreaErrorSquareMetres { get; init; }

    public double VolumeCubicMetres { get; init; }

    public double VolumeErrorCubicMetres { get; init; }

    public double MaxDepthMetres { get; init; }

    /// <summary>At <see cref="Centre"/>.</summary>
    public double DepthMetres { get; init; }

    /// <summary>At <see cref="Centre"/>, across the sliding direction.</summary>
    public double WidthMetres { get; init; }

    public double LengthMetres { get; init; }

    public double MaxWidthMetres { get; init; }

    /// <summary>The level of the lowest point.</summary>
    public double ToeMetres { get; init; }

    /// <summary>The level of the highest point.</summary>
    public double TopMetres { get; init; }

    /// <summary>H of 図Ⅲ.2.7, which is not a thickness.</summary>
    public double HeightMetres { get; init; }

    /// <summary>α of 図Ⅲ.2.6: the old hillside's own slope.</summary>
    public double BaseSlopeDegrees { get; init; }

    /// <summary>θ of 図Ⅲ.2.6: the chord from toe to head on the old ground.</summary>
    public double ChordSlopeDegrees { get; init; }

    /// <summary>β: the new ground from toe to crest.</summary>
    public double FaceSlopeDegrees { get; init; }

    /// <summary>L1: from crest to head.</summary>
    public double CrestWidthMetres { get; init; }

    /// <summary>The direction of sliding, clockwise from grid north.</summary>
    public double AzimuthDegrees { get; init; }

    /// <summary>Whether the old ground rises on both sides.</summary>
    public bool IsConfined { get; init; }

    public Coordinate Toe { get; init; } = new();

    public Coordinate Head { get; init; } = new();

    public Coordinate Centre { get; init; } = new();
}

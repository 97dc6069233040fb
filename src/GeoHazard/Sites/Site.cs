using GeoHazard.Geodesy;
using NetTopologySuite.Geometries;

namespace GeoHazard.Sites;

/// <summary>Why a site has no score.</summary>
internal enum SiteFault
{
    NoHeights,
    MissingHeights,
    NoPosition,
    NoShaking,
    SeveralParts,
    NoData,
    NoSlope,
    TooShort,
    TooNarrow,
    TooLarge,
}

/// <summary>What a reader should know about a score that was still given.</summary>
[Flags]
internal enum SiteCautions
{
    None = 0,
    OneBlock = 1,
    OrdinaryPlane = 2,
    CutShort = 4,
    PartlyVoid = 8,
}

/// <summary>One steep-slope site (急傾斜地崩壊危険箇所) of a register. A number that is not known is NaN.</summary>
/// <param name="Shape">In longitude and latitude.</param>
/// <param name="Blocks">Those whose heights the user read; none if they are to come from a DEM.</param>
internal sealed record Site(string Name, Geometry? Shape, IReadOnlyList<SiteBlock> Blocks)
{
    public string Prefecture { get; init; } = "";

    public double PgaGal { get; init; } = double.NaN;

    /// <summary>The horizontal distance from crest to toe.</summary>
    public double LengthMetres { get; init; } = double.NaN;

    /// <summary>The horizontal distance along the contours.</summary>
    public double WidthMetres { get; init; } = double.NaN;

    /// <summary>The cells of the user's own columns.</summary>
    public IReadOnlyList<object?> Carried { get; init; } = [];

    /// <summary>Where the shaking is taken.</summary>
    public LonLat? Position { get; } = (Shape is null ? null : Shape.Dimension == Dimension.Surface ? Shape.InteriorPoint : Shape as Point ?? Shape.Centroid) is { IsEmpty: false } point
        ? new LonLat(point.X, point.Y)
        : null;
}

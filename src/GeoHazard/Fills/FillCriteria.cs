namespace GeoHazard.Fills;

/// <summary>The sizes from which a fill is large. The defaults are those of 宅地造成及び特定盛土等規制法施行令 第35条 and the guideline's 表Ⅲ.3.1.</summary>
public sealed record FillCriteria
{
    public double LargeAreaSquareMetres { get; init; } = 3000;

    public double SidehillSlopeDegrees { get; init; } = 20;

    public double SidehillHeightMetres { get; init; } = 5;

    public double PossibleSlopeDegrees { get; init; } = 15;

    public double PossibleHeightMetres { get; init; } = 4;

    /// <summary>Old ground gentler than this is flat land, unless it is a valley. The guideline gives no figure, so the default is ours.</summary>
    public double FlatSlopeDegrees { get; init; } = 3;

    /// <summary>Smaller rises are not listed at all. The default is ours.</summary>
    public double LeastAreaSquareMetres { get; init; } = 100;

    internal void Validate()
    {
        InvalidInputException.ThrowIfOutside(LargeAreaSquareMetres, 1, 1e7, "--large-area", "m²");
        InvalidInputException.ThrowIfOutside(SidehillSlopeDegrees, 0, 90, "--sidehill-slope", "degrees");
        InvalidInputException.ThrowIfOutside(SidehillHeightMetres, 0, 1000, "--sidehill-height", "m");
        InvalidInputException.ThrowIfOutside(PossibleSlopeDegrees, 0, 90, "--possible-slope", "degrees");
        InvalidInputException.ThrowIfOutside(PossibleHeightMetres, 0, 1000, "--possible-height", "m");
        InvalidInputException.ThrowIfOutside(FlatSlopeDegrees, 0, 90, "--flat-slope", "degrees");
        InvalidInputException.ThrowIfOutside(LeastAreaSquareMetres, 0, LargeAreaSquareMetres, "--least-area", "m²");
    }
}

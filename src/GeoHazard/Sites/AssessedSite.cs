using GeoHazard.Risk;
using GeoHazard.Shaking;

namespace GeoHazard.Sites;

/// <summary>A site with its score, or the fault that leaves it none. A number that is not known is NaN.</summary>
/// <param name="Blocks">Read or placed, each with its PGA.</param>
internal sealed record AssessedSite(Site Site, IReadOnlyList<SiteBlock> Blocks, SiteFault? Fault)
{
    /// <summary>The block with the highest score, which is the site's (国総研資料第511号 1.3.1 (6)).</summary>
    public SiteBlock? Governing { get; } = Fault is null ? Blocks.MaxBy(block => block.Score) : null;

    public double Score { get; } = Fault is null ? Blocks.Max(block => block.Score) : double.NaN;

    /// <summary>0 without a score.</summary>
    public int Class => RiskClasses.Of(Score);

    public required double PgaGal { get; init; }

    public SeismicSource? Source { get; init; }

    /// <summary>The slope that was found on the DEM.</summary>
    public SlopeSpan? Span { get; init; }

    public CellScores? Cells { get; init; }

    public SiteCautions Cautions { get; init; }
}

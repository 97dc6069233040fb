using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Charts;

/// <summary>A line chart, a histogram or both, as SVG that stands alone or inside a page. Series are drawn in order.</summary>
internal sealed record Chart(ChartAxis X, ChartAxis Y, params IReadOnlyList<ChartSeries> Series)
{
    /// <summary>What a screen reader says for the picture.</summary>
    public string Description { get; init; } = "";

    public int Width { get; init; } = 640;

    /// <summary>The height without the legend, which goes beneath.</summary>
    public int Height { get; init; } = 340;

    public Html ToSvg() => new ChartDrawing(this).ToSvg();
}

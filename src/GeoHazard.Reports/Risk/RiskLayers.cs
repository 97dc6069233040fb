using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>A risk result on a map.</summary>
internal static class RiskLayers
{
    private const int LeastHighClass = 4;

    public static Phrase Title { get; } = new("地震時の斜面崩壊危険度", "Slope failure risk in an earthquake");

    public static Phrase Notice { get; } = new(
        "地形（傾斜と凹凸）と想定した揺れから、国総研資料第511号の判別式で斜面の崩れやすさを比べたものです。崩壊する確率ではありません。地質、擁壁などの対策、崩れた土砂の届く範囲は考慮していません。",
        "Compares slopes by their steepness, their shape and an assumed shaking, with the formula of NILIM Technical Note 511. It is not a probability. "
        + "Geology, retaining works and the reach of debris are not considered.");

    public static IReadOnlyList<MapSymbol> Legend { get; } =
    [
        .. RiskClasses.All.Select(risk => new MapSymbol(
            $"class{risk.Number}", new($"{risk.Number} {risk.Meaning.Japanese}", $"{risk.Number} {risk.Meaning.English}"),
            new Rgba(risk.Colour.R, risk.Colour.G, risk.Colour.B), Rgba.Transparent)),
    ];

    public static ClassLayer Of(RasterSource classes) => new("risk", Title, Legend, classes) { Notice = Notice, LeastHighClass = LeastHighClass };

    public static void Add(string folder, ResultSummary summary, MapContents map)
    {
        var result = RiskResult.Open(folder);
        bool onlyScores = !result.Has(RiskFile.Class.Name) && result.Has("score");
        RasterSource classes = onlyScores ? new ClassedScores(result.OpenLayer("score")) : result.OpenLayer(RiskFile.Class.Name);
        map.Add(Of(classes) with { Notice = WithShaking(Notice, summary.Json) });
        if (result.Has(RiskFile.Hillshade.Name))
        {
            map.AddShades(result.OpenLayer(RiskFile.Hillshade.Name));
        }
    }

    /// <summary>The same slope has another class in another earthquake, so a reader must be told which shaking was assumed.</summary>
    public static Phrase WithShaking(Phrase notice, JsonObject summary)
    {
        string? Gal(string key) => summary[key] is JsonValue value && value.TryGetValue(out double gal) ? $"{gal:N0}" : null;
        return (Gal("least_pga_gal"), Gal("most_pga_gal")) is (string least, string most)
            ? new Phrase(
                $"{notice.Japanese}想定した揺れは最大加速度 {(least == most ? most : $"{least}〜{most}")} gal です。",
                $"{notice.English} The assumed peak acceleration is {(least == most ? most : $"{least} to {most}")} gal.")
            : notice;
    }
}

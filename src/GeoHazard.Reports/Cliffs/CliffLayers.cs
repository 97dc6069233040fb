using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Zones;

namespace GeoHazard.Reports.Cliffs;

/// <summary>Cliffs and setbacks as files and maps show them. No standard gives their colours; ours differ from every zone's.</summary>
internal static class CliffLayers
{
    private static readonly EstimateField[] Fields =
    [
        EstimateField.Area,
        new("height_m", "height_m", new("がけの最大高さ (m)", "Greatest cliff height (m)"), 1),
        new("angle_deg", "angle_deg", new("最大傾斜度 (°)", "Greatest angle (°)"), 1),
    ];

    public static EstimateLayer Setbacks { get; } = new(
        "setbacks",
        new("がけ条例の規制範囲（推定）", "Cliff setbacks (estimate)"),
        "kind",
        [new("setback", new("がけ付近の規制範囲（推定）", "Setback (estimate)"), new Rgba(190, 150, 230), new Rgba(120, 70, 170))],
        Fields);

    public static EstimateLayer Cliffs { get; } = new(
        "cliffs", new("がけ（推定）", "Cliffs (estimate)"), "kind", [new("cliff", new("がけ（推定）", "Cliff (estimate)"), new Rgba(90, 30, 130), new Rgba(60, 20, 90))], Fields);

    public static void Publish(string folder, ResultSummary summary, MapContents map)
    {
        string rule = summary.Json["parameters"]?["rule"]?["name"]?.ToString() ?? "";
        Phrase coarse = (bool?)summary.Json["too_coarse"] == true
            ? new("標高データが粗いため、低いがけは示されていないことがあります。", " The elevation data is too coarse to show low cliffs.")
            : new("", "");
        var notice = new Phrase($"基準は「{rule}」で、擁壁や硬岩盤による緩和は考えていません。{coarse.Japanese}", $"The rule is {rule}, with no exemption for walls or hard rock.{coarse.English}");

        // The earlier layer is drawn on top.
        Cliffs.Publish(folder, Cliffs.Name, new("擁壁や堤防も含みます。", "Retaining walls and embankments are among them."), map);
        Setbacks.Publish(folder, Setbacks.Name, notice, map);
    }
}

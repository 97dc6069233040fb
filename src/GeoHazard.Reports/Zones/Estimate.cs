using System.Text.Json.Nodes;

namespace GeoHazard.Reports.Zones;

/// <summary>What every output on zones, cliffs and walls says of itself, and how it writes a number.</summary>
internal static class Estimate
{
    public static Phrase Notice { get; } = new(
        "この結果は机上の推定であり、法令に基づく指定や判定ではありません。指定された区域と力は都道府県の公示で、建築の可否は特定行政庁で確認してください。",
        "This is a desk estimate and not a designation. The prefecture publishes the designated zones and forces, and the building authority decides what may be built.");

    /// <summary>Short enough for a column of every feature and row.</summary>
    public static Phrase Label { get; } = new("推定（指定ではない）", "estimate, not a designation");

    /// <summary>Null for a value that is not finite, such as the capacity against no debris.</summary>
    public static double? Rounded(double? value, int decimals = 3) => value is double number && double.IsFinite(number) ? Math.Round(number, decimals) + 0.0 : null;

    /// <summary>A least requirement, which rounding must never lower.</summary>
    public static double? RoundedUp(double? value, int decimals) =>
        value is double number ? Math.Ceiling(Math.Round(number * Math.Pow(10, decimals), 4)) / Math.Pow(10, decimals) + 0.0 : null;

    /// <summary>The start of a summary's body.</summary>
    public static JsonObject Body(JsonObject inputs, JsonObject parameters) => new()
    {
        ["inputs"] = inputs,
        ["parameters"] = parameters,
        ["notice"] = Notice.English,
    };
}

namespace GeoHazard.Fills;

/// <summary>The guideline's words and marks for types and statuses.</summary>
internal static class FillNames
{
    public static Phrase Of(FillType type) => type == FillType.Valley ? new("谷埋め型", "Valley fill") : new("腹付け型", "Sidehill fill");

    public static Phrase Of(FillStatus status) => status switch
    {
        FillStatus.Large => new("大規模盛土造成地", "Large fill"),
        FillStatus.Possible => new("大規模盛土造成地の可能性あり", "Possibly a large fill"),
        FillStatus.Small => new("要件に該当しない盛土", "Small fill"),
        FillStatus.Flat => new("平坦地の盛土", "Fill on flat land"),
        _ => new("誤差と区別できない（要現地確認）", "Doubtful: check in the field"),
    };

    /// <summary>The mark of 表Ⅲ.3.1. The table has none for a doubtful fill, so that one is ours.</summary>
    public static string MarkOf(FillStatus status) => status switch
    {
        FillStatus.Large => "○",
        FillStatus.Possible => "△",
        FillStatus.Doubtful => "？",
        _ => "×",
    };

    /// <summary>A type or status as files spell it.</summary>
    public static string KeyOf(Enum value) => value.ToString().ToLowerInvariant();
}

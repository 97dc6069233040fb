namespace GeoHazard.Zones;

/// <summary>The three phenomena of 土砂災害防止法 第2条.</summary>
public enum SedimentHazard
{
    /// <summary>急傾斜地の崩壊.</summary>
    Steep,

    /// <summary>土石流.</summary>
    Debris,

    /// <summary>地滑り.</summary>
    Landslide,
}

internal static class SedimentHazardExtensions
{
    /// <summary>The word for it in commands and files.</summary>
    public static string Key(this SedimentHazard hazard) => hazard.ToString().ToLowerInvariant();

    public static Phrase Title(this SedimentHazard hazard) => hazard switch
    {
        SedimentHazard.Steep => new("急傾斜地の崩壊", "Steep-slope failure"),
        SedimentHazard.Debris => new("土石流", "Debris flow"),
        _ => new("地滑り", "Landslide"),
    };
}

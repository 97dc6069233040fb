namespace GeoHazard.Zones;

/// <summary>A soil of 表 参考.1 in the commentary on 千葉県建築基準法施行条例.</summary>
/// <param name="UnitWeight">γ, in kN/m³.</param>
public sealed record SoilPreset(string Name, double UnitWeight, double FrictionDegrees)
{
    public static IReadOnlyList<SoilPreset> All { get; } =
    [
        new("gravel-dense", 20, 35), new("gravel-loose", 18, 35),
        new("sand-dense", 19, 30), new("sand-loose", 17, 30),
        new("clay-dense", 18, 25), new("clay-loose", 14, 25),
    ];

    internal static SoilPreset Default { get; } = new("default", Landslide.DefaultUnitWeight, Landslide.DefaultFrictionDegrees);
}

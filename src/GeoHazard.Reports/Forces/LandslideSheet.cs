using GeoHazard.Zones;
using static GeoHazard.Reports.Forces.ForceSheet;

namespace GeoHazard.Reports.Forces;

/// <summary>The calculation sheet for a landslide.</summary>
internal static class LandslideSheet
{
    private static readonly Phrase Distance = new("地滑り区域の下端からの距離", "Distance from the block");

    public static ForceSheet Of(Landslide slide, double distanceMetres)
    {
        LandslideForces forces = slide.At(distanceMetres);
        return new ForceSheet(SedimentHazard.Landslide)
        {
            Given =
            [
                new("length_m", "L", new("地滑り地塊の長さ", "Length of the block"), slide.LengthMetres, "m"),
                new("distance_m", "X", Distance, distanceMetres, "m"),
                new("friction_deg", "φ", new("内部摩擦角", "Friction angle"), slide.FrictionDegrees, "°"),
                new("unit_weight", "γ", new("単位体積重量", "Unit weight"), slide.UnitWeight, "kN/m³"),
            ],
            Steps =
            [
                new("force", "F1", new("地滑りの力", "Force"), forces.Force, ForceUnit, "γ min(L − X, 2) (cos φ / (1 − √2 sin φ))² tan φ"),
                new("derived_height_m", "H4", new("土石等の高さ（導出値）", "Height (derived)"), forces.HeightMetres, "m", "min(L − X, 2) tan φ"),
                new("capacity", "W2", new("耐力", "Capacity"), forces.Capacity, ForceUnit, "106.0 / (H4 (8.4 − H4))"),
                new("design_force", "", new("地盤面に接する部分の力（第5の2）", "Design force at the ground"), slide.DesignForce, ForceUnit, "2γ (cos φ / (1 − √2 sin φ))² tan φ"),
                new("special_reach_m", "", new("特別警戒区域の距離", "Special zone past the block"), slide.SpecialReachMetres, "m", "F1 > W2 ∧ X ≤ 60"),
                new("warning_reach_m", "", new("警戒区域の距離", "Warning zone past the block"), slide.WarningReachMetres, "m", "min(L, 250)"),
            ],
            ExceedsCapacity = forces.ExceedsCapacity,
            InWarningZone = distanceMetres <= slide.WarningReachMetres,
            InSpecialZone = forces.ExceedsCapacity && distanceMetres <= ZoneLimits.LandslideSpecialMetres,
            Columns =
            [
                new("distance_m", Distance, "m", x => x),
                new("derived_height_m", new("高さ H4", "Height H4"), "m", x => slide.At(x).HeightMetres),
                new("force", new("地滑りの力 F1", "Force F1"), ForceUnit, x => slide.At(x).Force) { Colour = DepositColour },
                new("capacity", new("耐力 W2", "Capacity W2"), ForceUnit, x => slide.At(x).Capacity) { Colour = DepositColour, IsCapacity = true },
            ],
            Stations = StationsTo(Math.Max(slide.WarningReachMetres, distanceMetres)),
            Place = distanceMetres,
            Method = new(
                "式は告示第332号 第2の4・第3の4・第5の2 による。高さ H4 は告示に定めがなく、F1 の式の形から本ツールが導いた値である。",
                "The formulas are those of 告示第332号. It does not give the height H4, which we derive from the form of F1."),
        };
    }
}

using GeoHazard.Zones;
using static GeoHazard.Reports.Forces.ForceSheet;

namespace GeoHazard.Reports.Forces;

/// <summary>The calculation sheet for a debris flow. Its formula has no distance, so the force is plotted against the gradient.</summary>
internal static class DebrisSheet
{
    private static readonly Phrase Gradient = new("土地の勾配", "Gradient of the land");

    public static ForceSheet Of(DebrisFlow flow, double gradientDegrees)
    {
        DebrisForces forces = flow.At(gradientDegrees);
        bool inWarningZone = gradientDegrees >= ZoneLimits.DebrisDegrees;
        return new ForceSheet(SedimentHazard.Debris)
        {
            Given = [new("gradient_deg", "θ", Gradient, gradientDegrees, "°"), .. Lines(flow)],
            Steps =
            [
                new("flow_height_m", "h", new("土石流の高さ", "Flow height"), forces.HeightMetres, "m", "{0.01 n C* V (σ−ρ)(tan φ − tan θ) / (ρ B √(sin θ) tan θ)}^(3/5)"),
                new("velocity_m_per_s", "U", new("流速", "Velocity"), forces.MetresPerSecond, "m/s", "h^(2/3) √(sin θ) / n"),
                new("flow_density_t_per_m3", "ρd", new("土石流の密度", "Density of the flow"), forces.Density, "t/m³", "ρ tan φ / (tan φ − tan θ)"),
                new("flow_concentration", "Cd", new("ρd が表す土砂濃度", "Concentration that it implies"), forces.Concentration, "", "(ρd − ρ) / (σ − ρ)"),
                new("force", "Fd", new("土石流の力", "Force"), forces.Force, ForceUnit, "ρd U²"),
                new("capacity", "P2", new("耐力", "Capacity"), forces.Capacity, ForceUnit, "35.3 / (h (5.6 − h))"),
            ],
            ExceedsCapacity = forces.ExceedsCapacity,
            InWarningZone = inWarningZone,
            InSpecialZone = inWarningZone && forces.ExceedsCapacity,
            Columns =
            [
                new("gradient_deg", Gradient, "°", x => x),
                new("flow_height_m", new("高さ h", "Height h"), "m", x => flow.At(x).HeightMetres),
                new("velocity_m_per_s", new("流速 U", "Velocity U"), "m/s", x => flow.At(x).MetresPerSecond),
                new("force", new("土石流の力 Fd", "Force Fd"), ForceUnit, x => flow.At(x).Force) { Colour = MovingColour },
                new("capacity", new("耐力 P2", "Capacity P2"), ForceUnit, x => flow.At(x).Capacity) { Colour = MovingColour, IsCapacity = true },
            ],
            Stations = [.. StationsTo(flow.FrictionDegrees).Where(x => x >= 2 && x < flow.FrictionDegrees && x <= 30).Append(gradientDegrees).Distinct().Order()],
            Place = gradientDegrees,
            Cautions = [.. Cautions(flow, forces)],
            Method = new(
                "式は告示第332号 第2の3・第3の3 による。区域は、流域面積 5 km² 以下の渓流の扇頂部より下流で勾配 2° 以上の土地に限られる。",
                "The formulas are those of 告示第332号. Zones exist only below the fan apex of a catchment of at most 5 km², on land of 2° or more."),
        };
    }

    public static SheetLine[] Lines(DebrisFlow flow) =>
    [
        new("volume_m3", "V", new("流下する土石等の量", "Volume"), flow.VolumeCubicMetres, "m³"),
        new("width_m", "B", new("流下する幅", "Width"), flow.WidthMetres, "m"),
        new("friction_deg", "φ", new("内部摩擦角", "Friction angle"), flow.FrictionDegrees, "°"),
        new("gravel_density", "σ", new("礫の密度", "Density of the gravel"), flow.GravelDensity, "t/m³"),
        new("water_density", "ρ", new("流水の密度", "Density of the water"), flow.WaterDensity, "t/m³"),
        new("packing", "C*", new("堆積土石等の容積濃度", "Concentration of the deposit"), flow.Packing),
        new("roughness", "n", new("粗度係数", "Roughness"), flow.Roughness),
    ];

    private static IEnumerable<Phrase> Cautions(DebrisFlow flow, DebrisForces forces)
    {
        if (forces.Concentration > flow.Packing)
        {
            yield return new(
                $"この勾配では式の土砂濃度 {forces.Concentration:0.00} が C* を超えます。告示どおりに計算していますが、高さを過小に見積もるおそれがあります。",
                $"At this gradient the formula implies a sediment concentration of {forces.Concentration:0.00}, which exceeds C*. The notice is followed, but the flow's height may be too low.");
        }

        if (forces.HeightMetres > BuildingCapacity.FlowHeldFromMetres)
        {
            yield return Held("P2", BuildingCapacity.FlowHeldFromMetres);
        }
    }
}

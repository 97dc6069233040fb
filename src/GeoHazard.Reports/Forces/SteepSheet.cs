using GeoHazard.Zones;
using static GeoHazard.Reports.Forces.ForceSheet;

namespace GeoHazard.Reports.Forces;

/// <summary>The calculation sheet for a steep slope.</summary>
internal static class SteepSheet
{
    private static readonly Phrase Distance = new("下端からの水平距離", "Distance from the toe");

    public static ForceSheet Of(SteepSlope slope, double distanceMetres)
    {
        SteepForces forces = slope.At(distanceMetres);
        bool inWarningZone = slope.HasZones && distanceMetres <= slope.WarningReachMetres;
        return new ForceSheet(SedimentHazard.Steep)
        {
            Given =
            [
                new("height_m", "H", new("斜面の高さ", "Height of the slope"), slope.HeightMetres, "m"),
                new("angle_deg", "θu", new("傾斜度", "Angle of the slope"), slope.SlopeDegrees, "°"),
                new("distance_m", "X", Distance, distanceMetres, "m"),
                new("volume_m3", "V", new("崩壊土量", "Volume of the failure"), slope.Failure.Size.VolumeCubicMetres, "m³"),
                new("width_m", "W", new("崩壊幅", "Width of the failure"), slope.Failure.Size.WidthMetres, "m"),
                .. Lines(slope.Formulas.Constants),
            ],
            Switches = Switches(slope.Formulas.Constants),
            Steps = Steps(slope, distanceMetres, forces),
            ExceedsCapacity = forces.ExceedsCapacity,
            InWarningZone = inWarningZone,
            InSpecialZone = inWarningZone && forces.ExceedsCapacity,
            Columns =
            [
                new("distance_m", Distance, "m", x => x),
                new("moving_force", new("移動の力 Fsm", "Moving force Fsm"), ForceUnit, x => slope.At(x).MovingForce) { Colour = MovingColour },
                new("moving_capacity", new("耐力 P1", "Capacity P1"), ForceUnit, x => slope.At(x).MovingCapacity) { Colour = MovingColour, IsCapacity = true },
                new("deposit_height_m", new("堆積の高さ h", "Deposit height h"), "m", x => slope.At(x).DepositHeightMetres),
                new("deposit_force", new("堆積の力 Fsa", "Deposit force Fsa"), ForceUnit, x => slope.At(x).DepositForce) { Colour = DepositColour },
                new("deposit_capacity", new("耐力 W1", "Capacity W1"), ForceUnit, x => slope.At(x).DepositCapacity) { Colour = DepositColour, IsCapacity = true },
            ],
            Stations = StationsTo(Math.Max(Math.Max(10, slope.SpecialReachMetres * 1.5), distanceMetres)),
            Place = distanceMetres,
            Cautions = [.. Cautions(slope, forces)],
            Method = new(
                "式は告示第332号 第2・第3、堆積の高さと既定の定数・崩壊土量は千葉県建築基準法施行条例の解説の参考資料による。負になる Fsm は停止として 0 とする。",
                "The formulas are those of 告示第332号. The deposit's height, and the default constants and failure size, are from the commentary on Chiba's building ordinance. "
                + "A negative Fsm means that the debris has stopped, and is shown as 0."),
        };
    }

    public static SheetLine[] Lines(SteepConstants constants) =>
    [
        new("toe_slope_deg", "θd", new("下端に隣接する土地の傾斜度", "Slope below the toe"), constants.ToeSlopeDegrees, "°"),
        new("specific_gravity", "σ", new("土石等の比重", "Specific gravity"), constants.SpecificGravity),
        new("concentration", "c", new("容積濃度", "Concentration"), constants.Concentration),
        new("density_t_per_m3", "ρm", new("土石等の密度", "Density"), constants.DensityUsed, "t/m³"),
        new("fluid_resistance", "fb", new("流体抵抗係数", "Fluid resistance"), constants.FluidResistance),
        new("moving_height_m", "hsm", new("移動の高さ", "Moving height"), constants.MovingHeightMetres, "m"),
        new("friction_deg", "φ", new("内部摩擦角", "Friction angle"), constants.FrictionDegrees, "°"),
        new("wall_friction_deg", "δ", new("壁面摩擦角", "Wall friction angle"), constants.WallFrictionUsed, "°"),
        new("unit_weight", "γ", new("単位体積重量", "Unit weight"), constants.UnitWeight, "kN/m³"),
        new("gravity", "g", new("重力加速度", "Gravity"), SteepConstants.Gravity, "m/s²"),
    ];

    public static (string Key, Phrase Name, bool On)[] Switches(SteepConstants constants) =>
    [
        ("level_deposit", new("堆積の高さは水平堆積の h1 とする。", "The deposit's height is the level height h1."), constants.LevelDeposit),
        ("sheet_rounding", new("a・bu・bd は小数第 3 位に、h は 0.1 m に丸める。", "a, bu and bd are rounded to three decimals, and h to 0.1 m."), constants.SheetRounding),
    ];

    private static SheetLine[] Steps(SteepSlope slope, double distanceMetres, SteepForces forces)
    {
        SteepFormulas formulas = slope.Formulas;
        var coefficient = new Phrase("係数", "Coefficient");
        return
        [
            new("a", "a", coefficient, formulas.A, "", "2 fb / ((σ−1)c + 1)"),
            new("bu", "bu", coefficient, formulas.B(slope.SlopeDegrees), "", "cos θu {tan θu − (σ−1)c / ((σ−1)c + 1) · tan φ}"),
            new("bd", "bd", coefficient, formulas.B(formulas.Constants.ToeSlopeDegrees), "", "cos θd {tan θd − (σ−1)c / ((σ−1)c + 1) · tan φ}"),
            new("moving_force", "Fsm", new("移動の力", "Moving force"), forces.MovingForce, ForceUnit,
                "ρm g hsm [bu/a · (1 − exp(−2aH / (hsm sin θu))) cos²(θu−θd) · exp(−2aX/hsm) + bd/a · (1 − exp(−2aX/hsm))]"),
            new("moving_capacity", "P1", new("移動に対する耐力", "Capacity against it"), forces.MovingCapacity, ForceUnit, "35.3 / (hsm (5.6 − hsm))"),
            new("level_deposit_height_m", "h1", new("水平に堆積する高さ", "Level deposit height"), SteepFormulas.LevelDepositMetres(slope.Failure, distanceMetres), "m",
                "(−X + √(X² + 2 V/W · tan(90°−θu))) / tan(90°−θu)"),
            new("deposit_height_m", "h", new("堆積の高さ", "Deposit height"), forces.DepositHeightMetres, "m",
                formulas.Constants.LevelDeposit ? "h1" : "(√(W² tan²φ + 4 W h1 tan φ) − W tan φ) / 2"),
            new("deposit_force", "Fsa", new("堆積の力", "Deposit force"), forces.DepositForce, ForceUnit, "γ h cos²φ / (cos δ {1 + √(sin(φ+δ) sin φ / cos δ)}²)"),
            new("deposit_capacity", "W1", new("堆積に対する耐力", "Capacity against it"), forces.DepositCapacity, ForceUnit, "106.0 / (h (8.4 − h))"),
            new("special_reach_m", "", new("特別警戒区域の下端からの距離", "Special zone past the toe"), slope.SpecialReachMetres, "m", "Fsm > P1 ∨ Fsa > W1"),
            new("warning_reach_m", "", new("警戒区域の下端からの距離", "Warning zone past the toe"), slope.WarningReachMetres, "m", "min(2H, 50)"),
        ];
    }

    private static IEnumerable<Phrase> Cautions(SteepSlope slope, SteepForces forces)
    {
        if (!slope.HasZones)
        {
            yield return new("傾斜度 30° 未満または高さ 5 m 未満の斜面には区域がありません。力は参考値です。", "A slope under 30° or 5 m has no zones. The forces are for reference.");
        }

        if (slope.HeightMetres < ZoneLimits.SteepHeightMetres && slope.Failure.Size == FailureSize.ForHeight(slope.HeightMetres))
        {
            yield return new("崩壊土量の表は高さ 5 m からのため、最初の行を用いています。", "The table of failure volumes starts at 5 m. Its first row is used.");
        }

        if (forces.DepositHeightMetres >= slope.HeightMetres)
        {
            yield return new("堆積の高さは斜面の高さで打ち切っています（本ツールの判断）。", "The deposit's height is held to the slope's own (our choice).");
        }

        if (slope.Formulas.Constants.MovingHeightMetres > BuildingCapacity.FlowHeldFromMetres)
        {
            yield return Held("P1", BuildingCapacity.FlowHeldFromMetres);
        }

        if (forces.DepositHeightMetres > BuildingCapacity.DepositHeldFromMetres)
        {
            yield return Held("W1", BuildingCapacity.DepositHeldFromMetres);
        }
    }
}

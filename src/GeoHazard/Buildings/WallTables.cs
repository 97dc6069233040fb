using GeoHazard.Zones;

namespace GeoHazard.Buildings;

/// <summary>Steel for each kN/m² of one force: in the wall, in a buttress that projects 1 m, and in the strip footing.</summary>
internal readonly record struct SteelFactors(double Wall, double Buttress, double Footing);

/// <summary>The least sizes for frame (ロ) and wall-type (ハ) construction.</summary>
public readonly record struct MemberSizes(double ColumnSideCentimetres, double ColumnSteelPercent, double BearingWallCentimetres)
{
    internal MemberSizes AtLeast(MemberSizes other) => new(
        Math.Max(ColumnSideCentimetres, other.ColumnSideCentimetres),
        Math.Max(ColumnSteelPercent, other.ColumnSteelPercent),
        Math.Max(BearingWallCentimetres, other.BearingWallCentimetres));
}

/// <summary>The tables of 平成13年国土交通省告示第383号, as amended in 2007, for loads within their limits.</summary>
internal static class WallTables
{
    public static SteelFactors ForMoving(WallLoads loads) => (loads.Hazard, loads.MovingHeightMetres, loads.DepositHeightMetres) switch
    {
        (SedimentHazard.Landslide, _, _) => default,
        (_, <= 1, <= 1) => new(18.3, 3.4, 5.2),
        (_, <= 1, <= 2) => new(11.2, 3.4, 5.2),
        (_, <= 1, <= 3) => new(8.3, 3.4, 5.2),
        (_, <= 1, <= 4) => new(7.1, 3.4, 5.2),
        (_, <= 1, _) => new(6.0, 3.4, 5.2),
        (_, _, <= 2) => new(26.8, 25.2, 31.5),
        (_, _, <= 3) => new(20.4, 25.2, 31.5),
        (_, _, <= 4) => new(16.3, 25.2, 31.5),
        _ => new(13.7, 25.2, 31.5),
    };

    public static SteelFactors ForDeposit(WallLoads loads) => (loads.Hazard, loads.DepositHeightMetres) switch
    {
        (SedimentHazard.Debris, _) => default,
        (SedimentHazard.Landslide, <= 1) => new(7.9, 1, 1),
        (SedimentHazard.Landslide, _) => new(11.2, 1.5, 1.5),
        (_, <= 1) when loads.MovingHeightMetres <= 1 => new(7.9, 1, 1.3),
        (_, <= 2) => new(11.9, 7.1, 8.4),
        (_, <= 3) => new(15.1, 18.9, 22.6),
        (_, <= 4) => new(17.1, 36.0, 43.5),
        _ => new(18.5, 60.1, 70.1),
    };

    /// <summary>A steep slope's members must meet both its moving row and its deposit row.</summary>
    public static MemberSizes Members(WallLoads loads) => loads.Hazard switch
    {
        SedimentHazard.Steep when loads.MovingHeightMetres == 0 => DepositMembers(loads.DepositHeightMetres),
        SedimentHazard.Steep => MovingMembers(loads).AtLeast(DepositMembers(loads.DepositHeightMetres)),
        SedimentHazard.Debris => MovingMembers(loads),
        _ => loads.DepositHeightMetres <= 1 ? new(30, 0.44, 45) : new(30, 0.46, 60),
    };

    /// <summary>Each limit of the tables that the loads pass.</summary>
    public static IEnumerable<Phrase> LimitsPassed(WallLoads loads)
    {
        (bool Passed, Phrase Reason)[] limits =
        [
            (loads.MovingForce > 100, new("移動の力が 100 kN/m² を超える", "the moving force exceeds 100 kN/m²")),
            (loads is { MovingForce: > 50, MovingHeightMetres: > 1 },
                new("移動の力が 50 kN/m² を超え、かつ高さが 1 m を超える", "the moving force exceeds 50 kN/m² and its height exceeds 1 m")),
            (loads.MovingHeightMetres > 2, new("移動の高さが 2 m を超える", "the moving height exceeds 2 m")),
            (loads is { Hazard: SedimentHazard.Steep, DepositHeightMetres: > 5 }, new("堆積の高さが 5 m を超える", "the deposit height exceeds 5 m")),
            (loads is { Hazard: SedimentHazard.Landslide, DepositHeightMetres: > 1.1 }, new("土石等の高さが 1.1 m を超える", "the landslide's height exceeds 1.1 m")),
        ];
        return limits.Where(limit => limit.Passed).Select(limit => limit.Reason);
    }

    private static MemberSizes MovingMembers(WallLoads loads) =>
        loads is { MovingForce: <= 50, MovingHeightMetres: <= 1 } ? new(30, 0.44, 60) : new(35, 0.49, 75);

    private static MemberSizes DepositMembers(double heightMetres) => heightMetres switch
    {
        <= 2 => new(30, 0.44, 45),
        <= 3 => new(30, 0.44, 60),
        <= 4 => new(35, 0.65, 75),
        _ => new(35, 0.93, 90),
    };
}

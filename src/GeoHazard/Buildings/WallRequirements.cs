using GeoHazard.Zones;

namespace GeoHazard.Buildings;

/// <summary>The least steel of buttressed construction (イ): mm² a metre of wall, mm² in a buttress, and mm² a metre of strip footing.</summary>
public readonly record struct ButtressedSteel(double Wall, double Buttress, double Footing);

/// <summary>What 告示第383号 asks of the walls of a building in a special zone.</summary>
public sealed class WallRequirements
{
    internal const double DefaultButtressMetres = 1;

    /// <param name="buttressMetres">d: how far the buttresses project.</param>
    /// <param name="wallHeightMetres">By default, the wall is at least as tall as the debris.</param>
    /// <exception cref="InvalidInputException">A value is outside the tables' domain.</exception>
    public WallRequirements(WallLoads loads, double buttressMetres = DefaultButtressMetres, double? wallHeightMetres = null)
    {
        Loads = loads.Checked();
        Check(buttressMetres, wallHeightMetres);
        (ButtressMetres, WallHeightMetres) = (buttressMetres, wallHeightMetres);
        OnWall = loads.OnWall(wallHeightMetres);
        Reasons = [.. WallTables.LimitsPassed(OnWall)];
        if (Reasons.Count == 0)
        {
            var (moving, deposit) = (WallTables.ForMoving(OnWall), WallTables.ForDeposit(OnWall));
            double Larger(double perMoving, double perDeposit) => Math.Max(perMoving * OnWall.MovingForce, perDeposit * OnWall.DepositForce);
            Steel = new ButtressedSteel(
                Larger(moving.Wall, deposit.Wall), Larger(moving.Buttress, deposit.Buttress) / buttressMetres, Larger(moving.Footing, deposit.Footing));
            Members = WallTables.Members(OnWall);
        }
    }

    /// <summary>Whether the tables may be used. If not, a structural calculation is required.</summary>
    public bool PrescriptiveAllowed => Reasons.Count == 0;

    /// <summary>Null when a calculation is required.</summary>
    public ButtressedSteel? Steel { get; }

    /// <summary>Null when a calculation is required.</summary>
    public MemberSizes? Members { get; }

    /// <summary>A gate or fence that stands in for the walls is at least as tall as the debris (第五).</summary>
    public double FenceHeightMetres => Loads.HighestMetres;

    /// <summary>A fence meets the whole height of the debris, so a low wall's relief does not apply to it.</summary>
    internal bool FenceMayUseTables => !WallTables.LimitsPassed(Loads).Any();

    internal WallLoads Loads { get; }

    internal WallLoads OnWall { get; }

    internal double ButtressMetres { get; }

    internal double? WallHeightMetres { get; }

    /// <summary>Why a calculation is required.</summary>
    internal IReadOnlyList<Phrase> Reasons { get; }

    internal static void Check(double buttressMetres, double? wallHeightMetres)
    {
        InvalidInputException.ThrowIfOutside(buttressMetres, 0.05, 20, "The buttress's projection d", "m");
        InvalidInputException.ThrowIfOutside(wallHeightMetres ?? 1, 0.1, 100, "The wall's height", "m");
    }

    /// <summary>Where the answer rests on a reading of ours.</summary>
    internal IEnumerable<Phrase> Notes()
    {
        if (PrescriptiveAllowed && OnWall is { Hazard: SedimentHazard.Steep, MovingHeightMetres: > 1 })
        {
            yield return new(
                "柱の引張鉄筋比は、参照した写しの表四では 0.44 % ですが、土石流の同じ区分に合わせて安全側の 0.49 % 以上としています。",
                "Our copy of table 4 gives 0.44 % column steel for this moving height, but the matching debris-flow row gives 0.49 %. The safer is used.");
            if (OnWall.DepositHeightMetres <= 1)
            {
                yield return new(
                    "移動の高さが 1 m を超え、堆積の高さが 1 m 以下の行は表にないため、次の行（堆積 1 m 超 2 m 以下）を用いています。",
                    "The table has no row for a moving height over 1 m with a deposit of 1 m or less. The next row (deposit over 1 m to 2 m) is used.");
            }
        }

        if (PrescriptiveAllowed && !FenceMayUseTables)
        {
            yield return new(
                "土石等の高さを外壁の高さで打ち切ったために表の範囲に収まっています。特定行政庁に確認してください。",
                "The tables apply only because the debris's height is cut at the wall's. Confirm this with the building authority.");
        }
    }
}

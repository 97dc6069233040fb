using static GeoHazard.Zones.Degrees;

namespace GeoHazard.Zones;

/// <summary>告示第332号 第2-1 and 第2-2, with all that depends only on the constants worked out once. Forces are in kN/m².</summary>
internal sealed class SteepFormulas
{
    private readonly double _tanFriction;
    private readonly double _grainFriction;
    private readonly double _forceScale;
    private readonly double _decayPerMetre;

    public SteepFormulas(SteepConstants constants)
    {
        Constants = constants.Checked();
        double buoyant = (constants.SpecificGravity - 1) * constants.Concentration;
        double friction = constants.FrictionDegrees, wall = constants.WallFrictionUsed;
        _tanFriction = Tan(friction);
        _grainFriction = buoyant / (buoyant + 1) * _tanFriction;
        A = Rounded(2 / (buoyant + 1) * constants.FluidResistance, 3);
        _forceScale = constants.DensityUsed * SteepConstants.Gravity * constants.MovingHeightMetres / A;
        _decayPerMetre = 2 * A / constants.MovingHeightMetres;
        FarForce = _forceScale * B(constants.ToeSlopeDegrees);
        DepositForcePerMetre = constants.UnitWeight * Math.Pow(Cos(friction), 2)
            / (Cos(wall) * Math.Pow(1 + Math.Sqrt(Sin(friction + wall) * Sin(friction) / Cos(wall)), 2));
        MovingCapacity = BuildingCapacity.AgainstFlow(constants.MovingHeightMetres);
        CriticalDepositMetres = BuildingCapacity.CriticalDepositMetres(DepositForcePerMetre);
    }

    public SteepConstants Constants { get; }

    /// <summary>The notice's a.</summary>
    public double A { get; }

    /// <summary>Fsa / h.</summary>
    public double DepositForcePerMetre { get; }

    /// <summary>P1.</summary>
    public double MovingCapacity { get; }

    /// <summary>The h at which Fsa = W1.</summary>
    public double CriticalDepositMetres { get; }

    /// <summary>What Fsm tends to far from the toe. It is negative where the debris comes to rest.</summary>
    private double FarForce { get; }

    /// <summary>The notice's bu or bd.</summary>
    public double B(double slopeDegrees) => Rounded(Sin(slopeDegrees) - Cos(slopeDegrees) * _grainFriction, 3);

    /// <summary>Fsm at X = 0 for slopes of one angle. The exponent is −2aH / (hsm sin θu).</summary>
    public ToeForce ForceAtToe(double slopeDegrees) => new(
        Math.Max(0, _forceScale * B(slopeDegrees) * Math.Pow(Cos(slopeDegrees - Constants.ToeSlopeDegrees), 2)), _decayPerMetre / Sin(slopeDegrees));

    /// <summary>Fsm, or zero once the debris has stopped.</summary>
    public double MovingForce(double forceAtToe, double distanceMetres) =>
        Math.Max(0, FarForce + (forceAtToe - FarForce) * Math.Exp(-_decayPerMetre * distanceMetres));

    /// <summary>The X beyond which Fsm stays at or below <paramref name="force"/>; infinite if the land is too steep for that.</summary>
    public double MovingReach(double forceAtToe, double force) =>
        FarForce >= force ? double.PositiveInfinity : forceAtToe <= force ? 0 : Math.Log((forceAtToe - FarForce) / (force - FarForce)) / _decayPerMetre;

    /// <summary>h1 of 参考資料2, rearranged so that it loses no digits under a near-vertical slope.</summary>
    public static double LevelDepositMetres(in FailedSlope slope, double distanceMetres)
    {
        double section = slope.Size.VolumeCubicMetres / slope.Size.WidthMetres;
        return 2 * section / (distanceMetres + Math.Sqrt(distanceMetres * distanceMetres + 2 * section * slope.RunPerRise));
    }

    /// <summary>h of 参考資料2. Holding it to the slope's own height is our choice.</summary>
    public double DepositMetres(in FailedSlope slope, double distanceMetres)
    {
        double level = LevelDepositMetres(slope, distanceMetres);
        double spread = slope.Size.WidthMetres * _tanFriction;
        double height = Constants.LevelDeposit ? level : (Math.Sqrt(spread * spread + 4 * spread * level) - spread) / 2;
        return Rounded(Math.Min(height, slope.HeightMetres), 1);
    }

    private double Rounded(double value, int decimals) => Constants.SheetRounding ? Math.Round(value, decimals, MidpointRounding.AwayFromZero) : value;
}

/// <summary>What a deposit's height depends on. <paramref name="RunPerRise"/> is tan(90° − θu).</summary>
internal readonly record struct FailedSlope(double HeightMetres, double RunPerRise, FailureSize Size);

/// <summary>Fsm at the toe, which nears <paramref name="Greatest"/> as the slope gets higher.</summary>
internal readonly record struct ToeForce(double Greatest, double GrowthPerMetre)
{
    public double Under(double heightMetres) => Greatest * (1 - Math.Exp(-GrowthPerMetre * heightMetres));
}

using static GeoHazard.InvalidInputException;
using static GeoHazard.Zones.Degrees;

namespace GeoHazard.Zones;

/// <summary>H4, F1 and W2 at one place. Forces are in kN/m².</summary>
public readonly record struct LandslideForces(double HeightMetres, double Force, double Capacity)
{
    public bool ExceedsCapacity => Force > Capacity;
}

/// <summary>
/// A landslide block and the forces below it (告示第332号 第2-4, 第3-4). The notice does not give the height H4.
/// It is derived from the form of F1 as (L − X) tan φ, at most 2 tan φ.
/// </summary>
public sealed class Landslide
{
    internal const double DefaultFrictionDegrees = 30, DefaultUnitWeight = 18;

    /// <param name="unitWeight">γ, in kN/m³.</param>
    /// <exception cref="InvalidInputException">A value is outside the formulas' domain.</exception>
    public Landslide(double lengthMetres, double frictionDegrees = DefaultFrictionDegrees, double unitWeight = DefaultUnitWeight)
    {
        LengthMetres = ThrowIfOutside(lengthMetres, 0.1, 20_000, "The block's length L", "m");
        FrictionDegrees = ThrowIfOutside(frictionDegrees, 1, 44.9, "The friction angle φ", "degrees: at 45 the formula divides by zero");
        UnitWeight = ThrowIfOutside(unitWeight, 5, 30, "The unit weight γ", "kN/m³");
        ForcePerMetre = unitWeight * Math.Pow(Cos(frictionDegrees) / (1 - Math.Sqrt(2) * Sin(frictionDegrees)), 2);
        double criticalRun = BuildingCapacity.CriticalDepositMetres(ForcePerMetre) / Tan(frictionDegrees);
        SpecialReachMetres = criticalRun >= 2 ? 0 : Math.Clamp(lengthMetres - criticalRun, 0, ZoneLimits.LandslideSpecialMetres);
    }

    public double LengthMetres { get; }

    public double FrictionDegrees { get; }

    public double UnitWeight { get; }

    /// <summary>How far past the block's lower edge the warning zone reaches.</summary>
    public double WarningReachMetres => ZoneLimits.PastBlockMetres(LengthMetres);

    /// <summary>How far past the block's lower edge F1 exceeds W2, up to 60 m.</summary>
    public double SpecialReachMetres { get; }

    /// <summary>The F1 of 第5-2, in kN/m², for which a building in the special zone is designed.</summary>
    public double DesignForce => ForcePerMetre * DesignHeightMetres;

    public double DesignHeightMetres => 2 * Tan(FrictionDegrees);

    /// <summary>F1 / H4.</summary>
    private double ForcePerMetre { get; }

    /// <summary>The forces at a distance X from the block's lower edge, in the direction of sliding.</summary>
    public LandslideForces At(double distanceMetres)
    {
        ThrowIfOutside(distanceMetres, 0, 20_000, "The distance X from the block", "m");
        double height = Math.Clamp(LengthMetres - distanceMetres, 0, 2) * Tan(FrictionDegrees);
        return new LandslideForces(height, ForcePerMetre * height, BuildingCapacity.AgainstDeposit(height));
    }
}

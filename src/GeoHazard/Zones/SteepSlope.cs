using static GeoHazard.InvalidInputException;

namespace GeoHazard.Zones;

/// <summary>Fsm, P1, h, Fsa and W1 at one place. Forces are in kN/m².</summary>
public readonly record struct SteepForces(double MovingForce, double MovingCapacity, double DepositHeightMetres, double DepositForce, double DepositCapacity)
{
    public bool ExceedsCapacity => MovingForce > MovingCapacity || DepositForce > DepositCapacity;
}

/// <summary>One cross-section of a slope, and the forces below it when it fails (告示第332号 第2-1, 第2-2, 第3-1, 第3-2).</summary>
public sealed class SteepSlope
{
    /// <param name="size">By default, that of the reference table for the height.</param>
    /// <exception cref="InvalidInputException">A value is outside the formulas' domain.</exception>
    public SteepSlope(double heightMetres, double slopeDegrees, SteepConstants? constants = null, FailureSize? size = null)
    {
        Formulas = new SteepFormulas(constants ?? new SteepConstants());
        ThrowIfOutside(heightMetres, 0.1, 3000, "The slope's height H", "m");
        SlopeDegrees = ThrowIfOutside(slopeDegrees, 1, 89.9, "The slope's angle θu", "degrees: at 90 the deposit's height has no bound");
        if (Formulas.B(slopeDegrees) <= 0 || slopeDegrees <= Formulas.Constants.ToeSlopeDegrees)
        {
            throw new InvalidInputException($"The slope's angle θu is {slopeDegrees} degrees, too gentle for the formula: it must exceed θd and make bu positive. Check the angle.");
        }

        Failure = new FailedSlope(heightMetres, Degrees.Tan(90 - slopeDegrees), size ?? FailureSize.ForHeight(heightMetres));
        ThrowIfOutside(Failure.Size.VolumeCubicMetres, 0.1, 1e6, "The failure's volume V", "m³");
        ThrowIfOutside(Failure.Size.WidthMetres, 0.1, 1000, "The failure's width W", "m");
        ForceAtToe = Formulas.ForceAtToe(slopeDegrees).Under(heightMetres);
    }

    public double HeightMetres => Failure.HeightMetres;

    public double SlopeDegrees { get; }

    /// <summary>Whether it is at least 30° and 5 m high, and so has zones.</summary>
    public bool HasZones => SlopeDegrees >= ZoneLimits.SteepDegrees && HeightMetres >= ZoneLimits.SteepHeightMetres;

    /// <summary>How far past the toe the warning zone reaches.</summary>
    public double WarningReachMetres => HasZones ? ZoneLimits.PastToeMetres(HeightMetres) : 0;

    /// <summary>How far past the toe the special zone reaches. It ends with the warning zone at the latest.</summary>
    public double SpecialReachMetres
    {
        get
        {
            double low = 0, high = WarningReachMetres;
            for (int halving = 0; halving < 50; halving++)
            {
                double middle = (low + high) / 2;
                SteepForces forces = At(middle);
                (low, high) = forces.DepositForce > forces.DepositCapacity ? (middle, high) : (low, middle);
            }

            return Math.Min(Math.Max(low, Formulas.MovingReach(ForceAtToe, Formulas.MovingCapacity)), WarningReachMetres);
        }
    }

    internal SteepFormulas Formulas { get; }

    internal FailedSlope Failure { get; }

    internal double ForceAtToe { get; }

    /// <summary>The forces at a horizontal distance X from the toe.</summary>
    public SteepForces At(double distanceMetres)
    {
        ThrowIfOutside(distanceMetres, 0, 10_000, "The distance X from the toe", "m");
        double deposit = Formulas.DepositMetres(Failure, distanceMetres);
        return new SteepForces(
            Formulas.MovingForce(ForceAtToe, distanceMetres), Formulas.MovingCapacity,
            deposit, Formulas.DepositForcePerMetre * deposit, BuildingCapacity.AgainstDeposit(deposit));
    }
}

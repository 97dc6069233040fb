using GeoHazard.Zones;
using static GeoHazard.InvalidInputException;

namespace GeoHazard.Buildings;

/// <summary>
/// What acts on a building in a special zone. Forces are in kN/m². A steep slope has both pairs, a debris flow the
/// moving pair, and a landslide the deposit pair.
/// </summary>
public sealed record WallLoads(SedimentHazard Hazard)
{
    /// <summary>p.</summary>
    public double MovingForce { get; init; }

    /// <summary>hm.</summary>
    public double MovingHeightMetres { get; init; }

    /// <summary>w.</summary>
    public double DepositForce { get; init; }

    /// <summary>hs.</summary>
    public double DepositHeightMetres { get; init; }

    internal bool HasMoving => Hazard != SedimentHazard.Landslide;

    internal bool HasDeposit => Hazard != SedimentHazard.Debris;

    internal double HighestMetres => Math.Max(MovingHeightMetres, DepositHeightMetres);

    /// <summary>The part that meets a wall: heights end at its top, and a higher deposit's force shrinks in proportion.</summary>
    internal WallLoads OnWall(double? wallHeightMetres) => wallHeightMetres is not double wall ? this : this with
    {
        MovingHeightMetres = Math.Min(MovingHeightMetres, wall),
        DepositHeightMetres = Math.Min(DepositHeightMetres, wall),
        DepositForce = DepositHeightMetres > wall ? DepositForce * wall / DepositHeightMetres : DepositForce,
    };

    internal WallLoads Checked()
    {
        CheckPair("moving", MovingForce, MovingHeightMetres, HasMoving);
        CheckPair("deposit", DepositForce, DepositHeightMetres, HasDeposit);
        return HighestMetres > 0 ? this : throw new InvalidInputException("No debris reaches the building: every height is 0. Give the designated forces and heights.");
    }

    private void CheckPair(string name, double force, double heightMetres, bool applies)
    {
        ThrowIfOutside(force, 0, 1e7, $"The {name} force", "kN/m²");
        ThrowIfOutside(heightMetres, 0, 1000, $"The {name} height", "m");
        if (!applies && force + heightMetres > 0)
        {
            throw new InvalidInputException($"The {Hazard.Key()} tables have no {name} force or height. Leave both out.");
        }

        if (force > 0 && heightMetres == 0)
        {
            throw new InvalidInputException($"The {name} force is {force} kN/m², but its height is 0. Give the height at which it acts.");
        }
    }
}

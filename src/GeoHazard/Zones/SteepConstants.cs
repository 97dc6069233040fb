using static GeoHazard.InvalidInputException;

namespace GeoHazard.Zones;

/// <summary>The constants of 告示第332号 第2-1 and 第2-2, with the reference values of Chiba's commentary as defaults.</summary>
public sealed record SteepConstants
{
    internal const double Gravity = 9.8;

    /// <summary>σ.</summary>
    public double SpecificGravity { get; init; } = 2.6;

    /// <summary>c, by volume.</summary>
    public double Concentration { get; init; } = 0.5;

    /// <summary>ρm in t/m³. By default that of saturated debris, (σ − 1) c + 1.</summary>
    public double? Density { get; init; }

    /// <summary>fb.</summary>
    public double FluidResistance { get; init; } = 0.025;

    /// <summary>hsm.</summary>
    public double MovingHeightMetres { get; init; } = 1;

    /// <summary>φ.</summary>
    public double FrictionDegrees { get; init; } = 30;

    /// <summary>δ. By default two thirds of φ.</summary>
    public double? WallFrictionDegrees { get; init; }

    /// <summary>γ, in kN/m³.</summary>
    public double UnitWeight { get; init; } = 18;

    /// <summary>θd: the slope of the land below the toe.</summary>
    public double ToeSlopeDegrees { get; init; }

    /// <summary>Whether the deposit is the level height h1, with no sideways spreading. That is the higher of the two.</summary>
    public bool LevelDeposit { get; init; }

    /// <summary>Whether a, bu and bd are rounded to three decimals and h to 0.1 m, as on prefectures' sheets.</summary>
    public bool SheetRounding { get; init; }

    internal double DensityUsed => Density ?? (SpecificGravity - 1) * Concentration + 1;

    internal double WallFrictionUsed => WallFrictionDegrees ?? FrictionDegrees * 2 / 3;

    internal SteepConstants Checked()
    {
        ThrowIfOutside(SpecificGravity, 1.1, 5, "The specific gravity σ");
        ThrowIfOutside(Concentration, 0.01, 1, "The concentration c");
        ThrowIfOutside(DensityUsed, 0.5, 5, "The density ρm", "t/m³");
        ThrowIfOutside(FluidResistance, 0.002, 1, "The fluid resistance fb");
        ThrowIfOutside(MovingHeightMetres, 0.01, 10, "The moving height hsm", "m");
        ThrowIfOutside(FrictionDegrees, 1, 60, "The friction angle φ", "degrees");
        ThrowIfOutside(WallFrictionUsed, 0, FrictionDegrees, "The wall friction angle δ", "degrees, which is φ");
        ThrowIfOutside(UnitWeight, 5, 30, "The unit weight γ", "kN/m³");
        ThrowIfOutside(ToeSlopeDegrees, 0, 29.9, "The slope below the toe θd", "degrees: steeper land is part of the slope");
        return this;
    }
}

using static GeoHazard.InvalidInputException;
using static GeoHazard.Zones.Degrees;

namespace GeoHazard.Zones;

/// <summary>h, U, ρd, Fd and P2 at one place. Density is in t/m³, and forces in kN/m².</summary>
/// <param name="Concentration">The share of sediment that ρd implies. Above C*, the flow would be denser than its own deposit.</param>
public readonly record struct DebrisForces(double HeightMetres, double MetresPerSecond, double Density, double Force, double Capacity, double Concentration)
{
    public bool ExceedsCapacity => Force > Capacity;
}

/// <summary>A debris flow (告示第332号 第2-3, 第3-3). The notice gives no value for any of its constants.</summary>
/// <param name="VolumeCubicMetres">V.</param>
/// <param name="WidthMetres">B.</param>
/// <param name="FrictionDegrees">φ.</param>
/// <param name="GravelDensity">σ, in t/m³.</param>
/// <param name="WaterDensity">ρ, in t/m³.</param>
/// <param name="Packing">C*: the concentration of the deposit, by volume.</param>
/// <param name="Roughness">n.</param>
public sealed record DebrisFlow(
    double VolumeCubicMetres, double WidthMetres, double FrictionDegrees, double GravelDensity, double WaterDensity, double Packing, double Roughness)
{
    /// <summary>The forces on land of gradient θ.</summary>
    /// <exception cref="InvalidInputException">A value is outside the formulas' domain.</exception>
    public DebrisForces At(double gradientDegrees)
    {
        Checked();
        ThrowIfOutside(gradientDegrees, 0.1, 90, "The gradient θ", "degrees, and below φ");
        return gradientDegrees < FrictionDegrees ? Unchecked(gradientDegrees) : throw new InvalidInputException(
            $"The gradient θ is {gradientDegrees} degrees, not below the friction angle φ of {FrictionDegrees}, where the flow's density has no bound. Check both.");
    }

    internal DebrisForces Unchecked(double gradientDegrees)
    {
        double tan = Tan(gradientDegrees), rootSin = Math.Sqrt(Sin(gradientDegrees)), spare = Tan(FrictionDegrees) - tan;
        double height = Math.Pow(
            0.01 * Roughness * Packing * VolumeCubicMetres * (GravelDensity - WaterDensity) * spare / (WaterDensity * WidthMetres * rootSin * tan), 3.0 / 5);
        double speed = Math.Pow(height, 2.0 / 3) * rootSin / Roughness;
        double density = WaterDensity * Tan(FrictionDegrees) / spare;
        return new DebrisForces(
            height, speed, density, density * speed * speed, BuildingCapacity.AgainstFlow(height), (density - WaterDensity) / (GravelDensity - WaterDensity));
    }

    internal DebrisFlow Checked()
    {
        ThrowIfOutside(VolumeCubicMetres, 1, 1e8, "The volume V", "m³");
        ThrowIfOutside(WidthMetres, 0.1, 1000, "The width B", "m");
        ThrowIfOutside(FrictionDegrees, 3, 60, "The friction angle φ", "degrees");
        ThrowIfOutside(WaterDensity, 0.9, 2.5, "The water's density ρ", "t/m³");
        ThrowIfOutside(GravelDensity, Math.Round(WaterDensity + 0.01, 6), 5, "The gravel's density σ", "t/m³: it must exceed ρ");
        ThrowIfOutside(Packing, 0.01, 1, "The deposit's concentration C*");
        ThrowIfOutside(Roughness, 0.001, 1, "The roughness n");
        return this;
    }
}

/// <summary>Some of the values of a <see cref="DebrisFlow"/>, such as those that several streams share.</summary>
public sealed record DebrisValues
{
    public double? VolumeCubicMetres { get; init; }

    public double? WidthMetres { get; init; }

    public double? FrictionDegrees { get; init; }

    public double? GravelDensity { get; init; }

    public double? WaterDensity { get; init; }

    public double? Packing { get; init; }

    public double? Roughness { get; init; }

    /// <summary>Null unless all are given.</summary>
    internal DebrisFlow? ToFlow() =>
        (VolumeCubicMetres, WidthMetres, FrictionDegrees, GravelDensity, WaterDensity, Packing, Roughness)
            is (double volume, double width, double friction, double gravel, double water, double packing, double roughness)
            ? new DebrisFlow(volume, width, friction, gravel, water, packing, roughness)
            : null;
}

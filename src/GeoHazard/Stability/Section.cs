namespace GeoHazard.Stability;

/// <summary>A cross-section to check, in metres, kPa and kN/m³. The slope may face either way.</summary>
/// <param name="Base">The level below which no surface goes.</param>
/// <param name="Layers">From the top down. The first starts at the ground, and each runs down to the next one's top.</param>
internal sealed record Section(Profile Ground, double Base, IReadOnlyList<Layer> Layers)
{
    public const double FreshWaterUnitWeight = 9.81;
    public const int DefaultSlices = 50;

    public string? Name { get; init; }

    public string? Note { get; init; }

    /// <summary>The piezometric line. Where it stands above the ground it is taken at the ground.</summary>
    public Profile? Water { get; init; }

    public double WaterUnitWeight { get; init; } = FreshWaterUnitWeight;

    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    public SeismicCoefficient Shaking { get; init; } = SeismicCoefficient.Default;

    public SurfaceRequest Surface { get; init; } = new SurfaceSearch(Noncircular: false);

    public IReadOnlyList<SliceMethod> Methods { get; init; } = [SliceMethod.Ordinary];

    /// <summary>The least number of slices. Corners and changes of soil add more.</summary>
    public int Slices { get; init; } = DefaultSlices;

    /// <summary>P of Ⅵ.2.11: what countermeasures already resist, in kN/m.</summary>
    public double Restraint { get; init; }

    /// <summary>R't of Ⅵ.2.11, in metres. Without it the restraint acts along the surface.</summary>
    public double? RestraintArm { get; init; }

    public bool HasAssumedSoil => Layers.Any(layer => layer.Soil.Assumed);

    public bool MayLiquefy => Layers.Any(layer => layer.Soil.ExcessPorePressureRatio is not null);

    /// <summary>The ground, each later layer's top and the base, each kept between the line above it and the base.</summary>
    public IReadOnlyList<Profile> Boundaries()
    {
        var level = Profile.Level(Ground.Extent, Base);
        List<Profile> lines = [Ground.Simplified()];
        foreach (Layer layer in Layers.Skip(1))
        {
            lines.Add(lines[^1].NoHigherThan(layer.Top!).NoLowerThan(level));
        }

        return [.. lines, level];
    }

    public Profile? WaterInGround() => Water is null ? null : Ground.NoHigherThan(Water);
}

/// <param name="Top">Null for the first layer.</param>
internal sealed record Layer(string Name, Soil Soil, Profile? Top = null)
{
    /// <summary>Whether it is part of the fill, as the first layer always is.</summary>
    public bool IsFill { get; init; }

    /// <summary>Bedrock: surfaces run along its top and never enter it or any layer beneath.</summary>
    public bool Impenetrable { get; init; }
}

/// <param name="UnitWeight">In kN/m³, above the water line.</param>
/// <param name="Cohesion">In kPa.</param>
internal sealed record Soil(double UnitWeight, double Cohesion, double FrictionDegrees)
{
    /// <summary>Below the water line; by default the same as above it.</summary>
    public double? SaturatedUnitWeight { get; init; }

    /// <summary>Whether <see cref="Cohesion"/> is the undrained strength Cu of Ⅵ.2.9, which has no friction.</summary>
    public bool Undrained { get; init; }

    /// <summary>Pore pressure over the soil's overburden. The water line's pressure applies where it is greater.</summary>
    public double Ru { get; init; }

    /// <summary>Δu over the effective overburden when the soil liquefies (参考6.11).</summary>
    public double? ExcessPorePressureRatio { get; init; }

    /// <summary>Whether the values are placeholders and not test results.</summary>
    public bool Assumed { get; init; }

    public double WetUnitWeight => SaturatedUnitWeight ?? UnitWeight;

    public double TanFriction => Math.Tan(double.DegreesToRadians(FrictionDegrees));
}

/// <summary>Houses, as an even load on the ground.</summary>
internal sealed record Surcharge(Stretch Extent, double PressureKpa)
{
    /// <summary>Whether kh acts on it too, at ground level.</summary>
    public bool Seismic { get; init; } = true;
}

/// <summary>The horizontal seismic coefficient, and what it came from.</summary>
internal sealed record SeismicCoefficient(double Kh, double? ZoneFactor = null, string? Municipality = null)
{
    // Ⅵ.2: kh = 0.25 Z.
    private const double Standard = 0.25;

    public static SeismicCoefficient Default { get; } = new(Standard);

    public static SeismicCoefficient OfZone(double zoneFactor, string? municipality = null) => new(Standard * zoneFactor, zoneFactor, municipality);
}

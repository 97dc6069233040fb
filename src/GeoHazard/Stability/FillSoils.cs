namespace GeoHazard.Stability;

/// <summary>What a DEM cannot tell about a fill: its soils, water, load and shaking.</summary>
internal sealed record FillSoils(Soil Fill)
{
    /// <summary>The natural ground. Without it, surfaces stay within the fill.</summary>
    public Soil? Ground { get; init; }

    /// <summary>The water table's depth below the present ground; null for none.</summary>
    public double? WaterDepthMetres { get; init; }

    /// <summary>Houses, spread over the whole fill.</summary>
    public double SurchargeKpa { get; init; }

    public SeismicCoefficient Shaking { get; init; } = SeismicCoefficient.Default;

    public bool HasAssumedSoil => Fill.Assumed || Ground is { Assumed: true };

    public bool MayLiquefy => (Fill.ExcessPorePressureRatio ?? Ground?.ExcessPorePressureRatio) is not null;

    /// <summary>A section with the fill between the two lines. Its base lies one fill depth, and at least 5 m, under their lowest point.</summary>
    public Section ToSection(Profile newGround, Profile oldGround)
    {
        const double LeastFoundationMetres = 5;
        Profile contact = newGround.NoHigherThan(oldGround);
        double baseLevel = Math.Floor(contact.Lowest - Math.Max(LeastFoundationMetres, newGround.GreatestRiseOver(contact).Metres));
        return new Section(newGround, baseLevel, [new Layer("fill", Fill), new Layer("ground", Ground ?? Fill, contact) { Impenetrable = Ground is null }])
        {
            Water = WaterDepthMetres is double depth ? newGround.Raised(-depth) : null,
            Surcharges = SurchargeKpa > 0 && CoverOver(newGround, contact) is Stretch fill ? [new Surcharge(fill, SurchargeKpa)] : [],
            Shaking = Shaking,
        };
    }

    /// <summary>From the first x to the last at which there is soil between the ground and a line beneath it.</summary>
    public static Stretch? CoverOver(Profile ground, Profile line)
    {
        const double LeastCoverMetres = 1e-3;
        Stretch[] covered = [.. ground.PiecesWith(line).Where(piece => ground.RightOf(piece.At(0.5)) - line.RightOf(piece.At(0.5)) > LeastCoverMetres)];
        return covered is [] ? null : new Stretch(covered[0].From, covered[^1].To);
    }
}

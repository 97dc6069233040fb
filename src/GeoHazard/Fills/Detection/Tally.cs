namespace GeoHazard.Fills.Detection;

/// <summary>The evidence summed over a patch, or over the piece of one that lies in a tile. Each cell weighs as its rise in errors.</summary>
internal readonly record struct Tally(double Weight, double Peak, double Change, double Lost, double Sharpness)
{
    public static Tally operator +(Tally one, Tally other) =>
        new(one.Weight + other.Weight, Math.Max(one.Peak, other.Peak), one.Change + other.Change, one.Lost + other.Lost, one.Sharpness + other.Sharpness);

    public FillEvidence ToEvidence(double heightFactor = 1, double reliefFactor = 1) =>
        new(Peak / heightFactor, Change / Weight / reliefFactor, Lost / Weight, Sharpness / Weight / reliefFactor);
}

/// <summary>All the significant change, in cubic metres, and the energy of the relief where it was reworked.</summary>
internal readonly record struct EarthBalance(double Raised, double Lowered, double OldRelief, double NewRelief)
{
    /// <summary>Earthworks balance cut with fill or bring soil in, and they smooth the ground. With the DEMs swapped they seem to do the opposite.</summary>
    public bool LooksSwapped => Lowered > Raised * (NewRelief > 2 * OldRelief ? 0.5 : OldRelief > 2 * NewRelief ? 5 : 2);

    public static EarthBalance operator +(EarthBalance one, EarthBalance other) =>
        new(one.Raised + other.Raised, one.Lowered + other.Lowered, one.OldRelief + other.OldRelief, one.NewRelief + other.NewRelief);
}

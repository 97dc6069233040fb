namespace GeoHazard.Planning.Priority;

/// <summary>The ranks of 表Ⅴ.3.1, from the greatest damage.</summary>
internal enum Damage
{
    A,
    B,
    C,
    D,
    E,

    /// <summary>No house is at risk, for which the table has no row.</summary>
    NoHouses,
}

/// <summary>The ranks of damage (被害規模) that a fill can still get while some of what it threatens has not been counted.</summary>
internal readonly record struct DamageRank(Damage Greatest, Damage Least)
{
    public const int FewestHousesAboveE = 10;

    public bool IsKnown => Greatest == Least;

    /// <param name="manyHouses">The table's ○戸, which each municipality sets.</param>
    public static DamageRank Of(Exposure exposure, int manyHouses) => new(
        Rank(exposure.Houses ?? int.MaxValue, exposure.MostFacilities, manyHouses),
        Rank(exposure.Houses ?? exposure.HousesOnFill ?? 0, exposure.FewestFacilities, manyHouses));

    private static Damage Rank(int houses, int facilities, int manyHouses) =>
        houses == 0 ? Damage.NoHouses
        : houses < FewestHousesAboveE ? Damage.E
        : (houses >= manyHouses ? Damage.A : Damage.B) + (2 - Math.Min(2, facilities));
}

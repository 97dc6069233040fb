using GeoHazard.Fills;

namespace GeoHazard.Planning.Priority;

/// <summary>The criteria of Ⅶ.2 and Ⅶ.3. Each is met (true), unmet (false) or unknown (null).</summary>
internal sealed record Criteria(
    bool? Unstable, bool? LargeArea, bool? GroundwaterInFill, bool? SteepGround, bool? High, bool? ImminentDanger, bool? EnoughHouses, bool? MajorFacility)
{
    public const double LeastAreaSquareMetres = 3000, LeastSlopeDegrees = 20, LeastHeightMetres = 5;
    public const int LeastHousesOnValleyFill = 10, LeastHousesOnSidehillFill = 5;

    /// <summary>Ⅶ.2 ①.</summary>
    public bool? LargeAndWet => LargeArea & GroundwaterInFill;

    /// <summary>Ⅶ.2 ②.</summary>
    public bool? SteepAndHigh => SteepGround & High;

    /// <summary>Ⅶ.2.</summary>
    public bool? ByAnalysis => Unstable & (LargeAndWet | SteepAndHigh);

    /// <summary>By the analysis or by imminent danger (Ⅶ.3). Whether 相当数 of people are at risk stays the municipality's judgement.</summary>
    public bool? Designation => ByAnalysis | ImminentDanger;

    /// <summary>The requirements of 宅地耐震化推進事業 for houses and facilities.</summary>
    public bool? Subsidy => EnoughHouses & MajorFacility;

    /// <param name="unstable">Whether the seismic safety factor is under 1.</param>
    public static Criteria Of(FillMeasures fill, Findings findings, Exposure exposure, bool? unstable) => new(
        unstable,
        IsLarge(fill),
        findings.Groundwater.Holds(),
        // θ understates α (Ⅲ.2.3), so it can show that the ground is steep and never that it is not.
        AtLeast(fill.BaseSlopeDegrees, LeastSlopeDegrees) ?? (fill.ChordSlopeDegrees >= LeastSlopeDegrees ? true : null),
        AtLeast(fill.HeightMetres, LeastHeightMetres),
        findings.ImminentDanger.Holds(),
        HasEnoughHouses(fill.Type, exposure),
        exposure.MajorFacility);

    /// <summary>Our choice: an area that misses the limit by less than it may be understated rules nothing out.</summary>
    private static bool? IsLarge(FillMeasures fill) =>
        fill.AreaSquareMetres >= LeastAreaSquareMetres ? true : fill.AreaSquareMetres + fill.AreaShortfallSquareMetres < LeastAreaSquareMetres ? false : null;

    private static bool? HasEnoughHouses(FillType? type, Exposure exposure)
    {
        int needed = type == FillType.Sidehill ? LeastHousesOnSidehillFill : LeastHousesOnValleyFill;
        int neededAtLeast = type == FillType.Valley ? LeastHousesOnValleyFill : LeastHousesOnSidehillFill;
        return exposure.HousesOnFill >= needed ? true : (exposure.HousesOnFill ?? exposure.Houses) < neededAtLeast ? false : null;
    }

    private static bool? AtLeast(double? value, double least) => value is null ? null : value >= least;
}

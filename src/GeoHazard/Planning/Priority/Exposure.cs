using GeoHazard.Planning.Impact;

namespace GeoHazard.Planning.Priority;

/// <summary>What a fill threatens (保全対象). Null is unknown.</summary>
/// <param name="Houses">On the fill and in its impact area together.</param>
/// <param name="FewestFacilities">The kinds of public facility known to be threatened.</param>
/// <param name="MostFacilities">Those, and the kinds for which there are no data.</param>
/// <param name="MajorFacility">Whether a facility that the subsidy names is threatened.</param>
internal sealed record Exposure(int? Houses, int? HousesOnFill, int FewestFacilities, int MostFacilities, bool? MajorFacility)
{
    private static readonly AssetKind[] FacilityKinds = [AssetKind.Road, AssetKind.River, AssetKind.Railway, AssetKind.Shelter];

    public int? Facilities => FewestFacilities == MostFacilities ? FewestFacilities : null;

    /// <summary>
    /// What was counted on site stands before what the map data give. Our choice: facilities count by kind, since map data
    /// cut one road into any number of features.
    /// </summary>
    public static Exposure Of(IReadOnlyDictionary<AssetKind, AssetCount> counts, Findings findings)
    {
        AssetCount? houses = counts.GetValueOrDefault(AssetKind.House);
        AssetCount?[] facilities = [.. FacilityKinds.Select(kind => counts.GetValueOrDefault(kind))];
        int? onFill = findings.HousesOnFill ?? (houses is null ? null : Math.Min(houses.OnFill, findings.Houses ?? int.MaxValue));
        bool? mapped = facilities.Aggregate((bool?)false, (any, count) => any | count?.AnyMajor);
        bool? major = findings.MajorFacility.Holds() ?? (findings.Facilities == 0 ? false : findings.Facilities > 0 && mapped == false ? null : mapped);
        int fewest = findings.Facilities ?? Math.Max(major == true ? 1 : 0, facilities.Count(count => count?.Total > 0));
        int most = findings.Facilities ?? Math.Max(fewest, facilities.Count(count => count is null || count.Total > 0));
        return new Exposure(findings.Houses ?? onFill + houses?.Total - houses?.OnFill, onFill, fewest, most, major);
    }
}

using GeoHazard.Planning.Impact;

namespace GeoHazard.Reports.Planning;

/// <summary>The inputs of a second-screening plan. Whatever is left out shows as unknown in the plan.</summary>
/// <param name="Fills">A folder that the first screening wrote, or a table with one row for each fill.</param>
public sealed record PlanOptions(string Fills)
{
    /// <summary>The filled-in field-survey table.</summary>
    public string? Field { get; init; }

    /// <summary>Vector files of houses and public facilities, each <c>PATH</c>, <c>KIND=PATH</c> or <c>KIND=none</c>.</summary>
    public IReadOnlyList<string> Assets { get; init; } = [];

    /// <summary>A JSON file of soil values. Only with it are the sections solved.</summary>
    public string? Soil { get; init; }

    /// <summary>A vector file of survey lines, which replace the automatic ones in the fills that they cross.</summary>
    public string? Lines { get; init; }

    /// <summary>A table of rules that give the ranks A1 to C.</summary>
    public string? Rules { get; init; }

    /// <summary>A table of category scores and the curve for 数量化Ⅱ類方式.</summary>
    public string? Quantification { get; init; }

    /// <summary>A table of parameters for the side-resistance model.</summary>
    public string? SideResistance { get; init; }

    /// <summary>基準年: a fill built in or before it comes earlier. Each municipality sets its own.</summary>
    public int? ReferenceYear { get; init; }

    /// <summary>The houses from which the damage ranks a to c apply. The guideline leaves the number open, so the default is ours.</summary>
    public int ManyHouses { get; init; } = 50;

    public double LongestRunoutMetres { get; init; } = ImpactArea.UsualLongestRunoutMetres;

    /// <summary>Whether small, flat and doubtful fills are planned too. Otherwise they are only when the field table has findings for them.</summary>
    public bool AllStatuses { get; init; }
}

using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Planning;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;
using GeoHazard.Planning.Probability;
using GeoHazard.Reports.Planning.Inputs;
using GeoHazard.Reports.Stability;

namespace GeoHazard.Reports.Planning;

/// <summary>The plan as a table (表Ⅴ.3.2). A word that is not known reads "unknown", and such a number is empty.</summary>
internal static class PlanTable
{
    private const string Unknown = "unknown";

    private static readonly (OutputColumn Column, Func<PlannedFill, Language, object?> Value)[] Layout =
    [
        Column("id", fill => fill.Id),
        Column("points_1", fill => fill.Probabilities.Method1?.Points, 0),
        Column("probability_1_percent", fill => fill.Probabilities.Method1?.Percent, 2),
        Column("points_2", fill => fill.Probabilities.Method2?.Points, 0),
        Column("probability_2_percent", fill => fill.Probabilities.Method2?.Percent, 2),
        Column("priority", fill => fill.Priority, 0),
        Column("rank", fill => fill.Standing.Rank is { IsKnown: false } && !fill.Standing.ImminentDanger ? Unknown : Wording.DescribeRank(fill.Standing, Language.English)),
        Column("rank_at_worst", fill => fill.Standing.Rank?.Highest),
        (new("reasons"), Wording.Reasons),
        Column("name", fill => fill.Listed.Field.Name),
        Column("type", fill => FillList.Types.WordOf(fill.Measures.Type)?.English ?? Unknown),
        Column("status", fill => FillList.Statuses.WordOf(fill.Listed.Status)?.English ?? Unknown),
        Column("imminent_danger", fill => Wording.Of(Vocabularies.ImminentDanger, fill.Findings.ImminentDanger).English),
        .. Indicators.All.Select(indicator =>
            Column(Vocabularies.Of(indicator).Column.Name, fill => Wording.Of(Vocabularies.Of(indicator), fill.Standing.Indicators[indicator]).English)),
        Column("year_built", fill => fill.Findings.YearBuilt, 0),
        Column("case_1", fill => fill.Probabilities.Method1 is null ? null : fill.Probabilities.Case, 0),
        .. Enumerable.Range(0, PointMethod1.CaseCount).Select(index =>
            Column($"probability_1_case{index + 1}_percent", fill => fill.Probabilities.Cases.ElementAtOrDefault(index)?.Percent, 2)),
        Column("sample_score", fill => fill.Probabilities.SampleScore, 3),
        Column("probability_quantification_percent", fill => fill.Probabilities.QuantificationPercent, 2),
        Column("side_resistance_index", fill => fill.Probabilities.SideResistanceIndex, 3),
        Column("houses", fill => fill.Exposure.Houses, 0),
        Column("houses_on_fill", fill => fill.Exposure.HousesOnFill, 0),
        .. Enum.GetValues<AssetKind>().Except([AssetKind.House]).Select(kind =>
            Column($"{kind}s".ToLowerInvariant(), fill => fill.Assets.GetValueOrDefault(kind)?.Total, 0)),
        Column("facilities", fill => fill.Exposure.Facilities, 0),
        Column("damage_rank", fill => fill.Standing.Damage.IsKnown ? Wording.Of(fill.Standing.Damage.Greatest).English : Unknown),
        Column("damage_rank_at_worst", fill => Wording.Of(fill.Standing.Damage.Greatest).English),
        Column("safety_factor", fill => ShownFactor(fill.SafetyFactor), 3),
        Column("safety_factor_from", fill => fill.SafetyFactor is null ? null : fill.Findings.SafetyFactor is not null ? "table" : fill.FactorIsAssumed ? "assumed_soil" : "soil"),
        Verdict("unstable", criteria => criteria.Unstable),
        Verdict("large_and_wet", criteria => criteria.LargeAndWet),
        Verdict("steep_and_high", criteria => criteria.SteepAndHigh),
        Verdict("designation_by_analysis", criteria => criteria.ByAnalysis),
        Verdict("designation", criteria => criteria.Designation),
        Verdict("subsidy_houses", criteria => criteria.EnoughHouses),
        Verdict("subsidy_facility", criteria => criteria.MajorFacility),
        Verdict("subsidy", criteria => criteria.Subsidy),
        .. MeasureColumns(),
        Column("blocks", fill => fill.Impact is null ? null : fill.Blocks.Count, 0),
        Column("impact_area_m2", fill => fill.Impact?.Area, 0),
        Column("lat", fill => fill.Listed.Position?.Latitude, 6),
        Column("lon", fill => fill.Listed.Position?.Longitude, 6),
        Column("karte", fill => fill.KartePage),
    ];

    public static IReadOnlyList<OutputColumn> Columns { get; } = [.. Layout.Select(entry => entry.Column)];

    /// <summary>To three decimals, but never rounded up to 1 from below.</summary>
    public static double? ShownFactor(double? factor) => StabilityWords.Factor(factor).Value;

    public static void Write(ResultFolder folder, IReadOnlyList<PlannedFill> fills, IReadOnlyList<OutputColumn> carried, Language language)
    {
        OutputColumn[] columns = [.. Columns, .. carried];
        IReadOnlyList<object?>[] rows = [.. fills.Select(fill => (object?[])[.. Layout.Select(entry => entry.Value(fill, language)), .. fill.Listed.Carried])];
        CsvFile.Write(folder.PathOf("plan.csv"), columns, rows);
        XlsxFile.Write(folder.PathOf("plan.xlsx"), new OutputSheet("plan", columns, rows));
    }

    private static IEnumerable<(OutputColumn, Func<PlannedFill, Language, object?>)> MeasureColumns() => new (string Name, Func<FillMeasures, double?> Value)[]
    {
        ("area_m2", fill => fill.AreaSquareMetres), ("height_m", fill => fill.HeightMetres), ("depth_m", fill => fill.DepthMetres), ("width_m", fill => fill.WidthMetres),
        ("length_m", fill => fill.LengthMetres), ("crest_width_m", fill => fill.CrestWidthMetres), ("base_slope_deg", fill => fill.BaseSlopeDegrees),
        ("chord_slope_deg", fill => fill.ChordSlopeDegrees), ("face_slope_deg", fill => fill.FaceSlopeDegrees),
    }.Select(measure => Column(measure.Name, fill => measure.Value(fill.Measures)));

    private static (OutputColumn, Func<PlannedFill, Language, object?>) Column(string name, Func<PlannedFill, object?> value, int? decimals = null) =>
        (new OutputColumn(name, decimals), (fill, _) => value(fill));

    private static (OutputColumn, Func<PlannedFill, Language, object?>) Verdict(string name, Func<Criteria, bool?> met) =>
        Column(name, fill => Wording.Verdict(met(fill.Criteria)).English);
}

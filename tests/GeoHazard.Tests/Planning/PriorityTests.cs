using GeoHazard.Fills;
using GeoHazard.Planning;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;

namespace GeoHazard.Tests.Planning;

public class PriorityTests
{
    private static readonly Exposure Uncounted = Exposure.Of(new Dictionary<AssetKind, AssetCount>(), Findings.None);

    private static readonly RankRules Rules = new([Rule("A1", 2, "YY..."), Rule("B1", 3, "...Y."), Rule("B4", 4, ".....", 50), Rule("C", 5, "...?."), Rule("C", 6, ".....")]);

    [Fact]
    public void Fills_are_ordered_by_danger_then_by_the_influence_of_each_indicator_then_by_damage()
    {
        Standing[] expected =
        [
            Stand("NNNNN", 1) with { ImminentDanger = true }, Stand("YNNNN", 1), Stand("-----", 1), Stand("NYNNN", 1), Stand("NNYNN", 1), Stand("NNPYY", 99),
            Stand("NN?YY", 99), Stand("NNNYN", 1), Stand("NNNNY", 1), Stand("NNNNN", null), Stand("NNNNN", 80), Stand("NNNNN", 10, Damage.A), Stand("NNNNN", 10),
        ];

        Assert.Equal(expected, Enumerable.Reverse(expected).Order(Standing.Urgency));
    }

    [Theory]
    [InlineData(1970, 1970, Answer.Yes)]
    [InlineData(1971, 1970, Answer.No)]
    [InlineData(1971, null, Answer.NotSurveyed)]
    internal void The_reference_year_itself_counts_as_old(int built, int? reference, Answer expected) =>
        Assert.Equal(expected, Indicators.Of(new Findings { YearBuilt = built }, reference, null)[Indicator.BuiltByReferenceYear]);

    [Theory]
    [InlineData("YY---", null, "A1", "A1")]
    [InlineData("NNNNN", 50.0, "B4", "B4")]
    [InlineData("NNNNN", 49.9, "C", "C")]
    [InlineData("NNNNN", null, "B4", "C")]
    [InlineData("NNN?N", 1.0, "C", "C")]
    [InlineData("NNN-N", 1.0, "B1", "C")]
    [InlineData("Y?NNN", 1.0, "A1", "C")]
    public void An_open_answer_widens_the_rank_and_never_lowers_it(string answers, double? percent, string highest, string lowest)
    {
        RankRange rank = Rules.Rank(Stand(answers, percent).Indicators);

        Assert.Equal((highest, lowest), (rank.Highest, rank.Lowest));
    }

    [Fact]
    public void A_gap_in_the_rules_is_found()
    {
        Assert.Null(Rules.FindGap());
        Assert.Equal(Answer.Possible, new RankRules([Rule("A", 2, "..Y.."), Rule("C", 3, "..N..")]).FindGap()![Indicator.Groundwater]);
    }

    [Theory]
    [InlineData(50, "ABCA")]
    [InlineData(49, "BCDB")]
    [InlineData(10, "BCDB")]
    [InlineData(9, "EEEE")]
    [InlineData(1, "EEEE")]
    public void Damage_ranks_follow_the_guidelines_table(int houses, string forTwoOneNoAndFourFacilities) => Assert.Equal(
        forTwoOneNoAndFourFacilities,
        string.Concat(new[] { 2, 1, 0, 4 }.Select(facilities => DamageRank.Of(new Exposure(houses, null, facilities, facilities, null), 50).Greatest)));

    [Fact]
    public void Kinds_without_data_leave_the_damage_open_unless_they_cannot_change_it()
    {
        static DamageRank RankWith(int houses) =>
            DamageRank.Of(Exposure.Of(new Dictionary<AssetKind, AssetCount> { [AssetKind.House] = new(houses, 0, 0, true, []) }, Findings.None), 50);

        Assert.Equal(new DamageRank(Damage.A, Damage.NoHouses), DamageRank.Of(Uncounted, 50));
        Assert.Equal(new DamageRank(Damage.B, Damage.D), RankWith(20));
        Assert.Equal(new DamageRank(Damage.E, Damage.E), RankWith(5));
    }

    [Theory]
    [InlineData(true, 3000, Answer.Yes, 5, 20, true)]
    [InlineData(true, 2999, Answer.Yes, 5, 20, false)]
    [InlineData(true, 3000, Answer.No, 19.9, 20, false)]
    [InlineData(true, 3000, Answer.Possible, 5, 20, null)]
    [InlineData(true, 500, Answer.NotSurveyed, 20, 5, true)]
    [InlineData(true, 500, Answer.NotSurveyed, 20, 4.9, false)]
    [InlineData(false, 3000, Answer.Yes, 20, 5, false)]
    [InlineData(null, 3000, Answer.Yes, 20, 5, null)]
    internal void Designation_is_met_unmet_or_unknown(bool? unstable, double area, Answer groundwater, double slope, double height, bool? expected)
    {
        var fill = new FillMeasures { AreaSquareMetres = area, BaseSlopeDegrees = slope, HeightMetres = height };

        Assert.Equal(expected, Criteria.Of(fill, new Findings { Groundwater = groundwater, ImminentDanger = Answer.No }, Uncounted, unstable).Designation);
    }

    [Fact]
    public void A_stable_fill_is_not_cleared_until_somebody_has_looked_for_imminent_danger()
    {
        var criteria = Criteria.Of(new FillMeasures(), Findings.None, Uncounted, unstable: false);

        Assert.Equal((false, null), (criteria.ByAnalysis, criteria.Designation));
    }

    [Theory]
    [InlineData(3000, 500, true)]
    [InlineData(2500, 500, null)]
    [InlineData(2499, 500, false)]
    [InlineData(100, double.PositiveInfinity, null)]
    public void An_area_that_may_reach_the_limit_is_unknown(double area, double shortfall, bool? expected) => Assert.Equal(
        expected, Criteria.Of(new FillMeasures { AreaSquareMetres = area, AreaShortfallSquareMetres = shortfall }, Findings.None, Uncounted, null).LargeArea);

    [Fact]
    public void Imminent_danger_needs_no_analysis_and_a_gentle_chord_does_not_rule_out_steep_ground()
    {
        var criteria = Criteria.Of(new FillMeasures { ChordSlopeDegrees = 17 }, new Findings { ImminentDanger = Answer.Yes }, Uncounted, false);

        Assert.True(criteria.Designation);
        Assert.Null(criteria.SteepGround);
    }

    [Theory]
    [InlineData(FillType.Valley, 10, true, true)]
    [InlineData(FillType.Valley, 9, true, false)]
    [InlineData(FillType.Sidehill, 5, true, true)]
    [InlineData(FillType.Sidehill, 4, null, false)]
    [InlineData(FillType.Valley, 10, false, false)]
    [InlineData(FillType.Valley, 10, null, null)]
    [InlineData(FillType.Valley, null, true, null)]
    [InlineData(null, 7, true, null)]
    internal void The_subsidy_needs_houses_on_the_fill_and_a_major_facility(FillType? type, int? houses, bool? facility, bool? expected) =>
        Assert.Equal(expected, Criteria.Of(new FillMeasures { Type = type }, Findings.None, new Exposure(null, houses, 0, 4, facility), null).Subsidy);

    private static Answer AnswerOf(char letter) => (Answer)"-?NPY".IndexOf(letter, StringComparison.Ordinal);

    private static Standing Stand(string answers, double? percent, Damage damage = Damage.C) =>
        new(false, null, new Indicators([.. answers.Select(AnswerOf)], percent), new DamageRank(damage, damage));

    private static RankRule Rule(string rank, int row, string answers, double leastPercent = 0) =>
        new(rank, row, [.. answers.Select(letter => letter == '.' ? [] : new[] { AnswerOf(letter) })], leastPercent);
}

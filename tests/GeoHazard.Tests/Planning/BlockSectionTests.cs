using GeoHazard.Fills;
using GeoHazard.Planning.Blocks;
using GeoHazard.Stability;

namespace GeoHazard.Tests.Planning;

public class BlockSectionTests
{
    private static readonly SurveyLine Line = new(new(0, 40), new(0, 0));

    // A bench 20 m wide and 10 m thick at its edge, on a hillside of 1:2.
    private static readonly GroundProfile Bench = new(
        [.. Enumerable.Range(-10, 41).Select(index => 2.0 * index).Select(x =>
            new ProfilePoint(x, 50 - x / 2, 50 - x / 2 + Math.Max(0, 10 - Math.Abs(x - 20) / 2), InFill: x is > 0 and < 40))],
        BridgesVoid: false);

    [Fact]
    public void The_section_holds_the_fill_between_the_two_grounds_and_is_not_solved_without_soils()
    {
        BlockSection cut = BlockSection.Of("A", FillType.Sidehill, Line, Bench, null, RunSettings.Default)!;

        Assert.Equal((10, 20), cut.Section.Ground.GreatestRiseOver(cut.Section.Boundaries()[1]));
        Assert.Equal(new Stretch(0, 40), FillSoils.CoverOver(cut.Section.Ground, cut.Section.Boundaries()[1]));
        Assert.True(cut is { Result: null, Section.HasAssumedSoil: true });
    }

    [Fact]
    public void A_factor_just_above_1_is_no_higher_than_a_full_search_gives()
    {
        static BlockSection WithCohesion(double cohesion) => BlockSection.Of("A", FillType.Sidehill, Line, Bench, new FillSoils(new Soil(18, cohesion, 0)), RunSettings.Default)!;

        // Without friction the factor is in proportion to the cohesion.
        BlockSection cut = WithCohesion(10 * 1.05 / WithCohesion(10).SafetyFactor!.Value);

        Assert.Equal(1.05, cut.SafetyFactor!.Value, 0.02);
        Section full = cut.Section with { Surface = (SurfaceSearch)cut.Section.Surface with { Trials = SurfaceSearch.DefaultTrials } };
        Assert.True(cut.SafetyFactor <= SlopeAnalysis.Run(full, RunSettings.Default)[0].SafetyFactor);
    }

    [Theory]
    [InlineData(5, 500, 0.99, 1.001)]
    [InlineData(500, 5, 0, 0.5)]
    public void A_surface_through_weak_natural_ground_is_told_from_one_through_the_fill(double fillCohesion, double groundCohesion, double least, double most)
    {
        var soils = new FillSoils(new Soil(18, fillCohesion, 25)) { Ground = new Soil(18, groundCohesion, 25) };

        Assert.InRange(BlockSection.Of("A", FillType.Sidehill, Line, Bench, soils, RunSettings.Default)!.FillShare!.Value, least, most);
    }
}

using GeoHazard.Fills;
using GeoHazard.Planning;
using GeoHazard.Planning.Probability;

namespace GeoHazard.Tests.Planning;

/// <summary>Expected values are from 参考5.3 and 参考5.4 of 大規模盛土造成地の滑動崩落対策推進ガイドライン及び同解説 (国土交通省).</summary>
public class ProbabilityTests
{
    private static readonly FillMeasures Example = new()
    {
        HeightMetres = 15,
        FaceSlopeDegrees = 32,
        BaseSlopeDegrees = 18,
        CrestWidthMetres = 27,
        DepthMetres = 3,
        WidthMetres = 60,
        LengthMetres = 100,
    };

    private static readonly Findings Wet = new() { Groundwater = Answer.Yes };

    [Fact]
    public void Method_1_gives_the_worked_example()
    {
        PointScore score = Probabilities.Of(Example, Wet).Method1!;

        Assert.Equal([8, 10, 4, 11, 1], score.Items.Select(item => item.Points));
        Assert.Equal(34, score.Points);
        Assert.Equal(7.7, score.Percent, 0.05);
    }

    [Fact]
    public void Method_1_gives_the_Sendai_example_at_47_points_in_case_1()
    {
        // 表参5.4-② gives H, α and 19.4 %. The other items are one of the sets that reach it.
        var fill = new FillMeasures { HeightMetres = 25.2, FaceSlopeDegrees = 28, BaseSlopeDegrees = 3.8, CrestWidthMetres = 100 };

        var result = Probabilities.Of(fill, Wet with { Material = FillMaterial.Sand, SoftGround = SoftGround.None, FoundationConfirmed = Answer.Yes });

        Assert.Equal((1, 47), (result.Case, result.Method1!.Points));
        Assert.Equal(19.4, result.Method1.Percent, 0.05);
    }

    [Theory]
    [InlineData(3, 60, 1.9, 40, 82.2)]
    [InlineData(12, 40, 9.4, 15, 10.1)]
    [InlineData(13.9, 61, 3.8, 12, 5.6)]
    [InlineData(13.9, 61, 7, 11, 4.4)]
    [InlineData(3, 130, 1, 45, 100)]
    public void Method_2_gives_the_worked_examples_and_stops_at_100(double depth, double width, double slope, int points, double percent)
    {
        PointScore score = PointMethod2.Score(new FillMeasures { DepthMetres = depth, WidthMetres = width, ChordSlopeDegrees = slope }, Findings.None)!;

        Assert.Equal(points, score.Points);
        Assert.Equal(percent, score.Percent, 0.05);
    }

    [Theory]
    [InlineData(PointItem.Height, 5, 2, 5)]
    [InlineData(PointItem.Height, 10, 5, 8)]
    [InlineData(PointItem.Height, 20, 8, 12)]
    [InlineData(PointItem.Height, 30, 12, 16)]
    [InlineData(PointItem.FaceSlope, 25, 4, 7)]
    [InlineData(PointItem.FaceSlope, 30, 7, 10)]
    [InlineData(PointItem.FaceSlope, 35, 10, 12)]
    [InlineData(PointItem.GroundSlope, 20, 4, 6)]
    [InlineData(PointItem.GroundSlope, 30, 6, 8)]
    [InlineData(PointItem.GroundSlope, 40, 8, 10)]
    [InlineData(PointItem.CrestWidth, 10, 6, 9)]
    [InlineData(PointItem.CrestWidth, 20, 9, 11)]
    internal void In_method_1_a_limit_belongs_to_the_class_above(PointItem item, double limit, int below, int above) =>
        Assert.Equal([below, above, above], AboutLimit(item, limit, fill => PointMethod1.Score(fill, Wet, 4)!));

    [Theory]
    [InlineData(PointItem.Depth, 3, 21, 12)]
    [InlineData(PointItem.Depth, 6, 12, 6)]
    [InlineData(PointItem.Depth, 12, 6, 0)]
    [InlineData(PointItem.Width, 20, 0, 3)]
    [InlineData(PointItem.Width, 50, 3, 5)]
    [InlineData(PointItem.Width, 120, 5, 10)]
    [InlineData(PointItem.WidthToDepth, 5, 1, 2)]
    [InlineData(PointItem.WidthToDepth, 10, 2, 5)]
    [InlineData(PointItem.WidthToDepth, 15, 5, 8)]
    [InlineData(PointItem.GroundSlope, 5, 5, 4)]
    [InlineData(PointItem.GroundSlope, 10, 4, 2)]
    [InlineData(PointItem.GroundSlope, 15, 2, 0)]
    internal void In_method_2_a_limit_belongs_to_the_class_below(PointItem item, double limit, int below, int above) =>
        Assert.Equal([below, below, above], AboutLimit(item, limit, fill => PointMethod2.Score(fill, Wet)!));

    [Fact]
    public void A_ratio_that_is_on_a_limit_by_hand_is_on_it_here() =>
        Assert.Equal(5, PointMethod2.Score(Example with { WidthMetres = 34.5, DepthMetres = 2.3 }, Wet)!.Items.Single(item => item.Item == PointItem.WidthToDepth).Points);

    [Theory]
    [InlineData(FillMaterial.Clay, SoftGround.None, Answer.Yes, 1, 43, 11.16)]
    [InlineData(FillMaterial.Clay, SoftGround.Clay, Answer.Yes, 1, 51, 33.60)]
    [InlineData(FillMaterial.Sand, SoftGround.Sand, Answer.Yes, 1, 60, 100)]
    [InlineData(FillMaterial.Clay, SoftGround.None, Answer.No, 2, 41, 3.64)]
    [InlineData(FillMaterial.Clay, SoftGround.Clay, Answer.NotSurveyed, 2, 47, 28.30)]
    [InlineData(FillMaterial.Sand, SoftGround.Sand, Answer.No, 2, 50, 78.89)]
    [InlineData(FillMaterial.Sand, null, Answer.Yes, 3, 44, 11.32)]
    [InlineData(null, SoftGround.Clay, Answer.Yes, 4, 34, 7.70)]
    internal void What_is_known_of_the_soils_picks_the_case(FillMaterial? material, SoftGround? below, Answer confirmed, int number, int points, double percent)
    {
        var result = Probabilities.Of(Example, Wet with { Material = material, SoftGround = below, FoundationConfirmed = confirmed });

        Assert.Equal((number, points), (result.Case, result.Method1!.Points));
        Assert.Equal(percent, result.Method1.Percent, 0.02);
    }

    [Theory]
    [InlineData(Answer.NotSurveyed, 34)]
    [InlineData(Answer.Unknown, 34)]
    [InlineData(Answer.Possible, 34)]
    [InlineData(Answer.No, 33)]
    internal void Groundwater_scores_unless_it_is_known_to_be_absent(Answer groundwater, int points) =>
        Assert.Equal(points, Probabilities.Of(Example, new Findings { Groundwater = groundwater }).Method1!.Points);

    [Fact]
    public void A_missing_measure_leaves_only_its_own_method_unknown()
    {
        var result = Probabilities.Of(Example with { CrestWidthMetres = null }, Wet);

        Assert.Null(result.Method1);
        Assert.Equal(result.Method2!.Percent, result.GoverningPercent);
        Assert.Null(Probabilities.Of(new FillMeasures(), Wet).GoverningPercent);
    }

    [Fact]
    public void Method_2_does_not_govern_a_sidehill_fill() =>
        Assert.Equal(7.7, Probabilities.Of(Example with { Type = FillType.Sidehill }, Wet).GoverningPercent!.Value, 0.05);

    [Fact]
    public void Quantification_sums_the_category_scores_and_reads_the_curve()
    {
        Category[] categories = [new(Factor.WidthToDepth, 0, 20, -1), new(Factor.WidthToDepth, 20, 99, 0.75), new(Factor.SlopeToDepth, 0, 10, -0.5)];
        var model = new Quantification(categories, new Dictionary<Answer, double> { [Answer.Yes] = 0.25 }, [(-1, 10), (0, 50), (2, 90)]);

        var result = Probabilities.Of(Example, Wet, model);

        Assert.Equal((0.5, 60), (result.SampleScore, result.QuantificationPercent));
        Assert.Equal((10, 90), (model.Percent(-5), model.Percent(5)));
        Assert.Null(model.SampleScore(Example, Findings.None));
        Assert.Null(model.SampleScore(Example with { DepthMetres = 1 }, Wet));
    }

    [Fact]
    public void Side_resistance_reduces_to_its_closed_forms()
    {
        var bare = new SideResistance
        {
            UnitWeight = 18,
            SideCohesion = 0,
            SideFrictionDegrees = 0,
            EarthPressureCoefficient = 0.5,
            BaseCohesion = 0,
            BaseFrictionDegrees = 30,
            ExcessHeadMetres = 0,
            WaterDepthMetres = 99,
            WaterDepthMetresPerDegree = 0,
            Kh = 0.25,
        };
        var floating = bare with { ExcessHeadMetres = 50, SideCohesion = 30, SideFrictionDegrees = 45 };
        FillMeasures level = Example with { BaseSlopeDegrees = 0 };

        // A dry infinite slope, tan φ / tan(θ + atan kh); then the sides alone, (2c + KγD) / (γ W kh); then a base under water.
        Assert.Equal(Math.Tan(Math.PI / 6) / Math.Tan(Math.PI / 10 + Math.Atan(0.25)), bare.Index(Example, Wet)!.Value, 1e-9);
        Assert.Equal((60 + 27) / (18 * 60 * 0.25), floating.Index(level, Wet)!.Value, 1e-9);
        Assert.Equal((18 - 9.81) / 18 * Math.Tan(Math.PI / 6) / 0.25, (bare with { WaterDepthMetres = 0 }).Index(level, Wet)!.Value, 1e-9);
    }

    private static int[] AboutLimit(PointItem item, double limit, Func<FillMeasures, PointScore> score) =>
        [.. new[] { limit - 0.001, limit, limit + 0.001 }.Select(value => score(With(item, value)).Items.Single(line => line.Item == item).Points)];

    private static FillMeasures With(PointItem item, double value) => item switch
    {
        PointItem.Height => Example with { HeightMetres = value },
        PointItem.FaceSlope => Example with { FaceSlopeDegrees = value },
        PointItem.GroundSlope => Example with { BaseSlopeDegrees = value },
        PointItem.CrestWidth => Example with { CrestWidthMetres = value },
        PointItem.Depth => Example with { DepthMetres = value },
        PointItem.Width => Example with { WidthMetres = value },
        _ => Example with { WidthMetres = value * 3 },
    };
}

using GeoHazard.Stability;
using GeoHazard.Stability.Slices;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

/// <summary>Laws that hold for every method, on random two-layer slopes with a circle or a polyline.</summary>
public class StabilityPropertyTests
{
    private static readonly (int Seed, MethodResult Result)[] Cases =
        [.. from seed in Enumerable.Range(0, 200) from method in AllMethods select (seed, RandomSlope(seed).Solve(method))];

    [Fact]
    public void Nearly_every_case_is_solved_and_the_rest_are_inadmissible()
    {
        SolutionStatus[] unsolved = [.. Cases.Select(one => one.Result.Status).Where(status => status != SolutionStatus.Solved)];
        Assert.InRange(unsolved.Length, 0, Cases.Length / 200);
        Assert.All(unsolved, status => Assert.Equal(SolutionStatus.SteepToe, status));
    }

    [Fact]
    public void The_factor_falls_with_kh() =>
        ForEachCase((section, method, result) => Assert.True((section with { Shaking = new(section.Shaking.Kh / 2) }).Factor(method) > result.SafetyFactor));

    [Fact]
    public void The_factor_falls_as_the_water_rises() =>
        ForEachCase((section, method, result) => Assert.True((section with { Water = section.Water.Raised(0.5) }).Factor(method) < result.SafetyFactor));

    [Fact]
    public void The_factor_falls_with_ru() =>
        ForEachCase((section, method, result) => Assert.True(section.WithSoils(soil => soil with { Ru = 0.25 }).Factor(method) < result.SafetyFactor));

    [Fact]
    public void The_factor_rises_with_cohesion_and_with_friction() => ForEachCase((section, method, result) =>
    {
        Assert.True(section.WithSoils(soil => soil with { Cohesion = soil.Cohesion + 1 }).Factor(method) > result.SafetyFactor);
        Assert.True(section.WithSoils(soil => soil with { FrictionDegrees = soil.FrictionDegrees + 1 }).Factor(method) > result.SafetyFactor);
    });

    [Fact]
    public void Adding_the_required_restraint_gives_a_factor_of_1() => ForEachCase((section, method, result) =>
        Assert.Equal(Math.Max(1, result.SafetyFactor.Value), (section with { Restraint = result.RequiredRestraint.Value }).Factor(method), 1e-9));

    [Fact]
    public void The_critical_kh_gives_a_factor_of_1() => ForEachCase((section, method, result) =>
        Assert.Equal(Math.Min(1, result.StaticFactor.Value), (section with { Shaking = new(result.CriticalKh.Value) }).Factor(method), 1e-9));

    [Fact]
    public void A_mirror_image_has_the_same_factor() => ForEachCase((section, method, result) => Near(result.SafetyFactor.Value, section.Mirrored().Factor(method), 1e-6));

    [Fact]
    public void The_slice_table_sums_to_the_factor() => ForEachCase((_, _, result) =>
        Near(result.SafetyFactor.Value, result.Seismic.Solution.Correction * result.Seismic.Slices.Sum(row => row.Resisting) / result.Seismic.Slices.Sum(row => row.Driving), 1e-3));

    [Fact]
    public void Spencers_forces_balance_the_whole_mass()
    {
        Assert.All(Cases.Select(one => one.Result.Seismic).Where(surface => surface is { Method: SliceMethod.Spencer, Factor: not null }), surface =>
        {
            double weight = surface.Slices.Sum(row => row.Slice.Weight);
            Assert.Equal(0, surface.Slices.Sum(row => row.Normal * row.Slice.Cos + row.Driving * row.Slice.Sin - row.Slice.Weight), 1e-6 * weight);
            Assert.Equal(0, surface.Slices.Sum(row => row.Normal * row.Slice.Sin - row.Driving * row.Slice.Cos + row.Inertia), 1e-6 * weight);
            Assert.Equal(0, surface.Slices.Sum(row =>
                row.Driving * row.Arms.Shear + row.Normal * row.Arms.Normal - row.Slice.Weight * row.Arms.Weight - row.Inertia * row.Arms.Seismic), 1e-4 * weight);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void A_wedge_has_its_closed_form_factor(double kh)
    {
        var section = new Section(Line(0, 10, 20, 10, 30, 0, 40, 0), -5, [new("soil", new Soil(18, 8, 25))])
        {
            Shaking = new(kh),
            Surcharges = [new Surcharge(new(12, 18), 20)],
            Surface = new PolylineSurface(Line(10, 10, 30, 0)),
        };
        double length = double.Hypot(20, 10), sin = 10 / length, cos = 20 / length, weight = 18 * 50 + 6 * 20;
        double expected = (8 * length + weight * (cos - kh * sin) * Math.Tan(double.DegreesToRadians(25))) / (weight * (sin + kh * cos));
        Assert.All(AllMethods, method => Near(expected, section.Factor(method), 0.1));
    }

    [Fact]
    public void The_liquefaction_check_has_the_excess_pressure_and_no_kh()
    {
        Section section = Acads1A() with { Shaking = new(0.25), Surface = new CircleSurface(new(32, 50), 26) };
        Section atRestWithRu = section.WithSoils(soil => soil with { Ru = 0.3 }) with { Shaking = new(0) };
        Assert.All(AllMethods, method =>
        {
            MethodResult result = section.WithSoils(soil => soil with { ExcessPorePressureRatio = 0.3 }).Solve(method);
            Near(atRestWithRu.Factor(method), result.Liquefied.Factor, 1e-6);
            Assert.Equal(section.Factor(method), result.SafetyFactor);
        });
    }

    [Fact]
    public void Saturated_weight_counts_only_under_the_water_line()
    {
        Section section = new(Line(0, 10, 20, 10, 30, 0, 40, 0), -5, [new("soil", new Soil(18, 8, 25) { SaturatedUnitWeight = 21 })])
        {
            Water = Line(0, 5, 40, 5),
            Surface = new PolylineSurface(Line(10, 10, 30, 0)),
        };
        Near(18 * 37.5 + 21 * 12.5, section.Solve(SliceMethod.Ordinary).Seismic.Slices.Sum(row => row.Slice.Weight), 1e-6);
    }

    [Fact]
    public void A_surface_that_a_method_cannot_solve_gets_a_reason_and_no_number()
    {
        Section steepToe = Acads1A().WithSoils(soil => soil with { FrictionDegrees = 40 }) with { Surface = new PolylineSurface(Line(29, 25, 29.5, 21, 45, 23, 60, 35)) };
        Assert.All([SliceMethod.Bishop, SliceMethod.Janbu], method =>
            Assert.True(steepToe.Solve(method) is { SafetyFactor: null, RequiredRestraint: null, Status: not SolutionStatus.Solved }));
        Section level = Acads1A() with { Surface = new CircleSurface(new(60, 40), 8) };
        Assert.All(AllMethods, method => Assert.Equal(SolutionStatus.NoDrivingForce, level.Solve(method).Status));
    }

    private static void ForEachCase(Action<Section, SliceMethod, MethodResult> check) =>
        Assert.All(Cases.Where(one => one.Result.SafetyFactor is not null), one => check(RandomSlope(one.Seed), one.Result.Method, one.Result));

    private static Section RandomSlope(int seed)
    {
        var random = new Random(seed);
        double Any(double least, double most) => least + (most - least) * random.NextDouble();
        double height = Any(5, 20), run = height * Any(1.5, 3);
        Profile ground = Line(-100, height, 0, height, run, 0, 200, 0);
        SectionPoint head = new(-height * Any(0.3, 1), height), toe = new(run + height * Any(0.1, 0.5), 0);
        SectionPoint centre = Arcs.OverChord(head, toe, head.DistanceTo(toe) * Any(0.6, 0.9));
        Soil AnySoil() => new(Any(16, 21), Any(2, 25), Any(15, 35));
        return new Section(ground, -100, [new("upper", AnySoil()), new("lower", AnySoil(), Profile.Level(ground.Extent, height * Any(0.1, 0.8)))])
        {
            Water = ground.Raised(-height * Any(0.12, 0.2)),
            Surcharges = [new Surcharge(new(-5, 0), Any(0, 20))],
            Shaking = new(Any(0, 0.25)),
            Surface = seed % 2 == 0
                ? new CircleSurface(centre, centre.DistanceTo(head))
                : new PolylineSurface(new Profile([head, new(0.2 * run, height * Any(0.2, 0.4)), new(0.8 * run, -height * Any(0.05, 0.15)), toe])),
        };
    }
}

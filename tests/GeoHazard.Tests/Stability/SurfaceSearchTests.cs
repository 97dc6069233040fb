using GeoHazard.IO.Sections;
using GeoHazard.Stability;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

public class SurfaceSearchTests
{
    private static readonly Section Sidehill = SectionFile.Read(Sample("sidehill-fill.json"), new Warnings());

    [Fact]
    public void The_search_covers_the_whole_fill_its_base_and_each_terrace()
    {
        MethodResult result = Sidehill.Solve(SliceMethod.Ordinary);
        Assert.Equal([ScopeKind.WholeFill, ScopeKind.Contact, ScopeKind.Terrace, ScopeKind.Terrace, ScopeKind.Terrace], result.Scopes.Select(one => one.Scope.Kind));
        Assert.All(result.Scopes, one => Assert.True(one.Surface.Factor >= result.SafetyFactor && one.Surface.RequiredRestraint <= result.MostDemanding.RequiredRestraint));
    }

    [Fact]
    public void No_circle_of_a_dense_grid_beats_the_search_or_fails_outside_the_unsafe_stretch()
    {
        MethodResult result = Sidehill.Solve(SliceMethod.Ordinary);
        MethodResult[] grid =
        [
            .. from toe in Enumerable.Range(2, 30)
               from head in Enumerable.Range(toe + 3, 58 - toe)
               from height in new[] { 0.4, 0.6, 0.9, 1.4 }
               let solved = TrySolve(new(toe, Sidehill.Ground.RightOf(toe)), new(head, Sidehill.Ground.RightOf(head)), height)
               where solved?.SafetyFactor is not null && solved.Seismic.DepthMetres >= 0.5
               select solved,
        ];
        Stretch stretch = Assert.Single(result.UnsafeStretches);
        Stretch[] failing = [.. grid.Where(one => one.SafetyFactor < 1).Select(one => one.Seismic.Line.Extent)];

        Assert.InRange(result.SafetyFactor.Value / grid.Min(one => one.SafetyFactor.Value), 0.95, 1);
        Assert.InRange(result.StaticFactor.Value / grid.Min(one => one.StaticFactor).Value, 0.95, 1);
        Assert.InRange(result.CriticalKh.Value / grid.Min(one => one.CriticalKh).Value, 0.85, 1);
        Assert.True(result.MostDemanding.RequiredRestraint >= grid.Max(one => one.RequiredRestraint));
        Assert.NotEmpty(failing);
        Assert.All(failing, extent => Assert.Equal(extent, extent.Intersect(stretch)));
    }

    [Fact]
    public void The_unsafe_stretch_ends_where_the_least_factor_passes_1()
    {
        Stretch stretch = Assert.Single(Sidehill.Solve(SliceMethod.Ordinary).UnsafeStretches);
        double Least(SurfaceSearch search) => (Sidehill with { Surface = search with { Trials = 4000 } }).Factor(SliceMethod.Ordinary);
        Assert.InRange(Least(new(Noncircular: false) { Toe = new(0, stretch.From) }), 0.99, 1.001);
        Assert.InRange(Least(new(Noncircular: false) { Head = new(stretch.To, 70) }), 0.99, 1.001);
    }

    [Fact]
    public void The_largest_restraint_and_the_critical_kh_bring_the_whole_section_to_1()
    {
        MethodResult result = Sidehill.Solve(SliceMethod.Bishop);
        Near(1, (Sidehill with { Restraint = result.MostDemanding.RequiredRestraint.Value }).Factor(SliceMethod.Bishop), 0.1);
        Near(1, (Sidehill with { Shaking = new(result.CriticalKh.Value) }).Factor(SliceMethod.Bishop), 0.1);
    }

    [Fact]
    public void Sand_fails_as_an_infinite_slope() => Near(Math.Tan(double.DegreesToRadians(35)) / 0.5, Acads1A().WithSoils(_ => new Soil(20, 0, 35)).Factor(SliceMethod.Bishop), 1);

    [Fact]
    public void The_limits_on_head_toe_and_depth_hold()
    {
        SolvedSurface surface = (Sidehill with { Surface = new SurfaceSearch(Noncircular: true) { Trials = 2000, Toe = new(5, 10), Head = new(50, 55), MinDepthMetres = 9 } })
            .Solve(SliceMethod.Janbu).Seismic;
        Assert.InRange(surface.Line.Extent.From, 5 - 1e-6, 10 + 1e-6);
        Assert.InRange(surface.Line.Extent.To, 50 - 1e-6, 55 + 1e-6);
        Assert.True(surface.DepthMetres >= 9);
    }

    private static MethodResult TrySolve(SectionPoint left, SectionPoint right, double chordsAbove)
    {
        SectionPoint centre = GeoHazard.Stability.Slices.Arcs.OverChord(left, right, chordsAbove * left.DistanceTo(right));
        try
        {
            return (Sidehill with { Surface = new CircleSurface(centre, centre.DistanceTo(left)) }).Solve(SliceMethod.Ordinary);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Stability;
using Xunit.Abstractions;
using static GeoHazard.Tests.Stability.Sections;

namespace GeoHazard.Tests.Stability;

public class HovlandTests(ITestOutputHelper output)
{
    private static readonly Profile Ground = Line(0, 20, 20, 20, 40, 10, 60, 10);
    private static readonly CircleSurface Circle = new(new(35, 32), 24);
    private static readonly Profile Bent = Line(12, 20, 20, 12, 36, 8.5, 44, 10);
    private static readonly FillSoils Dry = new(new Soil(18, 10, 25) { SaturatedUnitWeight = 20 }) { Shaking = new(0) };

    [Theory]
    [InlineData(null, 0)]
    [InlineData(2.0, 15)]
    public void An_extruded_circle_keeps_its_ordinary_factor_by_forces(double? waterDepth, double surcharge) =>
        CompareWithSection(Dry with { WaterDepthMetres = waterDepth, SurchargeKpa = surcharge }, Circle, byMoments: false);

    [Theory]
    [InlineData(true, 0)]
    [InlineData(true, 0.25)]
    [InlineData(false, 0)]
    [InlineData(false, 0.25)]
    public void Any_extruded_surface_keeps_its_ordinary_factor_by_moments(bool circle, double kh) =>
        CompareWithSection(Dry with { WaterDepthMetres = 2, SurchargeKpa = 15, Shaking = new(kh) }, circle ? Circle : new PolylineSurface(Bent), byMoments: true);

    // 2.31611 is the closed form of Baligh and Azzouz. By forces, c times the cap's area over a numerical integral of W sin α is 2.3637.
    [Theory]
    [InlineData(true, 2.31611)]
    [InlineData(false, 2.3637)]
    public void A_spherical_cap_in_clay(bool byMoments, double expected)
    {
        SoilColumn[] cap = Columns(0.1, 300, 300, (x, _) => -11.5 * Math.Sqrt(1.25) - 0.5 * x, (x, y) => -Math.Sqrt(15 * 15 - x * x - y * y));
        double factor = new HovlandMethod(cap, new FillSoils(new Soil(20, 30, 0)) { Shaking = new(0) }).Analyse(byMoments).Seismic.Factor;
        output.WriteLine($"{factor:0.0000} against {expected}");
        Near(expected, factor, 0.5);
    }

    [Theory]
    [InlineData(90, 1e-6)]
    [InlineData(180, 1e-6)]
    [InlineData(37, 0.5)]
    public void Turning_the_fill_turns_only_its_direction(double degrees, double percent)
    {
        HovlandMethod straight = Valley(0, Dry with { Shaking = new(0.25) }), turned = Valley(degrees, Dry with { Shaking = new(0.25) });
        Assert.Equal(0, Math.IEEERemainder(straight.AzimuthDegrees, 360), 0.01);
        Assert.Equal(degrees, turned.AzimuthDegrees, 0.2);
        Assert.All([false, true], byMoments => Near(straight.Analyse(byMoments).Seismic.Factor, turned.Analyse(byMoments).Seismic.Factor, percent));
    }

    [Fact]
    public void A_slab_on_a_plane_has_the_factor_the_critical_kh_and_the_restraint_of_an_infinite_slope()
    {
        const double Tan = 0.4, Depth = 4, Kh = 0.25;
        var soil = new Soil(18, 3, 27) { ExcessPorePressureRatio = 0.5 };
        SoilColumn[] slab = Columns(1, 20, 10, (x, _) => Depth - Tan * x, (x, _) => -Tan * x);
        HovlandResult result = new HovlandMethod(slab, new FillSoils(soil)).Analyse(byMoments: false);

        double cos = Math.Cos(Math.Atan(Tan)), sin = Tan * cos, weight = 18 * Depth, friction = soil.TanFriction;
        double strength = 3 / cos + weight * (cos - Kh * sin) * friction, driving = weight * (sin + Kh * cos);
        Near(strength / driving, result.Seismic.Factor, 1e-3);
        Near(200 * (driving - strength), result.RequiredRestraint, 1e-3);
        Near((3 / cos + weight * (cos * friction - sin)) / (weight * (cos + sin * friction)), result.CriticalKh, 1e-3);
        Near((3 / cos + weight * (cos - 0.5 / cos) * friction) / (weight * sin), result.Liquefied.Value.Factor, 1e-3);
    }

    [Fact]
    public void The_base_shears_in_the_weaker_of_fill_and_ground()
    {
        Soil weak = new(18, 2, 15), strong = new(18, 50, 35);
        double FactorOf(Soil fill, Soil ground) => Valley(0, new FillSoils(fill) { Ground = ground }).Analyse(byMoments: false).Seismic.Factor;
        Assert.Equal(FactorOf(weak, null), FactorOf(weak, strong));
        Assert.Equal(FactorOf(weak, null), FactorOf(strong, weak));
    }

    [Fact]
    public void Nothing_drives_a_fill_uphill()
    {
        HovlandResult result = new HovlandMethod([.. Valley(0, Dry).Columns], Dry, azimuthDegrees: 180).Analyse(byMoments: false);
        Assert.False(result.Seismic.IsSolved);
        Assert.Null(result.RequiredRestraint);
    }

    /// <summary>A grid centred on the origin.</summary>
    private static SoilColumn[] Columns(double cell, int width, int height, Func<double, double, double> top, Func<double, double, double> bottom)
    {
        var grid = new GridGeometry(width, height, -width * cell / 2, height * cell / 2, cell, cell, CoordinateSystem.FromEpsg(6677));
        return SoilColumn.Between(MemoryRaster.FromFunction(grid, bottom), MemoryRaster.FromFunction(grid, top), (_, _) => true);
    }

    /// <summary>A bowl in a hillside that falls towards the azimuth.</summary>
    private static HovlandMethod Valley(double azimuthDegrees, FillSoils soils)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(azimuthDegrees));
        double Top(double x, double y) => -0.25 * (x * sin + y * cos);
        double Depth(double x, double y) => 6 - Math.Pow(x * sin + y * cos, 2) / 250 - Math.Pow(x * cos - y * sin, 2) / 60;
        return new HovlandMethod(Columns(0.5, 170, 170, Top, (x, y) => Top(x, y) - Depth(x, y)), soils);
    }

    private void CompareWithSection(FillSoils soils, SurfaceRequest surface, bool byMoments)
    {
        double Bottom(double x) => surface is CircleSurface ? 32 - Math.Sqrt(24 * 24 - (x - 35) * (x - 35)) : x is > 12 and < 44 ? Bent.RightOf(x) : double.NaN;
        var method = new HovlandMethod(Columns(0.25, 240, 4, (x, _) => Ground.RightOf(x + 30), (x, _) => Bottom(x + 30)), soils);
        double ordinary = (soils.ToSection(Ground, Line(0, 0, 60, 0)) with { Surface = surface }).Factor(SliceMethod.Ordinary), factor = method.Analyse(byMoments).Seismic.Factor;
        output.WriteLine($"{factor:0.0000} against {ordinary:0.0000} ({100 * (factor / ordinary - 1):+0.00;-0.00} %); by forces {method.Analyse(false).Seismic.Factor:0.0000}");
        Assert.Equal(90, method.AzimuthDegrees, 1e-6);
        Near(ordinary, factor, 1);
    }
}

using CsCheck;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Risk;
using GeoHazard.Samples;
using GeoHazard.Shaking;
using GeoHazard.Terrain;

namespace GeoHazard.Tests.Risk;

public class KernelTests
{
    private const double SlopeTolerance = 0.001, CurvatureTolerance = 1e-6, ScoreTolerance = 0.003;

    [Fact]
    public void The_worked_example_of_site_B21_gives_the_published_curvature()
    {
        double[] heights = [312, 311.8, 311.8, 310, 310, 306.5, 298.5, 298.8, 299.5];
        var layers = Surfaces.Compute(new MemoryRaster(Surfaces.Plane(3, 3), Array.ConvertAll(heights, height => (float)height)));

        Assert.Equal(-0.0421, NinePoints.MeanCurvature(heights, 10, 10), 0.00005);
        Assert.Equal(33.109, NinePoints.SlopeDegrees(heights, 10, 10), 0.0005);
        Assert.Equal(-0.0421, layers[RiskLayer.Curvature][1, 1], 0.00005);
        Assert.Equal(33.109, layers[RiskLayer.Slope][1, 1], SlopeTolerance);
        Assert.Equal(0.075 * 33.109 + 8.9 * 0.0421 + 0.0056 * 300 - 3.2, layers[RiskLayer.Score][1, 1], ScoreTolerance);
    }

    [Theory]
    [MemberData(nameof(Surfaces.Widths), MemberType = typeof(Surfaces))]
    public void A_plane_has_its_own_slope_at_any_bearing(int bits)
    {
        foreach (var (degrees, bearing) in new[] { (0.0, 0.0), (5, 30), (44.9, 90), (45.1, 200), (80, 315) })
        {
            var (rise, east, north) = (Math.Tan(double.DegreesToRadians(degrees)), Math.Sin(double.DegreesToRadians(bearing)), Math.Cos(double.DegreesToRadians(bearing)));
            var layers = Surfaces.Compute(MemoryRaster.FromFunction(Surfaces.Plane(21, 5), (x, y) => rise * (x * east + y * north)), vectorBits: bits);
            for (int column = 1; column < 20; column++)
            {
                Assert.Equal(degrees, layers[RiskLayer.Slope][column, 2], SlopeTolerance);
                Assert.Equal(0, layers[RiskLayer.Curvature][column, 2], CurvatureTolerance);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_dome_has_the_curvature_minus_one_over_its_radius_and_a_bowl_plus(int up)
    {
        const double Radius = 2000;
        var layers = Surfaces.Compute(MemoryRaster.FromFunction(Surfaces.Plane(41, 41), (x, y) => up * (Math.Sqrt(Radius * Radius - x * x - y * y) - Radius)));

        Assert.All(layers[RiskLayer.Curvature].Cells.Where(float.IsFinite), curvature => Assert.Equal(-up / Radius, curvature, CurvatureTolerance));
        Assert.Equal(double.RadiansToDegrees(Math.Asin(150 / Radius)), layers[RiskLayer.Slope][35, 20], SlopeTolerance);
    }

    [Theory]
    [MemberData(nameof(Surfaces.Widths), MemberType = typeof(Surfaces))]
    public void Floats_agree_with_doubles_on_rough_ground_up_to_the_height_of_Fuji(int bits) =>
        Gen.Select(Gen.Double[0, 3776], Gen.Double[0.01, 80], Gen.Int).Sample((height, roughness, seed) =>
        {
            var random = new Random(seed);
            var dem = MemoryRaster.FromFunction(Surfaces.Plane(23, 3), (_, _) => height + roughness * random.NextDouble());
            var layers = Surfaces.Compute(dem, vectorBits: bits);
            for (int column = 1; column < 22; column++)
            {
                double[] nine = [.. Enumerable.Range(0, 9).Select(i => (double)dem[column - 1 + i % 3, i / 3])];
                var (slope, curvature) = (NinePoints.SlopeDegrees(nine, 10, 10), NinePoints.MeanCurvature(nine, 10, 10));
                Assert.Equal(slope, layers[RiskLayer.Slope][column, 1], SlopeTolerance);
                Assert.Equal(curvature, layers[RiskLayer.Curvature][column, 1], CurvatureTolerance);
                Assert.Equal(Discriminant.Score(slope, curvature, 300), layers[RiskLayer.Score][column, 1], ScoreTolerance);
                Assert.Equal(RiskClasses.Of(layers[RiskLayer.Score][column, 1]), layers[RiskLayer.Class][column, 1]);
            }
        }, seed: "0000000000001", iter: 200, threads: 1);

    [Theory]
    [InlineData(-1.5, 2)]
    [InlineData(-0.5, 3)]
    [InlineData(0.5, 4)]
    [InlineData(1.0, 5)]
    public void A_class_starts_at_its_threshold(double score, int expected)
    {
        var flat = MemoryRaster.FromFunction(Surfaces.Plane(3, 3), (_, _) => 10);
        float ClassAt(double wanted) => Surfaces.Compute(flat, new UniformShaking((wanted + 3.2) / 0.0056))[RiskLayer.Class][1, 1];

        Assert.Equal((expected - 1, expected), (ClassAt(score - 0.001), ClassAt(score)));
    }

    [Fact]
    public void Bits_depend_on_neither_tile_size_nor_vector_width()
    {
        RasterSource dem = new HillTown(301, 203).New;
        var shaking = new SourceShaking(Nilim511Sources.All, 0.6);
        var expected = Surfaces.Compute(dem, shaking, 32, 512);
        foreach (var (bits, tileSize) in new[] { (512, 512), (512, 37), (256, 100), (128, 7) })
        {
            var layers = Surfaces.Compute(dem, shaking, bits, tileSize);
            Assert.All(expected.Keys, layer => Assert.Equal(Surfaces.Bits(expected[layer]), Surfaces.Bits(layers[layer])));
        }
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData(5, 2)]
    [InlineData(1, 10)]
    public void One_void_spoils_only_the_cells_whose_stencil_holds_it(double cellMetres, int reach)
    {
        var dem = MemoryRaster.FromFunction(Surfaces.Plane(61, 61, cellMetres), (x, y) => 0.2 * x + 0.1 * y);
        dem.Cells[30 * 61 + 30] = float.NaN;
        MemoryRaster score = Surfaces.Compute(dem)[RiskLayer.Score];

        for (int i = 0; i < score.Cells.Length; i++)
        {
            var (across, down) = (Math.Abs(i % 61 - 30), Math.Abs(i / 61 - 30));
            bool holdsVoid = (across == 0 || across == reach) && (down == 0 || down == reach);
            Assert.Equal(holdsVoid || Math.Max(across, down) > 30 - reach, float.IsNaN(score.Cells[i]));
        }
    }

    [Fact]
    public void Cells_in_degrees_are_measured_in_metres_at_their_own_latitude()
    {
        const double Cell = 0.4 / 3600;
        MemoryRaster SlopeOf(int rows, double north, Func<double, double, double> height) =>
            Surfaces.Compute(MemoryRaster.FromFunction(new GridGeometry(3, rows, 135, north, Cell, Cell, GeographicSystem.Jgd2011), height), tileSize: 512)[RiskLayer.Slope];

        // 0.4" of latitude is 12.33 m at 35°N.
        Assert.Equal(double.RadiansToDegrees(Math.Atan(1 / 12.327)), SlopeOf(3, 35, (_, y) => (y - 35) / Cell)[1, 1], 0.005);
        Assert.Equal(SlopeOf(3, 40, (x, _) => 5 * (x - 135) / Cell)[1, 1], SlopeOf(45000, 40, (x, _) => 5 * (x - 135) / Cell)[1, 1]);
    }
}

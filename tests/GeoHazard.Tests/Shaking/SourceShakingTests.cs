using System.Globalization;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Shaking;

namespace GeoHazard.Tests.Shaking;

public class SourceShakingTests
{
    [Fact]
    public void The_built_in_sources_give_the_150_published_accelerations_and_their_sources()
    {
        var field = new SourceShaking(Nilim511Sources.All, 1);
        string[][] rows = [.. File.ReadLines(Path.Combine(Needs.Repository, "tests", "GeoHazard.Tests", "Published", "nilim511-pga.csv")).Skip(1).Select(line => line.Split(','))];

        Assert.Equal(150, rows.Length);
        Assert.All(rows, row =>
        {
            var (gal, source) = field.At(new LonLat(double.Parse(row[2], CultureInfo.InvariantCulture), double.Parse(row[1], CultureInfo.InvariantCulture)));
            Assert.Equal(double.Parse(row[3], CultureInfo.InvariantCulture), gal, 1.0);
            Assert.Equal(row[4], source.Id);
        });
    }

    [Theory]
    [InlineData(1, 0.0)]
    [InlineData(5, 0.0)]
    [InlineData(10, 0.5)]
    [InlineData(50, 10)]
    [InlineData(2000, 3)]
    public void The_lattice_is_within_its_bound_even_over_a_shallow_focus_and_where_sources_meet(double cellMetres, double depthKm)
    {
        var grid = new GridGeometry(300, 300, 0, 0, cellMetres, cellMetres, CoordinateSystem.FromEpsg(6677));
        var field = new SourceShaking([new PointSource("1", "", grid.LonLatOf(70, 90), depthKm, 5), new PointSource("2", "", grid.LonLatOf(250, 180), depthKm, 5.1)], 0.6);
        float[] gal = new float[grid.CellCount];
        field.On(grid).Fill(grid.Bounds, gal, []);

        Assert.InRange(gal.Select((value, i) => Math.Abs(value - field.At(grid.LonLatOf(i % 300, i / 300)).PgaGal)).Max(), 0, 0.1);
    }
}

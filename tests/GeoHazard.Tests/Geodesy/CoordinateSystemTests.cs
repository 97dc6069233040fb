using System.Diagnostics;
using System.Globalization;
using GeoHazard.Geodesy;

namespace GeoHazard.Tests.Geodesy;

public class CoordinateSystemTests
{
    [Fact]
    public void Zone_IX_places_Tokyo_Tower()
    {
        LonLat position = CoordinateSystem.FromEpsg(6677).ToLonLat(-7958.644, -37875.196);
        Assert.Equal(139.745433, position.Longitude, 1e-6);
        Assert.Equal(35.658580, position.Latitude, 1e-6);
    }

    [Fact]
    public void Bare_parameters_are_recognised_as_their_zone() =>
        Assert.Equal(2451, EpsgCatalog.Identify(Datum.Jgd2000, new TransverseMercator(36, 139.8333333333, 0.9999)).Epsg);

    [Theory]
    [InlineData(135.68, 34.68, 6674)]
    [InlineData(139.75, 35.66, 6677)]
    [InlineData(127.7, 26.2, 6683)]
    [InlineData(-81.9, 38.1, 32617)]
    public void A_place_gets_a_nearby_metric_system(double longitude, double latitude, int epsg) =>
        Assert.Equal(epsg, EpsgCatalog.MetricSystemAt(new LonLat(longitude, latitude)).Epsg);

    [SkippableTheory]
    [InlineData(6669, 129.9, 32.8)]
    [InlineData(6681, 145.5, 43.3)]
    [InlineData(2448, 135.6, 34.7)]
    [InlineData(6690, 137.9, 36.2)]
    [InlineData(3100, 139.7, 35.7)]
    [InlineData(26917, -81.9, 38.1)]
    [InlineData(32755, 147.3, -42.9)]
    [InlineData(3857, 139.7, 35.7)]
    [InlineData(30169, 139.7, 35.7)]
    [InlineData(3095, 139.7, 35.7)]
    public void Projections_agree_with_PROJ_within_a_centimetre(int epsg, double longitude, double latitude)
    {
        var system = CoordinateSystem.FromEpsg(epsg);
        var (x, y) = system.FromLonLat(new LonLat(longitude, latitude));
        string script = $"echo {longitude} {latitude} | {Needs.Program("gdaltransform")} -s_srs EPSG:4326 -t_srs EPSG:{epsg} -output_xy";
        double[] expected = [.. Tool.Run(new ProcessStartInfo(Needs.Program("sh"), ["-c", script])).Succeeded().Out.Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];

        Assert.Equal(expected[0], x, 0.01);
        Assert.Equal(expected[1], y, 0.01);
        Assert.Equal(latitude, system.ToLonLat(x, y).Latitude, 1e-7);
        Assert.Equal(longitude, system.ToLonLat(x, y).Longitude, 1e-7);
    }
}

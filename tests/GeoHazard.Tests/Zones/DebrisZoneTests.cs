using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using NetTopologySuite.Geometries;
using Xunit.Abstractions;

namespace GeoHazard.Tests.Zones;

public sealed class DebrisZoneTests(ITestOutputHelper log) : IDisposable
{
    private static readonly string[] Constants = ["--friction", "35", "--gravel-density", "2.6", "--water-density", "1.2", "--packing", "0.6", "--roughness", "0.1"];

    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    /// <summary>
    /// A cone of 4° for 100 m, 12° to 200 m, and then 1°. By hand, with V = 600 m³ and B = 20 m: at 4°, h = 0.819 m and Fd = 7.12 under P2 = 9.02;
    /// at 12°, h = 0.260 m and Fd = 5.93 under 25.5. With V = 3000 m³: at 4°, h = 2.15 m and Fd = 25.8 over 4.76; at 12°, h = 0.682 m and Fd = 21.5 over 10.5.
    /// With V = 1000 m³: at 4°, h = 1.11 m and Fd = 10.7 over 7.07; at 12°, h = 0.353 m and Fd = 8.93 under 19.1.
    /// </summary>
    [Theory]
    [InlineData(0, 600, 0, 7.12)]
    [InlineData(70, 3000, 200, 25.8)]
    [InlineData(215, 1000, 100, 10.7)]
    public void A_steady_fan_gives_the_limits_worked_by_hand(double bearing, double volume, double specialMetres, double force)
    {
        string dem = _site.Dem(Site.Square(520), (x, y) => -Fall(double.Hypot(x, y), (0, 4), (100, 12), (200, 1)));
        JsonNode summary = Run(dem, $"azimuth_deg\n{Row(0, 0, volume)},{bearing}", "--gradient-length", "2").Json;
        Geometry warning = _site.Zone("warning"), special = _site.Zone("special");
        double Farthest(Geometry zone) => zone.Coordinates.Select(corner => Site.Facing(bearing)(corner.X, corner.Y)).DefaultIfEmpty(0).Max();
        log.WriteLine($"ends: warning {Farthest(warning):0.00} m, special {Farthest(special):0.00} m");
        Assert.Equal(200, Farthest(warning), 1.5);
        Assert.Equal(specialMetres, Farthest(special), 1.5);
        Assert.Equal(20 * specialMetres, special.Area, 1.5 * specialMetres);
        Assert.Equal(Math.PI * 200 * 200 / 6, warning.Area, 1000.0);
        Assert.Equal(force, _site.ValueAt("moving_force.tif", 50 * double.SinPi(bearing / 180), 50 * double.CosPi(bearing / 180)), 0.4);
        Assert.Equal("zoned", (string)summary["apexes"][0]["status"]);
    }

    [Fact]
    public void A_terrace_does_not_end_the_flow_and_a_valley_confines_it()
    {
        string dem = _site.Dem(Site.Square(600, 2), (x, y) => Math.Abs(x) / 2 - Fall(200 - y, (-200, 6), (100, 0), (160, 6), (350, 0)));
        JsonNode apex = Run(dem, $"azimuth_deg\n{Row(0, 200, 12_000)},").Json["apexes"][0];
        Envelope box = _site.Zone("warning").EnvelopeInternal;
        Assert.Equal(350, (double)apex["warning_length_m"], 3.0);
        Assert.InRange(box.MaxX, 9, 14);
        Assert.False(_site.Shape("subzones", "subzone", "flow_over_50").IsEmpty);
    }

    [Theory]
    [InlineData(3, 350, false)]
    [InlineData(12, 200, true)]
    public void A_low_bank_is_crossed_and_a_high_one_ends_the_flow_with_a_warning(double bankMetres, double length, bool warned)
    {
        string dem = _site.Dem(Site.Square(600, 2), (x, y) => Math.Abs(x) / 10 - Fall(200 - y, (-200, 6), (350, 0)) + (y is < 0 and > -40 ? bankMetres : 0));
        Outcome outcome = Run(dem, $"azimuth_deg\n{Row(0, 200, 3000)},");
        Assert.Equal(length, (double)outcome.Json["apexes"][0]["warning_length_m"], 20.0);
        Assert.Equal(warned, outcome.Error.Contains("underpass", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1000, "zoned")]
    [InlineData(1400, "catchment_over_5_km2")]
    public void The_catchment_is_measured_and_over_five_square_kilometres_there_is_no_zone(double radius, string status)
    {
        // A round basin with a pond in it, drained by a gorge to the south. The apex is where the gorge leaves the rim.
        double Basin(double x, double y) => 0.06 * y + (double.Hypot(x, y) < radius || (y < 0 && Math.Abs(x) < 25) ? 0.2 * Math.Abs(x) : 500 - 0.3 * (double.Hypot(x, y) - radius));
        string dem = _site.Dem(Site.Square(3600, 10), (x, y) => double.Hypot(x, y) < 60 ? double.NaN : 200 + Basin(x, y));
        JsonNode apex = Run(dem, $"azimuth_deg\n{Row(0, -radius - 20, 3000)},180").Json["apexes"][0];
        Assert.Equal(status, (string)apex["status"]);
        Assert.InRange((double)apex["catchment_km2"], Math.Min(5, 0.97 * Math.PI * radius * radius / 1e6), 1.05 * Math.PI * radius * radius / 1e6);
    }

    [Fact]
    public void Bad_apexes_are_refused_by_their_row()
    {
        string dem = _site.Dem(Site.Square(200, 2), (_, y) => 0.8 * y);
        Run(dem, $"azimuth_deg\n{Row(0, 50, 3000)},").Refused("row 2", "not below the friction angle");
        Run(dem, $"azimuth_deg\n{Row(0, 500, 3000)},").Refused("row 2", "no height at the apex");
        Run(dem, $"azimuth_deg\n{Row(0, 50, -1)},").Refused("row 2", "volume V");
        _site.Try("zones", "debris", dem, "--apexes", _site.Folder["apexes.csv"]).Refused("row 2", "--friction");
    }

    private static double Fall(double metres, params (double From, double Degrees)[] reaches) => reaches
        .Select((reach, index) => (Math.Clamp(metres, reach.From, index + 1 < reaches.Length ? reaches[index + 1].From : 1e6) - reach.From) * double.TanPi(reach.Degrees / 180)).Sum();

    private static string Row(double x, double y, double volume)
    {
        LonLat place = Site.LonLatOf(x, y);
        return $"A,{place.Latitude},{place.Longitude},{volume},20";
    }

    private Outcome Run(string dem, string table, params string[] more) =>
        _site.Try(["zones", "debris", dem, "--apexes", _site.Folder.Write("apexes.csv", $"id,lat,lon,volume_m3,width_m,{table}\n"), .. Constants, .. more]);
}

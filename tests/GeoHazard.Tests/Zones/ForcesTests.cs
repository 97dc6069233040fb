using System.Text.Json.Nodes;
using System.Xml.Linq;
using CsCheck;
using GeoHazard.Zones;

namespace GeoHazard.Tests.Zones;

public sealed class ForcesTests
{
    private const string Flow = "--volume 3000 --width 20 --friction 35 --gravel-density 2.6 --water-density 1.2 --packing 0.6 --roughness 0.1";

    /// <summary>Hokkaido's sheet for 函館 船見5 (Ⅰ-2-10-1048): Fsm at each metre, then h, Fsa and W1 at 0 and 1 m.</summary>
    [Theory]
    [InlineData(16.6, 46, 5.4, new[] { 126.8, 112.8, 99.5, 87.0, 75.2, 64.0, 53.4, 43.4, 33.9, 25.0, 16.5, 8.5, 0.9 }, new[] { 3.3, 20.2, 6.3, 2.5, 15.3, 7.2 })]
    [InlineData(11.4, 43, 4.6, new[] { 108.6, 95.5, 83.2, 71.6, 60.6, 50.2, 40.4, 31.1, 22.3, 14.0 }, new[] { 2.9, 17.8, 6.6, 2.1, 12.9, 8.0 })]
    [InlineData(5.4, 42, 3.0, new[] { 65.2, 54.5, 44.4, 34.9, 25.9, 17.4, 9.3 }, new[] { 2.3, 14.1, 7.6, 1.6, 9.8, 9.7 })]
    [InlineData(9.3, 38, 3.0, new[] { 100.9, 88.3, 76.4, 65.2, 54.5, 44.4, 34.9 }, new[] { 2.2, 13.5, 7.8, 1.5, 9.2, 10.2 })]
    public void The_Hakodate_sheet_is_reproduced(double height, double angle, double section, double[] moving, double[] deposit)
    {
        JsonNode At(int distance) => Forces(
            $"steep --height {height} --angle {angle} --distance {distance} --volume {section} --width 1 "
            + "--friction 25 --wall-friction 16.7 --unit-weight 17 --level-deposit --sheet-rounding --json").Json;
        Assert.All(moving, (force, distance) => Assert.Equal(force, (double)At(distance)["moving_force"], 0.1));
        string[] keys = ["deposit_height_m", "deposit_force", "deposit_capacity"];
        Assert.All(deposit, (value, index) => Assert.Equal(value, (double)At(index / 3)[keys[index % 3]], 0.1));
        Assert.Equal(7.7, (double)At(0)["moving_capacity"], 0.05);
    }

    [Fact]
    public void The_defaults_give_the_worked_values()
    {
        var slope = new SteepSlope(20, 40);
        Assert.Equal(136.77, slope.At(0).MovingForce, 0.005);
        Assert.Equal(10.14, slope.SpecialReachMetres, 0.005);
        Assert.Equal(40, slope.WarningReachMetres);
        Assert.Equal(0, slope.At(30).MovingForce);
        Assert.True((bool)Forces("steep --height 20 --angle 40 --distance 10.1 --json").Json["special"]);
        Assert.False((bool)Forces("steep --height 20 --angle 40 --distance 10.2 --json").Json["special"]);
        Assert.Equal(127.39, (double)Forces("steep --height 16.6 --angle 46 --soil clay-dense --json").Json["moving_force"], 0.005);
    }

    [Fact]
    public void A_deposit_holds_the_failed_volume()
    {
        double level = new SteepSlope(20, 40, new SteepConstants { LevelDeposit = true }).At(3).DepositHeightMetres, spread = new SteepSlope(20, 40).At(3).DepositHeightMetres;
        Assert.Equal(150.0 / 21, 3 * level + level * level / Degrees.Tan(40) / 2, 1e-9);
        Assert.Equal(21 * level, (21 + spread / Degrees.Tan(30)) * spread, 1e-9);
    }

    [Fact]
    public void Capacities_are_held_at_their_least()
    {
        Assert.All([2.8, 5.6, 9], height => Assert.Equal(35.3 / 2.8 / 2.8, BuildingCapacity.AgainstFlow(height), 1e-9));
        Assert.All([4.2, 8.4, 20], height => Assert.Equal(106 / 4.2 / 4.2, BuildingCapacity.AgainstDeposit(height), 1e-9));
    }

    [Fact]
    public void A_debris_flow_carries_the_peak_discharge_at_Mannings_velocity()
    {
        JsonNode flow = Forces($"debris --gradient 8 {Flow} --json").Json;
        double height = (double)flow["flow_height_m"], speed = (double)flow["velocity_m_per_s"];

        // Takahashi's equilibrium concentration, from which the notice's h and ρd are derived.
        double concentration = 1.2 * Degrees.Tan(8) / (1.4 * (Degrees.Tan(35) - Degrees.Tan(8)));
        Assert.Equal(0.01 * 0.6 * 3000 / concentration, 20 * height * speed, 0.02);
        Assert.Equal(Math.Pow(height, 2.0 / 3) * Math.Sqrt(Degrees.Sin(8)) / 0.1, speed, 0.001);
        Assert.Equal((1.2 + 1.4 * concentration) * speed * speed, (double)flow["force"], 0.01);
        Assert.Empty(flow["warnings"].AsArray());
        Assert.Contains("exceeds C*", Forces($"debris --gradient 20 {Flow}").Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_landslides_force_is_capped_and_fades_over_the_last_two_metres()
    {
        // 2 × 18 × (cos 30° / (1 − √2 / 2))² × tan 30°
        var slide = new Landslide(50);
        Assert.Equal(181.71, slide.At(10).Force, 0.01);
        Assert.Equal(181.71 / 2, slide.At(49).Force, 0.01);
        Assert.Equal(0, slide.At(51).Force);
        Assert.Equal(slide.At(slide.SpecialReachMetres).Capacity, slide.At(slide.SpecialReachMetres).Force, 1e-6);
        Assert.Equal((60, 250), (new Landslide(400).SpecialReachMetres, new Landslide(400).WarningReachMetres));
    }

    [Theory]
    [InlineData("steep --height 0 --angle 40", "height H")]
    [InlineData("steep --height 10 --angle 90", "θu")]
    [InlineData("steep --height 10 --angle 10", "too gentle")]
    [InlineData("steep --height 10 --angle 40 --distance -1", "distance X")]
    [InlineData("steep --height 10 --angle 40 --volume -5", "volume V")]
    [InlineData("steep --height NaN --angle 40", "not a number")]
    [InlineData("debris --gradient 35 " + Flow, "not below the friction angle")]
    [InlineData("debris --gradient 0 " + Flow, "gradient θ")]
    [InlineData("debris --gradient 8 --volume 3000", "--roughness")]
    [InlineData("landslide --length 100 --friction 45", "divides by zero")]
    public void A_value_outside_the_domain_is_refused_with_the_reason(string line, string reason) => Forces(line).Refused(reason);

    [Fact]
    public void No_accepted_slope_gives_NaN() =>
        Gen.Select(Gen.Double[0.1, 3000], Gen.Double[1, 89.9], Gen.Double[1, 60], Gen.Double[0, 29.9], Gen.Double[0, 500]).Sample(
            (height, angle, friction, toe, distance) =>
            {
                try
                {
                    var slope = new SteepSlope(height, angle, new SteepConstants { FrictionDegrees = friction, ToeSlopeDegrees = toe });
                    return double.IsFinite(slope.At(distance).MovingForce + slope.At(distance).DepositForce + slope.SpecialReachMetres);
                }
                catch (InvalidInputException)
                {
                    return angle < 45;
                }
            },
            seed: "0N0XIzNsQ0O2",
            iter: 500);

    [Theory]
    [InlineData("steep --height 20 --angle 40 --distance 5")]
    [InlineData("debris --gradient 8 " + Flow)]
    [InlineData("landslide --length 40 --distance 45")]
    public void Every_output_says_that_it_is_an_estimate(string line)
    {
        using var folder = new TempFolder();
        Outcome outcome = Tool.GeoHazard(["forces", .. line.Split(' '), "--lang", "en", "--out", folder["out"]]).Succeeded();
        Assert.NotNull(XDocument.Load(folder["out/forces.svg"]).Root);
        Assert.All([outcome.Out, .. Directory.GetFiles(folder["out"]).Select(File.ReadAllText)], text =>
        {
            Assert.Contains("not a designation", text, StringComparison.Ordinal);
            Assert.DoesNotMatch("NaN|Infinity|∞", text);
        });
    }

    private static Outcome Forces(string line) => Tool.GeoHazard(["forces", .. line.Split(' ')]);
}

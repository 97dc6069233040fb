using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Zones;
using static GeoHazard.Zones.SedimentHazard;

namespace GeoHazard.Tests.Buildings;

public sealed class WallTests
{
    private const double Hair = 1e-6;

    /// <summary>Each row at all four corners of its range of heights, once for each force. Factors are in the order wall, buttress, footing.</summary>
    [Theory]
    [InlineData(Steep, 0, 1, 0, 1, 18.3, 3.4, 5.2, 7.9, 1, 1.3)]
    [InlineData(Steep, 0, 1, 1, 2, 11.2, 3.4, 5.2, 11.9, 7.1, 8.4)]
    [InlineData(Steep, 0, 1, 2, 3, 8.3, 3.4, 5.2, 15.1, 18.9, 22.6)]
    [InlineData(Steep, 0, 1, 3, 4, 7.1, 3.4, 5.2, 17.1, 36.0, 43.5)]
    [InlineData(Steep, 0, 1, 4, 5, 6.0, 3.4, 5.2, 18.5, 60.1, 70.1)]
    [InlineData(Steep, 1, 2, 0, 1, 26.8, 25.2, 31.5, 11.9, 7.1, 8.4)]
    [InlineData(Steep, 1, 2, 1, 2, 26.8, 25.2, 31.5, 11.9, 7.1, 8.4)]
    [InlineData(Steep, 1, 2, 2, 3, 20.4, 25.2, 31.5, 15.1, 18.9, 22.6)]
    [InlineData(Steep, 1, 2, 3, 4, 16.3, 25.2, 31.5, 17.1, 36.0, 43.5)]
    [InlineData(Steep, 1, 2, 4, 5, 13.7, 25.2, 31.5, 18.5, 60.1, 70.1)]
    [InlineData(Debris, 0, 1, 0, 0, 18.3, 3.4, 5.2, 0, 0, 0)]
    [InlineData(Debris, 1, 2, 0, 0, 26.8, 25.2, 31.5, 0, 0, 0)]
    [InlineData(SedimentHazard.Landslide, 0, 0, 0, 1, 0, 0, 0, 7.9, 1, 1)]
    [InlineData(SedimentHazard.Landslide, 0, 0, 1, 1.1, 0, 0, 0, 11.2, 1.5, 1.5)]
    public void Each_row_of_the_steel_tables_holds_to_both_of_its_ends(
        SedimentHazard hazard, double movingOver, double movingTo, double depositOver, double depositTo,
        double wallP, double buttressP, double footingP, double wallW, double buttressW, double footingW)
    {
        foreach (double moving in Ends(movingOver, movingTo))
        {
            foreach (double deposit in Ends(depositOver, depositTo))
            {
                Assert.Equal(new ButtressedSteel(32 * wallP, 64 * buttressP, 32 * footingP), Walls(hazard, moving > 0 ? 32 : 0, moving, 0, deposit).Steel);
                Assert.Equal(new ButtressedSteel(8 * wallW, 16 * buttressW, 8 * footingW), Walls(hazard, 0, moving, deposit > 0 ? 8 : 0, deposit).Steel);
            }
        }
    }

    [Theory]
    [InlineData(Steep, 0, 50, 0, 1, 0, 2, 30, 0.44, 60)]
    [InlineData(Steep, 0, 50, 1, 2, 0, 3, 35, 0.49, 75)]
    [InlineData(Steep, 50, 100, 0, 1, 0, 3, 35, 0.49, 75)]
    [InlineData(Steep, 0, 0, 0, 0, 0, 2, 30, 0.44, 45)]
    [InlineData(Steep, 0, 0, 0, 0, 2, 3, 30, 0.44, 60)]
    [InlineData(Steep, 0, 100, 0, 1, 3, 4, 35, 0.65, 75)]
    [InlineData(Steep, 0, 100, 0, 1, 4, 5, 35, 0.93, 90)]
    [InlineData(Debris, 0, 50, 0, 1, 0, 0, 30, 0.44, 60)]
    [InlineData(Debris, 0, 50, 1, 2, 0, 0, 35, 0.49, 75)]
    [InlineData(Debris, 50, 100, 0, 1, 0, 0, 35, 0.49, 75)]
    [InlineData(SedimentHazard.Landslide, 0, 0, 0, 0, 0, 1, 30, 0.44, 45)]
    [InlineData(SedimentHazard.Landslide, 0, 0, 0, 0, 1, 1.1, 30, 0.46, 60)]
    public void Each_row_of_the_member_tables_holds_to_both_of_its_ends(
        SedimentHazard hazard, double forceOver, double forceTo, double movingOver, double movingTo, double depositOver, double depositTo, double side, double steel, double length) =>
        Assert.All(
            from force in Ends(forceOver, forceTo)
            from moving in Ends(movingOver, movingTo)
            from deposit in Ends(depositOver, depositTo)
            select Walls(hazard, force, moving, 0, deposit),
            walls => Assert.Equal(new MemberSizes(side, steel, length), walls.Members));

    [Theory]
    [InlineData(Steep, 100, 1, 1, Hair, 0, 0, "exceeds 100")]
    [InlineData(Steep, 50, 2, 1, Hair, 0, 0, "exceeds 50")]
    [InlineData(Steep, 51, 1, 1, 0, Hair, 0, "exceeds 50")]
    [InlineData(Steep, 50, 2, 1, 0, Hair, 0, "exceeds 2 m")]
    [InlineData(Steep, 50, 1, 5, 0, 0, Hair, "exceeds 5 m")]
    [InlineData(Debris, 100, 1, 0, Hair, 0, 0, "exceeds 100")]
    [InlineData(Debris, 50, 2, 0, Hair, 0, 0, "exceeds 50")]
    [InlineData(Debris, 51, 1, 0, 0, Hair, 0, "exceeds 50")]
    [InlineData(Debris, 50, 2, 0, 0, Hair, 0, "exceeds 2 m")]
    [InlineData(SedimentHazard.Landslide, 0, 0, 1.1, 0, 0, Hair, "exceeds 1.1 m")]
    public void Just_past_each_limit_a_calculation_is_required(
        SedimentHazard hazard, double force, double moving, double deposit, double moreForce, double moreMoving, double moreDeposit, string reason)
    {
        Assert.True(Walls(hazard, force, moving, 0, deposit).PrescriptiveAllowed);
        WallRequirements past = Walls(hazard, force + moreForce, moving + moreMoving, 0, deposit + moreDeposit);
        Assert.Contains(reason, Assert.Single(past.Reasons).English, StringComparison.Ordinal);
        Assert.True(past is { PrescriptiveAllowed: false, Steel: null, Members: null });
    }

    [Fact]
    public void The_command_takes_the_larger_of_each_pair_and_scales_a_deposit_to_a_low_wall()
    {
        JsonNode json = Run("--hazard steep --moving-force 80 --moving-height 1 --deposit-force 24 --deposit-height 4 --wall-height 3 --buttress 0.5 --heavy-snow --json").Json;
        Assert.Equal(8.3 * 80, (double)json["wall_steel_mm2_per_m"], 1e-9);
        Assert.Equal(18.9 * 18 / 0.5, (double)json["buttress_steel_mm2"], 1e-9);
        Assert.Equal(5.2 * 80, (double)json["footing_steel_mm2_per_m"], 1e-9);
        Assert.Equal(4, (double)json["fence_height_m"]);
        Assert.Equal(["G + P + 0.35S + Sm", "G + P + 0.35S + Sa"], json["load_cases"].AsArray().Select(load => (string)load["combination"]));
    }

    [Fact]
    public void Our_readings_are_told_and_a_missing_force_is_refused()
    {
        Outcome outcome = Run("--hazard steep --moving-force 40 --moving-height 1.5 --deposit-force 5 --deposit-height 1").Succeeded();
        Assert.All(["next row", "0.49"], note => Assert.Contains(note, outcome.Error, StringComparison.Ordinal));
        Assert.Contains("not a designation", outcome.Out, StringComparison.Ordinal);
        Assert.StartsWith("Calculation required", Run("--hazard debris --moving-force 101 --moving-height 1").Succeeded().Out, StringComparison.Ordinal);
        Run("--hazard steep --moving-force 40 --moving-height 1").Refused("--deposit-force");
        Run("--hazard debris --moving-force 40 --moving-height 1 --buttress 0").Refused("projection");
        Run("--hazard debris --moving-force -1 --moving-height 1").Refused("moving force");
    }

    private static double[] Ends(double over, double to) => to == 0 ? [0] : [over + Hair, to];

    private static WallRequirements Walls(SedimentHazard hazard, double movingForce, double movingHeight, double depositForce, double depositHeight) => new(
        new WallLoads(hazard) { MovingForce = movingForce, MovingHeightMetres = movingHeight, DepositForce = depositForce, DepositHeightMetres = depositHeight }, buttressMetres: 0.5);

    private static Outcome Run(string line) => Tool.GeoHazard(["walls", .. line.Split(' ')]);
}

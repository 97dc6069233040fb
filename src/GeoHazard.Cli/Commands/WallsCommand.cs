using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Walls;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class WallsCommand : JobCommand
{
    private readonly Option<string> _hazard = new Option<string>("--hazard") { Description = "What the special zone is for." }.AcceptOnlyFromAmong("steep", "debris", "landslide");
    private readonly Option<double?> _movingForce = NumberOption.Optional("--moving-force", "KN/M2", "p, the force of moving debris or of a debris flow.");
    private readonly Option<double?> _movingHeight = NumberOption.Optional("--moving-height", "M", "Its height.");
    private readonly Option<double?> _depositForce = NumberOption.Optional("--deposit-force", "KN/M2", "w, the force of a deposit or of a landslide.");
    private readonly Option<double?> _depositHeight = NumberOption.Optional("--deposit-height", "M", "Its height.");
    private readonly Option<double> _buttress = NumberOption.WithDefault("--buttress", "M", "d, how far the buttresses project.", WallRequirements.DefaultButtressMetres);
    private readonly Option<double?> _wallHeight = NumberOption.Optional("--wall-height", "M", "The wall's height. [default: at least that of the debris]");
    private readonly Option<bool> _snow = new("--heavy-snow") { Description = "The site is in a heavy-snow area (多雪区域)." };
    private readonly Option<string[]> _zones = new("--zones")
    {
        HelpName = "DIR...",
        Description = "Instead of a hazard and forces: results of `zones`, from which each of --buildings takes them.",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _buildings = new("--buildings") { HelpName = "VECTOR", Description = "With --zones and --out: outlines or points." };
    private readonly OutputOptionSet _output = new(required: false);

    public WallsCommand()
        : base(
            "walls",
            "List what 告示第383号 asks of walls in a special zone.",
            "geohazard walls --hazard steep --moving-force 80 --moving-height 1 --deposit-force 12 --deposit-height 2.4 --buttress 0.8") =>
        Accept([_hazard, _movingForce, _movingHeight, _depositForce, _depositHeight, _buttress, _wallHeight, _snow, _zones, _buildings, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        var (zones, buildings, output) = (parsed.GetValue(_zones) ?? [], parsed.GetValue(_buildings), _output.ReadIfGiven(parsed));
        if (zones.Length == 0 && buildings is null)
        {
            return WallsJob.Run(Read(parsed), parsed.GetValue(_snow), output);
        }

        if (Array.Find<Option>([_hazard, _movingForce, _movingHeight, _depositForce, _depositHeight, _snow], option => parsed.GetResult(option) is { Implicit: false }) is Option stray)
        {
            throw new InvalidInputException($"{stray.Name} is for one building. Leave it out, or leave out --zones and --buildings.");
        }

        return zones.Length > 0 && buildings is not null && output is not null
            ? BuildingWallsJob.Run(new BuildingWallsOptions(zones, buildings) { ButtressMetres = parsed.GetValue(_buttress), WallHeightMetres = parsed.GetValue(_wallHeight) }, output, run)
            : throw new InvalidInputException("--zones, --buildings and --out go together. Give all three.");
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) => summary.Json["buildings"] is not JsonNode counts
        ? WallsJob.Lines(Read(parsed), parsed.GetValue(_snow))
        :
        [
            $"Of {(int)counts["count"]!:N0} buildings, {(int)counts["warning"]!:N0} touch a warning zone and {(int)counts["special"]!:N0} a special zone; "
                + $"{(int)counts["calculation_required"]!:N0} need a calculation.",
            $"List: {Path.Combine(_output.Read(parsed).Folder, "buildings.xlsx")}",
            Estimate.Notice.English,
        ];

    private WallRequirements Read(ParseResult parsed)
    {
        var loads = new WallLoads(Enum.Parse<SedimentHazard>(
            parsed.GetValue(_hazard) ?? throw new InvalidInputException("--hazard is missing. Give it with the forces and heights, or give --zones and --buildings."), ignoreCase: true));

        // A forgotten force must not pass for none.
        double Value(Option<double?> option, bool needed) => parsed.GetValue(option)
            ?? (needed ? throw new InvalidInputException($"{option.Name} is missing, and the {loads.Hazard.Key()} tables need it. Give 0 if there is none.") : 0);
        loads = loads with
        {
            MovingForce = Value(_movingForce, loads.HasMoving),
            MovingHeightMetres = Value(_movingHeight, loads.HasMoving),
            DepositForce = Value(_depositForce, loads.HasDeposit),
            DepositHeightMetres = Value(_depositHeight, loads.HasDeposit),
        };
        return new WallRequirements(loads, parsed.GetValue(_buttress), parsed.GetValue(_wallHeight));
    }
}

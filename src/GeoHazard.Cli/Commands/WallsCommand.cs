using System.CommandLine;
using GeoHazard.Buildings;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Walls;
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
    private readonly OutputOptionSet _output = new(required: false);

    public WallsCommand()
        : base(
            "walls",
            "List what 告示第383号 asks of walls in a special zone.",
            "geohazard walls --hazard steep --moving-force 80 --moving-height 1 --deposit-force 12 --deposit-height 2.4 --buttress 0.8") =>
        Accept([_hazard, _movingForce, _movingHeight, _depositForce, _depositHeight, _buttress, _wallHeight, _snow, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => WallsJob.Run(Read(parsed), parsed.GetValue(_snow), _output.ReadIfGiven(parsed));

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) => WallsJob.Lines(Read(parsed), parsed.GetValue(_snow));

    private WallRequirements Read(ParseResult parsed)
    {
        var loads = new WallLoads(Enum.Parse<SedimentHazard>(
            parsed.GetValue(_hazard) ?? throw new InvalidInputException("--hazard is missing. Give it with the forces and heights."), ignoreCase: true));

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

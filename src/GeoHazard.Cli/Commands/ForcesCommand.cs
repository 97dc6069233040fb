using System.CommandLine;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Forces;
using GeoHazard.Zones;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class ForcesCommand : Command
{
    public ForcesCommand()
        : base("forces", "Work out the sediment forces of 告示第332号 at one place, as a calculation sheet.")
    {
        Add(new Steep());
        Add(new Debris());
        Add(new Slide());
    }

    private abstract class Sheet(string name, string description, string example)
        : JobCommand(name, $"{description} --out adds a printable sheet, a plot and a table.", $"geohazard forces {name} {example}")
    {
        protected OutputOptionSet Output { get; } = new(required: false);

        protected abstract ForceSheet Read(ParseResult parsed);

        protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => ForcesJob.Run(Read(parsed), Output.ReadIfGiven(parsed));

        protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) => Output.ReadIfGiven(parsed) is OutputOptions output
            ? ForcesJob.Lines(Read(parsed)).Append($"Sheet: {Path.Combine(output.Folder, "report.html")}")
            : ForcesJob.Lines(Read(parsed));
    }

    private sealed class Steep : Sheet
    {
        private readonly Option<double> _height = NumberOption.Required("--height", "M", "H, the slope's height.");
        private readonly Option<double> _angle = NumberOption.Required("--angle", "DEG", "θu, the slope's angle.");
        private readonly Option<double> _distance = NumberOption.WithDefault("--distance", "M", "X, the horizontal distance from the toe.", 0);
        private readonly Option<double?> _volume = NumberOption.Optional("--volume", "M3", "V, the failure's volume. [default: by height, from Chiba's reference table]");
        private readonly Option<double?> _width = NumberOption.Optional("--width", "M", "W, the failure's width. [default: from that table, or 3.94 V^0.366 with --volume]");
        private readonly SteepOptionSet _constants = new();

        public Steep()
            : base("steep", "Forces below a steep slope (急傾斜地の崩壊).", "--height 20 --angle 40 --distance 5 --out sheet") =>
            Accept([_height, _angle, _distance, _volume, _width, .. _constants.Symbols, .. Output.Symbols]);

        protected override ForceSheet Read(ParseResult parsed)
        {
            double height = parsed.GetValue(_height);
            FailureSize size = parsed.GetValue(_volume) is double volume ? FailureSize.ForVolume(volume) : FailureSize.ForHeight(height);
            size = size with { WidthMetres = parsed.GetValue(_width) ?? size.WidthMetres };
            return SteepSheet.Of(new SteepSlope(height, parsed.GetValue(_angle), _constants.Read(parsed), size), parsed.GetValue(_distance));
        }
    }

    private sealed class Debris : Sheet
    {
        private readonly Option<double> _gradient = NumberOption.Required("--gradient", "DEG", "θ, the gradient of the land.");
        private readonly DebrisOptionSet _flow = new();

        public Debris()
            : base(
                "debris",
                "The force of a debris flow (土石流). All seven of its values must be given.",
                "--gradient 8 --volume 3000 --width 20 --friction 35 --gravel-density 2.6 --water-density 1.2 --packing 0.6 --roughness 0.1") =>
            Accept([_gradient, .. _flow.Symbols, .. Output.Symbols]);

        protected override ForceSheet Read(ParseResult parsed) => DebrisSheet.Of(_flow.ReadAll(parsed), parsed.GetValue(_gradient));
    }

    private sealed class Slide : Sheet
    {
        private readonly Option<double> _length = NumberOption.Required("--length", "M", "L, the block's length in the direction of sliding.");
        private readonly Option<double> _distance = NumberOption.WithDefault("--distance", "M", "X, the distance from the block's lower edge.", 0);
        private readonly SoilOptionSet _soil = new();

        public Slide()
            : base("landslide", "The force below a landslide (地滑り).", "--length 120 --distance 30 --friction 25") =>
            Accept([_length, _distance, .. _soil.Symbols, .. Output.Symbols]);

        protected override ForceSheet Read(ParseResult parsed)
        {
            var (friction, unitWeight) = _soil.Read(parsed);
            return LandslideSheet.Of(new Landslide(parsed.GetValue(_length), friction, unitWeight), parsed.GetValue(_distance));
        }
    }
}

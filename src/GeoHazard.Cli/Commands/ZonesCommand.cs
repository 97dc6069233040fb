using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;
using GeoHazard.Zones.Fans;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class ZonesCommand : Command
{
    public ZonesCommand()
        : base("zones", "Estimate sediment-disaster warning and special zones (土砂災害警戒区域・特別警戒区域).")
    {
        Add(new Steep());
        Add(new Debris());
        Add(new Slide());
    }

    public static Option<int?> SubdivideOption() =>
        NumberOption.Whole("--subdivide", "N", "Draw on N x N cells for each of the DEM's. [default: 2 where cells are 2.5 m or more, else 1]");

    public static string Tally(JsonNode areas) => $"{(int)areas["count"]!:N0} ({(double)areas["area_m2"]! / 10_000:N2} ha)";

    private static Option<double> ShieldOption(string over) =>
        NumberOption.WithDefault("--shield-height", "M", $"Ground this far above {over} shields what lies beyond (our choice).", ZoneLimits.DefaultShieldMetres);

    private abstract class Zoning(string name, string description, string example) : JobCommand(name, description, $"geohazard zones {name} {example} --out out/{name}")
    {
        protected OutputOptionSet Output { get; } = new();

        protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) =>
        [
            $"Warning zones: {Tally(summary.Json["zones"]!["warning"]!)}; special zones: {Tally(summary.Json["zones"]!["special"]!)}",
            $"Zones: {Path.Combine(Output.Read(parsed).Folder, "zones.geojson")}; map: {Path.Combine(Output.Read(parsed).Folder, "report.html")}",
            Estimate.Notice.English,
        ];
    }

    private sealed class Steep : Zoning
    {
        private readonly Argument<string[]> _paths = DemOptionSet.PathArgument();
        private readonly SteepOptionSet _constants = new();
        private readonly Option<double> _shield = ShieldOption("a toe");
        private readonly Option<int?> _subdivide = SubdivideOption();
        private readonly DemOptionSet _dem = new();

        public Steep()
            : base("steep", "Zones of every steep slope in a DEM (急傾斜地の崩壊).", "DEM5A.zip") =>
            Accept([_paths, .. _constants.Symbols, _shield, _subdivide, .. _dem.Symbols, .. Output.Symbols]);

        protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => SteepZonesJob.Run(
            new SteepZonesOptions(_dem.Read(parsed, parsed.GetValue(_paths)!))
            {
                Constants = _constants.Read(parsed),
                ShieldMetres = parsed.GetValue(_shield),
                Subdivision = parsed.GetValue(_subdivide),
            },
            Output.Read(parsed),
            run);
    }

    private sealed class Debris : Zoning
    {
        private readonly Argument<string[]> _paths = DemOptionSet.PathArgument();
        private readonly Option<string> _apexes = new("--apexes")
        {
            HelpName = "TABLE",
            Required = true,
            Description = "id, lat, lon; volume_m3, width_m, friction_deg, gravel_density, water_density, packing and roughness, unless the options below give them; "
                + "optionally azimuth_deg and catchment_km2.",
        };

        private readonly DebrisOptionSet _shared = new();
        private readonly Option<double> _spread =
            NumberOption.WithDefault("--spread", "DEG", "How far to each side of its path a flow may head off (our choice).", FanSettings.DefaultSpreadDegrees);

        private readonly Option<double> _gradient =
            NumberOption.WithDefault("--gradient-length", "M", "The length over which the forces' gradient is measured (our choice).", FanSettings.DefaultGradientMetres);

        private readonly Option<double> _shield = ShieldOption("the bed");
        private readonly Option<int?> _subdivide = SubdivideOption();
        private readonly Option<string> _datum = DatumOption.Create();
        private readonly DemOptionSet _dem = new();

        public Debris()
            : base(
                "debris",
                "Zones of debris flows below fan apexes (土石流).",
                "DEM5A.zip --apexes apexes.csv --friction 35 --gravel-density 2.6 --water-density 1.2 --packing 0.6 --roughness 0.1") =>
            Accept([_paths, _apexes, .. _shared.Symbols, _spread, _gradient, _shield, _subdivide, _datum, .. _dem.Symbols, .. Output.Symbols]);

        protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => DebrisZonesJob.Run(
            new DebrisZonesOptions(_dem.Read(parsed, parsed.GetValue(_paths)!), parsed.GetValue(_apexes)!)
            {
                Shared = _shared.Read(parsed),
                Datum = DatumOption.Read(parsed, _datum) ?? TableDatum.Jgd2011,
                SpreadDegrees = parsed.GetValue(_spread),
                GradientMetres = parsed.GetValue(_gradient),
                ShieldMetres = parsed.GetValue(_shield),
                Subdivision = parsed.GetValue(_subdivide),
            },
            Output.Read(parsed),
            run);
    }

    private sealed class Slide : Zoning
    {
        private readonly Option<string> _blocks = new("--blocks")
        {
            HelpName = "VECTOR",
            Required = true,
            Description = "Polygons with azimuth_deg, the direction of sliding; optionally id, friction_deg and unit_weight.",
        };

        private readonly Option<double?> _azimuth = NumberOption.Optional("--azimuth", "DEG", "The direction of sliding, clockwise from north, of blocks that state none.");
        private readonly SoilOptionSet _soil = new();

        public Slide()
            : base("landslide", "Zones of landslide blocks (地滑り).", "--blocks blocks.shp --friction 25") =>
            Accept([_blocks, _azimuth, .. _soil.Symbols, .. Output.Symbols]);

        protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
        {
            var (friction, unitWeight) = _soil.Read(parsed);
            var options = new LandslideZonesOptions(parsed.GetValue(_blocks)!) { AzimuthDegrees = parsed.GetValue(_azimuth), FrictionDegrees = friction, UnitWeight = unitWeight };
            return LandslideZonesJob.Run(options, Output.Read(parsed), run);
        }
    }
}

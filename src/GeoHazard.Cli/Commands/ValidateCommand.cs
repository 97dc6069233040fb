using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Validation;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class ValidateCommand : JobCommand
{
    private static readonly ValidateOptions Defaults = new("", "");

    private readonly Argument<string> _risk = new("RISK_DIR") { Description = "A result of `risk`, made with the shaking that caused the landslides." };
    private readonly Option<string> _landslides = new("--landslides") { HelpName = "VECTOR", Description = "Polygons or points, or a table with lat and lon.", Required = true };
    private readonly Option<string> _area = new("--area") { HelpName = "VECTOR", Description = "Polygons of the ground that was searched for landslides. [default: the whole map]" };
    private readonly Option<double> _leastSlope = NumberOption.WithDefault("--least-slope", "DEG", "Gentler cells are left out.", Defaults.LeastSlopeDegrees);
    private readonly Option<double> _band = NumberOption.WithDefault("--band", "WIDTH", "Width of a band of scores.", Defaults.BandWidth);
    private readonly Option<string[]> _paths = DemOptionSet.PathOption("--dem", "The map's DEM, if it has moved. It gives the slopes and each landslide's head.", required: false);
    private readonly Option<string> _datum = DatumOption.Create();
    private readonly DemOptionSet _dem = new();
    private readonly OutputOptionSet _output = new();

    public ValidateCommand()
        : base("validate", "Check a risk map against real landslides: failure rate by score, ROC curve and AUC.", "geohazard validate risk --landslides slides.shp --area surveyed.shp --out check") =>
        Accept([_risk, _landslides, .. _output.Symbols, _area, _leastSlope, _band, _datum, _paths, .. _dem.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        var options = new ValidateOptions(parsed.GetValue(_risk)!, parsed.GetValue(_landslides)!)
        {
            Area = parsed.GetValue(_area),
            LeastSlopeDegrees = parsed.GetValue(_leastSlope),
            BandWidth = parsed.GetValue(_band),
            Datum = DatumOption.Read(parsed, _datum) ?? Defaults.Datum,
            Dem = _dem.ReadIfGiven(parsed, _paths),
        };
        return ValidateJob.Run(options, _output.Read(parsed), run);
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        JsonObject json = summary.Json;
        string Auc(string key) => json[key] is JsonNode auc ? $"{(double)auc:0.000}" : "–";
        return
        [
            $"{(int)json["landslides_counted"]!:N0} of {(int)json["landslides"]!:N0} landslide(s) cover {(long)json["failed_cells"]!:N0} of {(long)json["cells"]!:N0} cells of {parsed.GetValue(_leastSlope)}° or more.",
            $"AUC {Auc("auc")} by all cells, {Auc("auc_head")} by head cells. 0.5 is chance.",
            Wrote(summary, _output.Read(parsed).Folder),
        ];
    }
}

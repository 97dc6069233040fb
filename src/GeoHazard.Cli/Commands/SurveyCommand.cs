using System.CommandLine;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Fills;
using GeoHazard.Reports.Risk;
using GeoHazard.Reports.Survey;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class SurveyCommand : JobCommand
{
    private readonly FillsOptionSet _fills = new();
    private readonly ShakingOptionSet _shaking = new();
    private readonly RiskOptionSet _risk = new();
    private readonly PublishOptionSet _look = new();
    private readonly OutputOptionSet _output = new();

    public SurveyCommand()
        : base("survey", "Run risk, fills and publish: from two DEMs to a published map.", "geohazard survey --old 1965.tif --new DEM5A.zip --quake 34.70,135.66,10,7.2 --out out") =>
        Accept([.. _fills.Symbols, .. _shaking.Symbols, .. _risk.Symbols, .. _look.Symbols, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        FillsOptions fills = _fills.Read(parsed);
        RiskOptions risk = _risk.Read(parsed, fills.New, _shaking.Read(parsed));
        var options = new SurveyOptions(fills with { Compression = risk.Compression }, risk.Shaking)
        {
            SpacingMetres = risk.SpacingMetres,
            Layers = risk.Layers,
            Map = _look.Read(parsed),
        };
        return SurveyJob.Run(options, _output.Read(parsed), run);
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        string Inside(string name) => Path.Combine(_output.Read(parsed).Folder, name);
        return
        [
            .. RiskCommand.Headlines(ResultSummary.Read(Inside(SurveyJob.RiskFolder)).Json),
            .. FillsCommand.DescribeFills(summary.Json[SurveyJob.FillsFolder]!, Inside(SurveyJob.FillsFolder)),
            .. PublishCommand.DescribeMap(summary.Json[SurveyJob.MapFolder]!, Inside(SurveyJob.MapFolder)),
        ];
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Sites;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class SlopeCurvatureCommand : JobCommand
{
    private readonly Argument<string> _folder = new("DIR")
    {
        Description = "Folder with dem1.csv (corner heights) and dem2.csv (cell heights): metres, 10 m apart, no header. slope.csv and cur.csv there are replaced.",
        DefaultValueFactory = _ => ".",
    };

    public SlopeCurvatureCommand()
        : base("slope-curvature", "Compute slope.csv and cur.csv as the program of 国総研資料第511号 does.", "geohazard slope-curvature block1") => Accept(_folder);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => SlopeCurvatureJob.Run(parsed.GetValue(_folder)!);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) =>
    [
        $"Slope {Range(summary.Json["slope_deg"]!, "0.00")}°, mean curvature {Range(summary.Json["curvature"]!, "0.0000")} 1/m.",
        $"Wrote slope.csv and cur.csv in {parsed.GetValue(_folder)}",
    ];

    private static string Range(JsonNode grid, string format) =>
        grid.AsArray().SelectMany(row => row!.AsArray()).OfType<JsonNode>().Select(value => (double)value).Order().Select(value => value.ToString(format, null)).ToArray() switch
        {
            [] => "–",
            [string only] => only,
            [string least, .., string most] => $"{least} to {most}",
        };
}

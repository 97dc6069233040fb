using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Publishing;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class PublishCommand : JobCommand
{
    private readonly Argument<string[]> _results = new("RESULT_DIR")
    {
        Description = "Folders that other commands wrote. Earlier ones are drawn on top.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> _ground = DemOptionSet.PathOption("--dem", "Elevation data for the hillshade. [default: the results' own]", required: false);
    private readonly PublishOptionSet _look = new();
    private readonly DemOptionSet _dem = new();
    private readonly OutputOptionSet _output = new();

    public PublishCommand()
        : base("publish", "Make a web map, an A3 sheet, tiles and portal KML from results.", "geohazard publish out/fills out/risk --out out/map") =>
        Accept([_results, .. _look.Symbols, _ground, .. _dem.Symbols, .. _output.Symbols]);

    /// <summary>What a map's summary says, for the map in <paramref name="folder"/>.</summary>
    public static IEnumerable<string> DescribeMap(JsonNode map, string folder)
    {
        JsonArray portal = map["portal"]!.AsArray();
        int pages = (int)map["sheet"]!["pages"]!;
        yield return $"Web map: {Path.Combine(folder, "index.html")} ({map["tiles"]!.AsArray().Sum(set => (int)set!["files"]!):N0} tiles)";
        yield return $"A3 sheet: {Path.Combine(folder, "sheet.html")} (1:{(int)map["sheet"]!["scale"]!:N0}{(pages > 1 ? $", {pages} pages" : "")})";
        yield return $"Portal KML: {Path.Combine(folder, "portal")} ({portal.Count:N0} {(portal.Count == 1 ? "file" : "files")})";
    }

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        PublishOptions options = _look.Read(parsed) with { Dem = _dem.ReadIfGiven(parsed, _ground) };
        return PublishJob.Run(parsed.GetValue(_results)!, options, _output.Read(parsed), run);
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) => DescribeMap(summary.Json, _output.Read(parsed).Folder);
}

using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Risk;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class RiskCommand : JobCommand
{
    private readonly Argument<string[]> _paths = DemOptionSet.PathArgument();
    private readonly DemOptionSet _dem = new();
    private readonly ShakingOptionSet _shaking = new();
    private readonly RiskOptionSet _risk = new();
    private readonly OutputOptionSet _output = new();
    private readonly Option<bool> _noMaps = new("--no-maps") { Description = "Write no preview.png, risk.kmz or hillshade.tif." };
    private readonly Option<string> _shard = new("--shard") { HelpName = "K/N", Description = "Compute share K (from 0) of N, for `merge`. A finished share is skipped." };

    public RiskCommand()
        : base("risk", "Score every cell of a DEM for slope failure in an earthquake (国総研資料第511号).", "geohazard risk FG-GML-523504-DEM5A.zip --quake 34.70,135.66,10,7.2 --out risk") =>
        Accept([_paths, .. _shaking.Symbols, .. _output.Symbols, .. _risk.Symbols, _noMaps, _shard, .. _dem.Symbols]);

    /// <summary>The area in each class, and what it rests on.</summary>
    public static List<string> Headlines(JsonObject summary)
    {
        JsonNode parameters = summary["parameters"]!;
        List<string> lines =
        [
            $"Scored {(long)summary["scored_cells"]!:N0} cells ({(double)summary["area_m2"]! / 1e6:N3} km²) at a spacing of {(double)parameters["spacing_east_m"]!:0.0} m by {(double)parameters["spacing_north_m"]!:0.0} m.",
            $"PGA {(double?)summary["least_pga_gal"] ?? 0:0} to {(double?)summary["most_pga_gal"] ?? 0:0} gal, {ShakingOptionSet.DescribeFactor(parameters["shaking"]!)}.",
        ];
        foreach (JsonNode? item in summary["classes"]!.AsArray())
        {
            lines.Add($"  class {(int)item!["class"]!} {(string)item["colour"]!,-10} {(double)item["area_m2"]! / 1e6,12:N3} km² {(double)item["percent"]!,6:0.0} %");
        }

        return lines;
    }

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        RiskOptions options = _risk.Read(parsed, _dem.Read(parsed, parsed.GetValue(_paths)!), _shaking.Read(parsed));
        return RiskJob.Run(options with { Maps = !parsed.GetValue(_noMaps), Shard = ReadShard(parsed.GetValue(_shard)) }, _output.Read(parsed), run);
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) =>
        summary.Json["skipped"] is not null ? [$"Shard {parsed.GetValue(_shard)} is finished already, and was skipped."]
        : summary.Json["shard"] is not null ? [.. Headlines(summary.Json), $"Wrote shard {parsed.GetValue(_shard)}. When all have run: geohazard merge {_output.Read(parsed).Folder}"]
        : [.. Headlines(summary.Json), Wrote(summary, _output.Read(parsed).Folder)];

    private static Shard? ReadShard(string? text) =>
        text is null ? null
        : text.Split('/') is [string first, string second] && int.TryParse(first, out int index) && int.TryParse(second, out int count) ? new Shard(index, count)
        : throw new InvalidInputException($"--shard: '{text}' is not K/N. Write it like 0/8, with K from 0.");
}

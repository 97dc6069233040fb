using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Cliffs;
using GeoHazard.Reports.Zones;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class CliffsCommand : JobCommand
{
    private const string Chiba = "chiba";

    private readonly Argument<string[]> _paths = DemOptionSet.PathArgument();
    private readonly Option<string> _rule = new("--rule") { HelpName = "chiba|FILE", Description = "Chiba's ordinance, or a JSON rule (see docs/cliffs.md).", DefaultValueFactory = _ => Chiba };
    private readonly Option<string> _buildings = new("--buildings") { HelpName = "VECTOR", Description = "Outlines or points, each of which gets a verdict in buildings.csv." };
    private readonly Option<int?> _subdivide = ZonesCommand.SubdivideOption();
    private readonly DemOptionSet _dem = new();
    private readonly OutputOptionSet _output = new();

    public CliffsCommand()
        : base("cliffs", "Estimate cliffs and the setbacks of a cliff ordinance (がけ条例) from a DEM.", "geohazard cliffs DEM1A.zip --buildings houses.shp --out out/cliffs") =>
        Accept([_paths, _rule, _buildings, _subdivide, .. _dem.Symbols, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => CliffsJob.Run(
        new CliffsOptions(_dem.Read(parsed, parsed.GetValue(_paths)!))
        {
            Rule = RuleNamed(parsed.GetValue(_rule)!),
            Buildings = parsed.GetValue(_buildings),
            Subdivision = parsed.GetValue(_subdivide),
        },
        _output.Read(parsed),
        run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        yield return $"Cliffs: {ZonesCommand.Tally(summary.Json["cliffs"]!)}; setback areas: {ZonesCommand.Tally(summary.Json["setbacks"]!)}";
        if (summary.Json["buildings"] is JsonObject verdicts)
        {
            yield return $"Buildings: {string.Join(", ", verdicts.Select(verdict => $"{(int)verdict.Value!:N0} {verdict.Key.Replace('_', ' ')}"))} (buildings.csv)";
        }

        yield return $"Map: {Path.Combine(_output.Read(parsed).Folder, "report.html")}";
        yield return Estimate.Notice.English;
    }

    private static CliffRule RuleNamed(string name) => name.Equals(Chiba, StringComparison.OrdinalIgnoreCase) ? CliffRule.Chiba
        : File.Exists(name) ? CliffRuleFile.Read(name)
        : throw new InvalidInputException($"--rule: '{name}' is neither chiba nor a file. Write other ordinances as JSON, as docs/cliffs.md shows.");
}

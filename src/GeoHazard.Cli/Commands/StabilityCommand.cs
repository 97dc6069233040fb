using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Stability;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class StabilityCommand : JobCommand
{
    private readonly Argument<string> _input = new("SECTION.json")
    {
        Description = "A cross-section in m, kPa and kN/m³ (see docs/stability.md); or a result folder of `fills`, for Hovland's three-dimensional method.",
    };

    private readonly Option<string> _fill = new("--fill") { HelpName = "ID", Description = "With a folder: the fill to check." };
    private readonly Option<string> _soil = new("--soil") { HelpName = "FILE", Description = "With a folder: JSON of the fill's soil, water and shaking." };
    private readonly Option<double?> _azimuth =
        NumberOption.Optional("--azimuth", "DEG", "With a folder: the direction of sliding, clockwise from north. [default: that of the driving forces]");

    private readonly OutputOptionSet _output = new();

    public StabilityCommand()
        : base("stability", "Check a fill's seismic stability by the statutory method of slices (second screening).", "geohazard stability data-samples/sections/valley-fill.json --out stability") =>
        Accept([_input, _fill, _soil, _azimuth, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => StabilityJob.Run(
        new StabilityOptions(parsed.GetValue(_input)!) { FillId = parsed.GetValue(_fill), SoilFile = parsed.GetValue(_soil), AzimuthDegrees = parsed.GetValue(_azimuth) },
        _output.Read(parsed),
        run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        string direction = summary.Json["sliding_azimuth_deg"] is JsonNode azimuth ? $", sliding towards {(double)azimuth:0}°" : "";
        yield return $"kh = {(double)summary.Json["parameters"]!["kh"]!:0.###}{direction}";
        foreach (JsonNode? result in summary.Json["results"]!.AsArray())
        {
            string outcome = result!["safety_factor"] is null ? $"no factor ({((string)result["status"]!).Replace('_', ' ')})" : string.Join(", ", Figures(result));
            yield return $"{(string?)result["method"],-18}{outcome}";
        }

        yield return $"Report: {Path.Combine(_output.Read(parsed).Folder, "report.html")}";
    }

    private static IEnumerable<string> Figures(JsonNode result)
    {
        foreach (var (key, label) in new[] { ("safety_factor", "Fs"), ("static_safety_factor", "static"), ("liquefaction_safety_factor", "liquefied"), ("critical_kh", "critical kh") })
        {
            if ((double?)result[key] is double value)
            {
                yield return $"{label} {StabilityWords.Factor(value)}";
            }
        }

        if ((double?)(result["largest_restraint_kn_per_m"] ?? result["required_restraint_kn"]) is > 0 and double force)
        {
            yield return result["required_restraint_kn"] is null ? $"restraint up to {force:N1} kN/m" : $"restraint {force:N0} kN";
        }

        if (result["unsafe_stretches"] is JsonArray { Count: > 0 } stretches)
        {
            yield return $"Fs < 1 at x = {string.Join(" and ", stretches.Select(part => $"{(double)part![0]!:0.0} to {(double)part[1]!:0.0}"))}";
        }
    }
}

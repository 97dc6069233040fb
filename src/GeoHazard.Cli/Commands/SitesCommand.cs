using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Sites;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class SitesCommand : JobCommand
{
    private readonly Argument<string> _register = new("TABLE")
    {
        Description = "Read heights (columns site,position,nw,ne,sw,se, and z1..z9 or curvature), positions (site,lat,lon), or a vector file of points, survey lines or polygons. "
            + "Its pga_gal is used if no shaking is given.",
    };

    private readonly Option<string[]> _paths = DemOptionSet.PathOption("--dem", "Elevation data on which to place the blocks of sites that have no read heights.", required: false);
    private readonly DemOptionSet _dem = new();
    private readonly ShakingOptionSet _shaking = new();
    private readonly OutputOptionSet _output = new();

    public SitesCommand()
        : base("sites", "Score and rank a register of steep-slope sites (国総研資料第511号).", "geohazard sites register.xlsx --dem FG-GML-523504-DEM5A.zip --sources nilim511 --out sites") =>
        Accept([_register, _paths, .. _shaking.Symbols, .. _output.Symbols, .. _dem.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run)
    {
        var options = new SitesOptions(parsed.GetValue(_register)!)
        {
            Shaking = _shaking.ReadIfGiven(parsed),
            Datum = _shaking.ReadDatum(parsed),
            Dem = _dem.ReadIfGiven(parsed, _paths),
        };
        return SitesJob.Run(options, _output.Read(parsed), run);
    }

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        JsonObject json = summary.Json;
        yield return $"Scored {(int)json["assessed"]!:N0} of {(int)json["sites"]!:N0} site(s).";
        if (json["least_pga_gal"] is JsonNode least)
        {
            yield return $"PGA {(double)least:0} to {(double)json["most_pga_gal"]!:0} gal, {ShakingOptionSet.DescribeFactor(json["parameters"]!["shaking"]!)}.";
        }

        foreach (JsonNode? item in (int)json["assessed"]! > 0 ? json["classes"]!.AsArray() : [])
        {
            yield return $"  class {(int)item!["class"]!} {(string)item["colour"]!,-10} {(int)item["sites"]!,9:N0}";
        }

        yield return Wrote(summary, _output.Read(parsed).Folder);
    }
}

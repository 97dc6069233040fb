using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Info;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class InfoCommand : JobCommand
{
    private readonly Argument<string[]> _paths = DemOptionSet.PathArgument();
    private readonly DemOptionSet _dem = new();

    public InfoCommand()
        : base("info", "Show a DEM's format, size, CRS, cell size, height range and void share.", "geohazard info FG-GML-523505-DEM5A-20250620.zip") =>
        Accept([_paths, .. _dem.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => InfoJob.Run(_dem.Read(parsed, parsed.GetValue(_paths)!), run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        JsonObject dem = summary.Json;
        yield return $"Format   {List(dem["formats"])}{Aside(dem["gsi_products"])}, {(int)dem["file_count"]!:N0} file(s)";
        yield return $"Size     {(int)dem["width"]!} x {(int)dem["height"]!} cells";
        yield return $"CRS      {(string?)dem["crs"]}{(List(dem["gsi_datums"]) is { Length: > 0 } datums ? $", heights on {datums}" : "")}";
        yield return $"Cell     {(double)dem["cell_east_m"]!:0.###} m east-west, {(double)dem["cell_north_m"]!:0.###} m north-south";
        if (dem["bounds_degrees"] is JsonObject box)
        {
            yield return $"Area     latitude {(double)box["south"]!:0.0000} to {(double)box["north"]!:0.0000}, longitude {(double)box["west"]!:0.0000} to {(double)box["east"]!:0.0000}";
        }

        yield return dem["min_height_m"] is null ? "Heights  none" : $"Heights  {(double)dem["min_height_m"]!:0.00} to {(double)dem["max_height_m"]!:0.00} m";
        yield return $"Void     {100 * (double)dem["void_share"]!:0.0#} % of the cells; {(long)dem["valid_cells"]!:N0} have a height";
    }

    private static string List(JsonNode? items) => string.Join(", ", items!.AsArray().Select(item => (string?)item));

    private static string Aside(JsonNode? items) => List(items) is { Length: > 0 } list ? $" ({list})" : "";
}

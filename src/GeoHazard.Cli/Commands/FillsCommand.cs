using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Fills;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class FillsCommand : JobCommand
{
    private readonly FillsOptionSet _fills = new();
    private readonly Option<string> _score = new("--score") { HelpName = "GEOTIFF", Description = "A risk result's score.tif, for each fill's score_max and score_mean." };
    private readonly Option<string> _compress = CompressOption.Create("Compression of the two rasters.");

    private readonly OutputOptionSet _output = new();

    public FillsCommand()
        : base("fills", "Find large fills (大規模盛土造成地) from an old and a new DEM.", "geohazard fills --old 1965.tif --new DEM5A.zip --out out/fills") =>
        Accept([.. _fills.Symbols, _score, _compress, .. _output.Symbols]);

    /// <summary>What the summary of a screening says, for the result in <paramref name="folder"/>.</summary>
    public static IEnumerable<string> DescribeFills(JsonNode summary, string folder)
    {
        var (fills, alignment) = (summary["fills"]!, summary["alignment"]!);
        yield return $"Mapped fills: {(int)fills["mapped"]!:N0} ({(int)fills["large"]!:N0} large, {(int)fills["possible"]!:N0} possible), "
            + $"{(double)fills["mapped_area_m2"]! / 10_000:N1} ha, {(double)fills["mapped_volume_m3"]!:N0} m³";
        yield return $"Also listed: {(int)fills["small"]!:N0} small, {(int)fills["flat"]!:N0} on flat land, {(int)fills["doubtful"]!:N0} doubtful";
        yield return (bool)alignment["applied"]!
            ? $"Aligned: the old DEM lay {(double)alignment["old_displaced_east_m"]!:0.0} m east, {(double)alignment["old_displaced_north_m"]!:0.0} m north "
                + $"and {(double)alignment["old_bias_m"]!:0.00} m high; the typical error left is {(double)summary["error"]!["typical_m"]!:0.00} m"
            : "Not aligned";
        yield return $"List: {Path.Combine(folder, "fills.xlsx")}; picture: {Path.Combine(folder, "preview.png")} (red is fill, blue is cut)";
    }

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => FillsJob.Run(
        _fills.Read(parsed) with { ScoreRaster = parsed.GetValue(_score), Compression = CompressOption.Read(parsed, _compress) },
        _output.Read(parsed),
        run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) => DescribeFills(summary.Json, _output.Read(parsed).Folder);
}

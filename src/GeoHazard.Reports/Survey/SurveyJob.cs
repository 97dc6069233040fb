using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Fills;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Publishing.Tiles;
using GeoHazard.Reports.Risk;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Survey;

/// <summary>From two DEMs to a published map: <c>risk</c>, <c>fills</c> and <c>publish</c> as one whole-or-nothing result.</summary>
public static class SurveyJob
{
    internal const string Command = "survey";
    internal const string RiskFolder = "risk", FillsFolder = "fills", MapFolder = "map";

    private const string ScoreFile = "score.tif";

    /// <summary>Writes risk/, fills/ and map/, each a result of its own. Every fill gets the highest and the mean score within it.</summary>
    /// <exception cref="InvalidInputException">An input or option is wrong. Nothing was written.</exception>
    public static ResultSummary Run(SurveyOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        options.Fills.Validate();
        options.Map.Check();
        using var folder = ResultFolder.Begin(output, Command);
        RefuseOtherResults(output);
        OutputOptions Staged(string name) => new(folder.PathOf(name)) { Language = output.Language };

        var riskOptions = new RiskOptions(options.Fills.New, options.Shaking)
        {
            Layers = options.Layers | RiskLayer.Score,
            SpacingMetres = options.SpacingMetres,
            Compression = options.Fills.Compression,
        };
        ResultSummary risk = RiskJob.Run(riskOptions, Staged(RiskFolder), run);
        string score = Path.Combine(RiskFolder, ScoreFile);
        FillsOptions fillsOptions = options.Fills with { ScoreRaster = folder.PathOf(score), ScoreFinalPath = Path.Combine(output.Folder, score) };
        ResultSummary fills = FillsJob.Run(fillsOptions, Staged(FillsFolder), run);
        ResultSummary map = PublishJob.Run([folder.PathOf(FillsFolder), folder.PathOf(RiskFolder)], options.Map, Staged(MapFolder), run);
        folder.TreeOf($"{MapFolder}/{TileSet.Folder}");
        foreach (string warning in risk.Warnings.Concat(fills.Warnings).Concat(map.Warnings))
        {
            folder.Warnings.Add(warning);
        }

        return folder.Commit(Describe(fills.Json["inputs"]!, (RiskFolder, risk), (FillsFolder, fills), (MapFolder, map)), run);
    }

    /// <summary>The results inside a survey, the one to draw on top first.</summary>
    internal static string[] ResultsIn(string folder) => [Path.Combine(folder, FillsFolder), Path.Combine(folder, RiskFolder)];

    /// <summary>Results that separate commands wrote under the survey's names are not the survey's to replace, and mixing the two would mislead.</summary>
    private static void RefuseOtherResults(OutputOptions output)
    {
        bool HoldsResult(string path) => File.Exists(Path.Combine(path, ResultSummary.FileName));
        if (!HoldsResult(output.Folder) && ResultsIn(output.Folder).Append(Path.Combine(output.Folder, MapFolder)).FirstOrDefault(HoldsResult) is string other)
        {
            throw new InvalidInputException($"{other}: holds a result that is no part of a survey, which `survey` will not replace. Choose another --out.");
        }
    }

    private static JsonObject Describe(JsonNode inputs, params (string Name, ResultSummary Summary)[] steps)
    {
        JsonObject parameters = [];
        var body = new JsonObject { ["inputs"] = inputs.DeepClone(), ["parameters"] = parameters };
        body["inputs"]!.AsObject().Remove("score");
        foreach (var (name, summary) in steps)
        {
            parameters[name] = summary.Json["parameters"]!.DeepClone();
            body[name] = new JsonObject(summary.Json
                .Where(entry => entry.Key is not ("format" or "command" or "version" or "inputs" or "parameters" or "warnings" or "files"))
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value?.DeepClone())));
        }

        return body;
    }
}

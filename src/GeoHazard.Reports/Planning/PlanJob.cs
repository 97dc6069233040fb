using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.IO.Sections;
using GeoHazard.IO.Tables;
using GeoHazard.Planning.Priority;
using GeoHazard.Reports.Planning.Inputs;
using GeoHazard.Reports.Planning.Karte;

namespace GeoHazard.Reports.Planning;

/// <summary>The second-screening plan (第二次スクリーニング計画): which fills to investigate first, with a karte for each.</summary>
public static class PlanJob
{
    internal const string Command = "plan";

    /// <exception cref="InvalidInputException">An input is missing or wrong, or the folder already holds a result.</exception>
    public static ResultSummary Run(PlanOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        Check(options);
        using var folder = ResultFolder.Begin(output, Command);
        RefuseInputsAmongResults(options, output.Folder);
        using var list = FillList.Open(options.Fills, folder.Warnings);
        var inputs = new PlanInputs(options, list, folder.Warnings, run);
        IReadOnlyList<PlannedFill> fills = new Planner(inputs, run).Plan();
        Caveat.Warn(fills, inputs, folder.Warnings);

        LocationMap? location = inputs.Screening is null ? null : new LocationMap(options.Fills, inputs.Screening.Grid, fills, run);
        TileRunner.ForEach("Writing kartes", [.. fills.OrderBy(fill => inputs.PlaceInWork(fill.Listed))], run, fill =>
        {
            new KartePage(fill, fills.Count, inputs, location, output.Language).Write(folder.PathOf(fill.KartePage), run with { Threads = 1, Progress = null });
            foreach (PlannedBlock block in fill.Blocks.Where(block => block.Section is not null))
            {
                SectionFile.Write(folder.PathOf(fill.SectionFile(block.Block)), block.Section!.Section);
            }
        });
        if (inputs.Screening is not null)
        {
            PlanShapes.Write(folder, fills, inputs.Screening.Grid.Crs);
        }

        string workbook = FieldWorkbook.Provide(folder, output, inputs);
        PlanTable.Write(folder, fills, list.CarriedColumns, output.Language);
        new IndexPage(fills, inputs, output.Language).Write(folder.PathOf("index.html"), workbook);
        return folder.Commit(Summarise(inputs, fills, workbook, output.Language), run);
    }

    private static void Check(PlanOptions options)
    {
        InvalidInputException.ThrowIfOutside(options.ReferenceYear ?? FieldTable.FirstYear, FieldTable.FirstYear, FieldTable.LastYear, "--reference-year");
        InvalidInputException.ThrowIfOutside(options.ManyHouses, DamageRank.FewestHousesAboveE + 1, 100_000, "--many-houses");
        InvalidInputException.ThrowIfOutside(options.LongestRunoutMetres, 1, 2000, "--longest-runout", "m");
    }

    /// <summary>A file of the earlier result that the user has edited and gives back would be replaced by this run.</summary>
    private static void RefuseInputsAmongResults(PlanOptions options, string folder)
    {
        if (!File.Exists(Path.Combine(folder, ResultSummary.FileName)))
        {
            return;
        }

        HashSet<string> results = new(ResultSummary.Read(folder).Files.Select(name => Path.GetFullPath(Path.Combine(folder, name))), StringComparer.OrdinalIgnoreCase);
        string?[] inputs = [options.Fills, options.Field, options.Lines, options.Soil, .. options.Assets.Select(AssetFiles.PathOf)];
        if (Array.Find(inputs, path => !string.IsNullOrWhiteSpace(path) && results.Contains(Path.GetFullPath(Sheet.FileOf(path)))) is string edited)
        {
            throw new InvalidInputException($"{edited}: is part of the result that this run would replace. Save it under another name, and give that.");
        }
    }

    private static JsonObject Summarise(PlanInputs inputs, IReadOnlyList<PlannedFill> fills, string workbook, Language language)
    {
        PlanOptions options = inputs.Options;
        JsonObject Tally(Func<Criteria, bool?> criterion) => new(new bool?[] { true, false, null }.Select(met =>
            KeyValuePair.Create(Wording.Verdict(met).English, (JsonNode?)fills.Count(fill => criterion(fill.Criteria) == met))));
        return new JsonObject
        {
            ["inputs"] = new JsonObject
            {
                ["fills"] = options.Fills,
                ["field"] = options.Field,
                ["assets"] = ResultSummary.ToArray(options.Assets),
                ["soil"] = options.Soil,
                ["lines"] = options.Lines,
                ["rules"] = options.Rules,
                ["quantification"] = options.Quantification,
                ["side_resistance"] = options.SideResistance,
            },
            ["parameters"] = new JsonObject
            {
                ["reference_year"] = options.ReferenceYear,
                ["many_houses"] = options.ManyHouses,
                ["longest_runout_m"] = options.LongestRunoutMetres,
                ["all_statuses"] = options.AllStatuses,
                ["lang"] = language.Code(),
            },
            ["fills"] = fills.Count,
            ["left_out"] = inputs.LeftOut,
            ["surveyed"] = fills.Count(fill => fill.Listed.Field.HasFindings),
            ["imminent_danger"] = fills.Count(fill => fill.Standing.ImminentDanger),
            ["blocks"] = fills.Sum(fill => fill.Blocks.Count),
            ["sections"] = fills.Sum(fill => fill.Blocks.Count(block => block.Section is not null)),
            ["sections_solved"] = fills.Sum(fill => fill.Blocks.Count(block => block.Section?.SafetyFactor is not null)),
            ["designation"] = Tally(criteria => criteria.Designation),
            ["subsidy"] = Tally(criteria => criteria.Subsidy),
            ["first"] = ResultSummary.ToArray(fills.Take(5).Select(fill => fill.Id)),
            ["field_workbook"] = workbook,
        };
    }
}

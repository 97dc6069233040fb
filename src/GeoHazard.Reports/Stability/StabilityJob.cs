using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.IO.Sections;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Stability;

/// <summary>The second screening's stability calculation: <c>geohazard stability</c>.</summary>
public static class StabilityJob
{
    /// <summary>Solves a section, or a detected fill in three dimensions, and writes <c>section.svg</c> and <c>report.html</c>.</summary>
    /// <exception cref="InvalidInputException">The input is unsound. The message gives the JSON path.</exception>
    public static ResultSummary Run(StabilityOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        using var folder = ResultFolder.Begin(output, "stability");
        return folder.Commit(Directory.Exists(options.Input) ? SolveFill(options, folder, output.Language, run) : SolveSection(options, folder, output.Language, run), run);
    }

    private static JsonObject SolveSection(StabilityOptions options, ResultFolder folder, Language language, RunSettings run)
    {
        if (options.FillId is not null || options.SoilFile is not null || options.AzimuthDegrees is not null)
        {
            throw new InvalidInputException($"{options.Input}: is not a folder. --fill, --soil and --azimuth go with a result folder of `fills`; a section holds its own soils.");
        }

        Section section = SectionFile.Read(options.Input, folder.Warnings);
        IReadOnlyList<MethodResult> results = SlopeAnalysis.Run(section, run);
        // The reader's warnings are in English only; the cautions below come in both languages.
        IReadOnlyList<string> remarks = folder.Warnings.ToList();
        Phrase[] cautions = [.. StabilityCautions.For(section, results)];
        Array.ForEach(cautions, caution => folder.Warnings.Add(caution.English));

        File.WriteAllText(folder.PathOf("section.svg"), SectionDrawing.ToSvg(section, results[0], language) + "\n");
        new StabilityReport(section, language).Write(folder.PathOf("report.html"), results, [.. cautions.Select(caution => caution.In(language)), .. remarks]);
        SliceTable.WriteCsv(folder.PathOf("slices.csv"), section, results);
        return StabilitySummary.Of(options.Input, section, results);
    }

    private static JsonObject SolveFill(StabilityOptions options, ResultFolder folder, Language language, RunSettings run)
    {
        if (options is not { FillId: string id, SoilFile: string soilFile })
        {
            throw new InvalidInputException($"{options.Input}: is a folder. Give a section's JSON file, or for a fill in a result of `fills` add --fill ID and --soil FILE.");
        }

        InvalidInputException.ThrowIfOutside(options.AzimuthDegrees ?? 0, 0, 360, "--azimuth", "degrees");
        FillSoils soils = SoilFile.Read(soilFile, folder.Warnings);
        var body = FillBody.Read(options.Input, id, folder.Warnings);
        var check = new FillCheck(body, soils, options.AzimuthDegrees, run);
        IReadOnlyList<string> remarks = folder.Warnings.ToList();
        Phrase[] cautions = [.. StabilityCautions.For(check)];
        Array.ForEach(cautions, caution => folder.Warnings.Add(caution.English));

        Section section = body.SectionAlong(check.Method.AzimuthDegrees, soils, language);
        SectionFile.Write(folder.PathOf("section.json"), section);
        File.WriteAllText(folder.PathOf("section.svg"), SectionDrawing.ToSvg(section, null, language) + "\n");
        new HovlandReport(check, language).Write(folder.PathOf("report.html"), section, [.. cautions.Select(caution => caution.In(language)), .. remarks]);
        check.WriteColumns(folder.PathOf("columns.csv"));
        return StabilitySummary.Of(options, check);
    }
}

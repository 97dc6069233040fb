using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Forces;

/// <summary>The calculation sheet of 告示第332号 for one place. With no output folder, only the summary is made.</summary>
public static class ForcesJob
{
    private const string Command = "forces";

    /// <exception cref="InvalidInputException">The distance is outside the formulas' domain.</exception>
    public static ResultSummary RunSteep(SteepSlope slope, double distanceMetres, OutputOptions? output = null) => Run(SteepSheet.Of(slope, distanceMetres), output);

    /// <exception cref="InvalidInputException">A value is outside the formulas' domain.</exception>
    public static ResultSummary RunDebris(DebrisFlow flow, double gradientDegrees, OutputOptions? output = null) => Run(DebrisSheet.Of(flow, gradientDegrees), output);

    /// <exception cref="InvalidInputException">The distance is outside the formulas' domain.</exception>
    public static ResultSummary RunLandslide(Landslide slide, double distanceMetres, OutputOptions? output = null) => Run(LandslideSheet.Of(slide, distanceMetres), output);

    internal static ResultSummary Run(ForceSheet sheet, OutputOptions? output)
    {
        using ResultFolder? folder = output is null ? null : ResultFolder.Begin(output, Command);
        Warnings warnings = folder?.Warnings ?? new Warnings();
        foreach (Phrase caution in sheet.Cautions)
        {
            warnings.Add(caution.English);
        }

        if (folder is null)
        {
            return ResultSummary.Create(Command, Body(sheet), warnings);
        }

        Html plot = sheet.Plot(output!.Language).ToSvg();
        File.WriteAllText(folder.PathOf("forces.svg"), plot.ToString());
        WritePage(folder.PathOf("report.html"), sheet, plot, output.Language);
        CsvFile.Write(
            folder.PathOf("forces.csv"),
            [.. sheet.Columns.Select(column => new OutputColumn(column.Key, 2)), new("note")],
            sheet.Stations.Select(IReadOnlyList<object?> (station) => [.. sheet.Columns.Select(column => column.ValueAt(station)), Estimate.Label.In(output.Language)]));
        return folder.Commit(Body(sheet), RunSettings.Default);
    }

    internal static JsonObject Parameters(IEnumerable<SheetLine> lines, IEnumerable<(string Key, Phrase Name, bool On)> switches) => new(
    [
        .. lines.Select(line => KeyValuePair.Create(line.Key, (JsonNode?)Estimate.Rounded(line.Value, 6))),
        .. switches.Select(choice => KeyValuePair.Create(choice.Key, (JsonNode?)choice.On)),
    ]);

    /// <summary>The sheet as plain text.</summary>
    internal static IEnumerable<string> Lines(ForceSheet sheet)
    {
        static string Line(SheetLine line, string value) => $"  {line.Symbol,-5}{line.Name.English,-32}{value,10} {line.Unit}".TrimEnd();
        return
        [
            $"{sheet.Hazard.Title().English} (告示第332号)",
            .. sheet.Given.Select(line => Line(line, $"{line.Value:0.###}")),
            .. sheet.Switches.Where(choice => choice.On).Select(choice => $"  {choice.Name.English}"),
            "Results",
            .. sheet.Steps.Select(line => Line(line, Shown(line).ToString())),
            $"{sheet.Verdict.English}.",
            Estimate.Notice.English,
        ];
    }

    private static Number Shown(SheetLine step) => new(step.Value, step.Unit == "" ? 4 : 2);

    private static JsonObject Body(ForceSheet sheet)
    {
        JsonObject body = Estimate.Body(new JsonObject { ["hazard"] = sheet.Hazard.Key() }, Parameters(sheet.Given, sheet.Switches));
        foreach (SheetLine step in sheet.Steps)
        {
            body[step.Key] = Estimate.Rounded(step.Value, step.Unit == "" ? 6 : 4);
        }

        body["exceeds_capacity"] = sheet.ExceedsCapacity;
        body["warning"] = sheet.InWarningZone;
        body["special"] = sheet.InSpecialZone;
        body["method"] = sheet.Method.English;
        return body;
    }

    private static void WritePage(string path, ForceSheet sheet, Html plot, Language language)
    {
        string[] headings = [language.Pick("項目", "Item"), language.Pick("記号", "Symbol"), language.Pick("値", "Value"), language.Pick("単位", "Unit")];
        Html given = ReportPage.Table(headings, sheet.Given.Select(line => new object[] { line.Name.In(language), line.Symbol, $"{line.Value:0.###}", line.Unit }));
        Html steps = ReportPage.Table(
            [.. headings, language.Pick("式", "Formula")],
            sheet.Steps.Select(line => new object[] { line.Name.In(language), line.Symbol, Shown(line), line.Unit, line.Formula }));
        Html table = ReportPage.Table(
            sheet.Columns.Select(column => column.Heading(language)),
            sheet.Stations.Select(station => sheet.Columns.Select(object (column) => new Number(column.ValueAt(station), 2))));
        IEnumerable<Phrase> notes = [.. sheet.Switches.Where(choice => choice.On).Select(choice => choice.Name), .. sheet.Cautions, sheet.Method];
        ReportPage.Write(path, language, sheet.Hazard.Title().In(language) + language.Pick("による力の計算書", ": calculation of forces"), Html.Of($"""
            {ReportPage.Notice(Estimate.Notice.In(language))}
            <p><strong>{sheet.Verdict.In(language)}</strong></p>
            <figure>{plot}</figure>
            <h2>{language.Pick("計算条件", "Given")}</h2>
            {given}
            <h2>{language.Pick("計算", "Calculation")}</h2>
            {steps}
            {notes.Select(note => Html.Of($"<p class=\"note\">{note.In(language)}</p>"))}
            <h2>{language.Pick("力の一覧", "Table of forces")}</h2>
            {table}
            """));
    }
}

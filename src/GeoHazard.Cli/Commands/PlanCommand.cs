using System.CommandLine;
using System.Text.Json.Nodes;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Planning;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class PlanCommand : JobCommand
{
    private static readonly PlanOptions Defaults = new("");

    private readonly Argument<string> _fills = new("FILLS") { Description = "The folder that `geohazard fills` wrote, or a CSV or Excel table with a row for each fill." };
    private readonly Option<string> _field = File("--field", "TABLE", "Field-survey findings: the field.xlsx of an earlier run, filled in.");
    private readonly Option<string[]> _assets = new("--assets")
    {
        HelpName = "VECTOR...",
        Description = "Houses and facilities. Say which with houses=, roads=, major-roads=, rivers=, railways= or shelters= before a path, "
            + "unless the file's name or its attribute kind does. railways=none says that there are none.",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _soil = File("--soil", "FILE", "Soil values as JSON. With them each section is solved.");
    private readonly Option<string> _lines = File("--lines", "VECTOR", "Your own survey lines, which replace the automatic ones in the fills that they cross.");
    private readonly Option<string> _rules = File("--rules", "TABLE", "Rules that give the ranks A1 to C. Without them the fills are only put in order.");
    private readonly Option<string> _quantification = File("--quantification", "TABLE", "Category scores and curve for 数量化Ⅱ類方式.");
    private readonly Option<string> _sideResistance = File("--side-resistance", "TABLE", "Parameters of the side-resistance model.");
    private readonly Option<int?> _referenceYear = NumberOption.Whole("--reference-year", "YEAR", "基準年: a fill built in or before it comes earlier.");
    private readonly Option<int?> _manyHouses =
        NumberOption.Whole("--many-houses", "N", $"Houses from which the top row of the damage ranks applies. [default: {Defaults.ManyHouses}, our choice]");

    private readonly Option<double> _runout = NumberOption.WithDefault("--longest-runout", "M", "Limit on the impact area's length below a block.", Defaults.LongestRunoutMetres);
    private readonly Option<bool> _all = new("--all") { Description = "Plan for small, flat and doubtful fills too." };
    private readonly OutputOptionSet _output = new();

    public PlanCommand()
        : base("plan", "Order fills for the second screening, and write a karte (宅地カルテ) for each.", "geohazard plan fills --assets houses=BldA.shp --out plan") =>
        Accept([_fills, _field, _assets, _soil, _lines, _rules, _quantification, _sideResistance, _referenceYear, _manyHouses, _runout, _all, .. _output.Symbols]);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => PlanJob.Run(
        new PlanOptions(parsed.GetRequiredValue(_fills))
        {
            Field = parsed.GetValue(_field),
            Assets = parsed.GetValue(_assets) ?? [],
            Soil = parsed.GetValue(_soil),
            Lines = parsed.GetValue(_lines),
            Rules = parsed.GetValue(_rules),
            Quantification = parsed.GetValue(_quantification),
            SideResistance = parsed.GetValue(_sideResistance),
            ReferenceYear = parsed.GetValue(_referenceYear),
            ManyHouses = parsed.GetValue(_manyHouses) ?? Defaults.ManyHouses,
            LongestRunoutMetres = parsed.GetValue(_runout),
            AllStatuses = parsed.GetValue(_all),
        },
        _output.Read(parsed),
        run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed)
    {
        JsonObject json = summary.Json;
        string folder = _output.Read(parsed).Folder;
        yield return $"{json["fills"]} fills planned, {json["surveyed"]} with field findings, {json["imminent_danger"]} in imminent danger."
            + ((int)json["left_out"]! > 0 ? $" {json["left_out"]} small, flat or doubtful ones were left out (see --all)." : "");
        if ((int)json["sections"]! > 0)
        {
            yield return $"{json["sections"]} sections, " + (parsed.GetValue(_soil) is null ? "with assumed soil values and not solved (see --soil)." : $"{json["sections_solved"]} solved.");
        }

        if (json["first"] is JsonArray { Count: > 0 } first)
        {
            yield return $"First: {string.Join(", ", first)}";
        }

        yield return $"Plan and kartes: {Path.Combine(folder, "index.html")}";
        if (parsed.GetValue(_field) is null)
        {
            yield return $"Fill in {Path.Combine(folder, (string)json["field_workbook"]!)} on site, then run again with --field and --overwrite.";
        }
    }

    private static Option<string> File(string name, string kind, string description) => new(name) { HelpName = kind, Description = description };
}

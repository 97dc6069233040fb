using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Shaking;
using GeoHazard.IO.Sites;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>The earthquake slope-failure score of 国総研資料第511号 for each site of a register.</summary>
public static class SitesJob
{
    internal const string Command = "sites";

    private const double CoarsestCellMetres = 15;

    /// <summary>Writes the ranked tables, the KML, the report and summary.json. A site that cannot be assessed gets its reason in its row.</summary>
    /// <exception cref="InvalidInputException">An input or option is wrong. Nothing was written.</exception>
    public static ResultSummary Run(SitesOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        using var folder = ResultFolder.Begin(output, Command);
        var register = SiteRegister.Read(options.Register, options.Datum, folder.Warnings, run);
        using LoadedShaking? shaking = options.Shaking?.Load(folder.Warnings, run);
        CheckShaking(register, shaking, folder.Warnings);
        using Dem? dem = options.Dem is null ? null : Dem.Open(options.Dem, folder.Warnings, run);
        AssessedSite[] sites = SiteAssessor.AssessAll(register.Sites, shaking?.Field, dem, run);
        Review(sites, dem, folder.Warnings);

        var files = new SiteFiles(sites, register.Table, output.Language);
        var report = new SiteReport(files.Ranked, options, shaking?.Field as SourceShaking, output.Language);
        Action[] writers = [.. files.Writers(folder), () => report.Write(folder.PathOf("report.html"))];
        TileRunner.ForEach("Writing", writers, run, write => write());
        var body = new JsonObject
        {
            ["inputs"] = new JsonObject { ["sites"] = Path.GetFullPath(options.Register), ["dem"] = dem?.ToJson() },
            ["parameters"] = new JsonObject
            {
                ["shaking"] = shaking?.Json ?? new JsonObject { ["kind"] = "table" },
                ["ground_factor"] = (shaking?.Field as SourceShaking)?.GroundFactor,
                ["datum"] = options.Datum.ToString().ToLowerInvariant(),
                ["lang"] = output.Language.Code(),
            },
        };
        return folder.Commit(WithResults(body, sites), run);
    }

    private static void CheckShaking(SiteRegister register, LoadedShaking? shaking, Warnings warnings)
    {
        string place = register.Table.Place;
        if (shaking is null && !register.HasPga)
        {
            throw new InvalidInputException($"{place}: has no column {SiteColumns.Pga}, and no shaking is given. Add the column, or one of --sources, --quake, --faults or --pga.");
        }

        if (shaking is { Field: not UniformShaking } && !register.HasPositions)
        {
            throw new InvalidInputException($"{place}: has no columns lat (緯度) and lon (経度), which this shaking needs. Add them, or give one number with --pga.");
        }

        if (shaking is null)
        {
            register.CheckPgaUnit(warnings);
        }
        else if (register.HasPga)
        {
            warnings.Add($"{place}: its pga_gal was not used, because the shaking is given.");
        }
    }

    private static void Review(AssessedSite[] sites, Dem? dem, Warnings warnings)
    {
        foreach (IGrouping<SiteFault?, AssessedSite> group in sites.Where(site => site.Fault is not null).GroupBy(site => site.Fault))
        {
            warnings.Add($"{group.Count():N0} site(s) have no score, first {Named(group.First())}: {SiteWords.Of(group.Key!.Value).Text.English}");
        }

        foreach (var (caution, text) in SiteWords.Cautions)
        {
            if (Array.FindAll(sites, site => site.Cautions.HasFlag(caution)) is [AssessedSite first, ..] all)
            {
                warnings.Add($"{all.Length:N0} site(s) have a note, first {Named(first)}: {text.English}");
            }
        }

        if (dem?.Grid.CellMetres(dem.Grid.Height / 2) is var (east, north) && Math.Max(east, north) > CoarsestCellMetres)
        {
            warnings.Add($"{dem.Name}: its cells are {east:0.0} m by {north:0.0} m, too coarse for heights 10 m apart. Slopes and scores come out too low.");
        }

        static string Named(AssessedSite site) => IO.Tables.CellText.Quote(site.Site.Name);
    }

    private static JsonObject WithResults(JsonObject body, AssessedSite[] sites)
    {
        double[] shakings = [.. sites.Select(site => site.PgaGal).Where(double.IsFinite)];
        body["sites"] = sites.Length;
        body["assessed"] = sites.Count(site => site.Fault is null);
        body["blocks"] = sites.Sum(site => site.Blocks.Count);
        body["classes"] = new JsonArray([.. RiskClasses.All.Select(JsonNode (risk) =>
            new JsonObject { ["class"] = risk.Number, ["colour"] = risk.ColourName.English, ["sites"] = sites.Count(site => site.Class == risk.Number) })]);
        body["not_assessed"] = new JsonObject(sites.Select(site => site.Fault).OfType<SiteFault>().CountBy(fault => fault).OrderBy(fault => fault.Key)
            .Select(fault => KeyValuePair.Create(SiteWords.Of(fault.Key).Code, (JsonNode?)fault.Value)));
        body["least_pga_gal"] = shakings.Length == 0 ? null : Math.Round(shakings.Min(), 1);
        body["most_pga_gal"] = shakings.Length == 0 ? null : Math.Round(shakings.Max(), 1);
        body["notice"] = SiteWords.Notice.English;
        return body;
    }
}

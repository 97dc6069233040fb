using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Walls;

/// <summary>The requirements of 告示第383号 for one building. With no output folder, only the summary is made.</summary>
public static class WallsJob
{
    internal const string Command = "walls";

    /// <param name="heavySnow">Whether the site is in a heavy-snow area (多雪区域), which adds 0.35S to each load combination.</param>
    public static ResultSummary Run(WallRequirements walls, bool heavySnow = false, OutputOptions? output = null)
    {
        using ResultFolder? folder = output is null ? null : ResultFolder.Begin(output, Command);
        Warnings warnings = folder?.Warnings ?? new Warnings();
        foreach (Phrase note in walls.Notes())
        {
            warnings.Add(note.English);
        }

        if (folder is null)
        {
            return ResultSummary.Create(Command, Body(walls, heavySnow), warnings);
        }

        WritePage(folder.PathOf("report.html"), walls, heavySnow, output!.Language);
        return folder.Commit(Body(walls, heavySnow), RunSettings.Default);
    }

    /// <summary>The requirements as plain text.</summary>
    internal static IEnumerable<string> Lines(WallRequirements walls, bool heavySnow) =>
    [
        WallRules.Verdict(walls).English,
        .. Figures(walls).Select(figure => $"  {figure.Name.English,-40} at least {figure.Of(walls):0.##} {figure.Unit}"),
        $"Buttresses project {walls.ButtressMetres} m. Load combinations:",
        .. WallRules.LoadCases(walls.Loads, heavySnow).Select(load => $"  {load.Combination}, {load.Shape.English}"),
        .. WallRules.InWords(walls).Select(rule => $"{rule.Part.English}: {rule.Text.English}"),
        Estimate.Notice.English,
    ];

    private static IEnumerable<WallFigure> Figures(WallRequirements walls) => WallRules.Figures.Where(figure => figure.Of(walls) is not null);

    private static JsonObject ToJson(WallLoads loads) => new()
    {
        ["hazard"] = loads.Hazard.Key(),
        ["moving_force"] = loads.HasMoving ? loads.MovingForce : null,
        ["moving_height_m"] = loads.HasMoving ? loads.MovingHeightMetres : null,
        ["deposit_force"] = loads.HasDeposit ? Estimate.Rounded(loads.DepositForce, 6) : null,
        ["deposit_height_m"] = loads.HasDeposit ? loads.DepositHeightMetres : null,
    };

    private static JsonObject Body(WallRequirements walls, bool heavySnow)
    {
        JsonObject body = Estimate.Body(
            ToJson(walls.Loads), new JsonObject { ["buttress_m"] = walls.ButtressMetres, ["wall_height_m"] = walls.WallHeightMetres, ["heavy_snow"] = heavySnow });
        body["prescriptive_allowed"] = walls.PrescriptiveAllowed;
        body["reasons"] = ResultSummary.ToArray(walls.Reasons.Select(reason => reason.English));
        foreach (WallFigure figure in WallRules.Figures)
        {
            body[figure.Key] = figure.Of(walls);
        }

        body["loads_on_wall"] = ToJson(walls.OnWall);
        body["load_cases"] = new JsonArray(
            [.. WallRules.LoadCases(walls.Loads, heavySnow).Select(load => new JsonObject { ["combination"] = load.Combination, ["pressure"] = load.Shape.English })]);
        body["requirements"] = new JsonObject(WallRules.InWords(walls).Select(rule => KeyValuePair.Create(rule.Key, (JsonNode?)rule.Text.English)));
        return body;
    }

    private static void WritePage(string path, WallRequirements walls, bool heavySnow, Language language)
    {
        WallLoads onWall = walls.OnWall;
        (string, object?)[] given =
        [
            (language.Pick("自然現象", "Hazard"), onWall.Hazard.Title().In(language)),
            (language.Pick("表に用いる移動の力 p・高さ", "Moving force p and height, for the tables"), onWall.HasMoving ? $"{onWall.MovingForce:0.###} kN/m², {onWall.MovingHeightMetres} m" : null),
            (language.Pick("表に用いる堆積の力 w・高さ", "Deposit force w and height, for the tables"), onWall.HasDeposit ? $"{onWall.DepositForce:0.###} kN/m², {onWall.DepositHeightMetres} m" : null),
            (language.Pick("控壁の突出 d", "Projection of the buttresses d"), $"{walls.ButtressMetres} m"),
            (language.Pick("外壁の高さ", "Height of the wall"), walls.WallHeightMetres is double height ? $"{height} m" : language.Pick("土石等の高さ以上", "At least that of the debris")),
        ];
        Html figures = ReportPage.Table(
            [language.Pick("項目", "Item"), language.Pick("最小値", "At least"), language.Pick("単位", "Unit")],
            Figures(walls).Select(figure => new object[] { figure.Name.In(language), new Number(figure.Of(walls), figure.Decimals), figure.Unit }));
        ReportPage.Write(path, language, language.Pick("特別警戒区域内の外壁等の構造（告示第383号）", "Walls in a special zone (告示第383号)"), Html.Of($"""
            {ReportPage.Notice(Estimate.Notice.In(language))}
            <p><strong>{WallRules.Verdict(walls).In(language)}</strong></p>
            <h2>{language.Pick("条件", "Given")}</h2>
            {ReportPage.Facts(given)}
            <h2>{language.Pick("力に応じた規定", "What follows from the forces")}</h2>
            {figures}
            {walls.Notes().Select(note => Html.Of($"<p class=\"note\">{note.In(language)}</p>"))}
            <h2>{language.Pick("荷重の組合せと分布", "Load combinations and pressure")}</h2>
            {ReportPage.Facts(WallRules.LoadCases(walls.Loads, heavySnow).Select(load => (load.Combination, (object?)load.Shape.In(language))))}
            <h2>{language.Pick("その他の規定", "Other requirements")}</h2>
            {ReportPage.Facts(WallRules.InWords(walls).Select(rule => (rule.Part.In(language), (object?)rule.Text.In(language))))}
            """));
    }
}

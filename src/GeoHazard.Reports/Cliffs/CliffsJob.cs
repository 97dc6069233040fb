using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Reports.Cliffs;

public sealed record CliffsOptions(DemFiles Dem)
{
    public CliffRule Rule { get; init; } = CliffRule.Chiba;

    /// <summary>A vector file of outlines or points, each of which gets a verdict.</summary>
    public string? Buildings { get; init; }

    /// <summary>Result cells along each side of a DEM cell. By default 2 where cells are 2.5 m or more, else 1.</summary>
    public int? Subdivision { get; init; }
}

/// <summary>Estimates the cliffs in a DEM, and the land near them on which an ordinance (がけ条例) restricts building.</summary>
public static class CliffsJob
{
    internal const string Command = "cliffs";

    /// <exception cref="InvalidInputException">An input cannot be read, or a value is out of range.</exception>
    public static ResultSummary Run(CliffsOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        using var folder = ResultFolder.Begin(output, Command);
        using var dem = Dem.Open(options.Dem, folder.Warnings, run);
        CliffBuildings? buildings = options.Buildings is null ? null : new CliffBuildings(options.Buildings, dem, folder.Warnings);
        if (buildings is not null && options.Rule != CliffRule.Chiba)
        {
            folder.Warnings.Add("The exemptions in buildings.csv are those of Chiba's ordinance. Check them against your own.");
        }

        var zoning = new CliffZoning(dem, options.Rule, buildings?.Neighbours, options.Subdivision);
        zoning.Run(run, folder.Warnings);
        var (cliffs, setbacks) = (zoning.Cliffs.ToAreas(run), zoning.Setbacks.ToAreas(run));
        JsonObject body = Estimate.Body(
            new JsonObject { ["dem"] = dem.ToJson(), ["buildings"] = options.Buildings },
            new JsonObject { ["rule"] = CliffRuleFile.ToJson(options.Rule), ["subdivide"] = zoning.Subdivision, ["language"] = output.Language.Code() });
        body["too_coarse"] = zoning.IsTooCoarse;
        body["cliffs"] = Tally(cliffs);
        body["setbacks"] = Tally(setbacks);
        body["buildings"] = buildings?.Write(folder, cliffs, output.Language, run);

        MapFeature[] Place(MaskArea[] areas, EstimateLayer layer, string prefix) => TileRunner.Map("Placing outlines", [.. areas.Index()], run, area => new MapFeature(
            $"{prefix}{area.Index + 1}", area.Item.Shape.OutlineToLonLat(dem.Grid.Crs), layer.Legend[0], [area.Item.SquareMetres, (double)area.Item.Greatest[0], (double)area.Item.Greatest[1]]));
        var (faces, margins) = (Place(cliffs, CliffLayers.Cliffs, "C"), Place(setbacks, CliffLayers.Setbacks, "B"));
        var method = new Phrase(
            $"基準：{options.Rule.Name}。規制範囲はがけ自体を含み、擁壁や硬岩盤による緩和は考えていない。がけを最大傾斜線に沿って測るのは本ツールの判断による。",
            $"Rule: {options.Rule.Name}. A setback includes its cliff, and allows for no wall or hard rock. Measuring along fall lines is our choice.");
        MapSymbol[] legend = [.. CliffLayers.Setbacks.Legend, .. CliffLayers.Cliffs.Legend];
        Action[] writers =
        [
            EstimatePage.Writer(folder, CliffLayers.Setbacks.Title, method, legend, [.. margins, .. faces], dem.Grid, dem, output.Language, run),
            .. CliffLayers.Cliffs.Writers(folder, faces, output.Language),
            .. CliffLayers.Setbacks.Writers(folder, margins, output.Language),
        ];
        TileRunner.ForEach("Writing cliffs", writers, run, write => write());
        return folder.Commit(body, run);
    }

    private static JsonObject Tally(MaskArea[] areas) => new() { ["count"] = areas.Length, ["area_m2"] = Math.Round(areas.Sum(area => area.SquareMetres)) };
}

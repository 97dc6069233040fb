using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;

namespace GeoHazard.Reports.Walls;

/// <param name="Zones">Result folders of `zones`.</param>
/// <param name="Buildings">A vector file of outlines or points.</param>
public sealed record BuildingWallsOptions(IReadOnlyList<string> Zones, string Buildings)
{
    /// <summary>d: how far the buttresses project.</summary>
    public double ButtressMetres { get; init; } = WallRequirements.DefaultButtressMetres;

    /// <summary>By default, each wall is at least as tall as the debris.</summary>
    public double? WallHeightMetres { get; init; }
}

/// <summary>Finds each building's zone, and for those in a special zone the wall requirements that follow from the forces at their place.</summary>
public static class BuildingWallsJob
{
    private const string Special = "special", Warning = "warning", Outside = "none";

    private static readonly OutputColumn[] Columns =
    [
        new("hazard"), new("zone"), new("moving_force", 1), new("moving_height_m", 2), new("deposit_force", 1), new("deposit_height_m", 2), new("prescriptive_allowed"),
        .. WallRules.Figures.Select(figure => new OutputColumn(figure.Key, figure.Decimals)),
        new("remarks"),
    ];

    /// <exception cref="InvalidInputException">An input cannot be read, or a value is out of range.</exception>
    public static ResultSummary Run(BuildingWallsOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        WallRequirements.Check(options.ButtressMetres, options.WallHeightMetres);
        using var folder = ResultFolder.Begin(output, WallsJob.Command);
        var buildings = new BuildingList(options.Buildings, folder.Warnings);
        Finding[] findings = [.. options.Zones.SelectMany(result => FindIn(result, buildings, options, folder.Warnings, run)).OrderBy(finding => finding.Building)];
        buildings.Write(folder, Columns, findings.Select(finding => (finding.Building, Values(finding, output.Language))), output.Language);

        int Count(Func<Finding, bool> holds) => findings.Where(holds).DistinctBy(finding => finding.Building).Count();
        JsonObject body = Estimate.Body(
            new JsonObject { ["zones"] = ResultSummary.ToArray(options.Zones), ["buildings"] = options.Buildings },
            new JsonObject { ["buttress_m"] = options.ButtressMetres, ["wall_height_m"] = options.WallHeightMetres, ["language"] = output.Language.Code() });
        body["buildings"] = new JsonObject
        {
            ["count"] = buildings.Shapes.Count,
            ["warning"] = Count(finding => finding.Zone is Warning or Special),
            ["special"] = Count(finding => finding.Zone == Special),
            ["calculation_required"] = Count(finding => finding.Walls is { PrescriptiveAllowed: false }),
        };
        return folder.Commit(body, run);
    }

    private static Finding[] FindIn(string result, BuildingList buildings, BuildingWallsOptions options, Warnings warnings, RunSettings run)
    {
        var summary = ResultSummary.Read(result);
        var none = new WallLoads(ZoneLayers.HazardOf(result, summary));
        var zones = new STRtree<(string Kind, IPreparedGeometry Shape)>();
        foreach (MapFeature zone in new ZoneLayers(none.Hazard).Zones.Read(result, warnings))
        {
            zones.Insert(zone.Shape.EnvelopeInternal, (zone.Symbol.Id, PreparedGeometryFactory.Prepare(zone.Shape)));
        }

        RasterSource? Open(ForceRaster raster, bool needed) => needed ? GeoTiffReader.Open(Path.Combine(result, raster.Name)) : null;
        using RasterSource? movingForce = Open(ForceRaster.MovingForce, none.HasMoving), movingHeight = Open(ForceRaster.MovingHeight, none.Hazard == SedimentHazard.Debris);
        using RasterSource? depositForce = Open(ForceRaster.DepositForce, none.HasDeposit), depositHeight = Open(ForceRaster.DepositHeight, none.HasDeposit);
        double steepHeight = (double?)summary.Json["parameters"]?["moving_height_m"] ?? 0;
        Finding Find(Geometry building, int index)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            string[] kinds = [.. zones.Query(building.EnvelopeInternal).Where(zone => zone.Shape.Intersects(building)).Select(zone => zone.Kind)];
            if (!kinds.Contains(Special))
            {
                return new Finding(index, none.Hazard, building.IsEmpty ? null : kinds.Length > 0 ? Warning : Outside, null);
            }

            double Greatest(RasterSource? raster) => raster is null ? 0 : Math.Round(BuildingList.CellsAt(building, raster).Aggregate(0f, float.MaxNumber), 2);
            double moving = Greatest(movingForce);
            WallLoads loads = none with
            {
                MovingForce = moving,
                MovingHeightMetres = movingHeight is null && moving > 0 ? steepHeight : Greatest(movingHeight),
                DepositForce = Greatest(depositForce),
                DepositHeightMetres = Greatest(depositHeight),
            };
            return new Finding(index, none.Hazard, Special, loads.HighestMetres > 0 ? new WallRequirements(loads, options.ButtressMetres, options.WallHeightMetres) : null);
        }

        Finding[] findings = [.. buildings.Shapes.Select(Find)];
        if (Array.TrueForAll(findings, finding => finding.Zone is Outside or null))
        {
            warnings.Add($"No building lies in a zone of {result}. Check that the two cover the same place.");
        }

        return findings;
    }

    private static object?[] Values(Finding finding, Language language)
    {
        WallRequirements? walls = finding.Walls;
        WallLoads? moving = walls is { Loads.HasMoving: true } ? walls.Loads : null, deposit = walls is { Loads.HasDeposit: true } ? walls.Loads : null;
        IEnumerable<Phrase> remarks = walls is not null ? [WallRules.Verdict(walls), .. walls.Notes()]
            : finding.Zone == Special ? [new("この位置には力の値がありません。", "The rasters hold no force at this place.")]
            : [];
        return
        [
            finding.Hazard.Key(), finding.Zone, moving?.MovingForce, moving?.MovingHeightMetres, deposit?.DepositForce, deposit?.DepositHeightMetres, walls?.PrescriptiveAllowed,
            .. WallRules.Figures.Select(figure => walls is null ? null : figure.Of(walls)),
            string.Join(' ', remarks.Select(remark => remark.In(language))),
        ];
    }

    /// <param name="Zone">Null for a building with no geometry.</param>
    private sealed record Finding(int Building, SedimentHazard Hazard, string? Zone, WallRequirements? Walls);
}

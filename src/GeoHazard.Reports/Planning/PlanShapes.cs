using GeoHazard.Geodesy;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Planning.Blocks;

namespace GeoHazard.Reports.Planning;

/// <summary>The plan's impact areas, blocks and survey lines as GeoJSON.</summary>
internal static class PlanShapes
{
    public const string ImpactFile = "impact.geojson";

    private static readonly OutputColumn[] ImpactColumns =
        [new("id"), new("priority", 0), new("area_m2", 0), new("runout_m", 1), new("houses", 0), new("houses_on_fill", 0), new("facilities", 0), new("karte")];

    private static readonly OutputColumn[] BlockColumns =
        [new("id"), new("block", 0), new("source"), new("area_m2", 0), new("length_m", 1), new("azimuth_deg", 1), new("runout_m", 1), new("safety_factor", 3), new("section")];

    public static void Write(ResultFolder folder, IReadOnlyList<PlannedFill> fills, CoordinateSystem crs)
    {
        GeoJsonFile.Write(folder.PathOf(ImpactFile), ImpactColumns, fills.Select(fill => new OutputFeature(fill.Impact!.ToLonLat(crs), [
            fill.Id, fill.Priority, fill.Impact!.Area, fill.Blocks.Max(block => block.Impact.RunoutMetres),
            fill.Exposure.Houses, fill.Exposure.HousesOnFill, fill.Exposure.Facilities, fill.KartePage,
        ])));
        (Block Block, object?[] Values)[] blocks = [.. fills.SelectMany(fill => fill.Blocks.Select(block => (block.Block, Values(fill, block))))];
        GeoJsonFile.Write(folder.PathOf("blocks.geojson"), BlockColumns, blocks.Select(each => new OutputFeature(each.Block.Shape.ToLonLat(crs), each.Values)));
        GeoJsonFile.Write(folder.PathOf("lines.geojson"), BlockColumns, blocks.Select(each => new OutputFeature(each.Block.Line.ToLineString().ToLonLat(crs), each.Values)));
    }

    private static object?[] Values(PlannedFill fill, PlannedBlock planned) =>
    [
        fill.Id, planned.Block.Number, planned.Block.Source switch { LineSource.ValleyAxis => "valley_axis", LineSource.User => "user", _ => "sliding_direction" },
        planned.Block.Shape.Area, planned.Block.LengthMetres, planned.Block.Line.AzimuthDegrees, planned.Impact.RunoutMetres,
        PlanTable.ShownFactor(planned.Section?.SafetyFactor), planned.Section is null ? null : fill.SectionFile(planned.Block),
    ];
}

using System.Text.Json.Nodes;
using GeoHazard.Buildings;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones.FallLines;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;

namespace GeoHazard.Reports.Cliffs;

/// <summary>The verdict on each of the user's buildings.</summary>
internal sealed class CliffBuildings
{
    private const string Restricted = "restricted", Claimed = "exemption_claimed", NotHabitable = "not_habitable", Outside = "outside", NoData = "no_data";

    private static readonly TableColumn Habitable = new("habitable", "居室");

    private static readonly OutputColumn[] Columns =
    [
        new("verdict"), new("side"), new("distance_m", 1), new("from_toe_m", 1), new("from_crest_m", 1), new("margin_m", 1),
        new("cliff_height_m", 1), new("cliff_angle_deg", 1), new("steepest_deg", 1), new("foundation_depth_m", 1), new("exemptions_claimed"), new("exemptions_to_check"),
    ];

    private readonly BuildingList _list;
    private readonly RasterSource _dem;
    private readonly (bool Habitable, CliffExemption[] Claims)[] _stated;

    public CliffBuildings(string path, RasterSource dem, Warnings warnings)
    {
        _dem = dem;
        _list = new BuildingList(path, warnings, [Habitable, .. CliffExemption.All.Select(exemption => exemption.Column)]);
        _stated = [.. _list.Rows.Select(row => (row.Flag(Habitable) ?? true, CliffExemption.All.Where(exemption => row.Flag(exemption.Column) == true).ToArray()))];
        Neighbours = new CliffNeighbours(dem.Grid, _list.Shapes.Select(shape => shape.FromLonLat(dem.Grid.Crs)));
    }

    public CliffNeighbours Neighbours { get; }

    /// <summary>Once the sweep is over: writes the list, and returns the count of each verdict.</summary>
    public JsonObject Write(ResultFolder folder, MaskArea[] cliffs, Language language, RunSettings run)
    {
        Func<int, double?> toOutline = DistanceTo(cliffs);
        object?[][] rows = TileRunner.Map("Judging buildings", [.. Enumerable.Range(0, _stated.Length)], run, index => Judge(index, toOutline, language));
        _list.Write(folder, Columns, rows.Index(), language);
        int Count(string verdict) => rows.Count(row => verdict.Equals(row[0]));
        if (Count(NoData) > 0)
        {
            folder.Warnings.Add($"{Count(NoData):N0} of {rows.Length:N0} buildings lie off the DEM or on void cells, and have no verdict.");
        }

        return new JsonObject(new[] { Restricted, Claimed, NotHabitable, Outside, NoData }.Select(verdict => KeyValuePair.Create(verdict, (JsonNode?)Count(verdict))));
    }

    private object?[] Judge(int index, Func<int, double?> toOutline, Language language)
    {
        CliffNeighbour building = Neighbours.Buildings[index];
        CliffFinding[] findings = [.. building.Findings.OfType<CliffFinding>().OrderBy(finding => finding.Rank)];
        CliffSide[] sides = [.. findings.Where(finding => finding.IsInside).Select(finding => finding.Side)];
        var (habitable, claims) = _stated[index];
        string verdict = sides.Length == 0 ? (HasGround(index) ? Outside : NoData)
            : !habitable ? NotHabitable
            : sides.All(side => claims.Any(claim => claim.Covers(side))) ? Claimed
            : Restricted;
        CliffFinding? worst = findings.Length > 0 ? findings[0] : null;
        return
        [
            verdict,
            string.Join(' ', sides.DefaultIfEmpty(worst?.Side ?? default).Take(findings.Length).Select(side => side.ToString().ToLowerInvariant())),
            findings.Length > 0 ? findings.Min(finding => finding.FromCliff) : verdict == NoData ? null : toOutline(index),
            worst?.FromToe, worst?.FromCrest, worst?.Margin, worst?.Height, worst?.SlopeDegrees, worst?.SteepestDegrees,
            Estimate.RoundedUp(building.FoundationMetres, 1),
            string.Join(' ', claims.Select(claim => claim.Column.Name)),
            string.Join("; ", CliffExemption.All.Where(exemption => sides.Any(exemption.Covers)).Select(exemption => $"{exemption.Column.Name}: {exemption.Text.In(language)}")),
        ];
    }

    private bool HasGround(int index) => BuildingList.CellsAt(_list.Shapes[index], _dem).DefaultIfEmpty(float.NaN).All(float.IsFinite);

    /// <summary>For a building far from any setback, the distance to the nearest cliff's outline.</summary>
    private Func<int, double?> DistanceTo(MaskArea[] cliffs)
    {
        if (cliffs.Length == 0)
        {
            return _ => null;
        }

        var (east, north) = _dem.Grid.Crs.MetresPerUnitAt((_dem.Grid.North + _dem.Grid.South) / 2);
        Geometry InMetres(Geometry shape) => shape.Moved((x, y) => (x * east, y * north));
        var outlines = new IndexedFacetDistance(new MultiPolygon([.. cliffs.Select(cliff => (Polygon)InMetres(cliff.Shape))]));
        return index => outlines.Distance(InMetres(_list.Shapes[index].FromLonLat(_dem.Grid.Crs)));
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Forces;
using GeoHazard.Zones;
using GeoHazard.Zones.Fans;

namespace GeoHazard.Reports.Zones;

/// <param name="Apexes">A table with the latitude and longitude of each fan's apex, and any of its flow's values.</param>
public sealed record DebrisZonesOptions(DemFiles Dem, string Apexes)
{
    /// <summary>For the values that a row leaves out.</summary>
    public DebrisValues Shared { get; init; } = new();

    public TableDatum Datum { get; init; } = TableDatum.Jgd2011;

    /// <summary>How far to each side of its path a flow may head off.</summary>
    public double SpreadDegrees { get; init; } = FanSettings.DefaultSpreadDegrees;

    /// <summary>The length over which the gradient for the forces is measured.</summary>
    public double GradientMetres { get; init; } = FanSettings.DefaultGradientMetres;

    /// <summary>Ground this far above the bed is out of the flow's reach.</summary>
    public double ShieldMetres { get; init; } = ZoneLimits.DefaultShieldMetres;

    /// <summary>Result cells along each side of a DEM cell. By default 2 where cells are 2.5 m or more, else 1.</summary>
    public int? Subdivision { get; init; }
}

/// <summary>Estimates the debris-flow zones below the user's fan apexes.</summary>
public static class DebrisZonesJob
{
    private const int RowEveryMetres = 10;

    private static readonly Phrase Method = new(
        "扇頂部から勾配 2° までを追い、土石等の量と幅は一定として力を求めている。流路の選び方、広がり、勾配を測る長さと地形による遮蔽は本ツールの判断による。",
        "Each flow is followed from its apex down to 2°, with a steady volume and width. Its path, its spread, the length for gradients and shielding are our choices.");

    /// <exception cref="InvalidInputException">An input cannot be read, or a value is outside the formulas' domain.</exception>
    public static ResultSummary Run(DebrisZonesOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        FanSettings settings = new FanSettings(options.SpreadDegrees, options.GradientMetres, options.ShieldMetres).Checked();
        using var folder = ResultFolder.Begin(output, ZoneLayers.Command);
        List<FanApex> apexes = ApexTable.Read(options.Apexes, options.Shared, options.Datum, folder.Warnings);
        using var dem = Dem.Open(options.Dem, folder.Warnings, run);
        GridGeometry grid = ZoneGrid.Of(dem.Grid, options.Subdivision);
        DebrisFan[] fans = TileRunner.Map("Following flows", apexes, run, apex => DebrisFan.Below(apex, dem, grid, settings, folder.Warnings));
        ForceRasters.WriteSparse(folder, grid, fans.SelectMany(fan => fan.Cells), ForceRaster.MovingForce, ForceRaster.MovingHeight, run);
        WritePaths(folder, fans, grid, output.Language);

        Zone[] zones = [.. fans.SelectMany(fan => fan.Zones)];
        var files = new ZoneFiles(folder, SedimentHazard.Debris, zones, output.Language, run);
        files.Write(EstimatePage.Around(zones.Select(zone => zone.Shape), dem.Grid), dem, Method);
        var parameters = new JsonObject
        {
            ["spread_deg"] = settings.SpreadDegrees,
            ["gradient_length_m"] = settings.GradientMetres,
            ["shield_height_m"] = settings.ShieldMetres,
            ["subdivide"] = grid.Width / dem.Grid.Width,
            ["datum"] = options.Datum.ToString().ToLowerInvariant(),
        };
        JsonObject body = files.Body(new JsonObject { ["dem"] = dem.ToJson(), ["apexes"] = options.Apexes }, parameters, Method);
        body["apexes"] = new JsonArray([.. fans.Select(ToJson)]);
        return folder.Commit(body, run);
    }

    private static JsonObject ToJson(DebrisFan fan) => new()
    {
        ["id"] = fan.Apex.Id,
        ["status"] = fan.IsCatchmentTooLarge ? "catchment_over_5_km2" : fan.Zones.Count == 0 ? "under_2_degrees" : "zoned",
        ["catchment_km2"] = Estimate.Rounded(fan.Catchment.SquareKilometres),
        ["catchment_is_lower_bound"] = fan.Catchment.IsOpen,
        ["warning_length_m"] = Math.Max(0, fan.Stations.Length - 1),
        ["special_length_m"] = Math.Max(0, Array.FindLastIndex(fan.Stations, station => station.Forces.ExceedsCapacity)),
        ["flow"] = ForcesJob.Parameters(DebrisSheet.Lines(fan.Apex.Flow), []),
    };

    private static void WritePaths(ResultFolder folder, DebrisFan[] fans, GridGeometry grid, Language language)
    {
        string note = Estimate.Label.In(language);
        GeoJsonFile.Write(
            folder.PathOf("paths.geojson"),
            [new("id"), new("catchment_km2", 3), new("note")],
            fans.Where(fan => fan.Path is not null).Select(fan => new OutputFeature(fan.Path!.ToLonLat(grid.Crs), [fan.Apex.Id, fan.Catchment.SquareKilometres, note])));
        CsvFile.Write(
            folder.PathOf("profiles.csv"),
            [new("id"), new("distance_m"), new("gradient_deg", 2), new("flow_height_m", 2), new("velocity_m_per_s", 2), new("force", 2), new("capacity", 2), new("special"), new("note")],
            from fan in fans
            from station in fan.Stations.Index()
            where station.Index % RowEveryMetres == 0 || station.Index == fan.Stations.Length - 1
            let at = station.Item.Forces
            select new object?[] { fan.Apex.Id, station.Index, station.Item.GradientDegrees, at.HeightMetres, at.MetresPerSecond, at.Force, at.Capacity, at.ExceedsCapacity, note });
    }
}

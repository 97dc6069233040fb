using GeoHazard.IO.Tables;
using GeoHazard.Zones;
using GeoHazard.Zones.Fans;

namespace GeoHazard.Reports.Zones;

/// <summary>Reads the user's fan apexes. A value in a row overrides the shared one.</summary>
internal static class ApexTable
{
    private static readonly TableColumn Id = new("id", "渓流番号", "name", "渓流名", "番号", "名称");
    private static readonly TableColumn Volume = new("volume_m3", "土石等の量", "流出土砂量", "土砂量") { Unit = "m3" };
    private static readonly TableColumn Width = new("width_m", "流下幅", "幅") { Unit = "m" };
    private static readonly TableColumn Gravel = new("gravel_density", "礫の密度");
    private static readonly TableColumn Water = new("water_density", "流水の密度");
    private static readonly TableColumn Packing = new("packing", "堆積土石等の容積濃度", "容積濃度");
    private static readonly TableColumn Roughness = new("roughness", "粗度係数");
    private static readonly TableColumn CatchmentArea = new("catchment_km2", "流域面積") { Unit = "km2" };

    public static TableColumn Friction { get; } = new("friction_deg", "内部摩擦角") { Unit = "deg" };

    public static TableColumn Azimuth { get; } = new("azimuth_deg", "方位角", "direction_deg", "direction", "方向", "地滑り方向", "流下方向") { Unit = "deg" };

    public static List<FanApex> Read(string path, DebrisValues shared, TableDatum datum, Warnings warnings)
    {
        Table table = Table
            .Read(path, warnings, Positions.Latitude, Positions.Longitude, Id, Volume, Width, Friction, Gravel, Water, Packing, Roughness, Azimuth, CatchmentArea)
            .Require(Positions.Latitude, Positions.Longitude);
        var positions = new Positions(table, datum);
        WarnOfUnread(table, warnings);
        return table.Rows.Count == 0
            ? throw new InvalidInputException($"{table.Place}: lists no apex. Add a row for each stream.")
            : [.. table.Rows.Select((row, index) => new FanApex(
                row.IsBlank(Id) ? $"{index + 1}" : row.Text(Id),
                row.Place,
                positions.Of(row),
                FlowOf(row, shared),
                row.OptionalNumber(Azimuth, -360, 360),
                row.OptionalNumber(CatchmentArea, 0, 1e5)))];
    }

    /// <summary>Puts a row's place before a complaint that knows nothing of files.</summary>
    public static T At<T>(TableRow row, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{row.Place}: {error.Message}", error);
        }
    }

    /// <summary>A misspelt column would otherwise pass for the shared value.</summary>
    private static void WarnOfUnread(Table table, Warnings warnings)
    {
        if (table.OtherColumns.Count > 0)
        {
            warnings.Add($"{table.Place}: these columns are not used: {string.Join(", ", table.OtherColumns.Select(index => table.Headers[index]))}.");
        }
    }

    private static DebrisFlow FlowOf(TableRow row, DebrisValues shared)
    {
        double Value(TableColumn column, double? fallback, string option) => row.OptionalNumber(column) ?? fallback
            ?? throw new InvalidInputException($"{row.Place}: has no {column}, and the notice gives no default. Fill in that column, or give {option} for all rows.");
        var flow = new DebrisFlow(
            Value(Volume, shared.VolumeCubicMetres, "--volume"),
            Value(Width, shared.WidthMetres, "--width"),
            Value(Friction, shared.FrictionDegrees, "--friction"),
            Value(Gravel, shared.GravelDensity, "--gravel-density"),
            Value(Water, shared.WaterDensity, "--water-density"),
            Value(Packing, shared.Packing, "--packing"),
            Value(Roughness, shared.Roughness, "--roughness"));
        return At(row, flow.Checked);
    }
}

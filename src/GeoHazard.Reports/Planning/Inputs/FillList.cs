using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.Planning;
using GeoHazard.Reports.Fills;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>A fill as the inputs give it.</summary>
internal sealed record ListedFill(string Id, FillStatus? Status, FillMeasures Measures, LonLat? Position, FieldRecord Field)
{
    /// <summary>The first screening's record, with the outline; null for a row of a plain table.</summary>
    public Fill? Detected { get; init; }

    /// <summary>The cells of the user's own columns.</summary>
    public IReadOnlyList<object?> Carried { get; init; } = [];
}

/// <summary>The fills to plan for, from a first screening's folder or from a plain table.</summary>
internal sealed record FillList(IReadOnlyList<ListedFill> Fills, FillsResult? Screening, IReadOnlyList<OutputColumn> CarriedColumns) : IDisposable
{
    private static readonly TableColumn Area = new("area_m2", "面積", "盛土面積", "盛土の面積") { Unit = "m2" };
    private static readonly TableColumn Volume = new("volume_m3", "体積", "土量") { Unit = "m3" };
    private static readonly TableColumn Height = new("height_m", "高さ", "盛土高さ", "盛土の高さ", "盛土高") { Unit = "m" };
    private static readonly TableColumn Depth = new("depth_m", "厚さ", "中央の盛土厚さ", "盛土厚さ", "盛土厚", "thickness", "thickness_m") { Unit = "m" };
    private static readonly TableColumn MaxDepth = new("max_depth_m", "最大厚さ", "最大の盛土厚さ") { Unit = "m" };
    private static readonly TableColumn Width = new("width_m", "幅", "盛土幅", "中央の盛土幅") { Unit = "m" };
    private static readonly TableColumn Length = new("length_m", "奥行き", "最大奥行き", "長さ", "盛土長さ") { Unit = "m" };
    private static readonly TableColumn CrestWidth = new("crest_width_m", "天端幅", "盛土の天端幅") { Unit = "m" };
    private static readonly TableColumn BaseSlope = new("base_slope_deg", "地山勾配", "地山の勾配", "地山勾配α", "原地盤面の勾配α") { Unit = "deg" };
    private static readonly TableColumn ChordSlope = new("chord_slope_deg", "原地盤面の勾配", "原地盤の勾配", "原地盤面の勾配θ") { Unit = "deg" };
    private static readonly TableColumn FaceSlope = new("face_slope_deg", "のり面勾配", "法面勾配", "のり面勾配β") { Unit = "deg" };
    private static readonly TableColumn Azimuth = new("azimuth_deg", "滑動方向", "長軸方向") { Unit = "deg" };

    private static readonly TableColumn[] MeasureColumns = [Area, Volume, Height, Depth, MaxDepth, Width, Length, CrestWidth, BaseSlope, ChordSlope, FaceSlope, Azimuth];

    public static Vocabulary<FillType> Types { get; } = new(
        new("type", "盛土の種類", "種類", "盛土形式"), (FillType.Valley, ["valley", "谷埋め型", "谷埋め", "谷埋型", "valley fill"]), (FillType.Sidehill, ["sidehill", "腹付け型", "腹付け", "腹付型", "sidehill fill"]));

    public static Vocabulary<FillStatus> Statuses { get; } = new(
        new("status", "判定", "抽出"),
        [.. Enum.GetValues<FillStatus>().Select(status =>
            (status, new[] { FillNames.KeyOf(status), FillNames.MarkOf(status), FillNames.Of(status).Japanese, FillNames.Of(status).English }))]);

    public static FillList Open(string path, Warnings warnings) => Directory.Exists(path) ? FromScreening(FillsResult.Open(path, warnings)) : FromTable(path, warnings);

    public void Dispose() => Screening?.Dispose();

    private static FillList FromScreening(FillsResult screening) => new(
        [.. screening.Fills.Select(fill =>
            new ListedFill(fill.Id, fill.Status, MeasuresOf(fill), screening.Grid.Crs.ToLonLat(fill.Shape.Centre.X, fill.Shape.Centre.Y), FieldRecord.Empty) { Detected = fill })],
        screening,
        []);

    private static FillMeasures MeasuresOf(Fill fill) => new()
    {
        Type = fill.Type,
        AreaSquareMetres = fill.Shape.AreaSquareMetres,
        AreaShortfallSquareMetres = fill.AtEdge ? double.PositiveInfinity : fill.Shape.AreaErrorSquareMetres,
        VolumeCubicMetres = fill.Shape.VolumeCubicMetres,
        HeightMetres = fill.Shape.HeightMetres,
        DepthMetres = fill.Shape.DepthMetres,
        MaxDepthMetres = fill.Shape.MaxDepthMetres,
        WidthMetres = fill.Shape.WidthMetres,
        LengthMetres = fill.Shape.LengthMetres,
        CrestWidthMetres = fill.Shape.CrestWidthMetres,
        BaseSlopeDegrees = fill.Shape.BaseSlopeDegrees,
        ChordSlopeDegrees = fill.Shape.ChordSlopeDegrees,
        FaceSlopeDegrees = fill.Shape.FaceSlopeDegrees,
        AzimuthDegrees = fill.Shape.AzimuthDegrees,
    };

    private static FillList FromTable(string path, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, [.. FieldTable.Columns, Types.Column, Statuses.Column, .. MeasureColumns]).Require(FieldTable.Id);
        if (!MeasureColumns.Any(table.Has))
        {
            table.Require(Height, FaceSlope, BaseSlope, CrestWidth, Depth, Width);
        }

        Positions? positions = table.Has(Positions.Latitude) && table.Has(Positions.Longitude) ? new Positions(table, TableDatum.Jgd2011) : null;
        ListedFill[] fills = [.. FieldTable.RowsById(table).Select(entry =>
            new ListedFill(entry.Id, Statuses.Read(entry.Row), ReadMeasures(entry.Row), positions?.OptionalOf(entry.Row), FieldTable.Read(entry.Row, FieldRecord.Empty, path))
            {
                Carried = [.. table.OtherColumns.Select(entry.Row.Carried)],
            })];
        return new FillList(fills, null, OutputColumn.Carried(table, PlanTable.Columns));
    }

    private static FillMeasures ReadMeasures(TableRow row) => new()
    {
        Type = Types.Read(row),
        AreaSquareMetres = FieldTable.ReadNumber(row, Area, 0, 1e9),
        VolumeCubicMetres = FieldTable.ReadNumber(row, Volume, 0, 1e11),
        HeightMetres = FieldTable.ReadNumber(row, Height, 0, 1000),
        DepthMetres = FieldTable.ReadNumber(row, Depth, 0, 500),
        MaxDepthMetres = FieldTable.ReadNumber(row, MaxDepth, 0, 500),
        WidthMetres = FieldTable.ReadNumber(row, Width, 0, 50_000),
        LengthMetres = FieldTable.ReadNumber(row, Length, 0, 50_000),
        CrestWidthMetres = FieldTable.ReadNumber(row, CrestWidth, 0, 50_000),
        BaseSlopeDegrees = FieldTable.ReadNumber(row, BaseSlope, 0, 90),
        ChordSlopeDegrees = FieldTable.ReadNumber(row, ChordSlope, 0, 90),
        FaceSlopeDegrees = FieldTable.ReadNumber(row, FaceSlope, 0, 90),
        AzimuthDegrees = FieldTable.ReadNumber(row, Azimuth, 0, 360),
    };
}

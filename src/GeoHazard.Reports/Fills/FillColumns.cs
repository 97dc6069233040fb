using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Fills;

/// <param name="Label">With the unit.</param>
internal sealed record FillColumn(OutputColumn Output, Phrase Label, Func<Fill, CoordinateSystem, object?> Value)
{
    public string Key => Output.Name;

    /// <summary>For people: a type or a status is given in words.</summary>
    public object? Shown(Fill fill, CoordinateSystem crs, Language language) => Key switch
    {
        "type" => FillNames.Of(fill.Type).In(language),
        "status" => FillNames.Of(fill.Status).In(language),
        _ => Value(fill, crs),
    };
}

/// <summary>A fill's properties, in the one order that every file has them.</summary>
internal static class FillColumns
{
    public static IReadOnlyList<FillColumn> All { get; } =
    [
        Text("id", "盛土番号", "Id", fill => fill.Id),
        Text("type", "種類", "Type", fill => FillNames.KeyOf(fill.Type)),
        Text("status", "判定", "Status", fill => FillNames.KeyOf(fill.Status)),
        Text("mark", "抽出", "Mark", fill => FillNames.MarkOf(fill.Status)),
        Text("reason", "理由", "Reason", fill => fill.Reason),
        Number("area_m2", null, 0, "面積 (m²)", "Area (m²)", fill => fill.Shape.AreaSquareMetres),
        Number("area_error_m2", "area_err", 0, "面積の誤差 (m²)", "Error of area (m²)", fill => fill.Shape.AreaErrorSquareMetres),
        Number("volume_m3", null, 0, "体積 (m³)", "Volume (m³)", fill => fill.Shape.VolumeCubicMetres),
        Number("volume_error_m3", "volume_err", 0, "体積の誤差 (m³)", "Error of volume (m³)", fill => fill.Shape.VolumeErrorCubicMetres),
        Number("max_depth_m", "max_depth", 1, "最大の盛土厚さ (m)", "Greatest depth (m)", fill => fill.Shape.MaxDepthMetres),
        Number("mean_depth_m", "mean_depth", 1, "平均の盛土厚さ (m)", "Mean depth (m)", fill => fill.Shape.VolumeCubicMetres / fill.Shape.AreaSquareMetres),
        Number("depth_m", null, 1, "中央の盛土厚さ (m)", "Depth at the centre (m)", fill => fill.Shape.DepthMetres),
        Number("width_m", null, 1, "中央の盛土幅 (m)", "Width at the centre (m)", fill => fill.Shape.WidthMetres),
        Number("length_m", null, 1, "最大奥行き (m)", "Length (m)", fill => fill.Shape.LengthMetres),
        Number("max_width_m", "max_width", 1, "最大幅 (m)", "Greatest width (m)", fill => fill.Shape.MaxWidthMetres),
        Number("height_m", null, 1, "盛土の高さ (m)", "Height, toe to top (m)", fill => fill.Shape.HeightMetres),
        Number("toe_m", null, 2, "最下端の標高 (m)", "Level of the toe (m)", fill => fill.Shape.ToeMetres),
        Number("top_m", null, 2, "最上端の標高 (m)", "Level of the top (m)", fill => fill.Shape.TopMetres),
        Number("base_slope_deg", "base_slope", 1, "原地盤面の勾配 α (°)", "Old slope α (°)", fill => fill.Shape.BaseSlopeDegrees),
        Number("chord_slope_deg", "chord_slp", 1, "原地盤面の勾配 θ (°)", "Old slope, toe to head, θ (°)", fill => fill.Shape.ChordSlopeDegrees),
        Number("face_slope_deg", "face_slope", 1, "のり面勾配 β (°)", "Face slope β (°)", fill => fill.Shape.FaceSlopeDegrees),
        Number("crest_width_m", "crest_wid", 1, "天端幅 (m)", "Crest width (m)", fill => fill.Shape.CrestWidthMetres),
        Number("azimuth_deg", "azimuth", 1, "滑動方向 (°)", "Direction of sliding (°)", fill => Math.Round(fill.Shape.AzimuthDegrees, 1) % 360),
        Text("confined", "両側の拘束", "Confined on both sides", fill => fill.Shape.IsConfined),
        Text("at_edge", "データの端に接する", "At the edge of the data", fill => fill.AtEdge),
        Number("significance", "signif", 1, "標高差と誤差の比", "Greatest rise, in errors", fill => fill.Evidence.Significance),
        Number("relief_change", "relief_chg", 1, "起伏の変化（平常比）", "Change of relief, against stable ground", fill => fill.Evidence.ReliefChange),
        Number("relief_lost", "relief_los", 2, "失われた起伏の割合", "Share of relief lost", fill => fill.Evidence.ReliefLost),
        Number("sharpness", null, 1, "盛り上がりの鋭さ（平常比）", "Sharpness of the rise, against stable ground", fill => fill.Evidence.Sharpness),
        Number("score_max", null, 2, "判別得点の最大", "Greatest score", fill => fill.Score?.Max),
        Number("score_mean", null, 2, "判別得点の平均", "Mean score", fill => fill.Score?.Mean),
        .. Place("", "中央", "Centre", shape => shape.Centre),
        .. Place("toe_", "末端", "Toe", shape => shape.Toe),
        .. Place("head_", "頭部", "Head", shape => shape.Head),
    ];

    /// <summary>What residents see on a map.</summary>
    public static IReadOnlyList<FillColumn> Public { get; } = Named("type", "status", "area_m2", "height_m", "max_depth_m", "base_slope_deg");

    public static FillColumn[] Named(params string[] keys) => Array.ConvertAll(keys, key => All.First(column => column.Key == key));

    private static FillColumn Text(string key, string japanese, string english, Func<Fill, object> value) =>
        new(new OutputColumn(key), new Phrase(japanese, english), (fill, _) => value(fill));

    private static FillColumn Number(string key, string? shortName, int decimals, string japanese, string english, Func<Fill, double?> value) =>
        new(new OutputColumn(key, decimals) { ShortName = shortName }, new Phrase(japanese, english), (fill, _) => value(fill));

    private static FillColumn[] Place(string prefix, string japanese, string english, Func<FillShape, Coordinate> point)
    {
        LonLat Of(Fill fill, CoordinateSystem crs) => crs.ToLonLat(point(fill.Shape).X, point(fill.Shape).Y);
        return
        [
            new(new OutputColumn(prefix + "lat", 7), new Phrase($"{japanese}の緯度", $"{english} latitude"), (fill, crs) => Of(fill, crs).Latitude),
            new(new OutputColumn(prefix + "lon", 7), new Phrase($"{japanese}の経度", $"{english} longitude"), (fill, crs) => Of(fill, crs).Longitude),
        ];
    }
}

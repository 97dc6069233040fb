using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Sites;

/// <summary>The columns of a register of sites.</summary>
internal static class SiteColumns
{
    public static TableColumn Name { get; } = new("site", "箇所番号", "危険箇所番号", "区域番号", "site_id", "箇所名", "区域名", "id", "name", "名称", "番号", "no");

    public static TableColumn Prefecture { get; } = new("prefecture", "都道府県", "都道府県名", "県名", "pref");

    public static TableColumn Pga { get; } = new("pga_gal", "最大加速度", "最大地震加速度", "加速度") { Unit = "gal" };

    public static TableColumn EndLatitude { get; } = new("end_lat", "終点緯度");

    public static TableColumn EndLongitude { get; } = new("end_lon", "終点経度");

    public static TableColumn Part { get; } = new("position", "斜面位置", "区画", "block", "位置");

    public static TableColumn Curvature { get; } = new("curvature", "平均曲率", "曲率") { Unit = "1/m" };

    public static TableColumn Length { get; } = new("length_m", "水平距離") { Unit = "m" };

    public static TableColumn Width { get; } = new("width_m", "幅", "斜面幅") { Unit = "m" };

    public static TableColumn[] Corners { get; } = [Height("nw", "左上"), Height("ne", "右上"), Height("sw", "左下"), Height("se", "右下")];

    public static TableColumn[] Cells { get; } = [.. Enumerable.Range(1, 9).Select(number => Height($"z{number}"))];

    public static TableColumn[] Heights { get; } = [.. Corners, .. Cells];

    /// <summary>Those that mean something only beside read heights. Elsewhere they are the user's own: 位置 is then an address.</summary>
    public static TableColumn[] OfBlocks { get; } = [Part, Curvature, Length, Width];

    private static TableColumn Height(string name, params string[] aliases) => new(name, [.. aliases, name + "_m"]) { Unit = "m" };
}

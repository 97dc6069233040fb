namespace GeoHazard.Reports.Publishing;

/// <summary>A base map among the 地理院タイル. The reader's browser fetches it; GeoHazard itself never does.</summary>
internal sealed record GsiTiles(string Id, string Extension, Phrase Title)
{
    /// <summary>The terms of use ask for this link beside the name of the source.</summary>
    public const string ListUrl = "https://maps.gsi.go.jp/development/ichiran.html";

    public static Phrase Credit { get; } = new("地理院タイル（国土地理院）", "GSI Tiles (Geospatial Information Authority of Japan)");

    public static GsiTiles Pale { get; } = new("pale", "png", new("淡色地図", "Pale map"));

    public static IReadOnlyList<GsiTiles> All { get; } = [Pale, new("std", "png", new("標準地図", "Standard map")), new("seamlessphoto", "jpg", new("写真", "Photographs"))];

    /// <param name="tile">As z/x/y.</param>
    public string UrlOf(string tile) => $"https://cyberjapandata.gsi.go.jp/xyz/{Id}/{tile}.{Extension}";
}

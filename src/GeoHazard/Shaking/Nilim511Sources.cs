using GeoHazard.Geodesy;

namespace GeoHazard.Shaking;

/// <summary>The 29 scenario earthquakes of 国総研資料第511号 (National Institute for Land and Infrastructure Management), from Kanto to Nankai.</summary>
internal static class Nilim511Sources
{
    public const string Name = "nilim511";

    public static IReadOnlyList<SeismicSource> All { get; } =
    [
        Point("1", "都心東部直下", 35.6519, 139.817, 12.446, 6.6),
        Point("2", "都心西部直下", 35.6649, 139.757, 12.446, 6.6),
        Point("3", "関東平野北西縁断層帯", 36.0936, 139.22, 12.942, 6.9),
        Point("4", "立川断層帯", 35.7499, 139.399, 13.357, 7.0),
        Point("5", "伊勢原断層帯", 35.4167, 139.383, 13.462, 6.7),
        Point("6", "神縄・国府津-松田断層帯", 35.2586, 139.398, 14.386, 7.1),
        Point("7", "三浦半島断層群", 35.344, 139.728, 14.405, 6.9),
        Point("8", "東京湾北部", 35.6095, 139.879, 37.789, 7.3),
        Point("9", "茨城県南部", 36.175, 139.934, 46.691, 7.3),
        Point("10", "多摩", 35.74, 139.271, 42.635, 7.3),
        Point("11", "さいたま市", 35.82457, 139.669, 5.4, 6.6),
        Point("12", "千葉市", 35.52881, 140.147, 5.4, 6.6),
        Point("13", "川崎市", 35.44308, 139.743, 6.8, 6.6),
        Point("14", "横浜市", 35.35986, 139.678, 8.0, 6.6),
        Point("15", "立川市", 35.61591, 139.459, 5.0, 6.6),
        Point("16", "羽田空港", 35.46488, 139.823, 5.7, 6.6),
        Point("17", "市原", 35.43937, 140.077, 6.2, 6.6),
        Point("18", "成田空港", 35.68139, 140.428, 5.0, 6.6),
        Point("19", "東海 S①", 34.975, 137.925, 29.503, 7.96),
        Point("20", "東海 S②", 34.725, 137.525, 29.073, 7.96),
        Point("21", "東海 D①", 34.975, 137.925, 29.503, 7.96),
        Point("22", "東海 D②", 34.725, 137.525, 25.073, 7.96),
        Point("23", "東南海-南海", 33.209, 135.879, 14.37, 8.6),
        Point("24", "東南海", 33.47, 136.101, 18.408, 8.2),
        Point("25", "南海", 33.209, 135.879, 14.37, 8.6),
        Point("26", "東海-東南海-南海①", 33.209, 135.879, 14.37, 8.7),
        Point("27", "東海-東南海-南海②", 34.725, 137.525, 25.073, 8.7),
        Point("28", "東海-東南海①", 33.47, 136.101, 18.408, 8.3),
        Point("29", "東海-東南海②", 34.725, 137.525, 25.073, 8.3),
    ];

    private static PointSource Point(string id, string name, double latitude, double longitude, double depthKm, double magnitude) =>
        new(id, name, new LonLat(longitude, latitude), depthKm, magnitude);
}

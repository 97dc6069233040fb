namespace GeoHazard.Geodesy;

/// <summary>The 19 zones of 平面直角座標系 (平成14年国土交通省告示第9号).</summary>
internal static class PlaneZones
{
    public const int Count = 19;

    private const double Scale = 0.9999;

    private static readonly (string Numeral, int Latitude, int LongitudeDegrees, int LongitudeMinutes)[] Origins =
    [
        ("I", 33, 129, 30), ("II", 33, 131, 0), ("III", 36, 132, 10), ("IV", 33, 133, 30), ("V", 36, 134, 20),
        ("VI", 36, 136, 0), ("VII", 36, 137, 10), ("VIII", 36, 138, 30), ("IX", 36, 139, 50), ("X", 40, 140, 50),
        ("XI", 44, 140, 15), ("XII", 44, 142, 15), ("XIII", 44, 144, 15), ("XIV", 26, 142, 0), ("XV", 26, 127, 30),
        ("XVI", 26, 124, 0), ("XVII", 26, 131, 0), ("XVIII", 20, 136, 0), ("XIX", 26, 154, 0),
    ];

    public static string Numeral(int zone) => Origins[zone - 1].Numeral;

    public static TransverseMercator Projection(int zone)
    {
        var origin = Origins[zone - 1];
        return new TransverseMercator(origin.Latitude, origin.LongitudeDegrees + origin.LongitudeMinutes / 60.0, Scale);
    }

    /// <summary>
    /// The zone that distorts a place least among those that serve its latitude, or null outside Japan. The legal zone
    /// follows prefecture borders and can be the neighbouring one.
    /// </summary>
    public static int? Nearest(LonLat position)
    {
        int? nearest = null;
        double leastDegrees = 2.5;
        for (int zone = 1; zone <= Count; zone++)
        {
            TransverseMercator origin = Projection(zone);
            double away = Math.Abs(position.Longitude - origin.CentralMeridian);
            if (away < leastDegrees && Math.Abs(position.Latitude - origin.OriginLatitude) < 3.5)
            {
                (nearest, leastDegrees) = (zone, away);
            }
        }

        return nearest;
    }
}

namespace GeoHazard.Geodesy;

/// <summary>The built-in coordinate systems, as data: ProjNET carries no EPSG database.</summary>
internal static class EpsgCatalog
{
    private static readonly ZoneSeries[] Series =
    [
        new(6669, Datum.Jgd2011, ZoneKind.Plane, 1, PlaneZones.Count),
        new(2443, Datum.Jgd2000, ZoneKind.Plane, 1, PlaneZones.Count),
        new(30161, Datum.Tokyo, ZoneKind.Plane, 1, PlaneZones.Count),
        new(6688, Datum.Jgd2011, ZoneKind.UtmNorth, 51, 55),
        new(3097, Datum.Jgd2000, ZoneKind.UtmNorth, 51, 55),
        new(3092, Datum.Tokyo, ZoneKind.UtmNorth, 51, 55),
        new(32601, Datum.Wgs84, ZoneKind.UtmNorth, 1, 60),
        new(32701, Datum.Wgs84, ZoneKind.UtmSouth, 1, 60),
        new(26901, Datum.Nad83, ZoneKind.UtmNorth, 1, 23),
    ];

    private enum ZoneKind
    {
        Plane,
        UtmNorth,
        UtmSouth,
    }

    public static CoordinateSystem? Find(int code)
    {
        code = HorizontalPart(code);
        if (code == WebMercatorSystem.Instance.Epsg)
        {
            return WebMercatorSystem.Instance;
        }

        foreach (Datum datum in Datum.Known)
        {
            if (datum.GeographicEpsg == code)
            {
                return new GeographicSystem(datum);
            }
        }

        foreach (ZoneSeries series in Series)
        {
            int zone = code - series.FirstCode + series.FirstZone;
            if (zone >= series.FirstZone && zone <= series.LastZone)
            {
                return series.System(zone);
            }
        }

        return null;
    }

    /// <summary>The system with these parameters, under its EPSG code if it has one. ArcGIS often leaves the code out.</summary>
    public static CoordinateSystem Identify(Datum datum, TransverseMercator projection, double metresPerUnit = 1)
    {
        foreach (ZoneSeries series in Series.Where(series => series.Datum == datum && metresPerUnit == 1))
        {
            for (int zone = series.FirstZone; zone <= series.LastZone; zone++)
            {
                if (series.Projection(zone).IsCloseTo(projection))
                {
                    return series.System(zone);
                }
            }
        }

        return new TransverseMercatorSystem($"{datum.Name} / Transverse Mercator", null, datum, projection, metresPerUnit);
    }

    /// <summary>A system in metres for work near a place: a JGD2011 plane zone in Japan, else the UTM zone.</summary>
    public static CoordinateSystem MetricSystemAt(LonLat position)
    {
        int utmZone = Math.Clamp((int)Math.Floor((position.Longitude + 180) / 6), 0, 59) + 1;
        return CoordinateSystem.FromEpsg(
            PlaneZones.Nearest(position) is int zone ? 6668 + zone : (position.Latitude >= 0 ? 32600 : 32700) + utmZone);
    }

    // Compound and three-dimensional codes add only a height system.
    private static int HorizontalPart(int code) => code switch
    {
        6667 or 6697 => 6668,
        4947 or 6696 => 4612,
        4979 => 4326,
        >= 10162 and <= 10174 => code - 10162 + 6669,
        _ => code,
    };

    private sealed record ZoneSeries(int FirstCode, Datum Datum, ZoneKind Kind, int FirstZone, int LastZone)
    {
        public TransverseMercator Projection(int zone) => Kind == ZoneKind.Plane
            ? PlaneZones.Projection(zone)
            : TransverseMercator.Utm(zone, south: Kind == ZoneKind.UtmSouth);

        public TransverseMercatorSystem System(int zone)
        {
            string name = Kind == ZoneKind.Plane
                ? $"Japan Plane Rectangular CS {PlaneZones.Numeral(zone)}"
                : $"UTM zone {zone}{(Kind == ZoneKind.UtmSouth ? 'S' : 'N')}";
            return new TransverseMercatorSystem($"{Datum.Name} / {name}", FirstCode + zone - FirstZone, Datum, Projection(zone));
        }
    }
}

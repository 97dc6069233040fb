using GeoHazard.Geodesy;
using GeoHazard.IO.Gdal;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The coordinate system that GeoTIFF keys describe, by EPSG code or by parameters.</summary>
internal static class KeyedSystem
{
    /// <summary>Null if the keys state none.</summary>
    public static CoordinateSystem? Read(GeoKeys keys, TiffFile file)
    {
        int? model = keys.Code(GeoKeys.ModelType);
        if (model != GeoKeys.GeographicModel && keys.Code(GeoKeys.ProjectedType) is int projected)
        {
            return InStatedUnit(GdalCoordinateSystem.Find(projected, file.Input.Name), keys, file);
        }

        if (model != GeoKeys.GeographicModel && ReadProjection(keys) is TransverseMercator projection && ReadDatum(keys) is Datum datum && Unit(keys) is double unit)
        {
            return EpsgCatalog.Identify(datum, projection, unit);
        }

        string citation = keys.Text(GeoKeys.ProjectedCitation);
        if (citation.StartsWith(GeoKeys.EsriPrefix, StringComparison.Ordinal))
        {
            GdalLibrary.Require($"{file.Input.Name}: its CRS is an ArcGIS definition, so it");
            return GdalCoordinateSystem.FromWkt(citation[GeoKeys.EsriPrefix.Length..]) ?? throw file.Damaged("its CRS definition cannot be read");
        }

        if (keys.Has(GeoKeys.Method) || keys.Code(GeoKeys.Projection) is not null)
        {
            throw file.NeedsGdal("its projection or datum is not built in");
        }

        if (model == GeoKeys.ProjectedModel || !(keys.Has(GeoKeys.GeographicType) || keys.Has(GeoKeys.GeodeticDatum)))
        {
            return null;
        }

        return keys.Code(GeoKeys.GeographicType) is int geographic ? GdalCoordinateSystem.Find(geographic, file.Input.Name)
            : new GeographicSystem(ReadDatum(keys) ?? throw file.NeedsGdal("its datum is not built in"));
    }

    private static double? Unit(GeoKeys keys) =>
        keys.Code(GeoKeys.LinearUnits) is int code ? GeoKeys.MetresPer(code) : keys.Real(GeoKeys.LinearUnitSize) switch { null => 1, > 0 and var size => size, _ => null };

    // A unit key overrides the unit that the EPSG code implies.
    private static CoordinateSystem InStatedUnit(CoordinateSystem system, GeoKeys keys, TiffFile file) =>
        system is TransverseMercatorSystem zone && keys.Has(GeoKeys.LinearUnits) && Unit(keys) != zone.MetresPerUnit
            ? EpsgCatalog.Identify(zone.Datum, zone.Projection, Unit(keys) ?? throw file.NeedsGdal("its unit of length is not built in"))
            : system;

    private static TransverseMercator? ReadProjection(GeoKeys keys) => keys.Code(GeoKeys.Projection) switch
    {
        >= 16001 and <= 16060 and int code => TransverseMercator.Utm(code - 16000, south: false),
        >= 16101 and <= 16160 and int code => TransverseMercator.Utm(code - 16100, south: true),
        >= 17801 and <= 17819 and int code => PlaneZones.Projection(code - 17800),
        _ when keys.Code(GeoKeys.Method) == GeoKeys.TransverseMercatorMethod
            && (keys.Real(GeoKeys.OriginLongitude) ?? keys.Real(GeoKeys.CentreLongitude)) is double meridian and >= -360 and <= 360
            && (keys.Real(GeoKeys.OriginLatitude) ?? keys.Real(GeoKeys.CentreLatitude) ?? 0) is var latitude and >= -90 and <= 90
            && (keys.Real(GeoKeys.ScaleAtOrigin) ?? keys.Real(GeoKeys.ScaleAtCentre) ?? 1) is var scale and > 0.99 and < 1.01
            && Unit(keys) is double unit =>
            new TransverseMercator(latitude, meridian, scale, unit * (keys.Real(GeoKeys.FalseEasting) ?? 0), unit * (keys.Real(GeoKeys.FalseNorthing) ?? 0)),
        _ => null,
    };

    private static Datum? ReadDatum(GeoKeys keys)
    {
        if (keys.Code(GeoKeys.AngularUnits) is not (null or GeoKeys.Degree or 9122)
            || keys.Code(GeoKeys.PrimeMeridian) is not (null or 8901) || keys.Real(GeoKeys.PrimeMeridianLongitude) is not (null or 0))
        {
            return null;
        }

        if (keys.Code(GeoKeys.GeographicType) is int system)
        {
            return (EpsgCatalog.Find(system) as GeographicSystem)?.Datum;
        }

        // The EPSG code of an older datum is that of its geographic system plus 2000.
        if (keys.Code(GeoKeys.GeodeticDatum) is int code)
        {
            return code == 1128 ? Datum.Jgd2011 : Datum.Known.FirstOrDefault(datum => datum.GeographicEpsg + 2000 == code);
        }

        string names = keys.Text(GeoKeys.GeographicCitation) + keys.Text(GeoKeys.Citation) + keys.Text(GeoKeys.ProjectedCitation);
        if (Datum.Known.FirstOrDefault(datum => names.Contains(datum.Name, StringComparison.OrdinalIgnoreCase) || names.Contains(datum.EsriName, StringComparison.OrdinalIgnoreCase))
            is Datum named)
        {
            return named;
        }

        // Unlike one on GRS 80, a datum on Bessel's ellipsoid could be anywhere.
        double? flattening = keys.Real(GeoKeys.InverseFlattening) ?? 1 / (1 - keys.Real(GeoKeys.SemiMinorAxis) / keys.Real(GeoKeys.SemiMajorAxis));
        bool modern = keys.Code(GeoKeys.Ellipsoid) is 7019 or 7030 || (keys.Real(GeoKeys.SemiMajorAxis) == Ellipsoid.Grs80.SemiMajorMetres && flattening is > 298.25 and < 298.26);
        return modern ? Datum.UnnamedGrs80 : null;
    }
}

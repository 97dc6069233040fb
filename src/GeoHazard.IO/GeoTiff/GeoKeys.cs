using GeoHazard.IO.Dems;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The keys of a GeoTIFF 1.1 key directory.</summary>
internal sealed class GeoKeys
{
    public const int ModelType = 1024, RasterType = 1025, Citation = 1026;
    public const int GeographicType = 2048, GeographicCitation = 2049, GeodeticDatum = 2050, PrimeMeridian = 2051, AngularUnits = 2054;
    public const int Ellipsoid = 2056, SemiMajorAxis = 2057, SemiMinorAxis = 2058, InverseFlattening = 2059, PrimeMeridianLongitude = 2061;
    public const int ProjectedType = 3072, ProjectedCitation = 3073, Projection = 3074, Method = 3075, LinearUnits = 3076, LinearUnitSize = 3077;
    public const int OriginLongitude = 3080, OriginLatitude = 3081, FalseEasting = 3082, FalseNorthing = 3083;
    public const int CentreLongitude = 3088, CentreLatitude = 3089, ScaleAtOrigin = 3092, ScaleAtCentre = 3093;
    public const int VerticalType = 4096, VerticalUnits = 4099;

    public const int UserDefined = 32767;
    public const int ProjectedModel = 1, GeographicModel = 2, TransverseMercatorMethod = 1, Metre = 9001, Degree = 9102;
    public const string EsriPrefix = "ESRI PE String = ";

    private readonly Dictionary<int, object> _values = [];

    public GeoKeys(TiffDirectory image)
    {
        long[] table = image.Wholes(TiffTag.GeoKeys);
        double[] reals = image.Reals(TiffTag.GeoDoubles);
        string text = image.Text(TiffTag.GeoText);
        for (int at = 4; at + 3 < table.Length; at += 4)
        {
            var (key, place, count, value) = ((int)table[at], table[at + 1], (ushort)table[at + 2], (ushort)table[at + 3]);
            if (place == 0)
            {
                _values[key] = (int)value;
            }
            else if (place == TiffTag.GeoDoubles)
            {
                _values[key] = value < reals.Length && double.IsFinite(reals[value]) ? reals[value] : throw image.File.Damaged($"GeoTIFF key {key} has no value");
            }
            else if (place == TiffTag.GeoText && value < text.Length)
            {
                _values[key] = text.Substring(value, Math.Min(count, text.Length - value)).TrimEnd('|');
            }
        }
    }

    /// <summary>Null if the key is absent, undefined or user-defined.</summary>
    public int? Code(int key) => _values.GetValueOrDefault(key) is int code and not (0 or UserDefined) ? code : null;

    public bool Has(int key) => _values.ContainsKey(key);

    public double? Real(int key) => _values.GetValueOrDefault(key) as double?;

    public string Text(int key) => _values.GetValueOrDefault(key) as string ?? "";

    /// <summary>The length of an EPSG linear unit; null for one that is not built in.</summary>
    public static double? MetresPer(int unit) => unit switch
    {
        Metre => 1,
        9002 => HeightUnits.Foot,
        9003 => HeightUnits.UsSurveyFoot,
        _ => null,
    };
}

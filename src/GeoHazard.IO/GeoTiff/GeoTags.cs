using System.Runtime.InteropServices;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The tags that give an output its position and CRS. Keys are added in ascending order, as GeoTIFF requires.</summary>
internal sealed class GeoTags
{
    private readonly List<int> _keys = [1, 1, 0, 0];
    private readonly List<double> _reals = [];
    private string _text = "";

    public static List<TagValue> Of(GridGeometry grid)
    {
        var geo = new GeoTags();
        geo.Describe(grid.Crs);
        List<TagValue> tags =
        [
            TagValue.Doubles(TiffTag.PixelScale, grid.CellWidth, grid.CellHeight, 0),
            TagValue.Doubles(TiffTag.TiePoints, 0, 0, 0, grid.West, grid.North, 0),
            TagValue.Shorts(TiffTag.GeoKeys, CollectionsMarshal.AsSpan(geo._keys)),
        ];
        if (geo._reals.Count > 0)
        {
            tags.Add(TagValue.Doubles(TiffTag.GeoDoubles, CollectionsMarshal.AsSpan(geo._reals)));
        }

        if (geo._text != "")
        {
            tags.Add(TagValue.Text(TiffTag.GeoText, geo._text));
        }

        return tags;
    }

    private void Describe(CoordinateSystem crs)
    {
        bool hasCode = crs.Epsg < GeoKeys.UserDefined;
        bool hasKeys = hasCode || crs is GeographicSystem or TransverseMercatorSystem;
        Code(GeoKeys.ModelType, !hasKeys ? GeoKeys.UserDefined : crs.IsGeographic ? GeoKeys.GeographicModel : GeoKeys.ProjectedModel);
        Code(GeoKeys.RasterType, 1);
        if (hasCode)
        {
            Code(crs.IsGeographic ? GeoKeys.GeographicType : GeoKeys.ProjectedType, crs.Epsg!.Value);
        }
        else if (crs is GeographicSystem geographic)
        {
            Describe(geographic.Datum);
        }
        else if (crs is TransverseMercatorSystem zone)
        {
            Text(GeoKeys.Citation, crs.Name);
            Describe(zone.Datum);
            Describe(zone.Projection, zone.MetresPerUnit);
        }
        else
        {
            Text(GeoKeys.ProjectedCitation, GeoKeys.EsriPrefix + crs.EsriWkt);
        }
    }

    private void Describe(Datum datum)
    {
        if (datum.GeographicEpsg > 0)
        {
            Code(GeoKeys.GeographicType, datum.GeographicEpsg);
            return;
        }

        Code(GeoKeys.GeographicType, GeoKeys.UserDefined);
        Text(GeoKeys.GeographicCitation, datum.Name);
        Code(GeoKeys.GeodeticDatum, GeoKeys.UserDefined);
        Code(GeoKeys.AngularUnits, GeoKeys.Degree);
        Code(GeoKeys.Ellipsoid, GeoKeys.UserDefined);
        Real(GeoKeys.SemiMajorAxis, datum.Ellipsoid.SemiMajorMetres);
        Real(GeoKeys.InverseFlattening, datum.Ellipsoid.InverseFlattening);
    }

    private void Describe(TransverseMercator projection, double metresPerUnit)
    {
        Code(GeoKeys.ProjectedType, GeoKeys.UserDefined);
        Code(GeoKeys.Projection, GeoKeys.UserDefined);
        Code(GeoKeys.Method, GeoKeys.TransverseMercatorMethod);
        Code(GeoKeys.LinearUnits, metresPerUnit == 1 ? GeoKeys.Metre : GeoKeys.UserDefined);
        if (metresPerUnit != 1)
        {
            Real(GeoKeys.LinearUnitSize, metresPerUnit);
        }

        Real(GeoKeys.OriginLongitude, projection.CentralMeridian);
        Real(GeoKeys.OriginLatitude, projection.OriginLatitude);
        Real(GeoKeys.FalseEasting, projection.FalseEasting / metresPerUnit);
        Real(GeoKeys.FalseNorthing, projection.FalseNorthing / metresPerUnit);
        Real(GeoKeys.ScaleAtOrigin, projection.Scale);
    }

    private void Code(int key, int value) => Add(key, 0, 1, value);

    private void Real(int key, double value)
    {
        Add(key, TiffTag.GeoDoubles, 1, _reals.Count);
        _reals.Add(value);
    }

    private void Text(int key, string value)
    {
        Add(key, TiffTag.GeoText, Encoding.UTF8.GetByteCount(value) + 1, Encoding.UTF8.GetByteCount(_text));
        _text += value + "|";
    }

    private void Add(int key, int place, int count, int value)
    {
        _keys.AddRange(key, place, count, value);
        _keys[3]++;
    }
}

using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using static GeoHazard.IO.Gdal.GdalApi;

namespace GeoHazard.IO.Gdal;

/// <summary>One layer of any vector file that GDAL reads, such as a GeoPackage.</summary>
internal static class GdalVectors
{
    private const int NoGeometry = 100;
    private const int LittleEndian = 1;

    /// <param name="wanted">The layer's name; null if there is only one.</param>
    public static void Read(string path, string? wanted, VectorLayer target)
    {
        if (!Path.Exists(path))
        {
            throw new InvalidInputException($"{path}: no such file. Check the path.");
        }

        GdalLibrary.Require($"{path}: is not GeoJSON, a Shapefile, KML or KMZ, and any other format");
        LocalOnly.CheckSources(path);
        CPLErrorReset();
        // The GML driver would otherwise leave a file of its own beside the user's.
        nint dataset = GDALOpenEx(Path.GetFullPath(path), OpenVector, 0, ["@WRITE_GFS=NO", "@DOWNLOAD_SCHEMA=NO", null], 0);
        if (dataset == 0)
        {
            throw new InvalidInputException($"{path}: is not GeoJSON, a Shapefile, KML, KMZ or a vector file that GDAL reads, or is damaged. Export it again.");
        }

        try
        {
            ReadLayer(path, OnlyLayer(path, wanted, dataset), target);
        }
        finally
        {
            GDALClose(dataset);
        }
    }

    private static nint OnlyLayer(string path, string? wanted, nint dataset)
    {
        nint[] layers = [.. Enumerable.Range(0, GDALDatasetGetLayerCount(dataset)).Select(index => GDALDatasetGetLayer(dataset, index)).Where(layer => OGR_L_GetGeomType(layer) != NoGeometry)];
        string Names(nint[] some) => string.Join(", ", some.Take(8).Select(layer => CellText.Quote(Text(OGR_L_GetName(layer)))));
        if (wanted is not null)
        {
            return Array.Find(layers, layer => Text(OGR_L_GetName(layer)).Equals(wanted, StringComparison.OrdinalIgnoreCase)) is nint named and not 0
                ? named
                : throw new InvalidInputException($"{path}: has no layer {CellText.Quote(wanted)}. Give one of {Names(layers)}.");
        }

        nint[] filled = layers.Length > 1 ? Array.FindAll(layers, layer => OGR_L_GetFeatureCount(layer, force: 1) != 0) : layers;
        return filled switch
        {
            [nint layer] => layer,
            [] => throw new InvalidInputException($"{path}: holds no layer with shapes. Give a file of points, lines or polygons."),
            _ => throw new InvalidInputException($"{path}: holds {filled.Length} layers: {Names(filled)}. Name one, as in {path}#{Text(OGR_L_GetName(filled[0]))}."),
        };
    }

    private static void ReadLayer(string path, nint layer, VectorLayer target)
    {
        // A GeoPackage marks a layer without a CRS by one of two stand-ins.
        nint system = OGR_L_GetSpatialRef(layer);
        CoordinateSystem crs = system != 0 && !Text(OSRGetName(system)).StartsWith("Undefined", StringComparison.OrdinalIgnoreCase)
            ? GdalCoordinateSystem.Of(system, path)
            : throw new InvalidInputException($"{path}: states no CRS, and none is guessed. Export it again from a GIS, with its CRS set.");
        OGR_L_ResetReading(layer);
        CPLErrorReset();
        for (nint feature; (feature = OGR_L_GetNextFeature(layer)) != 0;)
        {
            try
            {
                target.Add(ShapeOf(path, OGR_F_GetGeometryRef(feature)), crs, AttributesOf(feature));
            }
            finally
            {
                OGR_F_Destroy(feature);
            }
        }

        if (HasFailed())
        {
            throw new InvalidInputException($"{path}: GDAL cannot read all its features ({LastError()}). Copy or export it again.");
        }
    }

    private static Geometry? ShapeOf(string path, nint shape)
    {
        if (shape == 0)
        {
            return null;
        }

        nint straight = OGR_G_GetLinearGeometry(shape, 0, 0);
        try
        {
            OGR_G_FlattenTo2D(straight);
            OGR_G_CloseRings(straight);
            byte[] wkb = new byte[OGR_G_WkbSize(straight)];
            _ = OGR_G_ExportToWkb(straight, LittleEndian, wkb);
            return new WKBReader().Read(wkb);
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{path}: a shape is not a point, a line or a polygon, or has too few points. Mend it in a GIS.", error);
        }
        finally
        {
            OGR_G_DestroyGeometry(straight);
        }
    }

    private static IEnumerable<(string, string)> AttributesOf(nint feature) => Enumerable.Range(0, OGR_F_GetFieldCount(feature))
        .Select(index => (Text(OGR_Fld_GetNameRef(OGR_F_GetFieldDefnRef(feature, index))), Text(OGR_F_GetFieldAsString(feature, index))));
}

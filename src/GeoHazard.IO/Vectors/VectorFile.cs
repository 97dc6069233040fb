using System.IO.Compression;
using GeoHazard.IO.Gdal;
using GeoHazard.IO.Kml;
using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Vectors;

/// <summary>The one reader of users' vector files: GeoJSON, Shapefile, KML, KMZ, GSI's 基本項目, a zip of any of them, and through GDAL the rest.</summary>
internal static class VectorFile
{
    private static readonly string[] ZippedKinds = [".shp", ".kml", ".geojson", ".json", ".xml"];

    /// <summary>Whether a path that may be a table or a vector file is the latter.</summary>
    public static bool HasVectorName(string path) => ZippedKinds.Concat([".kmz", ".zip", ".gpkg", ".fgb", ".gdb", ".gml", ".geojsonl"]).Contains(Extension(Sheet.FileOf(path)));

    /// <summary>The layer may have no features. <c>file#name</c> picks one layer of a zip, a GeoPackage or the like.</summary>
    public static VectorLayer Read(string path, Warnings warnings)
    {
        var layer = new VectorLayer(path, warnings);
        var (file, wanted) = Sheet.SplitPath(path);
        path = Path.TrimEndingDirectorySeparator(file);
        if (Extension(path) is ".shp" or ".shx" or ".dbf" && File.Exists(path))
        {
            ShapefileReader.Read(extension => PrjFile.Sibling(path, extension) is string part ? WholeFile.Read(part) : null, path, layer, warnings);
            return layer.Finish();
        }

        byte[] bytes = Extension(path) is ".gpkg" or ".fgb" or ".gdb" or ".geojsonl" or ".geojsons" ? [] : WholeFile.Read(path);
        if (WholeFile.IsZip(bytes))
        {
            ReadZip(bytes, path, wanted, layer, warnings);
        }
        else if (!TryReadText(bytes, path, layer, warnings))
        {
            GdalVectors.Read(path, wanted, layer);
        }

        return layer.Finish();
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static bool TryReadText(byte[] bytes, string place, VectorLayer layer, Warnings warnings)
    {
        // Without the zeros, the start of UTF-16 reads as that of any other encoding.
        ReadOnlySpan<byte> start = bytes.Take(4096).Where(code => code is > (byte)' ' and < 128).ToArray();
        if (start.StartsWith("{"u8))
        {
            GeoJsonReader.Read(WholeFile.ToUtf8(bytes, place), place, layer);
            return true;
        }

        if (start.StartsWith("<"u8) && (Extension(place) == ".kml" || start.IndexOf("<kml"u8) >= 0))
        {
            KmlReader.Read(WholeFile.ToUtf8(bytes, place), place, layer, warnings);
            return true;
        }

        if (start.StartsWith("<"u8) && GsiVectorReader.Recognises(start))
        {
            GsiVectorReader.Read(WholeFile.ToUtf8(bytes, place), place, layer);
            return true;
        }

        return false;
    }

    private static void ReadZip(byte[] bytes, string path, string? wanted, VectorLayer layer, Warnings warnings)
    {
        try
        {
            using ZipArchive zip = WholeFile.OpenZip(bytes, path);
            List<ZipArchiveEntry> entries = [.. zip.Entries.Where(entry => !entry.Name.StartsWith("._", StringComparison.Ordinal) && (Extension(entry.Name) != ".xml" || GsiVectorReader.LayerOf(entry.Name) is not null))];

            // Downloads often hold the same features in several formats.
            string kind = Array.Find(ZippedKinds, kind => entries.Exists(entry => Extension(entry.Name) == kind))
                ?? throw new InvalidInputException($"{path}: holds no Shapefile, KML or GeoJSON. Unpack it and give the vector file.");
            List<ZipArchiveEntry> files = entries.FindAll(entry => Extension(entry.Name) == kind);
            string[] names = [.. files.Select(file => GsiVectorReader.LayerOf(file.Name) ?? Path.GetFileNameWithoutExtension(file.Name))];
            files = [.. files.Where((_, index) => wanted is null || names[index].Equals(wanted, StringComparison.OrdinalIgnoreCase))];
            // GSI cuts a large layer into numbered files.
            bool isOneLayer = files.Count == 1 || Extension(path) == ".kmz" || (kind == ".xml" && files.DistinctBy(file => GsiVectorReader.LayerOf(file.Name)).Count() == 1);
            if (files.Count == 0 || !isOneLayer)
            {
                throw new InvalidInputException($"{path}: holds the layer(s) {string.Join(", ", names.Distinct().Take(20).Select(CellText.Quote))}. Name one, as in {path}#NAME, or unpack it.");
            }

            foreach (ZipArchiveEntry file in files)
            {
                string place = $"{path}/{file.FullName}";
                if (kind == ".shp")
                {
                    ShapefileReader.Read(Part, place, layer, warnings);
                }
                else if (!TryReadText(WholeFile.Read(file, place), place, layer, warnings))
                {
                    throw new InvalidInputException($"{place}: is not GeoJSON or KML. Export it again.");
                }

                byte[]? Part(string extension) =>
                    entries.Find(entry => entry.FullName.Equals(file.FullName[..^4] + extension, StringComparison.OrdinalIgnoreCase)) is ZipArchiveEntry part ? WholeFile.Read(part, place) : null;
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InvalidInputException($"{path}: is a damaged or locked zip. Unpack it, or download it again.", error);
        }
    }
}

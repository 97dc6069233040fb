using System.Buffers.Binary;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;

namespace GeoHazard.IO.Vectors;

internal static class ShapefileReader
{
    public const int HeaderBytes = 100;
    public const int Signature = 9994;

    /// <param name="part">The bytes of the file with an extension such as <c>.dbf</c>, or null if it is missing.</param>
    public static void Read(Func<string, byte[]?> part, string place, VectorLayer layer, Warnings warnings)
    {
        byte[] shp = part(".shp") ?? throw new InvalidInputException($"{place}: there is no .shp file beside it. Copy all the Shapefile's files together.");
        CoordinateSystem crs = (part(".prj") is byte[] prj ? PrjFile.Parse(prj, Path.ChangeExtension(place, ".prj")) : null)
            ?? throw new InvalidInputException($"{place}: has no .prj file, so its CRS is unknown, and none is guessed. Set the CRS in a GIS and export the layer again.");
        try
        {
            DbfTable? table = part(".dbf") is byte[] dbf ? new DbfTable(dbf, part(".cpg")) : null;
            if (table is null)
            {
                warnings.Add($"{place}: has no .dbf file, so its features have no attributes.");
            }

            List<Geometry?> shapes = Geometries(shp);
            if (table is not null && table.Count != shapes.Count)
            {
                throw new InvalidInputException($"{place}: has {shapes.Count:N0} shapes and {table.Count:N0} rows of attributes. Export the layer again.");
            }

            foreach (var (index, shape) in shapes.Index().Where(record => table?.IsDeleted(record.Index) != true))
            {
                layer.Add(shape is GeometryCollection { Count: 1 } single ? single[0] : shape, crs, table?.Record(index) ?? []);
            }
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{place}: is a damaged Shapefile, or one of MultiPatch shapes. Export the layer again.", error);
        }
    }

    private static List<Geometry?> Geometries(byte[] shp)
    {
        CheckCounts(shp);
        if (shp.Length == HeaderBytes)
        {
            return [];
        }

        using var reader = Shp.OpenRead(new MemoryStream(shp), new ShapefileReaderOptions { GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes });
        List<Geometry?> shapes = [];
        while (reader.Read())
        {
            shapes.Add(reader.Geometry);
        }

        return shapes;
    }

    /// <summary>The library sets memory aside by a record's counts, so they must fit in the record first.</summary>
    private static void CheckCounts(ReadOnlySpan<byte> shp)
    {
        if (BinaryPrimitives.ReadInt32BigEndian(shp) != Signature)
        {
            throw new InvalidDataException("No Shapefile signature.");
        }

        for (ReadOnlySpan<byte> rest = shp[HeaderBytes..checked(2 * BinaryPrimitives.ReadInt32BigEndian(shp[24..]))]; !rest.IsEmpty;)
        {
            ReadOnlySpan<byte> record = rest.Slice(8, checked(2 * BinaryPrimitives.ReadInt32BigEndian(rest[4..])));
            long needed = (Count(record, 0) % 10) switch
            {
                3 or 5 => 44 + 4 * Count(record, 36) + 16 * Count(record, 40),
                8 => 40 + 16 * Count(record, 36),
                _ => 4,
            };
            bool partsFit = needed <= record.Length;
            for (int i = 0; partsFit && Count(record, 0) % 10 is 3 or 5 && i < Count(record, 36); i++)
            {
                partsFit = Count(record, 44 + 4 * i) <= Count(record, 40);
            }

            rest = partsFit ? rest[(8 + record.Length)..] : throw new InvalidDataException("A record is shorter than its counts.");
        }

        static long Count(ReadOnlySpan<byte> record, int offset) => BinaryPrimitives.ReadUInt32LittleEndian(record[offset..]);
    }
}

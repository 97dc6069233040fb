using System.Buffers.Binary;
using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;

namespace GeoHazard.IO.Vectors;

/// <summary>Writes .shp, .shx, .dbf, .prj and .cpg, with UTF-8 attributes.</summary>
internal static class ShapefileWriter
{
    private const int MostNameBytes = 10;
    private const int MostTextBytes = 254;
    private const int NumberWidth = 19;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <param name="features">All points, all lines or all polygons. With none, the file is one of polygons.</param>
    /// <param name="crs">The system to write in; by default JGD2011 longitude and latitude.</param>
    public static void Write(string path, IReadOnlyList<OutputColumn> columns, IEnumerable<OutputFeature> features, CoordinateSystem? crs = null)
    {
        List<OutputFeature> all = [.. features];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        DbfField[] fields = [.. columns.Select((column, index) => Field(UniqueName(column, names), column, [.. all.Select(feature => column.Plain(feature.Values[index]))]))];
        ShapeType type = all.Find(feature => !feature.Shape.IsEmpty)?.Shape switch
        {
            Point => ShapeType.Point,
            ILineal => ShapeType.PolyLine,
            _ => ShapeType.Polygon,
        };
        using (var writer = Shapefile.OpenWrite(path, new ShapefileWriterOptions(type, fields) { Encoding = Utf8, Projection = (crs ?? GeographicSystem.Jgd2011).EsriWkt }))
        {
            foreach (OutputFeature feature in all)
            {
                writer.Geometry = crs is null ? feature.Shape : feature.Shape.FromLonLat(crs);
                for (int i = 0; i < fields.Length; i++)
                {
                    fields[i].Value = columns[i].Plain(feature.Values[i]) is not object value ? null : fields[i] switch
                    {
                        DbfCharacterField => Cut(columns[i].Text(value), MostTextBytes),
                        DbfNumericInt64Field => (long)(double)value,
                        _ => value,
                    };
                }

                writer.Write();
            }
        }

        if (all.Count == 0)
        {
            WriteEmptyHeaders(path, type);
        }

        File.WriteAllText(Path.ChangeExtension(path, ".cpg"), "UTF-8");
    }

    // The library leaves the header's length unset when no record follows it.
    private static void WriteEmptyHeaders(string path, ShapeType type)
    {
        byte[] header = new byte[ShapefileReader.HeaderBytes];
        BinaryPrimitives.WriteInt32BigEndian(header, ShapefileReader.Signature);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(24), header.Length / 2);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(28), 1000);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(32), (int)type);
        File.WriteAllBytes(path, header);
        File.WriteAllBytes(Path.ChangeExtension(path, ".shx"), header);
    }

    private static DbfField Field(string name, OutputColumn column, object?[] values)
    {
        if (!values.All(value => value is null or (double and > -1e15 and < 1e15)) || (column.Decimals is null && values.All(value => value is null)))
        {
            return new DbfCharacterField(name, Math.Clamp(values.Select(value => Utf8.GetByteCount(column.Text(value))).DefaultIfEmpty().Max(), 1, MostTextBytes));
        }

        double[] numbers = [.. values.OfType<double>()];
        int room = NumberWidth - 2 - $"{numbers.Select(Math.Abs).DefaultIfEmpty().Max():F0}".Length;
        int decimals = column.Decimals ?? (numbers.All(double.IsInteger) ? 0 : 9);
        return decimals == 0 ? new DbfNumericInt64Field(name, NumberWidth - 1) : new DbfNumericDoubleField(name, NumberWidth, Math.Min(decimals, room));
    }

    private static string UniqueName(OutputColumn column, HashSet<string> taken)
    {
        string name = Cut(column.ShortName ?? column.Name, MostNameBytes);
        for (int number = 2; !taken.Add(name); number++)
        {
            name = Cut(column.Name, MostNameBytes - $"_{number}".Length) + $"_{number}";
        }

        return name;
    }

    private static string Cut(string text, int mostBytes)
    {
        System.Text.Unicode.Utf8.FromUtf16(text, stackalloc byte[mostBytes], out int characters, out _);
        return text[..characters];
    }
}

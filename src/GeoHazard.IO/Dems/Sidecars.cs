using System.Globalization;
using System.Text;
using System.Xml;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;

namespace GeoHazard.IO.Dems;

/// <summary>What the small files beside a raster say of it: a world file, a <c>.prj</c>, and the <c>.aux.xml</c> of GDAL and ArcGIS.</summary>
internal sealed class Sidecars
{
    private static readonly string[] Corrections = ["<SRS", "<GeoTransform", "<NoDataValue", "<Scale", "<Offset", "<UnitType"];

    private readonly InputFile _file;
    private readonly InputFile? _auxFile;
    private readonly Dictionary<string, string>? _aux;

    private Sidecars(InputFile file)
    {
        (_file, _auxFile) = (file, file.Beside(file.FileName + ".aux.xml"));
        _aux = _auxFile is null ? null : ReadAux(_auxFile);
    }

    /// <summary>The CRS of the <c>.aux.xml</c>. Like all else there it overrides the raster's own, as it does in QGIS.</summary>
    public CoordinateSystem? AuxCrs => Aux("SRS") is string wkt ? PrjFile.Parse(wkt, _auxFile!.Name) : null;

    public CoordinateSystem? Crs => AuxCrs ?? (_file.Sidecar(".prj") is InputFile prj && TextOf(prj).Trim() is { Length: > 0 } wkt ? PrjFile.Parse(wkt, prj.Name) : null);

    public double? MetresPerHeightUnit =>
        HeightUnits.Metres(Aux("UnitType")) ?? ((Aux("SRS") ?? (_file.Sidecar(".prj") is InputFile prj ? TextOf(prj) : null)) is string wkt ? VerticalUnit(wkt) : null);

    /// <summary>GDAL's six numbers: x, its change a column and a row, then y and its two.</summary>
    public double[]? AuxTransform => Aux("GeoTransform") is string text ? SixNumbers(_auxFile!, text.Replace(',', ' ')) : null;

    /// <summary>As <see cref="AuxTransform"/>. The world file itself gives the centre of the first cell.</summary>
    public double[]? WorldTransform =>
        (_file.Sidecar(".tfw") ?? _file.Sidecar(_file.Extension + "w") ?? _file.Sidecar(".wld")) is InputFile world
        && SixNumbers(world, TextOf(world).Replace(',', '.')) is [var a, var d, var b, var e, var x, var y]
            ? [x - (a + b) / 2, a, b, y - (d + e) / 2, d, e]
            : null;

    public static Sidecars Of(InputFile file) => new(file);

    /// <summary>The outer corner of the first cell, and the change in x a column and in y a row.</summary>
    public static (double X, double Y, double ColumnStep, double RowStep) Upright(InputFile file, double[] transform) =>
        Math.Abs(transform[2]) + Math.Abs(transform[4]) <= 1e-10 * Math.Abs(transform[1])
            ? (transform[0], transform[3], transform[1], transform[5])
            : throw file.Refusal("is a rotated grid. Make it north-up first, with gdalwarp or QGIS's Warp.");

    public static string TextOf(InputFile file)
    {
        byte[] bytes = file.Length <= DemLimits.SidecarBytes
            ? new byte[file.Length]
            : throw file.Refusal($"it is over the limit of {DemLimits.SidecarBytes >> 20} MiB for a file that describes a raster. Remove it, or export the raster again.");
        file.ReadAll(bytes);
        return Encoding.UTF8.GetString(WholeFile.ToUtf8(bytes, file.Name).Span);
    }

    /// <summary>The first band's NoDataValue, Scale or Offset in the <c>.aux.xml</c>.</summary>
    public double? AuxNumber(string name) => Aux(name) is string text ? Number(_auxFile!, text) : null;

    private static double Number(InputFile file, string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        ? value
        : throw file.Refusal($"{CellText.Quote(text)} is not a number. Correct it, or export the raster again.");

    private static double[] SixNumbers(InputFile file, string text) =>
        text.Split([' ', '\t', '\r', '\n', '\x1a'], StringSplitOptions.RemoveEmptyEntries) is { Length: 6 } words
            ? Array.ConvertAll(words, word => Number(file, word))
            : throw file.Refusal("it does not hold the six numbers that place a raster. Export the raster again.");

    private static double? VerticalUnit(string wkt)
    {
        if (ArcInfoPrj.Parse(wkt) is ArcInfoPrj keywords)
        {
            return keywords.MetresPerHeightUnit;
        }

        int at = wkt.IndexOf("VERT", StringComparison.Ordinal);
        WktNode? vertical = at < 0 ? null : WktNode.Parse(wkt[at..]);
        return (vertical?.Child("UNIT", "LENGTHUNIT") ?? vertical?.Child("AXIS")?.Child("LENGTHUNIT"))?.Number(1) is > 1e-4 and < 1e4 and double metres ? metres : null;
    }

    /// <summary>Most hold only statistics, and are not worth loading the XML parser for.</summary>
    private static Dictionary<string, string>? ReadAux(InputFile file) =>
        TextOf(file) is var text && Array.Exists(Corrections, tag => text.Contains(tag, StringComparison.Ordinal)) ? ParseAux(file, text) : null;

    private static Dictionary<string, string> ParseAux(InputFile file, string text)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
            Dictionary<string, string> values = [];
            for (string name = ""; reader.Read();)
            {
                name = reader.NodeType == XmlNodeType.Element ? reader.LocalName : name;
                if (reader is { NodeType: XmlNodeType.Text, Depth: <= 3 })
                {
                    values.TryAdd(name, reader.Value.Trim());
                }
            }

            return values;
        }
        catch (XmlException error)
        {
            throw new InvalidInputException($"{file.Name}, line {error.LineNumber}: it is not well-formed XML. Remove it, or export the raster again.", error);
        }
    }

    private string? Aux(string name) => _aux?.GetValueOrDefault(name);
}

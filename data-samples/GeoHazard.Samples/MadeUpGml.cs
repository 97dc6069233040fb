using System.IO.Compression;
using System.Text;
using GeoHazard.Grids;

namespace GeoHazard.Samples;

/// <summary>
/// A made-up file of GSI's 基盤地図情報 DEM. <paramref name="MeshRow"/> counts the product's meshes north from the equator and
/// <paramref name="MeshColumn"/> east from 100°E. <paramref name="HeightAt"/> takes a column and a row of the file; NaN is void.
/// </summary>
internal sealed record MadeUpGml(string Product, int MeshRow, int MeshColumn, Func<int, int, float> HeightAt)
{
    public string Datum { get; init; } = "jgd2011";

    public string Date { get; init; } = "2020-04-01";

    public string FileName => $"FG-GML-{MeshCode}-{Product}-{Date.Replace("-", "", StringComparison.Ordinal)}.xml";

    public int Width => Layout(Product).Width;

    public int Height => Layout(Product).Height;

    public double South => MeshRow / (IsTenMetre ? 12.0 : 120.0);

    public double West => 100 + MeshColumn / (IsTenMetre ? 8.0 : 80.0);

    public double North => (this with { MeshRow = MeshRow + 1 }).South;

    public double East => (this with { MeshColumn = MeshColumn + 1 }).West;

    private bool IsTenMetre => Product.StartsWith("DEM10", StringComparison.Ordinal);

    private string MeshCode => IsTenMetre
        ? $"{MeshRow / 8:00}{MeshColumn / 8:00}-{MeshRow % 8}{MeshColumn % 8}"
        : $"{MeshRow / 80:00}{MeshColumn / 80:00}-{MeshRow / 10 % 8}{MeshColumn / 10 % 8}-{MeshRow % 10}{MeshColumn % 10}";

    /// <summary>
    /// A raster's cells as files of a product such as DEM5A or DEM10B, whatever the raster's own position. The north-west
    /// corner is at 34°30′N 135°E for every product, so products overlap.
    /// </summary>
    public static IEnumerable<MadeUpGml> Cut(RasterSource heights, string product = "DEM5A")
    {
        var (width, height) = Layout(product);
        var (topRow, firstColumn) = product.StartsWith("DEM10", StringComparison.Ordinal) ? (413, 280) : (4139, 2800);
        for (int row = 0; row * height < heights.Grid.Height; row++)
        {
            for (int column = 0; column * width < heights.Grid.Width; column++)
            {
                MemoryRaster cells = heights.Load(new CellWindow(column * width, row * height, width, height));
                yield return new MadeUpGml(product, topRow - row, firstColumn + column, (x, y) => cells[x, y]);
            }
        }
    }

    public static void WriteZip(string path, IEnumerable<MadeUpGml> files)
    {
        using FileStream stream = File.Create(path);
        WriteZip(stream, files.Select(file => (file.FileName, file.ToBytes())));
    }

    /// <summary>A zip of any entries, which may be zips themselves.</summary>
    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> entries)
    {
        using var stream = new MemoryStream();
        WriteZip(stream, entries);
        return stream.ToArray();
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(ToXml());

    /// <summary>As in real files, voids before the first height and after the last are left out.</summary>
    public string ToXml()
    {
        float[] cells = [.. Enumerable.Range(0, Width * Height).Select(index => HeightAt(index % Width, index / Width))];
        int first = Math.Max(0, Array.FindIndex(cells, float.IsFinite));
        var tuples = new StringBuilder();
        foreach (float cell in cells.AsSpan(first..(Math.Max(first, Array.FindLastIndex(cells, float.IsFinite)) + 1)))
        {
            _ = float.IsNaN(cell) ? tuples.Append("データなし,-9999.\n") : tuples.Append(null, $"{(IsTenMetre ? "その他" : "地表面")},{cell:0.00}\n");
        }

        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <Dataset xmlns:gml="http://www.opengis.net/gml/3.2" xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" gml:id="Dataset1">
            <gml:description>Made-up heights, not survey data</gml:description>
            <DEM gml:id="DEM001">
            <devDate gml:id="DEM001-2"><gml:timePosition>{Date}</gml:timePosition></devDate>
            <type>{Product[3..^1]}mメッシュ（標高）</type>
            <mesh>{MeshCode.Replace("-", "", StringComparison.Ordinal)}</mesh>
            <coverage gml:id="DEM001-3">
            <gml:boundedBy><gml:Envelope srsName="fguuid:{Datum}.bl">
            <gml:lowerCorner>{South:0.#########} {West:0.#########}</gml:lowerCorner>
            <gml:upperCorner>{North:0.#########} {East:0.#########}</gml:upperCorner>
            </gml:Envelope></gml:boundedBy>
            <gml:gridDomain><gml:Grid dimension="2" gml:id="DEM001-4">
            <gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>{Width - 1} {Height - 1}</gml:high></gml:GridEnvelope></gml:limits>
            <gml:axisLabels>x y</gml:axisLabels>
            </gml:Grid></gml:gridDomain>
            <gml:rangeSet><gml:DataBlock>
            <gml:rangeParameters><gml:QuantityList uom="DEM構成点"></gml:QuantityList></gml:rangeParameters>
            <gml:tupleList>
            {tuples}</gml:tupleList>
            </gml:DataBlock></gml:rangeSet>
            <gml:coverageFunction><gml:GridFunction>
            <gml:sequenceRule order="+x-y">Linear</gml:sequenceRule>
            <gml:startPoint>{first % Width} {first / Width}</gml:startPoint>
            </gml:GridFunction></gml:coverageFunction>
            </coverage>
            </DEM>
            </Dataset>

            """;
    }

    private static (int Width, int Height) Layout(string product) => product.StartsWith("DEM5", StringComparison.Ordinal) ? (225, 150) : (1125, 750);

    private static void WriteZip(Stream stream, IEnumerable<(string Name, byte[] Bytes)> entries)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, bytes) in entries)
        {
            ZipArchiveEntry entry = zip.CreateEntry(name);
            entry.LastWriteTime = new DateTime(2020, 4, 1);
            using Stream content = entry.Open();
            content.Write(bytes);
        }
    }
}

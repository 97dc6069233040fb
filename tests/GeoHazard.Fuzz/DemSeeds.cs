using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Reports.Images;
using GeoHazard.Samples;
using Tag = BitMiracle.LibTiff.Classic.TiffTag;

namespace GeoHazard.Fuzz;

/// <summary>A small DEM in each format.</summary>
internal static class DemSeeds
{
    private const string WorldFile = "2\n0\n0\n-2\n-7999\n-37001\n";
    private const string ArcInfoPrj = "Projection TRANSVERSE\nSpheroid GRS80\nUnits METERS\nZunits FEET\nXshift 0.0\nParameters\n0.9999 /* scale\n139 50 0.0\n36 0 0.0\n0.0\n0.0\n";

    private static readonly CoordinateSystem Zone = CoordinateSystem.FromEpsg(6677);
    private static readonly Action<string> Info = Target.Command("info {}");

    public static MemoryRaster Ground { get; } = Hill(new GridGeometry(20, 18, -8000, -37000, 2, 2, Zone));

    public static byte[] PngTile(Func<int, int> valueAt) =>
        Png.Encode(256, 256, [.. Enumerable.Range(0, 256 * 256).Select(valueAt).Select(value => new Rgba((byte)(value >> 16), (byte)(value >> 8), (byte)value, 255))]);

    public static IEnumerable<Target> All() => [.. Tiffs(), .. Texts(), .. Gsi()];

    private static MemoryRaster Hill(GridGeometry grid) => new(grid, [.. Enumerable.Range(0, (int)grid.CellCount).Select(i => i % 41 == 7 ? float.NaN : i % 23 * 0.5f + i / 60)]);

    private static IEnumerable<Target> Tiffs()
    {
        var uncoded = EpsgCatalog.Identify(Datum.Tokyo, new TransverseMercator(35, 135.5, 0.9999, 1000, 2000));
        yield return new("tiff-deflate", Info, Ours(Ground, RasterCompression.Deflate));
        yield return new("tiff-zstd", Info, Ours(Hill(Ground.Grid with { Crs = uncoded }), RasterCompression.Zstd));
        yield return new("tiff-degrees", Info, Ours(Hill(new GridGeometry(20, 18, 135, 35, 1e-4, 1e-4, GeographicSystem.Jgd2011)), RasterCompression.Deflate));

        string aux = $"""
            <PAMDataset><SRS>{Zone.EsriWkt}</SRS><GeoTransform>-8000, 2, 0, -37000, 0, -2</GeoTransform>
            <PAMRasterBand band="1"><NoDataValue>-9999</NoDataValue><Scale>0.1</Scale><Offset>5</Offset><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>
            """;
        Action<string> inZone = Target.Command("info {} --dem-crs 6677");
        yield return new("tiff-lzw", inZone, ByLibTiff("wb", Compression.LZW, Predictor.HORIZONTAL), new Seed("dem.tfw", WorldFile));
        yield return new("tiff-packbits", inZone, ByLibTiff("w8", Compression.PACKBITS, Predictor.NONE), new Seed("dem.tfw", WorldFile));
        yield return new("tiff-raw", Info, ByLibTiff("w", Compression.NONE, Predictor.NONE), new Seed("dem.tif.aux.xml", aux));
    }

    private static IEnumerable<Target> Texts()
    {
        var (ascii, prj) = (new Seed("dem.asc", MadeUpText.EsriAscii(Ground)), new Seed("dem.prj", Zone.EsriWkt));
        string points = "id,x,y,z,a\n" + string.Concat(MadeUpText.Points(Ground).Take(60).Select((point, i) => $"{i + 1},{point.East},{point.North},{point.Height},1\n"));
        yield return new("ascii", Info, ascii, prj);
        yield return new("ascii-arcinfo", Info, new Seed("dem.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n0 50\n"), new Seed("dem.prj", ArcInfoPrj));
        yield return new("xyz-table", Info, new Seed("dem.csv", "name,north,east,z (m)\n\"a,b\",0,0,1\nc,0,2,\nd,2,0,3\ne,2,2,4\n"), prj);
        yield return new("xyz", Target.Command("info {} --dem-crs 6677"), new Seed("dem.xyz", points));
        yield return new("xyz-utf16", Info, new Seed("dem.txt", Encoding.Unicode.GetBytes("\uFEFF" + points)), prj);
        yield return new("lem", Info, new Seed("dem.lem", MadeUpText.Lem(Ground)), new Seed("dem.csv", MadeUpText.LemHeader(Ground.Grid)));
        yield return new(
            "mosaic", Target.Command("info {folder}"), [ascii, prj, .. Ours(Hill(new GridGeometry(20, 18, 139.7448, 35.6664, 1e-4, 1e-4, GeographicSystem.Jgd2011)), RasterCompression.Deflate)])
        { Cost = 4 };
        yield return new("zip", Info, new Seed("dem.zip", MadeUpGml.Zip(("内側.zip", MadeUpGml.Zip((ascii.Name, ascii.Bytes), (prj.Name, prj.Bytes))))));
    }

    private static IEnumerable<Target> Gsi()
    {
        var gml = new MadeUpGml("DEM5A", 4139, 2800, (column, row) => row == 70 && column is > 100 and < 180 && column != 120 ? column * 1.25f : float.NaN);
        yield return new("gml", Info, new Seed(gml.FileName, gml.ToBytes()));
        yield return new("tile-png", Info, new Seed("8_229_94.png", PngTile(i => i % 97 == 0 ? 1 << 23 : i))) { Cost = 2 };
        yield return new("tile-text", Info, new Seed("8_229_94.txt", MadeUpText.TextTile(Hill(Ground.Grid with { Width = 256, Height = 256 })))) { Cost = 4 };
    }

    private static Seed[] Ours(MemoryRaster ground, RasterCompression compression) =>
        Seed.Written("dem.tif", path => GeoTiffWriter.Write(path, ground, new GeoTiffStyle { Compression = compression, Description = "m" }, RunSettings.Default));

    /// <summary>Strips of 16-bit integers, which our own writer never makes.</summary>
    private static Seed ByLibTiff(string mode, Compression compression, Predictor predictor) => Seed.Written("dem.tif", path =>
    {
        using var tiff = Tiff.Open(path, mode);
        tiff.SetField(Tag.IMAGEWIDTH, Ground.Grid.Width);
        tiff.SetField(Tag.IMAGELENGTH, Ground.Grid.Height);
        tiff.SetField(Tag.BITSPERSAMPLE, 16);
        tiff.SetField(Tag.SAMPLESPERPIXEL, 1);
        tiff.SetField(Tag.SAMPLEFORMAT, SampleFormat.INT);
        tiff.SetField(Tag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(Tag.ROWSPERSTRIP, 7);
        tiff.SetField(Tag.COMPRESSION, compression);
        _ = predictor == Predictor.NONE || tiff.SetField(Tag.PREDICTOR, predictor);
        foreach (var (row, cells) in Ground.Cells.Chunk(Ground.Grid.Width).Index())
        {
            tiff.WriteScanline(MemoryMarshal.AsBytes(Array.ConvertAll(cells, cell => (short)cell).AsSpan()).ToArray(), row);
        }
    })[0];
}

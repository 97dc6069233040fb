using BenchmarkDotNet.Attributes;
using BitMiracle.LibTiff.Classic;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Samples;

namespace GeoHazard.Benchmarks.Kernels;

/// <summary>Our GeoTIFF reader beside LibTiff.NET (spared the predictor), on DEFLATE tiles of heights. Times are per cell.</summary>
[InProcess]
public class TiffReaders
{
    private const int Side = 4 * Tiling.DefaultTileSize, Cells = Side * Side;

    private readonly string _path = Path.GetTempFileName();
    private readonly float[] _cells = new float[Cells];

    [GlobalSetup]
    public void WriteFile() => GeoTiffWriter.Write(_path, new HillTown(Side, Side).New, new GeoTiffStyle(), RunSettings.Default);

    [GlobalCleanup]
    public void DeleteFile() => File.Delete(_path);

    [Benchmark(Baseline = true, OperationsPerInvoke = Cells)]
    public void Ours()
    {
        using RasterSource heights = GeoTiffReader.Open(_path);
        heights.Read(heights.Grid.Bounds, _cells);
    }

    [Benchmark(OperationsPerInvoke = Cells)]
    public void LibTiffNet()
    {
        Tiff.SetErrorHandler(new Silence());
        using Tiff tiff = Tiff.Open(_path, "r");
        tiff.SetField(BitMiracle.LibTiff.Classic.TiffTag.PREDICTOR, Predictor.NONE);
        byte[] block = new byte[tiff.TileSize()];
        for (int tile = 0; tile < tiff.NumberOfTiles(); tile++)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(tiff.ReadEncodedTile(tile, block, 0, block.Length));
        }
    }

    private sealed class Silence : TiffErrorHandler
    {
        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}

using System.IO.Compression;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.GeoTiff.Codecs;
using GeoHazard.Risk;
using GeoHazard.Samples;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Benchmarks.Kernels;

/// <summary>Our DEFLATE encoder beside the fastest settings of the one in .NET, on a tile of scores. Times are per cell.</summary>
[InProcess]
public class DeflateEncoders
{
    private const int Side = Tiling.DefaultTileSize, Cells = Side * Side;

    private readonly FastDeflate _ours = new();
    private readonly byte[] _packed = new byte[FastDeflate.MostBytesFor(Cells * sizeof(float))];
    private readonly byte[] _block;

    public DeflateEncoders()
    {
        var tile = new RiskTile(new HillTown(3 * Side, 3 * Side).New, new UniformShaking(400), new Stencil(2, 2), RiskLayer.Score, Side, LaneDriver.Preferred);
        var middle = new CellWindow(Side, Side, Side, Side);
        tile.Read(middle);
        tile.Compute(middle);
        _block = MemoryMarshal.AsBytes(tile.Cells(RiskLayer.Score)).ToArray();

        // Encoding leaves the block as the predictor makes it.
        BlockEncoder.OfThread.Encode(_block, new GeoTiffStyle());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cells)]
    public int Ours() => _ours.Compress(_block, _packed);

    [Benchmark(OperationsPerInvoke = Cells)]
    [Arguments(ZLibCompressionStrategy.Default)]
    [Arguments(ZLibCompressionStrategy.RunLengthEncoding)]
    [Arguments(ZLibCompressionStrategy.HuffmanOnly)]
    public void ZLibLevel1(ZLibCompressionStrategy strategy)
    {
        using var stream = new ZLibStream(new MemoryStream(_packed), new ZLibCompressionOptions { CompressionLevel = 1, CompressionStrategy = strategy });
        stream.Write(_block);
    }
}

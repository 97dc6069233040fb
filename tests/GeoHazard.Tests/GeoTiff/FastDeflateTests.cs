using System.IO.Compression;
using CsCheck;
using GeoHazard.IO.GeoTiff.Codecs;

namespace GeoHazard.Tests.GeoTiff;

public class FastDeflateTests
{
    [Fact]
    public void Zlib_reads_back_any_mix_of_runs_skewed_bytes_and_noise() =>
        Gen.Select(Gen.Int[1, 20000], Gen.Int[1, 700], Gen.Double[0.1, 60], Gen.Int).Sample((words, longestRun, spread, seed) =>
        {
            var random = new Random(seed);
            byte[] block = new byte[8 * words];
            for (int at = 0, run; at < block.Length; at += run)
            {
                run = Math.Min(block.Length - at, random.Next(3) == 0 ? random.Next(1, longestRun + 1) : 1);
                block.AsSpan(at, run).Fill((byte)(long)(Math.Log(random.NextDouble()) * spread));
            }

            Assert.True(block.SequenceEqual(Inflate(Compress(block))));
        }, seed: "0000000000001", iter: 300, threads: 1);

    [Theory]
    [InlineData(0)]
    [InlineData(255)]
    public void A_block_of_one_value_shrinks_a_hundredfold(byte value)
    {
        byte[] block = [.. Enumerable.Repeat(value, 1 << 20)];

        Assert.InRange(Compress(block).Length, 1, block.Length / 100);
        Assert.True(block.SequenceEqual(Inflate(Compress(block))));
    }

    private static byte[] Compress(byte[] block)
    {
        byte[] packed = new byte[FastDeflate.MostBytesFor(block.Length)];
        return packed[..new FastDeflate().Compress(block, packed)];
    }

    // ZLibStream verifies the checksum when it reaches the end.
    private static byte[] Inflate(byte[] packed)
    {
        using var stream = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var block = new MemoryStream();
        stream.CopyTo(block);
        return block.ToArray();
    }
}

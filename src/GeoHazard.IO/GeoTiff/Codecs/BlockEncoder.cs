using System.IO.Compression;
using GeoHazard.Grids;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>Compresses square blocks of floats or bytes. Each thread has one, and it keeps its buffers.</summary>
internal sealed class BlockEncoder
{
    private const int Side = Tiling.DefaultTileSize;
    private const int MostBytes = Side * Side * sizeof(float);

    [ThreadStatic]
    private static BlockEncoder? _ofThread;

    private readonly byte[] _scratch = new byte[Side * sizeof(float)];
    private readonly byte[] _packed = GC.AllocateUninitializedArray<byte>(FastDeflate.MostBytesFor(MostBytes));
    private FastDeflate? _deflate;
    private ZstdSharp.Compressor? _zstd;

    public static BlockEncoder OfThread => _ofThread ??= new BlockEncoder();

    /// <summary>Room for a block's samples, before they are encoded.</summary>
    public byte[] Samples { get; } = GC.AllocateUninitializedArray<byte>(MostBytes);

    public static TiffCompression TagOf(RasterCompression compression) => compression switch
    {
        RasterCompression.None => TiffCompression.None,
        RasterCompression.Zstd => TiffCompression.Zstd,
        _ => TiffCompression.Deflate,
    };

    // Classes come in runs, which differences would only break up.
    public static int PredictorOf(GeoTiffStyle style, bool isFloat) => isFloat ? 3 : style.Palette is null ? 2 : 1;

    /// <summary>Spoils <paramref name="block"/>. The result holds until this thread encodes another.</summary>
    public ReadOnlySpan<byte> Encode(Span<byte> block, GeoTiffStyle style)
    {
        if (style.Compression == RasterCompression.None)
        {
            return block;
        }

        int rowBytes = block.Length / Side;
        int predictor = PredictorOf(style, isFloat: rowBytes > Side);
        for (Span<byte> rows = block; predictor > 1 && !rows.IsEmpty; rows = rows[rowBytes..])
        {
            if (predictor == 3)
            {
                FloatPredictor.Apply(rows[..rowBytes], _scratch);
            }
            else
            {
                rows[..rowBytes].CopyTo(_scratch);
                HorizontalPredictor.Apply(_scratch.AsSpan(0, rowBytes), rows);
            }
        }

        return _packed.AsSpan(0, style.Compression == RasterCompression.Zstd ? CompressZstd(block) : Deflate(block));
    }

    private int CompressZstd(ReadOnlySpan<byte> block) => (_zstd ??= new ZstdSharp.Compressor(1)).Wrap(block, _packed);

    private int Deflate(ReadOnlySpan<byte> block)
    {
        int length = (_deflate ??= new FastDeflate()).Compress(block, _packed);
        return length <= block.Length ? length : Store(block);
    }

    /// <summary>For noise, which coding would lengthen.</summary>
    private int Store(ReadOnlySpan<byte> block)
    {
        using var packed = new MemoryStream(_packed);
        using (var stream = new ZLibStream(packed, CompressionLevel.NoCompression, leaveOpen: true))
        {
            stream.Write(block);
        }

        return (int)packed.Position;
    }
}

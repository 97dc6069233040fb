using System.Buffers;
using System.IO.Compression;
using ZstdSharp;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>The values of the TIFF tag.</summary>
internal enum TiffCompression
{
    None = 1,
    Lzw = 5,
    Deflate = 8,
    PackBits = 32773,
    Zstd = 50000,
}

internal static class Decompressor
{
    [ThreadStatic]
    private static ZstdSharp.Decompressor? _zstd;

    public static TiffCompression? Find(long tag) => tag switch
    {
        1 or 5 or 8 or 32773 or 50000 => (TiffCompression)tag,
        32946 => TiffCompression.Deflate,
        _ => null,
    };

    public static string NameOf(long tag) => tag switch
    {
        6 or 7 => "JPEG",
        34887 => "LERC",
        34925 => "LZMA",
        _ => $"number {tag}",
    };

    /// <summary>Fills <paramref name="samples"/> from a block that holds up to <paramref name="fullBytes"/>. False if it is damaged.</summary>
    public static bool TryExpand(TiffCompression compression, ArraySegment<byte> packed, Span<byte> samples, int fullBytes) => compression switch
    {
        TiffCompression.Lzw => Lzw.TryExpand(packed, samples),
        TiffCompression.PackBits => TryUnpackBits(packed, samples),
        TiffCompression.Zstd => TryExpandZstd(packed, samples, fullBytes),
        _ => TryInflate(packed, samples, fullBytes),
    };

    private static bool TryInflate(ArraySegment<byte> packed, Span<byte> samples, int fullBytes)
    {
        try
        {
            using var stream = new ZLibStream(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
            stream.ReadExactly(samples);

            // The checksum is verified only at the end of the stream.
            Span<byte> rest = stackalloc byte[4096];
            long total = samples.Length;
            for (int count = 1; count > 0 && total <= fullBytes; total += count)
            {
                count = stream.Read(rest);
            }

            return total <= fullBytes;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return false;
        }
    }

    private static bool TryExpandZstd(ReadOnlySpan<byte> packed, Span<byte> samples, int fullBytes)
    {
        byte[] whole = ArrayPool<byte>.Shared.Rent(fullBytes);
        try
        {
            bool complete = (_zstd ??= new()).Unwrap(packed, whole.AsSpan(0, fullBytes)) >= samples.Length;
            whole.AsSpan(0, samples.Length).CopyTo(samples);
            return complete;
        }
        catch (ZstdException)
        {
            return false;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(whole);
        }
    }

    // TIFF 6.0, section 9.
    private static bool TryUnpackBits(ReadOnlySpan<byte> packed, Span<byte> samples)
    {
        while (!samples.IsEmpty && packed.Length > 1)
        {
            int header = (sbyte)packed[0];
            int count = header == -128 ? 0 : Math.Min(Math.Abs(header) + 1, samples.Length);
            int used = header >= 0 ? count : Math.Min(count, 1);
            if (used >= packed.Length)
            {
                return false;
            }

            if (header >= 0)
            {
                packed.Slice(1, count).CopyTo(samples);
            }
            else
            {
                samples[..count].Fill(packed[1]);
            }

            packed = packed[(1 + used)..];
            samples = samples[count..];
        }

        return samples.IsEmpty;
    }
}

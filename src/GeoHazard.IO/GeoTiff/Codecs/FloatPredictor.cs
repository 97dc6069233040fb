using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>
/// Predictor 3 (Adobe's TIFF Technical Note 3): a row is regrouped into planes, all the most significant bytes first, and
/// each byte is stored as its difference from the one before.
/// </summary>
internal static class FloatPredictor
{
    /// <summary>Restores a row to little-endian samples. <paramref name="planes"/> is scratch space as long as the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Undo(Span<byte> row, int sampleBytes, int interleaved, Span<byte> planes)
    {
        row.CopyTo(planes);
        HorizontalPredictor.Undo(planes[..row.Length], 1, interleaved);
        int count = row.Length / sampleBytes;
        int at = 0;
        for (Span<Vector<uint>> samples = MemoryMarshal.Cast<byte, Vector<uint>>(row); sampleBytes == 4 && samples.Length >= 4; samples = samples[4..], at += Vector<byte>.Count)
        {
            var (highFirst, highSecond) = Join(new Vector<byte>(planes[at..]), new Vector<byte>(planes[(count + at)..]));
            var (lowFirst, lowSecond) = Join(new Vector<byte>(planes[(2 * count + at)..]), new Vector<byte>(planes[(3 * count + at)..]));
            samples[0] = (Vector.WidenLower(highFirst) << 16) | Vector.WidenLower(lowFirst);
            samples[1] = (Vector.WidenUpper(highFirst) << 16) | Vector.WidenUpper(lowFirst);
            samples[2] = (Vector.WidenLower(highSecond) << 16) | Vector.WidenLower(lowSecond);
            samples[3] = (Vector.WidenUpper(highSecond) << 16) | Vector.WidenUpper(lowSecond);
        }

        for (; at < count; at++)
        {
            for (int plane = 0; plane < sampleBytes; plane++)
            {
                row[(at + 1) * sampleBytes - 1 - plane] = planes[plane * count + at];
            }
        }
    }

    /// <summary>Encodes, in place, a row of float32 whose length is a whole number of byte vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(Span<byte> row, Span<byte> planes)
    {
        ReadOnlySpan<Vector<uint>> samples = MemoryMarshal.Cast<byte, Vector<uint>>(row);
        int count = row.Length / sizeof(float);
        for (int at = 0; at < count; at += Vector<byte>.Count, samples = samples[4..])
        {
            var (highFirst, highSecond) = (Vector.Narrow(samples[0] >> 16, samples[1] >> 16), Vector.Narrow(samples[2] >> 16, samples[3] >> 16));
            var (lowFirst, lowSecond) = (Vector.Narrow(samples[0], samples[1]), Vector.Narrow(samples[2], samples[3]));
            Vector.Narrow(highFirst >> 8, highSecond >> 8).CopyTo(planes[at..]);
            Vector.Narrow(highFirst, highSecond).CopyTo(planes[(count + at)..]);
            Vector.Narrow(lowFirst >> 8, lowSecond >> 8).CopyTo(planes[(2 * count + at)..]);
            Vector.Narrow(lowFirst, lowSecond).CopyTo(planes[(3 * count + at)..]);
        }

        HorizontalPredictor.Apply(planes[..row.Length], row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<ushort> First, Vector<ushort> Second) Join(Vector<byte> high, Vector<byte> low) =>
        ((Vector.WidenLower(high) << 8) | Vector.WidenLower(low), (Vector.WidenUpper(high) << 8) | Vector.WidenUpper(low));
}

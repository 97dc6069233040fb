using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>The checksum of a zlib stream (RFC 1950): the sum of the bytes, and the sum of those sums.</summary>
internal static class Adler32
{
    private const uint Modulus = 65521;

    // A lane's sum of sums stays within 32 bits for this many vectors.
    private const int MostVectors = 2048;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        long sum = 1, sumOfSums = 0;
        while (bytes.Length >= Vector<byte>.Count)
        {
            ReadOnlySpan<Vector<uint>> vectors = MemoryMarshal.Cast<byte, Vector<uint>>(bytes[..Math.Min(bytes.Length, MostVectors * Vector<byte>.Count)]);
            Vector<uint> low = new(0xFF), totals = default, running = default, placed = default;
            foreach (Vector<uint> words in vectors)
            {
                Vector<uint> fourth = words >> 24, fromThird = ((words >> 16) & low) + fourth, fromSecond = ((words >> 8) & low) + fromThird;
                totals += (words & low) + fromSecond;
                placed += fromSecond + fromThird + fourth;
                running += totals;
            }

            // A byte counts once for each byte from it to the end: whole vectors, less its place within its own.
            int length = vectors.Length * Vector<byte>.Count;
            sumOfSums += sum * length;
            for (int lane = 0; lane < Vector<uint>.Count; lane++)
            {
                sum += totals[lane];
                sumOfSums += (long)running[lane] * Vector<byte>.Count - (long)totals[lane] * sizeof(uint) * lane - placed[lane];
            }

            (sum, sumOfSums) = (sum % Modulus, sumOfSums % Modulus);
            bytes = bytes[length..];
        }

        foreach (byte value in bytes)
        {
            sumOfSums += sum += value;
        }

        return (uint)(sumOfSums % Modulus << 16 | sum % Modulus);
    }
}

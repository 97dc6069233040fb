using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>Predictor 2 (TIFF 6.0, section 14): each sample is stored as its difference from the one to its left.</summary>
internal static class HorizontalPredictor
{
    public static void Undo(Span<byte> row, int sampleBytes, int interleaved)
    {
        switch (sampleBytes)
        {
            case 1 when interleaved == 1: AccumulateBytes(row); break;
            case 1: Accumulate(row, interleaved); break;
            case 2: Accumulate(MemoryMarshal.Cast<byte, ushort>(row), interleaved); break;
            case 4: Accumulate(MemoryMarshal.Cast<byte, uint>(row), interleaved); break;
            default: Accumulate(MemoryMarshal.Cast<byte, ulong>(row), interleaved); break;
        }
    }

    /// <summary>The differences of a row of bytes whose length is a whole number of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(ReadOnlySpan<byte> row, Span<byte> differences)
    {
        int lanes = Vector<byte>.Count;
        for (int at = lanes; at < row.Length; at += lanes)
        {
            (new Vector<byte>(row[at..]) - new Vector<byte>(row[(at - 1)..])).CopyTo(differences[at..]);
        }

        (new Vector<byte>(row[1..]) - new Vector<byte>(row)).CopyTo(differences[1..]);
        differences[0] = row[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate<T>(Span<T> samples, int step)
        where T : IAdditionOperators<T, T, T>
    {
        for (int i = step; i < samples.Length; i++)
        {
            samples[i] += samples[i - step];
        }
    }

    /// <summary>A running sum in four steps a vector, each adding the vector to itself moved by twice as many lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AccumulateBytes(Span<byte> row)
    {
        Span<Vector128<byte>> vectors = MemoryMarshal.Cast<byte, Vector128<byte>>(row);
        Vector128<byte> carried = Vector128<byte>.Zero;
        foreach (ref Vector128<byte> vector in vectors)
        {
            Vector128<byte> sum = vector;
            sum += (sum.AsUInt64() << 8).AsByte();
            sum += (sum.AsUInt64() << 16).AsByte();
            sum += (sum.AsUInt64() << 32).AsByte();
            sum += Vector128.Shuffle(sum, Vector128.Create(ulong.MaxValue, 0x0707070707070707).AsByte());
            vector = sum + carried;
            carried += Vector128.Shuffle(sum, Vector128.Create((byte)15));
        }

        Accumulate(row[Math.Max(0, vectors.Length * Vector128<byte>.Count - 1)..], 1);
    }
}

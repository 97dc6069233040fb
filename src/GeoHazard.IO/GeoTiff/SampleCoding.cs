using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoHazard.IO.GeoTiff;

internal enum SampleKind
{
    Unsigned = 1,
    Signed = 2,
    Real = 3,
}

/// <summary>How stored samples become cells: <paramref name="Band"/> of the <paramref name="Interleaved"/> samples of each pixel.</summary>
internal sealed record SampleCoding(SampleKind Kind, int Bits, int Interleaved, int Band)
{
    // The largest float is a common void, and its tag is often rounded so that the two differ.
    private const float HugeVoid = 3e38f;

    public double NoData { get; init; } = double.NaN;

    public double Scale { get; init; } = 1;

    public double Offset { get; init; }

    public bool IsSupported => Kind switch
    {
        SampleKind.Real => Bits is 16 or 32 or 64,
        SampleKind.Signed => Bits is 8 or 16 or 32 or 64,
        SampleKind.Unsigned => Bits is 8 or 16 or 32 or 64 || (Bits == 1 && Interleaved == 1),
        _ => false,
    };

    /// <summary>Whether samples are cells already, so that they can be read straight into place.</summary>
    public bool IsPlainFloat => Kind == SampleKind.Real && Bits == 32 && Interleaved == 1 && Scale == 1 && Offset == 0;

    public long BytesFor(long pixels) => (pixels * Interleaved * Bits + 7) / 8;

    public void SwapByteOrder(Span<byte> samples)
    {
        switch (Bits)
        {
            case 16:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(samples), MemoryMarshal.Cast<byte, short>(samples));
                break;
            case 32:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(samples), MemoryMarshal.Cast<byte, int>(samples));
                break;
            case 64:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(samples), MemoryMarshal.Cast<byte, long>(samples));
                break;
        }
    }

    /// <summary>Converts one row of samples in the machine's byte order. Plain floats may be converted in place.</summary>
    public void ToCells(ReadOnlySpan<byte> samples, Span<float> cells)
    {
        switch (Kind, Bits)
        {
            case (SampleKind.Real, 32) when IsPlainFloat: MarkVoids(MemoryMarshal.Cast<byte, float>(samples)[..cells.Length], cells, (float)NoData); break;
            case (SampleKind.Real, 16): Convert<Half>(samples, cells, (double)(Half)NoData); break;
            case (SampleKind.Real, 32): Convert<float>(samples, cells, (float)NoData); break;
            case (SampleKind.Real, _): Convert<double>(samples, cells, NoData); break;
            case (SampleKind.Signed, 8): Convert<sbyte>(samples, cells, NoData); break;
            case (SampleKind.Signed, 16): Convert<short>(samples, cells, NoData); break;
            case (SampleKind.Signed, 32): Convert<int>(samples, cells, NoData); break;
            case (SampleKind.Signed, _): Convert<long>(samples, cells, NoData); break;
            case (_, 1): ConvertBits(samples, cells); break;
            case (_, 8): Convert<byte>(samples, cells, NoData); break;
            case (_, 16): Convert<ushort>(samples, cells, NoData); break;
            case (_, 32): Convert<uint>(samples, cells, NoData); break;
            default: Convert<ulong>(samples, cells, NoData); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkVoids(ReadOnlySpan<float> samples, Span<float> cells, float noData)
    {
        ReadOnlySpan<Vector<float>> from = MemoryMarshal.Cast<float, Vector<float>>(samples);
        Span<Vector<float>> to = MemoryMarshal.Cast<float, Vector<float>>(cells);
        for (int i = 0; i < from.Length; i++)
        {
            Vector<int> valid = Vector.AndNot(Vector.LessThan(Vector.Abs(from[i]), new Vector<float>(HugeVoid)), Vector.Equals(from[i], new Vector<float>(noData)));
            to[i] = Vector.ConditionalSelect(valid, from[i], new Vector<float>(float.NaN));
        }

        for (int i = from.Length * Vector<float>.Count; i < samples.Length; i++)
        {
            cells[i] = Math.Abs(samples[i]) < HugeVoid && samples[i] != noData ? samples[i] : float.NaN;
        }
    }

    private static void ConvertBits(ReadOnlySpan<byte> samples, Span<float> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = (samples[i / 8] >> (7 - i % 8)) & 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convert<T>(ReadOnlySpan<byte> samples, Span<float> cells, double noData)
        where T : unmanaged, INumber<T>
    {
        ReadOnlySpan<T> values = MemoryMarshal.Cast<byte, T>(samples)[Band..];
        var (step, scale, offset) = (Interleaved, Scale, Offset);
        for (int i = 0; i < cells.Length; i++)
        {
            double value = double.CreateTruncating(values[i * step]);
            cells[i] = Math.Abs(value) < HugeVoid && value != noData ? (float)(value * scale + offset) : float.NaN;
        }
    }
}

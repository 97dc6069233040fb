using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GeoHazard.IO.Gsi;

/// <summary>The <c>kind,height</c> lines of a GSI file. The height −9999 is void, whatever the kind.</summary>
internal static class TupleList
{
    private const int MostDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Returns the number of heights read.</summary>
    /// <param name="faultAt">Where the first tuple starts that is malformed or finds no cell; −1 if there is none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Parse(ReadOnlySpan<byte> text, Span<float> cells, out int faultAt)
    {
        int count = 0;
        for (int at = 0; at < text.Length; at++)
        {
            while (count < cells.Length && TryReadUsualLine(text, ref at, out float usual))
            {
                cells[count++] = usual;
            }

            if (at == text.Length || text[at] <= ' ')
            {
                continue;
            }

            // A line without its comma must not be passed over: every later height would move by one cell.
            int start = at;
            int comma = text[at..].IndexOfAny((byte)',', (byte)'\n');
            at += comma + 1;
            if (comma < 0 || text[at - 1] != ',' || count == cells.Length || !TryReadNumber(text, ref at, out double height))
            {
                faultAt = start;
                return count;
            }

            cells[count++] = height == -9999 ? float.NaN : (float)height;
        }

        faultAt = -1;
        return count;
    }

    /// <summary>Reads a short line that ends like <c>,123.45</c>, as nearly all do, without a branch for each digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadUsualLine(ReadOnlySpan<byte> text, ref int at, out float height)
    {
        const ulong Pattern = 0x30302E3030303030, ToOverflow = 0x76767F7676767676, Overflowed = 0x8080808080808080;
        height = 0;
        if (at < sizeof(ulong) || at > text.Length - 2 * Vector128<byte>.Count)
        {
            return false;
        }

        var (first, second) = (Vector128.Create(text[at..]), Vector128.Create(text[(at + Vector128<byte>.Count)..]));
        int lineEnd = IndexOf((byte)'\n', first, second), comma = IndexOf((byte)',', first, second);
        if (lineEnd == 2 * Vector128<byte>.Count)
        {
            return false;
        }

        int end = at + lineEnd - (text[at + lineEnd - 1] == '\r' ? 1 : 0), length = end - at - comma - 1;
        if (length is < 4 or > 7)
        {
            return false;
        }

        // The last eight bytes, less the pattern "00000.00", with those before the number cleared: each must then be a digit's value.
        ulong digits = (BinaryPrimitives.ReadUInt64LittleEndian(text[(end - sizeof(ulong))..]) ^ Pattern) & (ulong.MaxValue << 8 * (sizeof(ulong) - length));
        if ((((digits + ToOverflow) | digits) & Overflowed) != 0)
        {
            return false;
        }

        // The whole metres move over the point, and neighbouring digits are then joined in pairs, fours and eights.
        digits = (digits & 0xFFFF000000000000) | (digits << 24 >> 16);
        digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
        digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
        height = (float)((int)(digits * 10000 + (digits >> 32)) / 100.0);
        at += lineEnd + 1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(byte wanted, Vector128<byte> first, Vector128<byte> second) => BitOperations.TrailingZeroCount(
        Vector128.Equals(first, Vector128.Create(wanted)).ExtractMostSignificantBits() | Vector128.Equals(second, Vector128.Create(wanted)).ExtractMostSignificantBits() << 16);

    // Both the digits and the power of ten are exact doubles, so their quotient is the correctly rounded value.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadNumber(ReadOnlySpan<byte> text, ref int at, out double value)
    {
        bool negative = at < text.Length && text[at] == '-';
        at += negative ? 1 : 0;
        long digits = 0;
        int whole = ReadDigits(text, ref at, ref digits);
        int decimals = 0;
        if (at < text.Length && text[at] == '.')
        {
            at++;
            decimals = ReadDigits(text, ref at, ref digits);
        }

        value = (negative ? -digits : digits) / PowersOfTen[Math.Min(decimals, MostDigits)];
        return whole + decimals is > 0 and <= MostDigits && (at == text.Length || text[at] <= ' ');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<byte> text, ref int at, ref long digits)
    {
        int start = at;
        for (; at < text.Length && (uint)(text[at] - '0') <= 9; at++)
        {
            digits = digits * 10 + (text[at] - '0');
        }

        return at - start;
    }
}

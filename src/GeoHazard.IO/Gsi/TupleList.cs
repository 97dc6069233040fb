using System.Runtime.CompilerServices;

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
            if (text[at] <= ' ')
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

using System.Runtime.CompilerServices;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>TIFF 6.0, section 13. Each string in the table has been written already, so an entry is just a place in the output.</summary>
internal static class Lzw
{
    private const int Clear = 256, End = 257, FirstFree = 258, TableSize = 4096;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryExpand(ReadOnlySpan<byte> packed, Span<byte> output)
    {
        // Entry n runs from starts[n] up to and including starts[n + 1].
        Span<int> starts = stackalloc int[TableSize + 1];
        int next = FirstFree, codeBits = 9, heldBits = 0, read = 0, written = 0;
        uint held = 0;
        while (written < output.Length)
        {
            for (; heldBits < codeBits; heldBits += 8)
            {
                if (read == packed.Length)
                {
                    return false;
                }

                held = (held << 8) | packed[read++];
            }

            heldBits -= codeBits;
            int code = (int)(held >> heldBits) & ((1 << codeBits) - 1);
            if (code == Clear)
            {
                (next, codeBits) = (FirstFree, 9);
                continue;
            }

            if (code == End || code >= next)
            {
                return false;
            }

            if (next <= TableSize)
            {
                starts[next++] = written;
                codeBits += next == 1 << codeBits && codeBits < 12 ? 1 : 0;
            }

            if (code < Clear)
            {
                output[written++] = (byte)code;
                continue;
            }

            // The newest entry ends with the byte that this copy writes first, so the copy must run forwards.
            int end = Math.Min(output.Length, written + starts[code + 1] - starts[code] + 1);
            for (int from = starts[code]; written < end;)
            {
                output[written++] = output[from++];
            }
        }

        return true;
    }
}

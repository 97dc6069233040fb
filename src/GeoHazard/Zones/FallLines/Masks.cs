using System.Numerics;

namespace GeoHazard.Zones.FallLines;

/// <summary>Morphology on masks of zeros and ones. Each pass spoils one cell at the buffer's edge, which a margin absorbs.</summary>
internal static class Masks
{
    /// <summary>Fills slits and holes up to twice <paramref name="cells"/> wide. A straight edge stays where it is.</summary>
    public static void Close(Span<byte> mask, int width, int cells, Span<byte> scratch)
    {
        for (int pass = 0; pass < 2 * cells; pass++)
        {
            Spread(mask, width, scratch, grow: pass < cells);
        }
    }

    /// <summary>Adds each cell's eight neighbours.</summary>
    public static void Grow(Span<byte> mask, int width, Span<byte> scratch) => Spread(mask, width, scratch, grow: true);

    private static void Spread(Span<byte> mask, int width, Span<byte> scratch, bool grow)
    {
        Combine(mask, scratch[..mask.Length], 1, grow);
        Combine(scratch[..mask.Length], mask, width, grow);
    }

    private static void Combine(ReadOnlySpan<byte> from, Span<byte> to, int offset, bool grow)
    {
        from.CopyTo(to);
        int index = offset;
        for (; index + offset + Vector<byte>.Count <= from.Length; index += Vector<byte>.Count)
        {
            Vector<byte> before = new(from[(index - offset)..]), here = new(from[index..]), after = new(from[(index + offset)..]);
            (grow ? before | here | after : before & here & after).CopyTo(to[index..]);
        }

        for (; index + offset < from.Length; index++)
        {
            to[index] = (byte)(grow ? from[index - offset] | from[index] | from[index + offset] : from[index - offset] & from[index] & from[index + offset]);
        }
    }
}

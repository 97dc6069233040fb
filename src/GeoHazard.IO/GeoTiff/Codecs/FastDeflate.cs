using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>
/// A zlib stream (RFC 1950, 1951) of literals and runs only. Terrain after a predictor has almost no other repeats, and the
/// search for them is what makes a general encoder slow. The DeflateEncoders benchmark measures both.
/// </summary>
internal sealed class FastDeflate
{
    private const int EndOfBlock = 256, Symbols = 286;
    private const int Word = sizeof(ulong), MostRunWords = 32;
    private const ulong EveryByte = 0x0101010101010101;

    // The code is fitted to one stretch in nine. An odd number meets each byte plane of a row equally often.
    private const int StretchWords = 64, StretchesApart = 9;

    private readonly HuffmanCode _code = new(Symbols);
    private readonly int[] _counts = new int[Symbols];
    private readonly (uint Bits, int Length)[] _runs = new (uint, int)[MostRunWords + 1];

    /// <summary>The room that <see cref="Compress"/> needs.</summary>
    public static int MostBytesFor(int length) => length / Word * HuffmanCode.MostBits + 256;

    /// <summary>Compresses a block whose length is a multiple of 8, and returns the stream's length.</summary>
    public unsafe int Compress(ReadOnlySpan<byte> block, Span<byte> packed)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(block.Length % Word, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(packed.Length, MostBytesFor(block.Length));
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<byte, ulong>(block);
        FitCode(words);
        fixed (byte* start = packed)
        {
            BitWriter writer = WriteWords(words, WriteHeader(new BitWriter(start)));
            writer.Put(_code.Codes[EndOfBlock], _code.Lengths[EndOfBlock]);
            writer.Put(0, 7);
            int length = (int)(writer.Next - start);
            BinaryPrimitives.WriteUInt32BigEndian(packed[length..], Adler32.Of(block));
            return length + sizeof(uint);
        }
    }

    /// <summary>The symbol and extra bits for a match of 8 to 256 bytes (RFC 1951, 3.2.5).</summary>
    private static (int Symbol, int Extra, int ExtraBits) MatchOf(int bytes)
    {
        int past = bytes - 3, extraBits = BitOperations.Log2((uint)past) - 2;
        return (EndOfBlock + 1 + 4 * extraBits + (past >> extraBits), past & ((1 << extraBits) - 1), extraBits);
    }

    /// <summary>How many words from <paramref name="at"/> on only repeat the byte before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RunAt(ReadOnlySpan<ulong> words, int at, ulong repeated)
    {
        int run = 1;
        while (run < MostRunWords && at + run < words.Length && words[at + run] == repeated)
        {
            run++;
        }

        return run;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FitCode(ReadOnlySpan<ulong> words)
    {
        Span<int> counts = _counts;
        counts.Clear();
        for (int start = 1; start < words.Length; start += StretchesApart * StretchWords)
        {
            for (int at = start, end = Math.Min(start + StretchWords, words.Length); at < end; at++)
            {
                if (words[at] == (words[at - 1] >> 56) * EveryByte)
                {
                    int run = RunAt(words[..end], at, words[at]);
                    counts[MatchOf(run * Word).Symbol]++;
                    at += run - 1;
                    continue;
                }

                foreach (byte literal in MemoryMarshal.AsBytes(words.Slice(at, 1)))
                {
                    counts[literal]++;
                }
            }
        }

        _code.Fit(counts);
        for (int run = 1; run <= MostRunWords; run++)
        {
            // The last bit is the code of the only distance, 1.
            var (symbol, extra, extraBits) = MatchOf(run * Word);
            _runs[run] = ((uint)(_code.Codes[symbol] | extra << _code.Lengths[symbol]), _code.Lengths[symbol] + extraBits + 1);
        }
    }

    /// <summary>One last block with its own code (RFC 1951, 3.2.7), whose lengths take four bits each.</summary>
    private BitWriter WriteHeader(BitWriter writer)
    {
        const int ZlibFastest = 0x0178, LastDynamicBlock = 0b101, Distances = 2, LengthSymbols = 19, RepeatSymbols = 3;
        writer.Put(ZlibFastest, 16);
        writer.Put(LastDynamicBlock, 3);
        writer.Put(Symbols - 257, 5);
        writer.Put(Distances - 1, 5);
        writer.Put(LengthSymbols - 4, 4);
        for (int i = 0; i < LengthSymbols; i++)
        {
            writer.Put(i < RepeatSymbols ? 0u : 4, 3);
        }

        for (int symbol = 0; symbol < Symbols + Distances; symbol++)
        {
            writer.Put(HuffmanCode.Reversed(symbol < Symbols ? _code.Lengths[symbol] : 1, 4), 4);
        }

        return writer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe BitWriter WriteWords(ReadOnlySpan<ulong> words, BitWriter start)
    {
        // A local copy stays in registers.
        BitWriter writer = start;
        fixed (ushort* codes = _code.Codes)
        fixed (byte* lengths = _code.Lengths)
        fixed (ulong* first = words)
        {
            ulong repeated = words.IsEmpty ? 0 : ~words[0];
            for (int at = 0; at < words.Length; at++)
            {
                if (first[at] == repeated)
                {
                    int run = RunAt(words, at, repeated);
                    writer.Put(_runs[run].Bits, _runs[run].Length);
                    at += run - 1;
                    continue;
                }

                byte* literals = (byte*)(first + at);
                PutFour(ref writer, literals, codes, lengths);
                PutFour(ref writer, literals + 4, codes, lengths);
                repeated = literals[7] * EveryByte;
            }
        }

        BitWriter end = writer;
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void PutFour(ref BitWriter writer, byte* literals, ushort* codes, byte* lengths)
    {
        writer.Add(codes[literals[0]], lengths[literals[0]]);
        writer.Add(codes[literals[1]], lengths[literals[1]]);
        writer.Add(codes[literals[2]], lengths[literals[2]]);
        writer.Put(codes[literals[3]], lengths[literals[3]]);
    }

    private unsafe struct BitWriter(byte* start)
    {
        /// <summary>The first byte that is not yet full.</summary>
        public byte* Next = start;

        private ulong _bits;
        private int _count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ulong bits, int length)
        {
            _bits |= bits << _count;
            _count += length;
        }

        /// <summary>Adds bits and writes all that are held. Storing eight bytes, full or not, needs no branch.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Put(ulong bits, int length)
        {
            Add(bits, length);
            Unsafe.WriteUnaligned(Next, _bits);
            Next += (uint)_count >> 3;
            _bits >>= _count & ~7;
            _count &= 7;
        }
    }
}

namespace GeoHazard.IO.GeoTiff.Codecs;

/// <summary>A canonical Huffman code (RFC 1951, 3.2.2) in which every symbol has a code, however rare.</summary>
internal sealed class HuffmanCode(int symbols)
{
    /// <summary>Four codes and a part byte then fit in 64 bits.</summary>
    public const int MostBits = 14;

    private const int SymbolBits = 9;

    private readonly int[] _sorted = new int[symbols];
    private readonly int[] _weights = new int[2 * symbols];
    private readonly int[] _depths = new int[2 * symbols];

    /// <summary>With their bits reversed, as DEFLATE writes them.</summary>
    public ushort[] Codes { get; } = new ushort[symbols];

    public byte[] Lengths { get; } = new byte[symbols];

    /// <param name="counts">How often each symbol comes; each under four million.</param>
    public void Fit(ReadOnlySpan<int> counts)
    {
        int total = 0;
        for (int symbol = 0; symbol < symbols; symbol++)
        {
            _sorted[symbol] = counts[symbol] << SymbolBits | symbol;
            total += counts[symbol];
        }

        Array.Sort(_sorted);

        // Counting rare symbols as less rare shortens the longest code.
        int leastCount = 1 + (total >> MostBits);
        while (!TryFindLengths(leastCount))
        {
            leastCount *= 2;
        }

        AssignCodes();
    }

    /// <summary>Leaves come sorted and joined nodes arise sorted, so the two lightest are always at the heads of the two lists.</summary>
    private bool TryFindLengths(int leastCount)
    {
        for (int i = 0; i < symbols; i++)
        {
            _weights[i] = Math.Max(leastCount, _sorted[i] >> SymbolBits);
        }

        int root = 2 * symbols - 2;
        for (int node = symbols, leaf = 0, joined = symbols; node <= root; node++)
        {
            _weights[node] = 0;
            for (int child = 0; child < 2; child++)
            {
                int lightest = leaf < symbols && (joined == node || _weights[leaf] <= _weights[joined]) ? leaf++ : joined++;
                _weights[node] += _weights[lightest];
                _depths[lightest] = node;
            }
        }

        // Until here, each node's entry held its parent.
        _depths[root] = 0;
        for (int node = root - 1; node >= 0; node--)
        {
            _depths[node] = _depths[_depths[node]] + 1;
            if (_depths[node] > MostBits)
            {
                return false;
            }
        }

        for (int i = 0; i < symbols; i++)
        {
            Lengths[_sorted[i] & ((1 << SymbolBits) - 1)] = (byte)_depths[i];
        }

        return true;
    }

    private void AssignCodes()
    {
        for (int length = 1, code = 0; length <= MostBits; length++, code <<= 1)
        {
            for (int symbol = 0; symbol < symbols; symbol++)
            {
                if (Lengths[symbol] == length)
                {
                    Codes[symbol] = Reversed(code++, length);
                }
            }
        }
    }

    public static ushort Reversed(int code, int length)
    {
        int reversed = 0;
        for (int bit = 0; bit < length; bit++)
        {
            reversed = reversed << 1 | (code >> bit & 1);
        }

        return (ushort)reversed;
    }
}

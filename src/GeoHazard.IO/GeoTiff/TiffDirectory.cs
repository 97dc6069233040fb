using System.Text;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The tags of one image. A value is read from the file when asked for.</summary>
internal sealed class TiffDirectory
{
    private const int MostEntries = 4096;
    private const int MostValues = 1 << 23;

    private readonly Dictionary<int, Entry> _entries = [];

    public TiffDirectory(TiffFile file, long offset)
    {
        File = file;
        int word = file.OffsetBytes;
        int countBytes = word == 8 ? 8 : 2;
        int entryBytes = 4 + 2 * word;
        long count = file.Whole(file.Read(offset, countBytes));
        if (offset == 0 || count is < 1 or > MostEntries)
        {
            throw file.Damaged("it has no list of tags, as when writing it was interrupted");
        }

        byte[] table = file.Read(offset + countBytes, count * entryBytes + word);
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<byte> entry = table.AsSpan(i * entryBytes, entryBytes);
            _entries[(int)file.Whole(entry[..2])] = new Entry((TiffType)file.Whole(entry[2..4]), file.Whole(entry.Slice(4, word)), entry[(4 + word)..].ToArray());
        }

        Next = file.Whole(table.AsSpan(table.Length - word));
    }

    public TiffFile File { get; }

    public long Next { get; }

    public bool Has(int tag) => _entries.ContainsKey(tag);

    public long Whole(int tag, long absent) => Wholes(tag) is [long first, ..] ? first : absent;

    public long[] Wholes(int tag)
    {
        byte[] bytes = Bytes(tag, out int size);
        long[] values = new long[bytes.Length / size];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = File.Whole(bytes.AsSpan(i * size, size));
        }

        return values;
    }

    public double[] Reals(int tag)
    {
        long[] bits = Wholes(tag);
        double[] values = new double[bits.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _entries[tag].Type switch
            {
                TiffType.Double => BitConverter.Int64BitsToDouble(bits[i]),
                TiffType.Float => BitConverter.UInt32BitsToSingle((uint)bits[i]),
                _ => bits[i],
            };
        }

        return values;
    }

    public string Text(int tag) => Encoding.UTF8.GetString(Bytes(tag, out _)).TrimEnd('\0');

    private byte[] Bytes(int tag, out int size)
    {
        size = 1;
        if (!_entries.TryGetValue(tag, out Entry? entry))
        {
            return [];
        }

        size = entry.Type switch
        {
            TiffType.Byte or TiffType.Text => 1,
            TiffType.Short => 2,
            TiffType.Long or TiffType.Float => 4,
            TiffType.Double or TiffType.Long8 => 8,
            _ => throw File.Damaged($"tag {tag} has type {(int)entry.Type}"),
        };
        if (entry.Count is < 0 or > MostValues)
        {
            throw File.Input.Refusal($"tag {tag} lists {(ulong)entry.Count:N0} values, over the limit of {MostValues:N0}. Export it with larger tiles, or in parts.");
        }

        int length = (int)entry.Count * size;
        return length <= entry.Value.Length ? entry.Value[..length] : File.Read(File.Whole(entry.Value), length);
    }

    /// <param name="Value">The values if they fit, else their offset.</param>
    private sealed record Entry(TiffType Type, long Count, byte[] Value);
}

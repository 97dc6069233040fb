using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace GeoHazard.IO.Vectors;

/// <summary>A Shapefile's attributes as text. The library's reader needs the encoding beforehand, which Japanese files seldom state rightly.</summary>
internal sealed class DbfTable
{
    private const int DescriptorBytes = 32;

    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int _recordBytes;
    private readonly Encoding _encoding;
    private readonly List<(string Name, char Type, int Offset, int Length)> _fields = [];

    public DbfTable(byte[] bytes, byte[]? codePageFile)
    {
        _bytes = bytes;
        Count = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(4));
        _start = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8));
        _recordBytes = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(10));
        List<int> descriptors = [.. Enumerable.Range(1, _start / DescriptorBytes - 1).Select(index => index * DescriptorBytes).TakeWhile(at => bytes[at] != '\r')];
        _encoding = Stated(codePageFile) ?? Detected([.. descriptors.SelectMany(at => bytes[at..(at + 11)]), .. bytes.AsSpan(_start)]);
        int offset = 1;
        foreach (int at in descriptors)
        {
            _fields.Add((Text(at, 11), (char)bytes[at + 11], offset, bytes[at + 16]));
            offset += bytes[at + 16];
        }

        if (offset > _recordBytes || _start + (long)Count * _recordBytes > bytes.Length)
        {
            throw new InvalidDataException("The .dbf file is cut short.");
        }
    }

    public int Count { get; }

    public bool IsDeleted(int index) => _bytes[_start + index * _recordBytes] == '*';

    public IEnumerable<(string, string)> Record(int index) => _fields.Select(field =>
    {
        string text = Text(_start + index * _recordBytes + field.Offset, field.Length);

        // Numbers are padded with zeros, and a null one is stars.
        return (field.Name, field.Type is 'N' or 'F' ? (text.Contains('.') && !text.AsSpan().ContainsAny('e', 'E') ? text.TrimEnd('0').TrimEnd('.') : text.Trim('*')) : text);
    });

    /// <summary>Null for UTF-8 and CP932 too: the bytes tell those two apart more reliably than the label does.</summary>
    private static Encoding? Stated(byte[]? codePageFile)
    {
        string name = Encoding.ASCII.GetString(codePageFile ?? []).Trim();
        Encoding? stated = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page) && page is > 0 and < 65536
            ? CodePagesEncodingProvider.Instance.GetEncoding(page)
            : name.Equals("ISO-8859-1", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : CodePagesEncodingProvider.Instance.GetEncoding(name);
        return stated?.CodePage == 932 ? null : stated;
    }

    // A writer may cut a UTF-8 value in the middle of a character, so a few faults are allowed.
    private static Encoding Detected(byte[] text)
    {
        string decoded = Encoding.UTF8.GetString(text);
        return 4L * decoded.Count('\uFFFD') <= decoded.Count(letter => !char.IsAscii(letter)) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(932)!;
    }

    private string Text(int start, int length)
    {
        ReadOnlySpan<byte> bytes = _bytes.AsSpan(start, length);
        return _encoding.GetString(bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes).Trim().TrimEnd('\uFFFD');
    }
}

using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;
using GeoHazard.Samples;

namespace GeoHazard.Fuzz;

/// <summary>Damages a file as disks, editors and other programs do. One seed always gives the same damage.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "-1", "1", "2", "0.5", "90", "-90", "180", "360", "1e-9", "1e-300", "5e-324", "1e9", "1e38", "1e308", "-1e308", "1e999", "NaN", "Infinity", "255", "65536",
        "46341", "2147483647", "2147483648", "-2147483648", "4294967296", "9223372036854775807", "99999999999999999999999", "-9999", "", "１２", "1,5", "1.2.3", "null", "\"1\"", "[]", "{}", "true",
    ];

    private static readonly string[] Marks = ["\0", "\n", "\r", "\t", " ", ",", ";", "\"", "'", "<", ">", "&", "[", "]", "{", "}", "\\", "/", "-", ".", "e", "#", "\uFEFF", "　", "\\ud800", "&#0;"];

    private static readonly uint[] Words = [0, 1, 2, 3, 8, 16, 32, 64, 0x7F, 0xFF, 0x100, 0x7FFF, 0xFFFF, 0x10000, 0x1000000, 0x7FF00000, 0x7FF80000, 0x7FEFFFFF, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF];

    private readonly Random _random = new(seed);

    public int Pick(int count) => _random.Next(count);

    public byte[] Damage(byte[] bytes)
    {
        // Checksums would stop most damage at the door, so it is mostly done beneath them.
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] && Pick(3) > 0)
        {
            return DamageEntry(bytes);
        }

        bool isText = !bytes.AsSpan().Contains((byte)0);
        for (int count = 1 + Pick(2) * Pick(4); count > 0 && bytes.Length > 0; count--)
        {
            bytes = Pick(4) == 0 ? Splice(bytes) : isText ? DamageText(bytes) : DamageBinary([.. bytes]);
        }

        return bytes is [0x89, (byte)'P', ..] && Pick(3) > 0 ? WithPngChecksums(bytes) : bytes;
    }

    private static byte[] WithPngChecksums(byte[] png)
    {
        for (int at = 8, length; at + 12 <= png.Length && (length = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(at))) >= 0 && length <= png.Length - at - 12; at += length + 12)
        {
            BinaryPrimitives.WriteUInt32BigEndian(png.AsSpan(at + 8 + length), Crc32.HashToUInt32(png.AsSpan(at + 4, length + 4)));
        }

        return png;
    }

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex("""
        "[^"\n]*"|\[[^][]*\]|<[^<>]*>|[^\s,"<>]+|.*\n
        """)]
    private static partial Regex Piece();

    private T OneOf<T>(T[] items) => items[Pick(items.Length)];

    /// <summary>Headers and trailers hold the structure, so most places are near an end.</summary>
    private int Place(int length) => Pick(4) switch { 0 => Pick(length), 1 => length - 1 - Pick(Math.Min(length, 400)), _ => Pick(Math.Min(length, Pick(2) == 0 ? 300 : 1500)) };

    private byte[] Splice(byte[] bytes)
    {
        int start = Place(bytes.Length);
        int end = Math.Min(bytes.Length, start + 1 + Pick(1 << Pick(9)));
        return Pick(4) switch
        {
            0 => bytes[..start],
            1 => [.. bytes[..start], .. bytes[end..]],
            2 => [.. bytes[..end], .. Enumerable.Repeat(bytes[start..end], 1 << Pick(11)).SelectMany(copy => copy), .. bytes[end..]],
            _ => [.. bytes[..start], .. Encoding.UTF8.GetBytes(OneOf(Marks)), .. bytes[start..]],
        };
    }

    private byte[] DamageText(byte[] bytes)
    {
        string text = Encoding.Latin1.GetString(bytes);
        Regex pattern = Pick(3) > 0 ? Number() : Piece();
        Match Any() => pattern.Match(text, Place(text.Length));
        Match old = Any();
        byte[] replacement = Pick(4) == 0 ? Encoding.Latin1.GetBytes(Any().Value) : Encoding.UTF8.GetBytes(OneOf(Numbers));
        return [.. bytes[..old.Index], .. replacement, .. bytes[(old.Index + old.Length)..]];
    }

    private byte[] DamageBinary(byte[] bytes)
    {
        int at = Place(bytes.Length);
        if (Pick(3) == 0)
        {
            bytes[at] ^= (byte)(Pick(2) == 0 ? 1 << Pick(8) : Pick(256));
            return bytes;
        }

        byte[] word = BitConverter.GetBytes(OneOf(Words))[..(Pick(2) == 0 ? 2 : 4)];
        word.AsSpan(0, Pick(3) == 0 ? word.Length : 0).Reverse();
        at &= ~1;
        word.AsSpan(0, Math.Min(word.Length, bytes.Length - at)).CopyTo(bytes.AsSpan(at));
        return bytes;
    }

    private byte[] DamageEntry(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        int victim = Pick(zip.Entries.Count);
        return MadeUpGml.Zip(zip.Entries.Select((entry, index) =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return (entry.FullName, index == victim ? Damage(content.ToArray()) : content.ToArray());
        }));
    }
}

using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using System.Xml;

namespace GeoHazard.IO.Tables;

/// <summary>Opens the tables and vector files that are read whole, within the limits that they share.</summary>
internal static class WholeFile
{
    public const int MostBytes = 256 << 20;
    public const int MostZipEntries = 10_000;

    // A workbook's XML is several times larger than the same table as text, and is read as a stream.
    public const long MostUnzippedBytes = 1L << 30;

    // Libraries that read legacy code pages look them up by number.
    static WholeFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Cp932 => Encoding.GetEncoding(932, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    public static byte[] Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidInputException(Directory.Exists(path) ? $"{path}: is a folder. Give a file." : $"{path}: no such file. Check the path.");
        }

        // Excel holds an open file for writing, and users seldom close it first.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Read(stream, stream.CanSeek ? stream.Length : 0, path);
    }

    public static byte[] Read(ZipArchiveEntry entry, string place)
    {
        using Stream stream = entry.Open();
        return Read(stream, entry.Length, place);
    }

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    public static ZipArchive OpenZip(byte[] bytes, string place)
    {
        var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read, leaveOpen: false, Encoding.GetEncoding(932));
        return zip.Entries.Count <= MostZipEntries && zip.Entries.Sum(entry => (double)(ulong)entry.Length) <= MostUnzippedBytes
            ? zip
            : throw new InvalidInputException($"{place}: unpacks to more than the limit of {MostUnzippedBytes >> 20} MiB or {MostZipEntries:N0} files. Split it.");
    }

    /// <summary>A DTD is passed over, so no entity is expanded or fetched.</summary>
    public static XmlReader OpenXml(string text) =>
        XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true });

    /// <summary>Text in UTF-8, UTF-16 or CP932, as UTF-8 with no byte-order mark.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(byte[] bytes, string place)
    {
        try
        {
            ReadOnlyMemory<byte> text = EncodingOf(bytes) is Encoding encoding ? Encoding.Convert(encoding, Encoding.UTF8, bytes) : bytes;
            while (text.Span.StartsWith(Encoding.UTF8.Preamble))
            {
                text = text[Encoding.UTF8.Preamble.Length..];
            }

            text = text.TrimEnd((byte)0);
            return !text.Span.Contains((byte)0) && Utf8.IsValid(text.Span) ? text : throw new DecoderFallbackException();
        }
        catch (DecoderFallbackException error)
        {
            throw new InvalidInputException($"{place}: is not text in UTF-8, UTF-16 or Shift_JIS (CP932). Save it as UTF-8.", error);
        }
    }

    /// <summary>Whether a library's exception means a damaged file. They throw every kind for one.</summary>
    public static bool IsDamage(Exception error) => error is not (InvalidInputException or OutOfMemoryException or OperationCanceledException);

    /// <summary>Null for UTF-8.</summary>
    private static Encoding? EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => null,
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
        _ when bytes.TrimEnd((byte)0).IndexOf((byte)0) is >= 0 and int zero => Utf16(bigEndian: zero % 2 == 0),
        _ => Utf8.IsValid(bytes) ? null : Cp932,
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static byte[] Read(Stream stream, long statedLength, string place)
    {
        using var bytes = new MemoryStream((int)Checked(statedLength));
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            Checked(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();

        long Checked(long length) =>
            length is >= 0 and <= MostBytes ? length : throw new InvalidInputException($"{place}: is larger than the limit of {MostBytes >> 20} MiB. Keep only the area that you need.");
    }
}

using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace GeoHazard.Reports.Images;

/// <summary>Encodes PNG files. The runtime has the codec and the checksum, so no native image library need ship.</summary>
internal static class Png
{
    private const byte TrueColour = 2;
    private const byte Indexed = 3;
    private const byte SubtractLeft = 1;

    /// <summary>An opaque picture, row by row from the top.</summary>
    public static byte[] Encode(int width, int height, ReadOnlySpan<Rgba> pixels)
    {
        using MemoryStream file = Begin(width, height, TrueColour);
        int rowBytes = 1 + 3 * width;
        byte[] rows = new byte[rowBytes * height];
        for (int row = 0, at = 0; row < height; row++)
        {
            rows[at++] = SubtractLeft;
            Rgba left = default;
            foreach (Rgba pixel in pixels.Slice(row * width, width))
            {
                rows[at++] = (byte)(pixel.Red - left.Red);
                rows[at++] = (byte)(pixel.Green - left.Green);
                rows[at++] = (byte)(pixel.Blue - left.Blue);
                left = pixel;
            }
        }

        return Finish(file, rows, level: 3);
    }

    /// <summary>A picture whose pixels are places in a palette of up to 256 colours, which may be translucent.</summary>
    public static byte[] Encode(int width, int height, ReadOnlySpan<byte> indices, IReadOnlyList<Rgba> palette)
    {
        using MemoryStream file = Begin(width, height, Indexed);
        WriteChunk(file, "PLTE"u8, [.. palette.SelectMany(colour => (byte[])[colour.Red, colour.Green, colour.Blue])]);
        WriteChunk(file, "tRNS"u8, [.. palette.Select(colour => colour.Alpha)]);
        byte[] rows = new byte[(1 + width) * height];
        for (int row = 0; row < height; row++)
        {
            indices.Slice(row * width, width).CopyTo(rows.AsSpan(row * (1 + width) + 1));
        }

        return Finish(file, rows, level: 2);
    }

    /// <summary>The file as the source of an image in a self-contained page.</summary>
    public static string DataUri(byte[] file) => "data:image/png;base64," + Convert.ToBase64String(file);

    private static MemoryStream Begin(int width, int height, byte colourType)
    {
        var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\x1a\n"u8]);
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, 8, colourType, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], height);
        WriteChunk(file, "IHDR"u8, header);
        return file;
    }

    private static byte[] Finish(MemoryStream file, byte[] rows, int level)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = level }, leaveOpen: true))
        {
            deflate.Write(rows);
        }

        WriteChunk(file, "IDAT"u8, packed.GetBuffer().AsSpan(0, (int)packed.Length));
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        file.Write(number);
        file.Write(type);
        file.Write(data);
        var checksum = new Crc32();
        checksum.Append(type);
        checksum.Append(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, checksum.GetCurrentHashAsUInt32());
        file.Write(number);
    }
}

using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using StbImageSharp;

namespace GeoHazard.IO.Dems.Formats;

/// <summary>The heights of a PNG 標高タイル: a signed 24-bit count of centimetres in red, green and blue.</summary>
internal static class ElevationPng
{
    private const int Size = ElevationTile.Size;
    private const int MostBytes = 1 << 20;
    private const int Void = 1 << 23;

    public static bool Recognises(ReadOnlySpan<byte> head) => head is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    public static void Decode(InputFile file, Span<float> cells)
    {
        byte[] rgba = Pixels(file);
        int implausible = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            int value = (rgba[4 * i] << 16) | (rgba[4 * i + 1] << 8) | rgba[4 * i + 2];
            cells[i] = value == Void || rgba[4 * i + 3] == 0 ? float.NaN : (float)((value > Void ? value - 2 * Void : value) / 100.0);
            implausible += Math.Abs(cells[i]) > 11_000 ? 1 : 0;
        }

        // Its white would otherwise be read as a plain at −0.01 m.
        if (implausible > cells.Length / 100)
        {
            throw file.Refusal("it is a picture of a map, or heights in another coding. Give GSI's elevation tiles, such as dem_png or dem5a_png.");
        }
    }

    private static byte[] Pixels(InputFile file)
    {
        byte[] png = new byte[Math.Min(file.Length, MostBytes)];
        file.ReadAll(png);
        if (png.Length < 33 || BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)) != Size || BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20)) != Size || png[24] > 8)
        {
            throw file.Refusal($"it is not an elevation tile of {Size} x {Size} pixels with 8 bits a colour. {ElevationTile.Remedy}");
        }

        try
        {
            RequireSound(png);
            return ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha).Data;
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or IOException)
        {
            throw file.Refusal($"the PNG is damaged or cut short. {ElevationTile.Remedy}");
        }
    }

    /// <summary>The decoder checks no CRC and inflates without bound, so both are seen to first.</summary>
    private static void RequireSound(ReadOnlySpan<byte> png)
    {
        using var packed = new MemoryStream();
        for (ReadOnlySpan<byte> rest = png[8..]; rest is not [_, _, _, _, (byte)'I', (byte)'E', (byte)'N', (byte)'D', ..];)
        {
            int length = rest.Length < 12 ? -1 : BinaryPrimitives.ReadInt32BigEndian(rest);
            if (length < 0 || length > rest.Length - 12 || Crc32.HashToUInt32(rest.Slice(4, length + 4)) != BinaryPrimitives.ReadUInt32BigEndian(rest[(length + 8)..]))
            {
                throw new InvalidDataException();
            }

            packed.Write(rest[4..].StartsWith("IDAT"u8) ? rest.Slice(8, length) : []);
            rest = rest[(length + 12)..];
        }

        packed.Position = 0;
        using var rows = new ZLibStream(packed, CompressionMode.Decompress);
        if (rows.ReadAtLeast(GC.AllocateUninitializedArray<byte>(5 * Size * Size), 5 * Size * Size, throwOnEndOfStream: false) == 5 * Size * Size)
        {
            throw new InvalidDataException();
        }
    }
}

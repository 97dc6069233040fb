using System.Drawing;
using System.Net;
using System.Runtime.InteropServices;
using System.Text;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff.Codecs;

namespace GeoHazard.IO.GeoTiff;

/// <summary>One image of a tiled file, and where its blocks were put. A block of no bytes is void.</summary>
internal sealed class TiffLevel
{
    public TiffLevel(GridGeometry grid, int reduction)
    {
        Reduction = reduction;
        Bounds = new CellWindow(0, 0, (grid.Width + reduction - 1) / reduction, (grid.Height + reduction - 1) / reduction);
        BlocksAcross = (Bounds.Width + Tiling.DefaultTileSize - 1) / Tiling.DefaultTileSize;
        Offsets = new long[BlocksAcross * ((Bounds.Height + Tiling.DefaultTileSize - 1) / Tiling.DefaultTileSize)];
        ByteCounts = new int[Offsets.Length];
    }

    /// <summary>Cells of the full grid to one of this level, each way.</summary>
    public int Reduction { get; }

    public CellWindow Bounds { get; }

    public int BlocksAcross { get; }

    public long[] Offsets { get; }

    public int[] ByteCounts { get; }
}

/// <summary>All that precedes the blocks of an output file: the directories of the image and its overviews. Its length does not depend on the offsets.</summary>
internal sealed class TiffHeader(GridGeometry grid, IReadOnlyList<TiffLevel> levels, bool isFloat, GeoTiffStyle style, bool isBig)
{
    public const float FloatVoid = -9999;

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(isBig ? "II+\0\b\0\0\0"u8 : "II*\0"u8);
        WriteWord(writer, isBig ? 16 : 8);
        for (int level = 0; level < levels.Count; level++)
        {
            WriteDirectory(writer, TagsOf(levels[level]), isLast: level == levels.Count - 1);
        }

        return stream.ToArray();
    }

    private void WriteDirectory(BinaryWriter writer, List<TagValue> tags, bool isLast)
    {
        int word = isBig ? 8 : 4;
        writer.Write(BitConverter.GetBytes((long)tags.Count), 0, isBig ? 8 : 2);
        long valuesAt = writer.BaseStream.Position + tags.Count * (4 + 2 * word) + word;
        using var values = new MemoryStream();
        foreach (TagValue tag in tags)
        {
            writer.Write((ushort)tag.Tag);
            writer.Write((ushort)tag.Type);
            WriteWord(writer, tag.Count);
            if (tag.Bytes.Length <= word)
            {
                writer.Write(tag.Bytes);
                writer.Write(new byte[word - tag.Bytes.Length]);
                continue;
            }

            WriteWord(writer, valuesAt + values.Length);
            values.Write(tag.Bytes);
            values.Write(new byte[tag.Bytes.Length % 2]);
        }

        WriteWord(writer, isLast ? 0 : valuesAt + values.Length);
        values.WriteTo(writer.BaseStream);
    }

    private void WriteWord(BinaryWriter writer, long value) => writer.Write(BitConverter.GetBytes(value), 0, isBig ? 8 : 4);

    /// <summary>In ascending order, as TIFF requires.</summary>
    private List<TagValue> TagsOf(TiffLevel level)
    {
        TiffCompression compression = BlockEncoder.TagOf(style.Compression);
        List<TagValue> tags =
        [
            TagValue.Longs(TiffTag.SubfileType, level.Reduction == 1 ? 0 : 1),
            TagValue.Longs(TiffTag.Width, level.Bounds.Width),
            TagValue.Longs(TiffTag.Height, level.Bounds.Height),
            TagValue.Shorts(TiffTag.BitsPerSample, isFloat ? 32 : 8),
            TagValue.Shorts(TiffTag.Compression, (int)compression),
            TagValue.Shorts(TiffTag.Photometric, style.Palette is null ? 1 : 3),
            TagValue.Shorts(TiffTag.SamplesPerPixel, 1),
            TagValue.Shorts(TiffTag.PlanarConfiguration, 1),
        ];
        if (compression != TiffCompression.None)
        {
            tags.Add(TagValue.Shorts(TiffTag.Predictor, BlockEncoder.PredictorOf(style, isFloat)));
        }

        if (style.Palette is not null)
        {
            tags.Add(ColourMap(style.Palette));
        }

        tags.Add(TagValue.Shorts(TiffTag.TileWidth, Tiling.DefaultTileSize));
        tags.Add(TagValue.Shorts(TiffTag.TileHeight, Tiling.DefaultTileSize));
        tags.Add(Offsets(level.Offsets));
        tags.Add(TagValue.Longs(TiffTag.TileByteCounts, level.ByteCounts));
        tags.Add(TagValue.Shorts(TiffTag.SampleFormat, (int)(isFloat ? SampleKind.Real : SampleKind.Unsigned)));
        if (level.Reduction == 1)
        {
            tags.AddRange(GeoTags.Of(grid));
            if (style.Description is not null)
            {
                tags.Add(TagValue.Text(
                    TiffTag.GdalMetadata, $"""<GDALMetadata><Item name="DESCRIPTION" sample="0" role="description">{WebUtility.HtmlEncode(style.Description)}</Item></GDALMetadata>"""));
            }
        }

        tags.Add(TagValue.Text(TiffTag.GdalNoData, isFloat ? $"{(int)FloatVoid}" : "0"));
        return tags;
    }

    private TagValue Offsets(long[] offsets)
    {
        if (isBig)
        {
            return new TagValue(TiffTag.TileOffsets, TiffType.Long8, offsets.Length, MemoryMarshal.AsBytes(offsets.AsSpan()).ToArray());
        }

        int[] narrow = new int[offsets.Length];
        for (int i = 0; i < narrow.Length; i++)
        {
            narrow[i] = (int)offsets[i];
        }

        return TagValue.Longs(TiffTag.TileOffsets, narrow);
    }

    private static TagValue ColourMap(IReadOnlyList<Color> palette)
    {
        int[] channels = new int[3 * 256];
        for (int i = 0; i < palette.Count; i++)
        {
            (channels[i], channels[256 + i], channels[512 + i]) = (palette[i].R * 257, palette[i].G * 257, palette[i].B * 257);
        }

        return TagValue.Shorts(TiffTag.ColourMap, channels);
    }
}

/// <summary>A tag to be written, with its values in little-endian order.</summary>
internal sealed record TagValue(int Tag, TiffType Type, int Count, byte[] Bytes)
{
    public static TagValue Shorts(int tag, params ReadOnlySpan<int> values)
    {
        byte[] bytes = new byte[2 * values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            (bytes[2 * i], bytes[2 * i + 1]) = ((byte)values[i], (byte)(values[i] >> 8));
        }

        return new TagValue(tag, TiffType.Short, values.Length, bytes);
    }

    public static TagValue Longs(int tag, params ReadOnlySpan<int> values) => new(tag, TiffType.Long, values.Length, MemoryMarshal.AsBytes(values).ToArray());

    public static TagValue Doubles(int tag, params ReadOnlySpan<double> values) => new(tag, TiffType.Double, values.Length, MemoryMarshal.AsBytes(values).ToArray());

    public static TagValue Text(int tag, string text) => new(tag, TiffType.Text, Encoding.UTF8.GetByteCount(text) + 1, Encoding.UTF8.GetBytes(text + "\0"));
}

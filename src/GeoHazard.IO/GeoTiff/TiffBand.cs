using System.Buffers;
using System.Runtime.InteropServices;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff.Codecs;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The cells of one band of one TIFF image, in the file's own row order.</summary>
internal sealed class TiffBand : BlockedRaster
{
    private const long MostBlockBytes = 256 << 20;

    private readonly TiffFile _file;
    private readonly Layout _layout;
    private readonly SampleCoding _coding;
    private readonly long[] _offsets;
    private readonly long[] _byteCounts;
    private readonly bool _hasGaps;

    private TiffBand(TiffDirectory image, GridGeometry grid, Layout layout, SampleCoding coding, int plane, BlockCache cache)
        : base(grid, layout.BlockWidth, layout.BlockHeight, layout.IsRawStrips ? new BlockCache() : cache)
    {
        (_file, _layout, _coding) = (image.File, layout, coding);
        long blocks = BlocksUnder(grid.Bounds).CellCount;
        _offsets = image.Wholes(layout.IsTiled ? TiffTag.TileOffsets : TiffTag.StripOffsets);
        _byteCounts = image.Wholes(layout.IsTiled ? TiffTag.TileByteCounts : TiffTag.StripByteCounts);
        if (_offsets.Length < blocks * (plane + 1) || _byteCounts.Length != _offsets.Length)
        {
            throw _file.Damaged($"it lists {Math.Min(_offsets.Length, _byteCounts.Length):N0} blocks, where {grid.Width:N0} x {grid.Height:N0} cells need {blocks:N0}");
        }

        (_offsets, _byteCounts) = (_offsets[(int)(plane * blocks)..], _byteCounts[(int)(plane * blocks)..]);
        for (int index = 0; index < blocks; index++)
        {
            _file.RequireWithin(_offsets[index], _byteCounts[index]);
            _hasGaps |= _byteCounts[index] == 0;
            if (layout.Compression == TiffCompression.None && _byteCounts[index] > 0 && _byteCounts[index] < StoredBytes(index))
            {
                throw _file.Damaged($"block {index} is too short for its cells");
            }
        }
    }

    internal override bool DecodesWholeRows => base.DecodesWholeRows && !_layout.IsRawStrips;

    // As in GDAL, a block that was never written is void if the file has a void value, and else zero.
    private float Unwritten => _layout.DeclaresVoid ? float.NaN : (float)_coding.Offset;

    public static TiffBand Open(TiffDirectory image, GridGeometry grid, int band, BandMeaning meaning, BlockCache cache)
    {
        TiffFile file = image.File;
        bool planar = image.Whole(TiffTag.PlanarConfiguration, 1) == 2;
        var coding = new SampleCoding(
            (SampleKind)image.Whole(TiffTag.SampleFormat, 1), (int)image.Whole(TiffTag.BitsPerSample, 1), planar ? 1 : (int)image.Whole(TiffTag.SamplesPerPixel, 1), planar ? 0 : band)
        {
            NoData = meaning.NoData ?? double.NaN,
            Scale = meaning.Scale,
            Offset = meaning.Offset,
        };
        if (!coding.IsSupported || coding.Interleaved is not (1 or 2))
        {
            throw file.NeedsGdal($"its samples have {coding.Bits} bits of format {(int)coding.Kind}");
        }

        bool tiled = image.Has(TiffTag.TileWidth);
        long width = tiled ? image.Whole(TiffTag.TileWidth, 0) : grid.Width;
        long height = tiled ? image.Whole(TiffTag.TileHeight, 0) : Math.Min(image.Whole(TiffTag.RowsPerStrip, grid.Height), grid.Height);
        long compression = image.Whole(TiffTag.Compression, 1);
        long predictor = compression is 1 or 32773 ? 1 : image.Whole(TiffTag.Predictor, 1);
        if (width is < 1 or > int.MaxValue || height is < 1 or > int.MaxValue || predictor is < 1 or > 3 || (predictor > 1 && coding.Bits == 1))
        {
            throw file.Damaged($"its blocks are {width} x {height} cells with predictor {predictor}");
        }

        TiffCompression codec = Decompressor.Find(compression) ?? throw file.NeedsGdal($"its compression is {Decompressor.NameOf(compression)}");
        var layout = new Layout(tiled, (int)width, (int)height, codec, (int)predictor, meaning.NoData is not null) { HasWholeBytes = coding.Bits > 1 };
        if (!layout.IsRawStrips && (double)height * Math.Max(coding.BytesFor(width), width * sizeof(float)) > MostBlockBytes)
        {
            throw file.Input.Refusal($"a block of {width:N0} x {height:N0} cells is over the limit of {MostBlockBytes >> 20} MiB. Export it tiled (gdal_translate -co TILED=YES).");
        }

        // No writer pads an image so much, and decoding would take the memory of the whole tile.
        if (width * height > Math.Max(4096 * 4096, 4 * grid.CellCount))
        {
            throw file.Damaged($"its tiles of {width:N0} x {height:N0} cells are far larger than the image");
        }

        return new TiffBand(image, grid, layout, coding, planar ? band : 0, cache);
    }

    internal override bool MayHaveData(CellWindow window)
    {
        window = window.Intersect(Grid.Bounds);
        if (window.IsEmpty || !_hasGaps || !_layout.DeclaresVoid)
        {
            return !window.IsEmpty;
        }

        CellWindow blocks = BlocksUnder(window);
        for (int row = blocks.Row; row < blocks.EndRow; row++)
        {
            if (_byteCounts.AsSpan(row * BlocksAcross + blocks.Column, blocks.Width).ContainsAnyExcept(0))
            {
                return true;
            }
        }

        return false;
    }

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        if (_layout.IsRawStrips)
        {
            ReadRawRows(window, cells, stride);
        }
        else
        {
            base.ReadInside(window, cells, stride);
        }
    }

    internal override void Decode(long index, Span<float> cells)
    {
        if (_byteCounts[index] == 0)
        {
            cells.Fill(Unwritten);
            return;
        }

        int length = (int)StoredBytes(index);
        int rowBytes = (int)_coding.BytesFor(BlockWidth);
        byte[]? rented = _coding.IsPlainFloat ? null : ArrayPool<byte>.Shared.Rent(length);
        Span<byte> samples = (rented ?? MemoryMarshal.AsBytes(cells))[..length];
        ReadBlock(index, samples);
        byte[] scratch = ArrayPool<byte>.Shared.Rent(rowBytes);
        for (int row = 0; row < length / rowBytes; row++)
        {
            Span<byte> line = samples.Slice(row * rowBytes, rowBytes);
            if (_layout.Predictor == 3)
            {
                FloatPredictor.Undo(line, _coding.Bits / 8, _coding.Interleaved, scratch);
            }
            else if (_file.IsBigEndian)
            {
                _coding.SwapByteOrder(line);
            }

            if (_layout.Predictor == 2)
            {
                HorizontalPredictor.Undo(line, _coding.Bits / 8, _coding.Interleaved);
            }

            _coding.ToCells(line, cells.Slice(row * BlockWidth, BlockWidth));
        }

        ArrayPool<byte>.Shared.Return(scratch);
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _file.Dispose();
        base.Dispose(disposing);
    }

    // Writers may leave out the rows of the last blocks that lie off the grid.
    private long StoredBytes(long index) => _coding.BytesFor(BlockWidth) * Math.Min(BlockHeight, Grid.Height - WindowOf(index).Row);

    private void ReadBlock(long index, Span<byte> samples)
    {
        using TiffFile.Reader reader = _file.Open();
        if (_layout.Compression == TiffCompression.None)
        {
            reader.Read(_offsets[index], samples);
            return;
        }

        long fullBytes = _coding.BytesFor(BlockWidth) * BlockHeight;
        int count = (int)Math.Min(_byteCounts[index], 2 * fullBytes + 4096);
        byte[] packed = ArrayPool<byte>.Shared.Rent(count);
        reader.Read(_offsets[index], packed.AsSpan(0, count));
        if (!Decompressor.TryExpand(_layout.Compression, new ArraySegment<byte>(packed, 0, count), samples, (int)fullBytes))
        {
            throw _file.Damaged($"the block at column {WindowOf(index).Column}, row {WindowOf(index).Row} cannot be decompressed");
        }

        ArrayPool<byte>.Shared.Return(packed);
    }

    /// <summary>Uncompressed strips need no cache: each row's part goes from the file to its place in one copy.</summary>
    private void ReadRawRows(CellWindow window, Span<float> cells, int stride)
    {
        int length = (int)_coding.BytesFor(window.Width);
        var (rowBytes, skipped) = (_coding.BytesFor(Grid.Width), _coding.BytesFor(window.Column));
        byte[]? scratch = _coding.IsPlainFloat ? null : new byte[length];
        using TiffFile.Reader reader = _file.Open();
        for (int row = window.Row; row < window.EndRow; row++)
        {
            Span<float> line = cells.Slice((row - window.Row) * stride, window.Width);
            var (strip, within) = Math.DivRem(row, BlockHeight);
            if (_byteCounts[strip] == 0)
            {
                line.Fill(Unwritten);
                continue;
            }

            Span<byte> samples = scratch ?? MemoryMarshal.AsBytes(line);
            reader.Read(_offsets[strip] + within * rowBytes + skipped, samples);
            if (_file.IsBigEndian)
            {
                _coding.SwapByteOrder(samples);
            }

            _coding.ToCells(samples, line);
        }
    }

    private sealed record Layout(bool IsTiled, int BlockWidth, int BlockHeight, TiffCompression Compression, int Predictor, bool DeclaresVoid)
    {
        public bool HasWholeBytes { get; init; }

        public bool IsRawStrips => !IsTiled && Compression == TiffCompression.None && HasWholeBytes;
    }
}

using System.Buffers.Binary;
using GeoHazard.IO.Dems;
using Microsoft.Win32.SafeHandles;

namespace GeoHazard.IO.GeoTiff;

/// <summary>The bytes of a classic TIFF or a BigTIFF, in either byte order, for any number of threads.</summary>
internal sealed class TiffFile : IDisposable
{
    public const string Remedy = "Copy or export it again.";

    // A mosaic has thousands of files, so only this many handles in the process stay open between reads.
    private const int MostIdleHandles = 64;
    private const int MostDirectories = 100;

    private static int _idleHandles;

    private readonly Stack<SafeFileHandle> _idle = new();

    public TiffFile(InputFile input)
    {
        Input = input;
        Span<byte> head = stackalloc byte[16];
        using (var stream = new FileStream(input.LocalPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0))
        {
            if (stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) < head.Length || !Recognises(head))
            {
                throw input.Refusal($"is not a TIFF, or is cut short. {Remedy}");
            }
        }

        IsBigEndian = head[0] == 'M';
        OffsetBytes = head[2] + head[3] == 43 ? 8 : 4;
        FirstDirectory = Whole(head.Slice(OffsetBytes, OffsetBytes));
    }

    public InputFile Input { get; }

    public bool IsBigEndian { get; }

    public int OffsetBytes { get; }

    private long FirstDirectory { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) => head is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    /// <summary>The images of the file: the full one first, then its overviews and masks.</summary>
    public List<TiffDirectory> ReadDirectories()
    {
        var directories = new List<TiffDirectory> { new(this, FirstDirectory) };
        while (directories[^1].Next != 0)
        {
            directories.Add(directories.Count < MostDirectories ? new TiffDirectory(this, directories[^1].Next) : throw Damaged("its list of images does not end"));
        }

        // A cut that takes only overviews is still a sign of a failed copy.
        TiffDirectory last = directories[^1];
        if (directories.Count > 1 && last.Wholes(TiffTag.TileOffsets) is [.., long offset] && last.Wholes(TiffTag.TileByteCounts) is [.., long count])
        {
            RequireWithin(offset, count);
        }

        return directories;
    }

    public byte[] Read(long offset, long count)
    {
        RequireWithin(offset, count);
        byte[] bytes = new byte[count];
        using Reader reader = Open();
        reader.Read(offset, bytes);
        return bytes;
    }

    public void RequireWithin(long offset, long count)
    {
        if (offset < 0 || count < 0 || count > Input.Length - offset)
        {
            throw Input.Refusal($"is truncated or damaged: it ends at byte {Input.Length:N0}, before data that it lists. {Remedy}");
        }
    }

    /// <summary>A handle for this thread alone: Windows would queue the reads on a shared one.</summary>
    public Reader Open()
    {
        lock (_idle)
        {
            if (_idle.TryPop(out SafeFileHandle? idle))
            {
                Interlocked.Decrement(ref _idleHandles);
                return new Reader(this, idle);
            }
        }

        return new Reader(this, File.OpenHandle(Input.LocalPath, share: FileShare.ReadWrite | FileShare.Delete));
    }

    /// <summary>An unsigned number of 1, 2, 4 or 8 bytes in the file's byte order.</summary>
    public long Whole(ReadOnlySpan<byte> bytes) => bytes.Length switch
    {
        1 => bytes[0],
        2 => IsBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes),
        4 => IsBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes),
        _ => IsBigEndian ? BinaryPrimitives.ReadInt64BigEndian(bytes) : BinaryPrimitives.ReadInt64LittleEndian(bytes),
    };

    public InvalidInputException Damaged(string cause) => Input.Refusal($"is a damaged TIFF: {cause}. {Remedy}");

    /// <summary>For what is sound but beyond this reader.</summary>
    public InvalidInputException NeedsGdal(string what) => new($"{Input.Name}: {what}, which only GDAL reads.") { GdalMayRead = true };

    public void Dispose()
    {
        lock (_idle)
        {
            while (_idle.TryPop(out SafeFileHandle? handle))
            {
                Interlocked.Decrement(ref _idleHandles);
                handle.Dispose();
            }
        }
    }

    private void Return(SafeFileHandle handle)
    {
        if (Volatile.Read(ref _idleHandles) >= MostIdleHandles)
        {
            handle.Dispose();
            return;
        }

        lock (_idle)
        {
            Interlocked.Increment(ref _idleHandles);
            _idle.Push(handle);
        }
    }

    internal readonly struct Reader(TiffFile file, SafeFileHandle handle) : IDisposable
    {
        public void Read(long offset, Span<byte> bytes)
        {
            while (!bytes.IsEmpty)
            {
                int count = RandomAccess.Read(handle, bytes, offset);
                bytes = count > 0 ? bytes[count..] : throw file.Input.Refusal($"became shorter while it was read. {Remedy}");
                offset += count;
            }
        }

        public void Dispose() => file.Return(handle);
    }
}

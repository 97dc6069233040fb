using System.Buffers;
using Microsoft.Win32.SafeHandles;

namespace GeoHazard.IO.GeoTiff;

/// <summary>
/// Lays numbered blocks in a file in the order of their numbers, whichever thread finishes first, so that the file's bytes
/// do not depend on the thread count. A compressed block that comes early waits in memory.
/// </summary>
/// <param name="fixedBytes">The length of every block, if it is known: then none waits.</param>
internal sealed class BlockFile(string path, long firstOffset, int? fixedBytes) : IDisposable
{
    private readonly SafeFileHandle _handle = Create(path);
    private readonly Dictionary<int, Waiting> _waiting = [];
    private readonly long _firstOffset = firstOffset;
    private long _end = firstOffset;
    private int _next;

    /// <summary>Writes block <paramref name="number"/> and records its place in its level. An empty block takes no space.</summary>
    public void Put(int number, ReadOnlySpan<byte> bytes, TiffLevel level, int index)
    {
        level.ByteCounts[index] = bytes.Length;
        if (fixedBytes is int length)
        {
            level.Offsets[index] = bytes.IsEmpty ? 0 : _firstOffset + (long)number * length;
            RandomAccess.Write(_handle, bytes, level.Offsets[index]);
            return;
        }

        var released = new List<Waiting>();
        lock (_waiting)
        {
            if (number != _next)
            {
                _waiting.Add(number, new Waiting(ArrayPool<byte>.Shared.Rent(bytes.Length), level, index));
                bytes.CopyTo(_waiting[number].Buffer);
                return;
            }

            Place(level, index);
            while (_waiting.Remove(_next, out Waiting? early))
            {
                Place(early.Level, early.Index);
                released.Add(early);
            }
        }

        RandomAccess.Write(_handle, bytes, level.Offsets[index]);
        foreach (Waiting early in released)
        {
            RandomAccess.Write(_handle, early.Buffer.AsSpan(0, early.Level.ByteCounts[early.Index]), early.Level.Offsets[early.Index]);
            ArrayPool<byte>.Shared.Return(early.Buffer);
        }
    }

    public void WriteHeader(ReadOnlySpan<byte> header) => RandomAccess.Write(_handle, header, 0);

    public void Dispose() => _handle.Dispose();

    // FileMode.Create truncates even a new file, and ext4 then writes it all out when it is closed.
    private static SafeFileHandle Create(string path)
    {
        File.Delete(path);
        return File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write);
    }

    private void Place(TiffLevel level, int index)
    {
        level.Offsets[index] = level.ByteCounts[index] == 0 ? 0 : _end;
        _end += level.ByteCounts[index];
        _next++;
    }

    private sealed record Waiting(byte[] Buffer, TiffLevel Level, int Index);
}

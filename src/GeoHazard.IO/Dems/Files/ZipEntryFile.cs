using System.IO.Compression;
using System.IO.Hashing;

namespace GeoHazard.IO.Dems.Files;

/// <summary>A file in a zip. It is read in place, and unpacked only for a reader that must seek.</summary>
internal sealed class ZipEntryFile(ZipFolder folder, int index, string name, long length) : InputFile
{
    private readonly Lock _unpacking = new();
    private string? _localPath;

    public ZipFolder Folder => folder;

    public override string Name => name;

    public override long Length => length;

    public override string LocalPath
    {
        get
        {
            lock (_unpacking)
            {
                return _localPath ??= UnpackTo(folder.Scratch.NewPath());
            }
        }
    }

    public override Stream OpenRead(long offset = 0) => offset > 0 ? base.OpenRead(offset) : new CheckedStream(this, index);

    public override InputFile? Beside(string fileName)
    {
        string wanted = name[..^FileName.Length] + fileName;
        return folder.Namesakes(wanted).FirstOrDefault(file => file.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Unpacks the file with its sidecars, for GDAL. Only their extensions are kept, and only if they are plain.</summary>
    public string UnpackWithSidecars()
    {
        string stem = folder.Scratch.NewPath();
        string? own = null;
        foreach (ZipEntryFile file in folder.Namesakes(name))
        {
            string extensions = file.FileName[Math.Max(file.FileName.IndexOf('.', StringComparison.Ordinal), 0)..];
            if (extensions is ['.', ..] and { Length: < 40 } && extensions.All(letter => letter == '.' || char.IsAsciiLetterOrDigit(letter)) && !File.Exists(stem + extensions))
            {
                file.UnpackTo(stem + extensions);
                own = file == this ? stem + extensions : own;
            }
        }

        return own ?? LocalPath;
    }

    private string UnpackTo(string path)
    {
        using Stream packed = OpenRead();
        using var unpacked = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        packed.CopyTo(unpacked);
        return path;
    }

    /// <summary>An entry's bytes, held against its length and its CRC, which .NET leaves unchecked.</summary>
    private sealed class CheckedStream : Stream
    {
        private readonly ZipEntryFile _file;
        private readonly ZipArchiveEntry _entry;
        private readonly Crc32 _crc = new();
        private Stream? _bytes;
        private long _position;
        private bool _returned;

        public CheckedStream(ZipEntryFile file, int index) => (_file, _entry) = (file, file.Folder.Pool.Rent(file.Folder.Zip).Entries[index]);

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => _file.Length;

        public override long Position { get => _position; set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            buffer = buffer[..(int)Math.Min(buffer.Length, Length - _position)];
            if (buffer.IsEmpty)
            {
                return 0;
            }

            int count = Inflate(buffer);
            _crc.Append(buffer[..count]);
            _position += count;
            return count == 0 || (_position == Length && _crc.GetCurrentHashAsUInt32() != _entry.Crc32)
                ? throw _file.Refusal("it does not match the zip's checksum, so the zip is damaged. Download or copy it again.")
                : count;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            if (disposing && !_returned)
            {
                _returned = true;
                _bytes?.Dispose();
                _file.Folder.Pool.Return(_file.Folder.Zip, _entry.Archive);
            }

            base.Dispose(disposing);
        }

        private int Inflate(Span<byte> buffer)
        {
            try
            {
                _bytes ??= _entry.IsEncrypted ? throw _file.Refusal("the zip has a password. Unpack it, and give the folder.") : _entry.Open();
                return _bytes.Read(buffer);
            }
            catch (Exception error) when (error is InvalidDataException or ArgumentException or EndOfStreamException)
            {
                throw _file.Refusal("the zip is damaged, or packed by a method other than Deflate. Download it again, or unpack it and give the folder.");
            }
        }
    }
}

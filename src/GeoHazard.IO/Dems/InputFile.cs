namespace GeoHazard.IO.Dems;

/// <summary>A file on disk or in a zip. Safe to read from any number of threads.</summary>
internal abstract class InputFile
{
    /// <summary>For messages: the path as the user gave it, then the entry's name within each zip.</summary>
    public abstract string Name { get; }

    public abstract long Length { get; }

    /// <summary>A path with the file's bytes, for readers that seek. A zip entry is unpacked under a name of ours when first asked.</summary>
    public abstract string LocalPath { get; }

    /// <summary>Fills <paramref name="bytes"/>, which is <see cref="Length"/> long, with the whole file.</summary>
    public abstract void ReadAll(Span<byte> bytes);

    public InvalidInputException Refusal(string causeAndRemedy) => new($"{Name}: {causeAndRemedy}");
}

internal sealed class DiskFile(string path) : InputFile
{
    public override string Name => path;

    public override long Length { get; } = new FileInfo(path).Length;

    public override string LocalPath => path;

    public override void ReadAll(Span<byte> bytes)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        stream.ReadExactly(bytes);
    }
}

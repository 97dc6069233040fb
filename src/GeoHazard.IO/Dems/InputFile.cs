namespace GeoHazard.IO.Dems;

/// <summary>A file on disk or in a zip. Safe to read from any number of threads.</summary>
internal abstract class InputFile
{
    /// <summary>For messages: the path as the user gave it, then the entry's name within each zip.</summary>
    public abstract string Name { get; }

    public abstract long Length { get; }

    /// <summary>A path with the file's bytes, for readers that seek. A zip entry is unpacked under a name of ours when first asked.</summary>
    public abstract string LocalPath { get; }

    /// <summary>The name without its folders.</summary>
    public string FileName => Name[(Name.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>In lower case, with its dot.</summary>
    public string Extension => Path.GetExtension(FileName).ToLowerInvariant();

    /// <summary>An unbuffered stream from this byte on.</summary>
    public virtual Stream OpenRead(long offset = 0)
    {
        var stream = new FileStream(LocalPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        stream.Position = offset;
        return stream;
    }

    /// <summary>The file of this name in the same folder, in any letter case.</summary>
    public abstract InputFile? Beside(string fileName);

    /// <summary>The file that has this one's name with another extension, as a <c>.prj</c> has.</summary>
    public InputFile? Sidecar(string extension) => Beside(Path.GetFileNameWithoutExtension(FileName) + extension);

    /// <summary>Fills <paramref name="bytes"/> from the start of the file, which is at least as long.</summary>
    public void ReadAll(Span<byte> bytes)
    {
        using Stream stream = OpenRead();
        stream.ReadExactly(bytes);
    }

    public InvalidInputException Refusal(string causeAndRemedy) => new($"{Name}: {causeAndRemedy}");
}

internal sealed class DiskFile(string path) : InputFile
{
    public override string Name => path;

    public override long Length { get; } = LengthOf(path);

    public override string LocalPath => path;

    public override InputFile? Beside(string fileName)
    {
        // Listing the folder for each of thousands of files would be slow, so only the usual spellings are tried.
        string extension = Path.GetExtension(fileName);
        foreach (string spelling in (ReadOnlySpan<string>)[fileName, Path.ChangeExtension(fileName, extension.ToUpperInvariant()), fileName.ToLowerInvariant(), fileName.ToUpperInvariant()])
        {
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", spelling);
            if (File.Exists(beside))
            {
                return new DiskFile(beside);
            }
        }

        return null;
    }

    private static long LengthOf(string path)
    {
        var file = new FileInfo(path);
        // A link's own length is that of its target's name.
        file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        return file.Exists ? file.Length : throw new InvalidInputException($"{path}: no such file, or a link to none. Check the path.");
    }
}

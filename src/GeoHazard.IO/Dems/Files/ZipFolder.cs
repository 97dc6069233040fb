using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using GeoHazard.IO.Dems.Formats;

namespace GeoHazard.IO.Dems.Files;

/// <summary>The list of a zip's files. The zip may itself be in a zip.</summary>
internal sealed class ZipFolder
{
    // An entry costs time however small it is, and a zip within a zip much more.
    private const int LeastEntryBytes = 4 << 10;
    private const int LeastZipBytes = 128 << 10;
    private const int MostNameLength = 1024;

    private readonly int _depth;
    private readonly StrongBox<long> _bytesLeft;
    private readonly Lazy<ILookup<string, ZipEntryFile>> _byStem;

    public ZipFolder(InputFile zip, ZipPool pool, Scratch scratch)
    {
        (Zip, Pool, Scratch) = (zip, pool, scratch);
        ZipFolder? outer = (zip as ZipEntryFile)?.Folder;
        Outermost = outer?.Outermost ?? zip;
        _depth = 1 + (outer?._depth ?? 0);
        _bytesLeft = outer?._bytesLeft ?? new StrongBox<long>(DemLimits.ZipAllowanceBytes + DemLimits.ZipRatio * zip.Length);
        if (_depth > DemLimits.ZipNesting)
        {
            throw Outermost.Refusal($"its zips are nested more than {DemLimits.ZipNesting} deep, which is the limit. Unpack the outer ones.");
        }

        Spend(LeastZipBytes);
        Files = List();
        _byStem = new(() => Files.ToLookup(file => StemOf(file.Name), StringComparer.OrdinalIgnoreCase));
    }

    public InputFile Zip { get; }

    public ZipPool Pool { get; }

    public Scratch Scratch { get; }

    /// <summary>In order of name, as a folder's are.</summary>
    public List<ZipEntryFile> Files { get; }

    private InputFile Outermost { get; }

    public static bool Recognises(ReadOnlySpan<byte> head) => head.StartsWith("PK\x03\x04"u8) || head.StartsWith("PK\x05\x06"u8);

    /// <summary>The files whose names match this one up to its first dot, as those of a raster and its sidecars do.</summary>
    public IEnumerable<ZipEntryFile> Namesakes(string name) => _byStem.Value[StemOf(name)];

    private static string StemOf(string name) => name.IndexOf('.', name.LastIndexOf('/') + 1) is int dot and >= 0 ? name[..dot] : name;

    /// <summary>Windows writes names in CP932 and macOS in UTF-8, and neither says so.</summary>
    private static string NameOf(ZipArchiveEntry entry)
    {
        string name = entry.FullName;
        if (!Ascii.IsValid(name) && !name.AsSpan().ContainsAnyExceptInRange('\0', '\u00ff'))
        {
            name = TextScanner.Decode(Encoding.Latin1.GetBytes(name));
        }

        // Only damage makes a name so long, and it goes into messages.
        name = name.Length <= MostNameLength ? name : "…" + name[^MostNameLength..];

        // The name reaches terminals, where a control character could rewrite the message.
        return (name.AsSpan().ContainsAnyInRange('\0', '\u001f') ? string.Concat(name.Select(letter => char.IsControl(letter) ? '?' : letter)) : name).Replace('\\', '/');
    }

    private List<ZipEntryFile> List()
    {
        ZipArchive archive = Pool.Rent(Zip);
        try
        {
            List<ZipEntryFile> files = [];
            for (int index = 0; index < archive.Entries.Count; index++)
            {
                ZipArchiveEntry entry = archive.Entries[index];
                Spend(entry.Length < 0 ? long.MaxValue : Math.Max(entry.Length, LeastEntryBytes));
                string name = NameOf(entry);
                if (!name.EndsWith('/') && !name.Contains("__MACOSX/", StringComparison.Ordinal))
                {
                    files.Add(new ZipEntryFile(this, index, $"{Zip.Name}/{name}", entry.Length));
                }
            }

            files.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
            return files;
        }
        finally
        {
            Pool.Return(Zip, archive);
        }
    }

    private void Spend(long bytes)
    {
        if (bytes > Volatile.Read(ref _bytesLeft.Value) || Interlocked.Add(ref _bytesLeft.Value, -bytes) < 0)
        {
            throw Outermost.Refusal(
                $"it would unpack to more than {DemLimits.ZipAllowanceBytes >> 20} MiB plus {DemLimits.ZipRatio} times its size, which is the limit. If you trust it, unpack it yourself.");
        }
    }
}

namespace GeoHazard.Tests.Results;

/// <summary>Everything in a folder at one moment. A subfolder's name ends in a slash.</summary>
internal sealed class FolderState(string folder)
{
    private readonly (string Name, byte[] Bytes)[] _entries =
    [
        .. Directory.EnumerateFileSystemEntries(folder, "*", SearchOption.AllDirectories)
            .Select(path => (Path: path, Name: Path.GetRelativePath(folder, path).Replace('\\', '/')))
            .Select(entry => Directory.Exists(entry.Path) ? (entry.Name + "/", [])
                : (entry.Name, entry.Name == ".geohazard-lock" ? Array.Empty<byte>() : File.ReadAllBytes(entry.Path)))
            .OrderBy(entry => entry.Item1, StringComparer.Ordinal),
    ];

    /// <summary>Each name with a digest of its content.</summary>
    public string[] All => [.. _entries.Select(entry => $"{entry.Name} {System.IO.Hashing.Crc32.HashToUInt32(entry.Bytes):x}")];

    public string[] Visible => [.. All.Where(entry => entry[0] != '.')];

    public bool LooksFinished => _entries.Any(entry => entry.Name == "summary.json");

    public string CopyTo(string target)
    {
        Directory.CreateDirectory(target);
        foreach (var (name, bytes) in _entries)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(target, name))!);
            if (!name.EndsWith('/'))
            {
                File.WriteAllBytes(Path.Combine(target, name), bytes);
            }
        }

        return target;
    }
}

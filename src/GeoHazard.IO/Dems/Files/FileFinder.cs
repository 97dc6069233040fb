using GeoHazard.IO.Results;

namespace GeoHazard.IO.Dems.Files;

/// <summary>A file to look at. One that the user named must be a DEM; one met in a folder or a zip may be anything.</summary>
internal sealed record FoundFile(InputFile File, bool IsNamed);

/// <summary>Turns paths into files: each once, in the order given, and a folder's in order of name.</summary>
internal sealed class FileFinder
{
    private readonly HashSet<string> _seen = [];
    private readonly List<FoundFile> _files = [];

    public static List<FoundFile> Find(IEnumerable<string> paths)
    {
        var finder = new FileFinder();
        foreach (string path in paths)
        {
            finder.AddPath(path);
        }

        return finder._files;
    }

    /// <summary>The files of a result in this folder, which a second run must not take for heights.</summary>
    private static IReadOnlyList<string> ResultsIn(string folder)
    {
        try
        {
            return File.Exists(Path.Combine(folder, ResultSummary.FileName)) ? ResultSummary.Read(folder).Files : [];
        }
        catch (InvalidInputException)
        {
            return [];
        }
    }

    private static string[] Matches(string pattern)
    {
        string folder = Path.GetDirectoryName(pattern) is { Length: > 0 } named ? named : ".";
        return pattern.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder)
            ? [.. Directory.EnumerateFileSystemEntries(folder, Path.GetFileName(pattern)).Order(StringComparer.Ordinal)]
            : [];
    }

    private void AddPath(string path)
    {
        if (File.Exists(path))
        {
            AddFile(path, isNamed: true);
        }
        else if (Directory.Exists(path))
        {
            AddFolder(path, Path.GetFullPath(path));
        }
        else
        {
            // Windows shells leave wildcards to the program.
            string[] matches = Matches(path);
            Array.ForEach(matches.Length > 0 ? matches : throw new InvalidInputException($"{path}: no such file or folder. Check the path."), AddPath);
        }
    }

    private void AddFile(string path, bool isNamed)
    {
        if (_seen.Add(Path.GetFullPath(path)))
        {
            _files.Add(new FoundFile(new DiskFile(path), isNamed));
        }
    }

    /// <summary><paramref name="realPath"/> has links resolved, so that a link to a parent ends the descent.</summary>
    private void AddFolder(string path, string realPath)
    {
        realPath = Path.TrimEndingDirectorySeparator(Directory.ResolveLinkTarget(realPath, returnFinalTarget: true)?.FullName ?? realPath);
        if (!_seen.Add(realPath))
        {
            return;
        }

        HashSet<string> results = [.. ResultsIn(path).Select(name => name.Split('/')[0])];
        foreach (FileSystemInfo entry in new DirectoryInfo(path).EnumerateFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            if (entry.Name is ['.', ..] or "__MACOSX" or "$RECYCLE.BIN" or "System Volume Information" || results.Contains(entry.Name))
            {
                continue;
            }

            if (entry is DirectoryInfo)
            {
                AddFolder(Path.Combine(path, entry.Name), Path.Combine(realPath, entry.Name));
            }
            else
            {
                AddFile(Path.Combine(path, entry.Name), isNamed: false);
            }
        }
    }
}

namespace GeoHazard.IO.Results;

/// <summary>
/// Exchanges an earlier result for a staged one by renaming alone. The summary leaves first and arrives last, so a folder
/// with a summary is always whole, and a journal lets the next run put back what a killed one had moved.
/// </summary>
internal sealed class FolderSwap(string folder, string staging)
{
    private readonly string _fresh = Path.Combine(staging, "new");
    private readonly string _earlier = Path.Combine(staging, "earlier");
    private readonly string _journal = Path.Combine(staging, "moving");

    /// <summary>Called at each moment between two changes to the disk, so that a test can stop the swap at every one.</summary>
    public Action? BetweenSteps { get; init; }

    /// <summary>Whether a killed run left its swap half done.</summary>
    public bool WasInterrupted => File.Exists(_journal);

    public static void RemoveIfEmpty(string path)
    {
        try
        {
            Directory.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It holds something, or it is not ours to remove.
        }
    }

    public void Replace(IReadOnlyList<string> earlierFiles, IReadOnlyList<string> freshFiles)
    {
        // A summary is a file that anyone may have edited, so it cannot name anything outside its folder.
        string[] leaving = [ResultSummary.FileName, .. earlierFiles.Where(IsInside).Union(freshFiles)];
        if (Array.Find(leaving, name => !name.EndsWith('/') && Directory.Exists(Path.Combine(folder, name))) is string blocked)
        {
            throw new InvalidInputException($"{Path.Combine(folder, blocked)}: is a folder, where the result has a file. Move it, or choose another --out.");
        }

        // A folder that no summary lists is the user's, and --overwrite is no leave to delete all that it holds.
        if (freshFiles.Except(earlierFiles).FirstOrDefault(name => name.EndsWith('/') && HoldsFiles(Path.Combine(folder, name))) is string foreign)
        {
            throw new InvalidInputException($"{Path.Combine(folder, foreign)}: is not part of an earlier result, so it is not replaced. Move it, or choose another --out.");
        }

        File.WriteAllLines(_journal + ".new", [.. freshFiles.Select(name => "+" + name), .. leaving.Reverse().Select(name => "-" + name)]);
        File.Move(_journal + ".new", _journal);
        foreach (string name in leaving)
        {
            MoveIfPresent(name, folder, _earlier);
            RemoveEmptyParents(name);
        }

        foreach (string name in freshFiles.Append(ResultSummary.FileName))
        {
            MoveIfPresent(name, _fresh, folder);
        }

        File.Delete(_journal);
    }

    public void UndoIfInterrupted()
    {
        if (!WasInterrupted)
        {
            return;
        }

        if (File.Exists(Path.Combine(_fresh, ResultSummary.FileName)))
        {
            foreach (string line in File.ReadAllLines(_journal).Where(line => line.Length > 1 && IsInside(line[1..])))
            {
                if (line[0] == '-')
                {
                    MoveIfPresent(line[1..], _earlier, folder);
                }
                else
                {
                    TakeBack(line[1..]);
                }
            }
        }

        File.Delete(_journal);
    }

    private static bool IsInside(string name) =>
        !Path.IsPathRooted(name) && name.TrimEnd('/').Split('/', '\\').All(part => part is not ("" or "." or ".."))
        && !name.StartsWith(".geohazard-", StringComparison.OrdinalIgnoreCase) && !name.Any(char.IsControl);

    private static bool HoldsFiles(string path) => Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any();

    private void TakeBack(string name)
    {
        if (!Path.Exists(Path.Combine(_fresh, name)))
        {
            MoveIfPresent(name, folder, _fresh);
        }

        RemoveEmptyParents(name);
    }

    private void RemoveEmptyParents(string name)
    {
        for (string? parent = Path.GetDirectoryName(name.TrimEnd('/')); !string.IsNullOrEmpty(parent); parent = Path.GetDirectoryName(parent))
        {
            RemoveIfEmpty(Path.Combine(folder, parent));
        }
    }

    private void MoveIfPresent(string name, string fromFolder, string toFolder)
    {
        string from = Path.Combine(fromFolder, name.TrimEnd('/'));
        string to = Path.Combine(toFolder, name.TrimEnd('/'));
        if (Path.Exists(from))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(to)!);
            BetweenSteps?.Invoke();
            // This renames files too, and unlike File.Move it never falls back to a copy that a kill could cut short.
            Directory.Move(from, to);
            BetweenSteps?.Invoke();
        }
    }
}

using System.Text.Json.Nodes;

namespace GeoHazard.IO.Results;

/// <summary>
/// Whole-or-nothing output. A job writes into a hidden staging folder, and <see cref="Commit"/> moves its files into place,
/// the summary last. Disposing without a commit leaves the folder as it was.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    public const string StagingName = ".geohazard-partial";
    private const string LockName = ".geohazard-lock";

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows. Any other error is the disk's, not another run's.
    private static readonly int[] HeldByAnother = [11, 35, unchecked((int)0x80070020)];

    private readonly OutputOptions _output;
    private readonly string _command;
    private readonly List<string> _createdFolders = [];
    private readonly HashSet<string> _trees = [];
    private readonly FileStream _lock;

    private ResultFolder(OutputOptions output, string command)
    {
        (_output, _command) = (output, command);
        for (string? path = Path.GetFullPath(output.Folder); path is not null && !Directory.Exists(path); path = Path.GetDirectoryName(path))
        {
            _createdFolders.Add(File.Exists(path) ? throw new InvalidInputException($"{path}: is a file. Give --out a folder.") : path);
        }

        try
        {
            Directory.CreateDirectory(output.Folder);
            _lock = TakeLock(output.Folder);
        }
        catch
        {
            _createdFolders.ForEach(FolderSwap.RemoveIfEmpty);
            throw;
        }
    }

    public Warnings Warnings { get; } = new();

    private string Staging => Path.Combine(_output.Folder, StagingName);

    private string Fresh => Path.Combine(Staging, "new");

    private string Forms => Path.Combine(Staging, "forms");

    /// <summary>Claims the folder, so that a refusal comes before the work and not after it.</summary>
    public static ResultFolder Begin(OutputOptions output, string command)
    {
        if (string.IsNullOrWhiteSpace(output.Folder))
        {
            throw new InvalidInputException("--out is empty. Give a folder for the results.");
        }

        var folder = new ResultFolder(output, command);
        try
        {
            folder.ClearStaging();
            folder.EarlierFiles();
            Directory.CreateDirectory(folder.Fresh);
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Where to write the result's file <paramref name="name"/>, such as <c>karte/F1.html</c>.</summary>
    public string PathOf(string name)
    {
        string path = Path.Combine(Fresh, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    /// <summary>Where to write a form for the user to fill in. It replaces nothing, and no summary lists it, so no later run touches it.</summary>
    public string FormPathOf(string name) => Path.Combine(Directory.CreateDirectory(Forms).FullName, name);

    /// <summary>A folder that the result owns and replaces whole: for tiles, which are too many to list.</summary>
    public string TreeOf(string name)
    {
        lock (_trees)
        {
            _trees.Add(name + "/");
        }

        return Directory.CreateDirectory(Path.Combine(Fresh, name)).FullName;
    }

    /// <summary>Writes the summary and moves the result into place. <paramref name="body"/> starts with inputs and parameters.</summary>
    public ResultSummary Commit(JsonObject body, RunSettings run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        List<string> files = [.. Staged("").Order(StringComparer.Ordinal)];
        var summary = ResultSummary.Create(_command, body, Warnings);
        summary.Json["files"] = ResultSummary.ToArray(files);
        File.WriteAllText(PathOf(ResultSummary.FileName), summary + "\n");

        IReadOnlyList<string> earlier = EarlierFiles();
        if (!_output.Overwrite && files.Find(name => Path.Exists(Path.Combine(_output.Folder, name))) is string taken)
        {
            throw new InvalidInputException($"{Path.Combine(_output.Folder, taken)}: already exists. Add --overwrite to replace it, or choose another --out.");
        }

        new FolderSwap(_output.Folder, Staging).Replace(earlier, files);
        foreach (string form in Directory.Exists(Forms) ? Directory.GetFiles(Forms) : [])
        {
            File.Move(form, Path.Combine(_output.Folder, Path.GetFileName(form)), overwrite: false);
        }

        return summary;
    }

    public void Dispose()
    {
        try
        {
            ClearStaging();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run clears it, and the error that brought us here is the one to report.
        }

        _lock.Dispose();
        _createdFolders.ForEach(FolderSwap.RemoveIfEmpty);
    }

    private static FileStream TakeLock(string folder)
    {
        string path = Path.Combine(folder, LockName);
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (HeldByAnother.Contains(error.HResult))
        {
            throw new InvalidInputException($"{folder}: another geohazard run is writing here. Wait for it, or choose another --out.", error);
        }
    }

    private IReadOnlyList<string> EarlierFiles()
    {
        if (!File.Exists(Path.Combine(_output.Folder, ResultSummary.FileName)))
        {
            return [];
        }

        if (!_output.Overwrite)
        {
            throw new InvalidInputException($"{_output.Folder}: already holds a result. Add --overwrite to replace it, or choose another --out.");
        }

        var earlier = ResultSummary.Read(_output.Folder);
        return earlier.Command == _command
            ? earlier.Files
            : throw new InvalidInputException($"{_output.Folder}: holds a result of `{earlier.Command}`, which `{_command}` will not replace. Choose another --out.");
    }

    private IEnumerable<string> Staged(string prefix) =>
        new DirectoryInfo(Path.Combine(Fresh, prefix)).EnumerateFileSystemInfos().SelectMany(entry =>
            entry is FileInfo ? [prefix + entry.Name]
            : _trees.Contains($"{prefix}{entry.Name}/") ? [$"{prefix}{entry.Name}/"]
            : Staged($"{prefix}{entry.Name}/"));

    private void ClearStaging()
    {
        if (Directory.Exists(Staging))
        {
            new FolderSwap(_output.Folder, Staging).UndoIfInterrupted();
            Directory.Delete(Staging, recursive: true);
        }
    }
}

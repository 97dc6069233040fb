namespace GeoHazard.IO.Dems.Files;

/// <summary>A private temporary folder, made when first needed. Making one removes those that killed runs left behind.</summary>
internal sealed class Scratch : IDisposable
{
    public const string Prefix = "geohazard-unpacked-";
    private const string LockName = "lock";

    private readonly Lazy<FileStream> _lock = new(Create);
    private int _names;

    /// <summary>A path that nothing has yet.</summary>
    public string NewPath() => Path.Combine(Path.GetDirectoryName(_lock.Value.Name)!, $"{Interlocked.Increment(ref _names)}");

    public void Dispose()
    {
        if (_lock.IsValueCreated)
        {
            _lock.Value.Dispose();
            RemoveIfAbandoned(new FileInfo(_lock.Value.Name).Directory!);
        }
    }

    private static FileStream Create()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory(Prefix);
        var held = new FileStream(Path.Combine(folder.FullName, LockName), FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        // Only a lock with a length counts, so that no other run takes it between its making and its locking.
        held.SetLength(1);
        foreach (DirectoryInfo other in folder.Parent!.EnumerateDirectories(Prefix + "*", new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint }))
        {
            RemoveIfAbandoned(other);
        }

        return held;
    }

    private static void RemoveIfAbandoned(DirectoryInfo folder)
    {
        try
        {
            var held = new FileInfo(Path.Combine(folder.FullName, LockName));
            if (held.Length > 0)
            {
                held.Open(FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
                // The lock goes last, so that a kill now still leaves a folder that the next run removes.
                foreach (FileInfo file in folder.EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.Name != LockName))
                {
                    file.Delete();
                }

                folder.Delete(recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A living run holds it, or it is another user's.
        }
    }
}

using System.Text;
using GeoHazard.Cli;

namespace GeoHazard.Fuzz;

/// <summary>A sound input, of which each case damages one file.</summary>
/// <param name="Read">Takes the path of the first file, and throws <see cref="InvalidInputException"/> to refuse it.</param>
internal sealed record Target(string Name, Action<string> Read, params IReadOnlyList<Seed> Files)
{
    /// <summary>A target that runs a long job gets this many times fewer cases.</summary>
    public int Cost { get; init; } = 1;

    /// <summary>Runs a command line in which {} stands for the file, {folder} for its folder and {out} for a folder of results.</summary>
    public static Action<string> Command(string line) => path =>
    {
        string folder = Path.GetDirectoryName(path)!;
        string[] args = [.. line.Split(' ').Select(word => word.Replace("{}", path).Replace("{folder}", folder).Replace("{out}", folder + "-out"))];
        using var error = new StringWriter();
        int exitCode = App.Run([.. args, "--threads", "1"], new Terminal(TextWriter.Null, error, ShowsProgress: false), CancellationToken.None);
        if (exitCode != 0)
        {
            throw exitCode == 2 ? new InvalidInputException(error.ToString().TrimEnd()) : new InvalidOperationException($"Exit {exitCode}: {error}");
        }
    };
}

internal sealed record Seed(string Name, byte[] Bytes)
{
    public Seed(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text))
    {
    }

    /// <summary>The file that <paramref name="write"/> makes, then any that it puts beside it.</summary>
    public static Seed[] Written(string name, Action<string> write)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("geohazard-seed-");
        write(Path.Combine(folder.FullName, name));
        Seed[] seeds = [.. folder.GetFiles().OrderBy(file => file.Name != name).ThenBy(file => file.Name).Select(file => new Seed(file.Name, File.ReadAllBytes(file.FullName)))];
        folder.Delete(recursive: true);
        return seeds;
    }
}

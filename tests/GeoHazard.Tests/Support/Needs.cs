namespace GeoHazard.Tests.Support;

/// <summary>What a <c>[SkippableFact]</c> needs beyond the .NET SDK. Without it the test skips, and says why.</summary>
internal static class Needs
{
    private const string DebianPython = "/usr/bin/python3";

    private static readonly Lazy<bool> HasPythonGdal = new(() => File.Exists(DebianPython) && Tool.Run(DebianPython, "-c", "import osgeo, scipy").ExitCode == 0);

    public static string Repository { get; } = FindRepository();

    /// <summary>The path of a program on PATH. CI installs them all, so there a missing one fails.</summary>
    public static string Program(string name)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Require(path is not null, name);
        return path!;
    }

    /// <summary>Python with GDAL and SciPy, which the independent checks use.</summary>
    public static string Python()
    {
        Require(HasPythonGdal.Value, "python3-gdal with python3-scipy");
        return DebianPython;
    }

    /// <summary>A path in the folder of real data and independent checks beside the checkout.</summary>
    public static string Shared(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Repository, "..", "shared", relativePath));
        Skip.IfNot(Path.Exists(path), $"../shared/{relativePath} is not here.");
        return path;
    }

    private static void Require(bool present, string what)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("GEOHAZARD_REQUIRE_TOOLS") is null, $"{what} is not installed.");
        Skip.IfNot(present, $"{what} is not installed.");
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GeoHazard.sln")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}

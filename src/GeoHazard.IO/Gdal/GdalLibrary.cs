using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using static GeoHazard.IO.Gdal.GdalApi;

namespace GeoHazard.IO.Gdal;

/// <summary>Finds and loads GDAL the first time that a file needs it. The built-in formats never do.</summary>
internal static partial class GdalLibrary
{
    /// <summary>The environment variable that names GDAL's library or its folder, or is "none".</summary>
    public const string Setting = "GEOHAZARD_GDAL";

    private const int OldestVersion = 3_04_00_00;
    private const long CacheBytes = 96 << 20;

    private static readonly Lazy<string?> Obstacle = new(Load);

    public static bool IsAvailable => Obstacle.Value is null;

    /// <summary>What to do to get GDAL, as a sentence.</summary>
    public static string Remedy => Obstacle.Value ?? "";

    /// <summary>Refuses with "<paramref name="subject"/> needs GDAL" and what to install, unless GDAL is there.</summary>
    public static void Require(string subject)
    {
        if (!IsAvailable)
        {
            throw new InvalidInputException($"{subject} needs GDAL.\n{Remedy}");
        }
    }

    /// <summary>GDAL's libraries in these folders: folder by folder, the newest first.</summary>
    internal static IEnumerable<string> LibrariesIn(IEnumerable<string> folders) =>
        folders.Where(Directory.Exists).SelectMany(folder => NewestFirst(
            Directory.EnumerateFiles(folder, "*gdal*", new EnumerationOptions()).Where(path => LibraryName().IsMatch(Path.GetFileName(path)))));

    private static string? Load()
    {
        const string Install = $"Install QGIS or OSGeo4W (Linux: gdal-bin), or set {Setting} to GDAL's library.";
        string? setting = Environment.GetEnvironmentVariable(Setting)?.Trim().Trim('"');
        if (string.Equals(setting, "none", StringComparison.OrdinalIgnoreCase))
        {
            return $"{Setting}=none turns it off. {Install}";
        }

        foreach (string path in Candidates(setting))
        {
            if (NativeLibrary.TryLoad(path, out nint library) && VersionOf(library) >= OldestVersion)
            {
                Start(library, path);
                return null;
            }
        }

        return string.IsNullOrEmpty(setting) ? $"GDAL 3.4 or later was not found. {Install}" : $"GDAL 3.4 or later did not load from {setting}. {Install}";
    }

    private static IEnumerable<string> Candidates(string? setting)
    {
        if (!string.IsNullOrEmpty(setting))
        {
            return Directory.Exists(setting) ? LibrariesIn([setting, Path.Combine(setting, "bin"), Path.Combine(setting, "lib")]) : [setting];
        }

        if (OperatingSystem.IsWindows())
        {
            string?[] roots = [Environment.GetEnvironmentVariable("OSGEO4W_ROOT"), .. Installs(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles)), @"C:\OSGeo4W"];
            string[] onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            return LibrariesIn(roots.OfType<string>().Select(root => Path.Combine(root, "bin")).Concat(onPath).Where(Path.IsPathFullyQualified));
        }

        return OperatingSystem.IsMacOS()
            ? LibrariesIn(["/opt/homebrew/lib", "/usr/local/lib", .. Installs("/Applications").SelectMany(app => (string[])[$"{app}/Contents/Frameworks", $"{app}/Contents/MacOS/lib"])])
            : Enumerable.Range(30, 30).Reverse().Select(version => $"libgdal.so.{version}").Prepend("libgdal.so");
    }

    private static IEnumerable<string> Installs(string folder) =>
        Directory.Exists(folder) ? NewestFirst(Directory.EnumerateDirectories(folder, "QGIS*", new EnumerationOptions())) : [];

    private static IEnumerable<string> NewestFirst(IEnumerable<string> paths) =>
        paths.OrderByDescending(path => Digits().Replace(path, number => number.Value.PadLeft(6, '0')), StringComparer.Ordinal);

    private static unsafe int VersionOf(nint library)
    {
        fixed (byte* request = "VERSION_NUM"u8)
        {
            return NativeLibrary.TryGetExport(library, "GDALVersionInfo", out nint versionInfo)
                ? int.Parse(Text(((delegate* unmanaged<byte*, nint>)versionInfo)(request)), CultureInfo.InvariantCulture)
                : 0;
        }
    }

    private static void Start(nint library, string path)
    {
        NativeLibrary.SetDllImportResolver(typeof(GdalApi).Assembly, (name, _, _) => name == Library ? library : 0);
        CPLSetErrorHandler(NativeLibrary.GetExport(library, "CPLQuietErrorHandler"));
        // QGIS tells its GDAL where the CRS database is in a start-up script, which has not run.
        string[] places = ["../share/proj", "../Resources/qgis/proj", "../../Resources/proj"];
        if (Path.IsPathRooted(path)
            && places.Select(place => Path.GetFullPath(Path.Combine(path, "..", place))).FirstOrDefault(folder => File.Exists(Path.Combine(folder, "proj.db"))) is string database)
        {
            OSRSetPROJSearchPaths([database, null]);
        }

        GDALSetCacheMax64(CacheBytes);
        GDALAllRegister();
        LocalOnly.Confine();
    }

    [GeneratedRegex(@"^(gdal\d*\.dll|libgdal(-\d+\.dll|\.so[.\d]*|[.\d]*\.dylib))$", RegexOptions.IgnoreCase)]
    private static partial Regex LibraryName();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}

using System.Runtime;

namespace GeoHazard.Cli;

/// <summary>
/// Lets the runtime compile, on a spare core, the methods that a command needed last time. The list lives in the user's local
/// application data and holds nothing but method names. Without it, a run is only slower to start.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string _shared;
    private readonly string _own;

    private StartupProfile(string folder, string command)
    {
        // The runtime rewrites its file in place, which would tear it when shards end together. So each run works on a copy.
        (_shared, _own) = (Path.Combine(folder, command + ".profile"), Path.Combine(folder, Guid.NewGuid().ToString("N")));
        if (File.Exists(_shared))
        {
            File.Copy(_shared, _own);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));
        File.Delete(_own);
    }

    /// <summary>Null if there is no command, no place for the file, or GEOHAZARD_NO_PROFILE is set.</summary>
    public static StartupProfile? Start(string[] args)
    {
        try
        {
            return args.Length > 1 && App.CommandNamed(args[0]) is not null && Environment.GetEnvironmentVariable("GEOHAZARD_NO_PROFILE") is null
                && Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is [_, ..] data && Path.IsPathRooted(data)
                ? new StartupProfile(Directory.CreateDirectory(Path.Combine(data, "geohazard")).FullName, args[0])
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a quota on file size.
            return null;
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            if (File.Exists(_own))
            {
                File.Move(_own, _shared, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The earlier list serves as well.
        }
    }
}

using System.Diagnostics;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Tests.Dems;
using GeoHazard.Tests.Results;

namespace GeoHazard.Tests.Faults;

/// <summary>Real signals and real write errors, against a folder that holds a result. ResultFolderTests stops the final swap at every step.</summary>
public sealed class InterruptionTests : DemTestBase
{
    private readonly string[] _earlier;

    public InterruptionTests()
    {
        Temp.Write("out/notes.txt", "the user's own");
        Tool.GeoHazard(Risk(Tiff("small.tif", Ground()), "400")).Succeeded();
        _earlier = Now.All;
    }

    private FolderState Now => new(Temp["out"]);

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void Ctrl_c_leaves_the_folder_as_it_was(string signal)
    {
        using Process run = StartAndFreeze();
        Signal(run, signal);
        Signal(run, "CONT");
        run.WaitForExit();
        Assert.Equal(130, run.ExitCode);
        Assert.Equal(_earlier, Now.All);
    }

    [SkippableFact]
    public void A_second_run_is_refused_and_after_a_kill_the_next_one_cleans_up()
    {
        using Process run = StartAndFreeze();
        Outcome second = Tool.GeoHazard(Risk(Temp["small.tif"], "300"));
        run.Kill();
        run.WaitForExit();
        second.Refused("another geohazard run");
        Assert.Equal(_earlier, Now.Visible);
        Assert.NotEqual(_earlier, Now.All);

        Tool.GeoHazard(Risk(Temp["small.tif"], "400")).Succeeded();
        Assert.Equal(_earlier.Select(NameOf), Now.All.Select(NameOf));
    }

    [SkippableTheory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(64)]
    public void A_disk_that_takes_no_more_is_a_failure_that_changes_nothing(int blocks)
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs ulimit.");
        var start = new ProcessStartInfo("sh", ["-c", $"ulimit -f {blocks}; exec \"$@\"", "sh", "dotnet", Tool.CliAssembly, .. Risk(Tiff("dem.tif", Ground(600, 600)), "500")]);
        // The runtime itself maps its code through a large file unless told not to.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        Outcome outcome = Tool.Run(start);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("Earlier results are unchanged", outcome.Error);
        Assert.Equal(_earlier, Now.All);
    }

    private static string NameOf(string entry) => entry.Split(' ')[0];

    private static void Signal(Process run, string name) => Tool.Run("sh", "-c", $"kill -{name} {run.Id}").Succeeded();

    private string[] Risk(string dem, string gal) => ["risk", dem, "--pga", gal, "--threads", "1", "--out", Temp["out"], "--overwrite"];

    /// <summary>A run that is stopped while it writes its first raster.</summary>
    private Process StartAndFreeze()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        ProcessStartInfo start = Command(Risk(Tiff("large.tif", new Ramp(new GridGeometry(6000, 6000, 0, 0, 10, 10, ZoneNine))), "500"));
        // A shell's background job inherits an ignored SIGINT, which env puts back.
        start = OperatingSystem.IsLinux() ? new ProcessStartInfo("env", ["--default-signal=INT", start.FileName, .. start.ArgumentList]) : start;
        start.RedirectStandardError = start.RedirectStandardOutput = true;
        Process run = Process.Start(start)!;
        string staging = Temp[$"out/{ResultFolder.StagingName}"];
        while (!Directory.Exists(staging) || !Directory.EnumerateFiles(staging, "*", SearchOption.AllDirectories).Any())
        {
            Assert.False(run.WaitForExit(2), "The run ended before it wrote anything.");
        }

        Signal(run, "STOP");
        return run;
    }
}

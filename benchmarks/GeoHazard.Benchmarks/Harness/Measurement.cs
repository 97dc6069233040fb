using System.ComponentModel;
using System.Diagnostics;

namespace GeoHazard.Benchmarks.Harness;

/// <summary>What one process cost, from its start to its exit, and what it printed.</summary>
internal sealed record Measurement(double Seconds, double PeakMebibytes, string Output)
{
    private const int PollMilliseconds = 10;

    /// <exception cref="Win32Exception">The program is not installed.</exception>
    /// <exception cref="InvalidOperationException">The program failed.</exception>
    public static Measurement Of(ProcessStartInfo start, bool watchMemory = false)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        long peakBytes = 0;
        while (!process.WaitForExit(watchMemory ? PollMilliseconds : Timeout.Infinite))
        {
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Measurement(seconds, peakBytes / 1048576.0, output.Result)
            : throw new InvalidOperationException($"{start.FileName} {string.Join(' ', start.ArgumentList)}: exit {process.ExitCode}\n{error.Result}{output.Result}");
    }

    // The system's high-water mark is gone once the process ends, so growth in its last few milliseconds is missed.
    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }
}

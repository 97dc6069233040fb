using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using GeoHazard.Cli;

namespace GeoHazard.Tests.Support;

internal sealed record Outcome(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Succeeded().Out)!;

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}: {Error}{Out}");
        return this;
    }

    /// <summary>Asserts exit 2 and a short message that holds each of the phrases.</summary>
    public void Refused(params string[] phrases)
    {
        Assert.True(ExitCode == 2, $"Exit {ExitCode}: {Error}{Out}");
        Assert.InRange(Error.TrimEnd().Split('\n').Length, 1, 2);
        Assert.All(phrases, phrase => Assert.Contains(phrase, Error, StringComparison.OrdinalIgnoreCase));
    }
}

/// <summary>Runs geohazard and the independent programs that check it.</summary>
internal static class Tool
{
    /// <summary>The built command, for tests that need a process of its own: <c>dotnet CliAssembly ...</c>.</summary>
    public static string CliAssembly => typeof(App).Assembly.Location;

    /// <summary>Runs a geohazard command line in this process.</summary>
    public static Outcome GeoHazard(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int exitCode = App.Run(args, new Terminal(output, error, ShowsProgress: false), CancellationToken.None);
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    public static Outcome Run(string program, params string[] args) => Run(new ProcessStartInfo(program, args));

    public static Outcome Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, error.Result);
    }
}

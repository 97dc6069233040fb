using System.CommandLine;
using GeoHazard.Cli.Options;
using GeoHazard.IO.Results;

namespace GeoHazard.Cli;

/// <summary>A command that runs one job. It has the options and the printing that all commands share.</summary>
internal abstract class JobCommand : Command
{
    private readonly Option<bool> _json = new("--json") { Description = "Print the summary as JSON instead of the short result." };
    private readonly Option<bool> _quiet = new("--quiet") { Description = "Print no progress and no short result." };
    private readonly Option<int?> _threads = NumberOption.Whole("--threads", "N", "Worker threads. [default: all cores]");

    protected JobCommand(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        // The parser asks for an action, but App runs the job, so that errors are handled in one place.
        SetAction(_ => { });
    }

    public string Example { get; }

    public void Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        bool quiet = parsed.GetValue(_quiet);
        int threads = (int)InvalidInputException.ThrowIfOutside(parsed.GetValue(_threads) ?? Environment.ProcessorCount, 1, 1024, "--threads");
        var run = new RunSettings { Threads = threads, Cancellation = cancellation };
        ResultSummary summary = terminal.ShowsProgress && !quiet
            ? ProgressBar.While(terminal.Error, progress => Execute(parsed, run with { Progress = progress }))
            : Execute(parsed, run);

        foreach (string warning in summary.Warnings)
        {
            terminal.Error.WriteLine($"warning: {warning}");
        }

        foreach (string line in parsed.GetValue(_json) ? [summary.ToString()] : quiet ? [] : Describe(summary, parsed))
        {
            terminal.Out.WriteLine(line);
        }
    }

    protected static string Wrote(ResultSummary summary, string folder) => $"Wrote {string.Join(", ", summary.Files)} and summary.json in {folder}";

    /// <summary>Adds the command's own arguments and options, then the shared ones, in the order that help lists them.</summary>
    protected void Accept(params IEnumerable<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols.Concat([_json, _quiet, _threads]))
        {
            if (symbol is Argument argument)
            {
                Add(argument);
            }
            else
            {
                Add((Option)symbol);
            }
        }
    }

    /// <summary>Turns the parsed options into one library call.</summary>
    protected abstract ResultSummary Execute(ParseResult parsed, RunSettings run);

    /// <summary>The short result, a line at a time.</summary>
    protected abstract IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed);
}

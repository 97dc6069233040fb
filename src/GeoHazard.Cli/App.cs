using System.CommandLine;
using System.CommandLine.Help;
using GeoHazard.IO.Results;

namespace GeoHazard.Cli;

/// <summary>Parses a command line, runs its command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    private const int Failure = 1;
    private const int BadInput = 2;
    private const int Interrupted = 130;

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return Dispatch(args, terminal, cancellation);
        }
        catch (OperationCanceledException)
        {
            return Report(terminal, "interrupted. Nothing was written.", Interrupted);
        }
        catch (InvalidInputException error)
        {
            return Report(terminal, error.Message, BadInput);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Report(terminal, $"{error.Message}\nCheck free space and permissions, and close any program that holds the file. Earlier results are unchanged.", Failure);
        }
        catch (ArgumentOutOfRangeException error) when (error.Message.Contains("too large for the file system", StringComparison.Ordinal))
        {
            // This is how .NET reports EFBIG.
            return Report(terminal, "a result is larger than this disk or its quota allows for one file.\nChoose another --out. Earlier results are unchanged.", Failure);
        }
        catch (OutOfMemoryException)
        {
            return Report(terminal, "out of memory. Use fewer --threads or a smaller area.", Failure);
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("GEOHAZARD_TRACE") is null)
        {
            return Report(terminal, $"internal error: {error.Message}\nPlease report it; set GEOHAZARD_TRACE=1 to see where it arose.", Failure);
        }
    }

    /// <summary>The class of a command follows from its name: SlopeCurvatureCommand for slope-curvature.</summary>
    public static Type? CommandNamed(string name) =>
        name.All(letter => letter == '-' || char.IsAsciiLetterLower(letter))
        && typeof(App).Assembly.GetType($"GeoHazard.Cli.Commands.{string.Concat(Array.ConvertAll(name.Split('-'), Capitalised))}Command") is Type type && IsTopLevel(type)
            ? type
            : null;

    private static string Capitalised(string word) => word.Length == 0 ? "_" : char.ToUpperInvariant(word[0]) + word[1..];

    private static int Dispatch(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var root = new Command("geohazard", "Japanese slope-hazard maps and calculations from GSI elevation data. @FILE reads options from a file.")
        {
            new HelpOption { Action = new HelpWithExample() },
        };
        foreach (Type type in CommandsFor(args))
        {
            root.Add((Command)Activator.CreateInstance(type)!);
        }

        if (args is ["--version"])
        {
            terminal.Out.WriteLine(ResultSummary.Version);
            return 0;
        }

        ParseResult parsed = root.Parse(args is [] ? ["--help"] : OptionFile.Expand(args), new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is HelpWithExample)
        {
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error });
        }

        Command command = parsed.CommandResult.Command;
        if ((Usage.FirstMistake(parsed) ?? (command is JobCommand ? null : "A command is missing.")) is string mistake)
        {
            return Report(terminal, $"{mistake}\nSee `{Usage.PathOf(command)} --help`.", BadInput);
        }

        ((JobCommand)command).Run(parsed, terminal, cancellation);
        return 0;
    }

    /// <summary>Building every command's options would slow each start, so only the one that is named is built.</summary>
    private static Type[] CommandsFor(string[] args) =>
        args.Length > 0 && CommandNamed(args[0]) is Type named ? [named] : Array.FindAll(typeof(App).Assembly.GetTypes(), IsTopLevel);

    private static bool IsTopLevel(Type type) => type.IsSubclassOf(typeof(Command)) && type.IsDefined(typeof(TopLevelAttribute), false);

    private static int Report(Terminal terminal, string message, int exitCode)
    {
        terminal.Error.WriteLine($"geohazard: {message}");
        return exitCode;
    }
}

/// <summary>Marks a command that `geohazard` itself lists.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TopLevelAttribute : Attribute;

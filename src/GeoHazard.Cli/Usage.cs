using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace GeoHazard.Cli;

internal static class Usage
{
    public static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    public static string? FirstMistake(ParseResult parsed)
    {
        // A list of files would swallow a mistyped option, and the error would then be about a missing file.
        string? unknown = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))?.Value;
        return unknown is not null ? $"Unknown option, or a value missing before it: '{unknown}'."
            : parsed.UnmatchedTokens is [string stray, ..] ? $"Unknown command or argument '{stray}'."
            : parsed.Errors is [ParseError first, ..] ? first.Message
            : null;
    }
}

internal sealed class HelpWithExample : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        if (parseResult.CommandResult.Command is JobCommand command)
        {
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {command.Example}");
        }

        return 0;
    }
}

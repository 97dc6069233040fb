using System.CommandLine.Parsing;
using System.Text;

namespace GeoHazard.Cli;

/// <summary>Replaces each <c>@FILE</c> by the words in that file. Quotes hold a path with spaces; # starts a comment line.</summary>
internal static class OptionFile
{
    public static string[] Expand(string[] args) => [.. args.SelectMany(word => word is ['@', _, ..] ? Words(word[1..]) : [word])];

    private static IEnumerable<string> Words(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidInputException($"{path}: no such options file. Check the name after @.");
        }

        return Lines(path).Where(line => !line.TrimStart().StartsWith('#')).SelectMany(CommandLineParser.SplitCommandLine);
    }

    private static string[] Lines(string path)
    {
        try
        {
            return File.ReadAllLines(path, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            return File.ReadAllLines(path, CodePagesEncodingProvider.Instance.GetEncoding(932)!);
        }
    }
}

using System.CommandLine;
using GeoHazard.IO.Results;

namespace GeoHazard.Cli.Options;

/// <summary>--out, --overwrite and --lang.</summary>
internal sealed class OutputOptionSet(bool required = true)
{
    private readonly Option<string> _folder = new("--out") { HelpName = "DIR", Description = "Folder for the results and summary.json.", Required = required };
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replace an earlier result, once the new one is whole." };
    private readonly Option<string> _language =
        new Option<string>("--lang") { Description = "Language of maps and reports.", DefaultValueFactory = _ => "ja" }.AcceptOnlyFromAmong("ja", "en");

    public IEnumerable<Symbol> Symbols => [_folder, _overwrite, _language];

    public OutputOptions Read(ParseResult parsed) => ReadIfGiven(parsed)!;

    public OutputOptions? ReadIfGiven(ParseResult parsed) => parsed.GetValue(_folder) is string folder
        ? new OutputOptions(folder) { Overwrite = parsed.GetValue(_overwrite), Language = parsed.GetValue(_language) == "en" ? Language.English : Language.Japanese }
        : null;
}

using System.CommandLine;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Risk;

namespace GeoHazard.Cli.Commands;

[TopLevel]
internal sealed class MergeCommand : JobCommand
{
    private readonly Argument<string> _folder = new("DIR") { Description = "The --out folder of the shards." };

    // Scripts pass it to every command alike.
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Not needed: an earlier merge is always made again, and holds no data of its own." };

    public MergeCommand()
        : base("merge", "Join the finished shards of `risk --shard` into one result.", "geohazard merge japan") => Accept(_folder, _overwrite);

    protected override ResultSummary Execute(ParseResult parsed, RunSettings run) => RiskJob.Merge(parsed.GetValue(_folder)!, run);

    protected override IEnumerable<string> Describe(ResultSummary summary, ParseResult parsed) =>
        [.. RiskCommand.Headlines(summary.Json), Wrote(summary, parsed.GetValue(_folder)!)];
}

using System.IO.Hashing;
using System.Text;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>One share of a risk job. Each shard is a whole-or-nothing result in its own folder, so shards need not know of each other.</summary>
internal static class RiskShards
{
    public static ResultSummary Run(RiskOptions options, Shard shard, OutputOptions output, RunSettings run)
    {
        InvalidInputException.ThrowIfOutside(shard.Count, 1, Shard.MostCount, "The N of --shard K/N");
        InvalidInputException.ThrowIfOutside(shard.Index, 0, shard.Count - 1, "The K of --shard K/N");
        ResultSummary? merged = EarlierMerge(output.Folder);
        string path = Path.Combine(output.Folder, ShardRecord.FolderOf(shard));

        // Whether to replace is decided below, once the job is known and the folder is ours.
        using var folder = ResultFolder.Begin(output with { Folder = path, Overwrite = true }, RiskJob.Command);
        using var inputs = new RiskInputs(options, folder.Warnings, run);
        string job = Digest(inputs, output.Language);
        if (!output.Overwrite && Finished(path, job) is ResultSummary finished)
        {
            finished.Json["skipped"] = true;
            return finished;
        }

        List<CellWindow> tiles = shard.ShareOf(Tiling.Occupied(inputs.Dem));
        // A shard without tiles still writes its files, of one void cell.
        CellWindow place = tiles.Count == 0 ? new CellWindow(0, 0, 1, 1) : tiles.Aggregate((all, tile) => all.Union(tile));
        RiskTally tally = inputs.Compute(folder, tiles, place, run);
        JsonObject body = inputs.ToJson(output.Language).WithResults(tally, tiles.Sum(tile => tile.CellCount));
        body["shard"] = new ShardRecord(shard, place, job).ToJson();
        if (merged is not null && ShardRecord.Read(merged.Json["shards"]![0], output.Folder) is var before && before.Shard.Count == shard.Count && before.Job != job)
        {
            Withdraw(merged, output.Folder);
        }

        return folder.Commit(body, run);
    }

    /// <summary>The summary of an earlier merge into the folder, if there is one.</summary>
    public static ResultSummary? EarlierMerge(string folder) =>
        !File.Exists(Path.Combine(folder, ResultSummary.FileName)) ? null
        : ResultSummary.Read(folder) is var summary && summary.Json["shards"] is JsonArray { Count: > 0 } ? summary
        : throw new InvalidInputException($"{folder}: holds a result that was not made in shards. Give shards a folder of their own.");

    public static bool HasItsFiles(ResultSummary shard, string folder) => shard.Files.All(name => File.Exists(Path.Combine(folder, name)));

    private static ResultSummary? Finished(string path, string job)
    {
        if (!File.Exists(Path.Combine(path, ResultSummary.FileName)))
        {
            return null;
        }

        var earlier = ResultSummary.Read(path);
        return ShardRecord.Read(earlier.Json["shard"], path).Job != job
            ? throw new InvalidInputException($"{path}: holds this shard of a job with other inputs or options. Add --overwrite to replace it, or choose another --out.")
            : HasItsFiles(earlier, path) ? earlier : null;
    }

    // Its VRTs would show the shards of two jobs as one map.
    private static void Withdraw(ResultSummary merged, string folder)
    {
        foreach (string name in merged.Files.Where(name => name == Path.GetFileName(name)).Prepend(ResultSummary.FileName))
        {
            File.Delete(Path.Combine(folder, name));
        }
    }

    /// <summary>Files count by name, length and time, since hashing a country's DEM would take longer than a shard. Their folders may differ between machines.</summary>
    private static string Digest(RiskInputs inputs, Language language)
    {
        JsonObject json = inputs.ToJson(language);
        json["inputs"]!["dem"]!.AsObject().Remove("paths");
        json["parameters"]!["shaking"]!.AsObject().Remove("from");
        IEnumerable<string> stamps = inputs.Dem.Parts.Select(part => FileHolding(part.Name)).Concat(inputs.Shaking.Files).Distinct()
            .Select(path => new FileInfo(path))
            .Where(file => file.Exists)
            .Select(file => $"{file.Name} {file.Length} {new DateTimeOffset(file.LastWriteTimeUtc).ToUnixTimeSeconds()}")
            .Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes($"{ResultSummary.Version}\n{json.ToJsonString()}\n{string.Join('\n', stamps)}")));
    }

    /// <summary>The file on disk that holds a part of a DEM: itself, or its outermost zip.</summary>
    private static string FileHolding(string name) => File.Exists(name) || Path.GetDirectoryName(name) is not { Length: > 0 } parent ? name : FileHolding(parent);
}

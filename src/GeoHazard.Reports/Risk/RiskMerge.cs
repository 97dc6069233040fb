using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>Joins the shards in a folder into one result. No cell is copied: the VRTs point at the shards' files.</summary>
internal static class RiskMerge
{
    public static ResultSummary Run(string path, RunSettings run)
    {
        List<(ShardRecord Record, ResultSummary Summary)> shards = ReadAll(path);
        RiskShards.EarlierMerge(path);
        using var folder = ResultFolder.Begin(new OutputOptions(path) { Overwrite = true }, RiskJob.Command);
        JsonObject first = shards[0].Summary.Json;
        var body = new JsonObject { ["inputs"] = first["inputs"]!.DeepClone(), ["parameters"] = first["parameters"]!.DeepClone() };
        var tally = new RiskTally();
        foreach (var (_, summary) in shards)
        {
            tally.Add(RiskSummary.ReadTally(summary.Json));
            summary.Warnings.ToList().ForEach(folder.Warnings.Add);
        }

        RiskSummary.Review(tally, path, folder.Warnings);
        var result = RiskResult.OfShards(path, body, [.. shards.Select(shard => shard.Record)]);
        foreach (RiskFile file in RiskFile.Layers.Append(RiskFile.Hillshade).Where(file => result.Has(file.Name)))
        {
            // Opening each piece finds a truncated one now, and not when someone pans to it.
            result.OpenLayer(file.Name).Dispose();
            VrtFile.Write(
                folder.PathOf(file.Name + ".vrt"), result.Grid, file.IsFloat, file.Style(default), shards.Select(shard => (shard.Record.Place, $"{shard.Record.Folder}/{file.FileName}")));
        }

        if (result.Has(RiskFile.Hillshade.Name))
        {
            RiskMaps.Write(folder, result.OpenLayer, $"{first["parameters"]!["lang"]}" == Language.English.Code() ? Language.English : Language.Japanese, run);
        }

        body.WithResults(tally, result.Grid.CellCount)["shards"] = new JsonArray([.. shards.Select(shard => shard.Record.ToJson())]);
        return folder.Commit(body, run);
    }

    private static List<(ShardRecord Record, ResultSummary Summary)> ReadAll(string path)
    {
        string parent = Path.Combine(path, ShardRecord.ParentName);
        int[] counts = !Directory.Exists(parent) ? []
            : [.. Directory.EnumerateDirectories(parent).Select(name => ShardRecord.ShardNamed(Path.GetFileName(name))?.Count ?? 0).Where(count => count > 0).Distinct().Order()];
        if (counts.Length != 1)
        {
            throw new InvalidInputException(counts.Length == 0
                ? $"{path}: holds no shards. Run `geohazard risk ... --shard K/N --out` this folder for each K first."
                : $"{parent}: mixes the shards of jobs cut into {string.Join(" and ", counts)} ({string.Join(", ", counts.Select(count => $"K/{count}"))}). Remove the folders of one of them.");
        }

        Shard[] all = [.. Enumerable.Range(0, counts[0]).Select(index => new Shard(index, counts[0]))];
        ResultSummary?[] summaries = Array.ConvertAll(all, shard => ReadIfWhole(Path.Combine(path, ShardRecord.FolderOf(shard))));
        if (all.Where(shard => summaries[shard.Index] is null).ToList() is [_, ..] missing)
        {
            throw new InvalidInputException($"{path}: missing or unfinished: {Name(missing)}. Run each again with --shard, then merge.");
        }

        var shards = summaries.OfType<ResultSummary>().Select(summary => (Record: ShardRecord.Read(summary.Json["shard"], path), Summary: summary)).ToList();
        string usual = shards.CountBy(shard => shard.Record.Job).MaxBy(job => job.Value).Key;
        return all.Where(shard => shards[shard.Index].Record.Job != usual || shards[shard.Index].Record.Shard != shard).ToList() is [_, ..] strays
            ? throw new InvalidInputException(
                $"{path}: {Name(strays)} did not have the DEM files, shaking, options or version of the others.\nRun each again as the others were, with --overwrite. Copies of a DEM must keep their files' times.")
            : shards;
    }

    private static ResultSummary? ReadIfWhole(string folder) =>
        File.Exists(Path.Combine(folder, ResultSummary.FileName)) && ResultSummary.Read(folder) is var summary && RiskShards.HasItsFiles(summary, folder) ? summary : null;

    private static string Name(List<Shard> shards)
    {
        const int MostNamed = 20;
        return $"shard {string.Join(", ", shards.Take(MostNamed))}{(shards.Count > MostNamed ? $" and {shards.Count - MostNamed} more" : "")}";
    }
}

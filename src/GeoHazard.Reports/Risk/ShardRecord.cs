using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Risk;

/// <summary>What a shard's summary says of its place in the whole job.</summary>
/// <param name="Place">The window of the DEM's grid that its files cover.</param>
/// <param name="Job">Equal for shards of one job: a digest of the version, the parameters and the input files.</param>
internal sealed record ShardRecord(Shard Shard, CellWindow Place, string Job)
{
    public const string ParentName = "shards";

    /// <summary>Its folder within the result's.</summary>
    public string Folder => FolderOf(Shard);

    public static string FolderOf(Shard shard) => $"{ParentName}/{shard.Index}-of-{shard.Count}";

    public static Shard? ShardNamed(string folderName) =>
        folderName.Split("-of-") is [string first, string second] && int.TryParse(first, out int index) && int.TryParse(second, out int count) && count <= Shard.MostCount
            ? new Shard(index, count)
            : null;

    public static ShardRecord Read(JsonNode? json, string folder)
    {
        int Whole(string key) => json is JsonObject fields && fields[key] is JsonValue value && value.TryGetValue(out int number) && number >= 0
            ? number
            : throw new InvalidInputException($"{Path.Combine(folder, ResultSummary.FileName)}: is damaged: a shard has no {key}. Make the result again with --overwrite.");

        return new ShardRecord(new Shard(Whole("index"), Whole("count")), new CellWindow(Whole("column"), Whole("row"), Whole("width"), Whole("height")), $"{json!["job"]}");
    }

    public JsonObject ToJson() => new()
    {
        ["index"] = Shard.Index,
        ["count"] = Shard.Count,
        ["column"] = Place.Column,
        ["row"] = Place.Row,
        ["width"] = Place.Width,
        ["height"] = Place.Height,
        ["job"] = Job,
    };
}

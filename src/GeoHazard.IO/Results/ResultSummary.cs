using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GeoHazard.IO.Results;

/// <summary>A result's <c>summary.json</c>: inputs, parameters, headline results and warnings.</summary>
public sealed class ResultSummary
{
    internal const string FileName = "summary.json";
    internal const int Format = 1;

    private ResultSummary(JsonObject json) => Json = json;

    /// <summary>The whole summary, under the keys of the file.</summary>
    public JsonObject Json { get; }

    public IReadOnlyList<string> Warnings => Strings("warnings");

    internal static string Version { get; } = typeof(ResultSummary).Assembly.GetName().Version!.ToString(3);

    internal string Command => (string)Json["command"]!;

    /// <summary>The result's files relative to its folder. A name that ends in a slash is a folder that the result owns whole.</summary>
    internal IReadOnlyList<string> Files => Strings("files");

    /// <summary>Reads the summary of a result folder.</summary>
    /// <exception cref="InvalidInputException">The folder holds no result, or one of a newer format.</exception>
    public static ResultSummary Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path) && new FolderSwap(folder, Path.Combine(folder, ResultFolder.StagingName)).WasInterrupted)
        {
            throw new InvalidInputException($"{folder}: a run was stopped while it moved its result in. Run that command again, which first puts the earlier result back.");
        }

        if (!File.Exists(path))
        {
            string cause = Directory.Exists(folder) ? $"holds no result (no {FileName})" : "no such folder";
            throw new InvalidInputException($"{folder}: {cause}. Give a folder that geohazard wrote with --out.");
        }

        try
        {
            JsonObject? json = JsonNode.Parse(File.ReadAllText(path))?.AsObject();
            int? format = (int?)json?["format"];
            if (format > Format)
            {
                throw new InvalidInputException($"{path}: format {format} is newer than this version reads ({Format}). Update geohazard.");
            }

            return format == Format && (string?)json!["command"] is not null ? new ResultSummary(json) : throw new JsonException("no format or command");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InvalidInputException($"{path}: not a summary that geohazard wrote, or a damaged one. Make the result again in another folder.", error);
        }
    }

    /// <summary>The text of the file.</summary>
    public override string ToString()
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Json.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Puts the keys that every summary has round <paramref name="body"/>, which starts with inputs and parameters.</summary>
    internal static ResultSummary Create(string command, JsonObject body, Warnings warnings)
    {
        body.Insert(0, "format", Format);
        body.Insert(1, "command", command);
        body.Insert(2, "version", Version);
        body["warnings"] = ToArray(warnings.ToList());
        return new ResultSummary(body);
    }

    internal static JsonArray ToArray(IEnumerable<string> items) => [.. items.Select(item => (JsonNode)item)];

    private string[] Strings(string key) =>
        Json[key] is JsonArray items ? [.. items.Where(item => item?.GetValueKind() == JsonValueKind.String).Select(item => (string)item!)] : [];
}

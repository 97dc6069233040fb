using System.Text.Json;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Sections;

/// <summary>A value in a user's JSON file, which knows its path, so that every complaint can name it.</summary>
internal sealed class JsonPlace(JsonElement element, string file, string path)
{
    public static JsonPlace Read(string file)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            using var document = JsonDocument.Parse(WholeFile.ToUtf8(WholeFile.Read(file), file), options);
            var root = new JsonPlace(document.RootElement.Clone(), file, "$");
            // The format comes first, since a newer one may well have keys that this one lacks.
            return root["format"] is JsonPlace format && format.Number(1, int.MaxValue) != ResultSummary.Format
                ? throw format.Error($"this version reads format {ResultSummary.Format} only. Update geohazard.")
                : root;
        }
        catch (JsonException error)
        {
            throw new InvalidInputException(
                $"{file}: line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}: not valid JSON. Check the commas, brackets and half-width quotes there.", error);
        }
    }

    /// <summary>The value under a key; null if the key is absent or holds null.</summary>
    public JsonPlace? this[string key] =>
        Expect(JsonValueKind.Object, "an object, in { }").TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? Child(key, value) : null;

    public JsonPlace Required(string key) => this[key] ?? throw Child(key, default).Error("is missing. Add it.");

    /// <summary>Refuses any other key, and any key given twice: a misspelt one would otherwise pass for its default.</summary>
    public JsonPlace Only(params string[] keys)
    {
        HashSet<string> seen = [];
        foreach (JsonProperty property in Expect(JsonValueKind.Object, "an object, in { }").EnumerateObject())
        {
            string name = Decoded(() => property.Name);
            if (!keys.Contains(name) || !seen.Add(name))
            {
                throw Child(CellText.Quote(name)[1..^1], property.Value).Error(
                    keys.Contains(name) ? "is given twice. Keep one." : $"unknown key.\nThe keys here are {string.Join(", ", keys.Where(key => key != "$schema"))}.");
            }
        }

        return this;
    }

    /// <summary>Refuses more than one of the keys.</summary>
    public void AtMostOne(params string[] keys)
    {
        if (Array.FindAll(keys, key => this[key] is not null) is [string first, string second, ..])
        {
            throw Required(second).Error($"cannot be given with \"{first}\". Keep one.");
        }
    }

    public JsonPlace[] Items(int least, int most, string what)
    {
        int count = Expect(JsonValueKind.Array, $"a list of {what}, in [ ]").GetArrayLength();
        return count >= least && count <= most
            ? [.. element.EnumerateArray().Select((item, index) => new JsonPlace(item, file, $"{path}[{index}]"))]
            : throw Error($"has {count} {(count == 1 ? "item" : "items")}. Give {(least == most ? $"{least}" : $"{least} to {most}")} {what}.");
    }

    public double Number(double least, double most, string unit = "")
    {
        double value = Expect(JsonValueKind.Number, "a number, without quotes").GetDouble();
        return value >= least && value <= most ? value : throw Error($"{value} is out of range. Give a value from {least} to {$"{most} {unit}".TrimEnd()}.");
    }

    public int Whole(int least, int most) => Number(least, most) is double value && double.IsInteger(value) ? (int)value : throw Error("must be a whole number.");

    public string Text() => Decoded(() => Expect(JsonValueKind.String, "text, in quotes").GetString()!);

    public string Choice(params IReadOnlyList<string> choices) =>
        choices.Contains(Text()) ? Text() : throw Error($"{CellText.Quote(Text())} is unknown. Choose from {string.Join(", ", choices)}.");

    public bool Flag() => element.ValueKind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Error("must be true or false.");

    /// <summary>Runs a check of the value that knows nothing of files, and puts this place before its complaint.</summary>
    public T Checked<T>(Func<T> check)
    {
        try
        {
            return check();
        }
        catch (InvalidInputException error)
        {
            throw Error(error.Message);
        }
    }

    public InvalidInputException Error(string cause) => new(Remark(cause));

    public string Remark(string text) => $"{file}: {path}: {text}";

    private JsonPlace Child(string key, JsonElement value) => new(value, file, $"{path}.{key}");

    private JsonElement Expect(JsonValueKind kind, string what) => element.ValueKind == kind ? element : throw Error($"must be {what}.");

    private string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error("holds a \\u escape that is half of a character. Retype it.");
        }
    }
}

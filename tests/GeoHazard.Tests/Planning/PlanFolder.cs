using GeoHazard.IO.Tables;

namespace GeoHazard.Tests.Planning;

/// <summary>A temporary folder in which to run <c>geohazard plan</c> and read what it wrote.</summary>
internal sealed class PlanFolder : IDisposable
{
    public TempFolder Files { get; } = new();

    public string Out => Files["plan"];

    public static string Sample(string name) => Path.Combine(Needs.Repository, "data-samples", name);

    public static List<Dictionary<string, string>> Rows(string path)
    {
        var table = Table.Read(path, new Warnings(), new TableColumn("id"));
        return [.. table.Rows.Select(row => table.Headers.Index().ToDictionary(header => header.Item, header => row.Text(header.Index)))];
    }

    public Outcome Run(params string[] args) => Tool.GeoHazard(["plan", .. args, "--out", Out, "--overwrite", "--json"]);

    /// <summary>The rows of plan.csv, in its order.</summary>
    public List<Dictionary<string, string>> Plan(params string[] args)
    {
        Run(args).Succeeded();
        return Rows(Path.Combine(Out, "plan.csv"));
    }

    public string Text(string name) => File.ReadAllText(Path.Combine(Out, name));

    public void Dispose() => Files.Dispose();
}

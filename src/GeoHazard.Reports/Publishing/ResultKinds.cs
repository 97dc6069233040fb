using GeoHazard.IO.Results;
using GeoHazard.Reports.Risk;
using GeoHazard.Reports.Survey;

namespace GeoHazard.Reports.Publishing;

/// <summary>Reads the result in <paramref name="folder"/> and adds its layers to the map.</summary>
internal delegate void AddLayers(string folder, ResultSummary summary, MapContents map);

/// <summary>The kinds of result that can be published, by the command in their summary. A new kind needs one line here and nothing else.</summary>
internal static class ResultKinds
{
    public static IReadOnlyDictionary<string, AddLayers> ByCommand { get; } = new SortedDictionary<string, AddLayers>(StringComparer.Ordinal)
    {
        [Cliffs.CliffsJob.Command] = Cliffs.CliffLayers.Publish,
        [Fills.FillsJob.Command] = Fills.FillLayer.Add,
        [Planning.PlanJob.Command] = Planning.PlanLayers.Add,
        [RiskJob.Command] = RiskLayers.Add,
        [Zones.ZoneLayers.Command] = Zones.ZoneLayers.Publish,
        [Sites.SitesJob.Command] = Sites.SiteLayer.Add,
    };

    /// <summary>The results in these folders, each once. A survey stands for the results inside it.</summary>
    public static List<(string Folder, ResultSummary Summary)> Find(IReadOnlyList<string> folders) => folders.Count == 0
        ? throw new InvalidInputException("No result to publish. Give one or more folders that geohazard wrote with --out.")
        : [.. folders.SelectMany(Expand).DistinctBy(result => Path.TrimEndingDirectorySeparator(Path.GetFullPath(result.Folder)))];

    private static IEnumerable<(string Folder, ResultSummary Summary)> Expand(string folder)
    {
        var summary = ResultSummary.Read(folder);
        return summary.Command == SurveyJob.Command ? SurveyJob.ResultsIn(folder).SelectMany(Expand)
            : ByCommand.ContainsKey(summary.Command) ? [(folder, summary)]
            : throw new InvalidInputException(
                $"{folder}: holds a result of `{summary.Command}`, which has no layer to publish. Give a result of {string.Join(", ", ByCommand.Keys)} or survey.");
    }
}

using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Publishing;

/// <summary>Reads the result in <paramref name="folder"/> and adds its layers to the map.</summary>
internal delegate void AddLayers(string folder, ResultSummary summary, MapContents map);

/// <summary>The kinds of result that can be published, by the command in their summary. A new kind needs one line here and nothing else.</summary>
internal static class ResultKinds
{
    public static IReadOnlyDictionary<string, AddLayers> ByCommand { get; } = new SortedDictionary<string, AddLayers>(StringComparer.Ordinal)
    {
        [Fills.FillsJob.Command] = Fills.FillLayer.Add,
    };
}

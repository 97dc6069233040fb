namespace GeoHazard.IO.Dems;

/// <summary>The files that seem to have voids which they do not declare.</summary>
internal sealed class StrayValues
{
    private readonly Dictionary<string, float> _leastByFile = [];
    private readonly HashSet<string> _withZeroSteps = [];

    public void Add(string file, float value)
    {
        lock (_leastByFile)
        {
            _leastByFile[file] = Math.Min(value, _leastByFile.GetValueOrDefault(file, value));
        }
    }

    public void AddZeroStep(string file)
    {
        lock (_withZeroSteps)
        {
            _withZeroSteps.Add(file);
        }
    }

    public string? Warning() => _leastByFile.Keys.Min(StringComparer.Ordinal) is string first
        ? $"{Dem.FirstOf(first, _leastByFile.Count)}: values such as {_leastByFile[first]} are not declared as void, but are a usual mark for it or lie outside "
            + $"{PlausibleHeights.LowestMetres} to {PlausibleHeights.HighestMetres} m. They were taken as void. If the heights are not in metres, add --height-unit."
        : null;

    public string? ZeroWarning() => _withZeroSteps.Min(StringComparer.Ordinal) is string first
        ? $"{Dem.FirstOf(first, _withZeroSteps.Count)}: cells of exactly 0 lie next to much higher ground. They were taken as heights, and so as the foot of a cliff. "
            + "If 0 marks the outside of a clipped area, add --dem-void 0."
        : null;
}

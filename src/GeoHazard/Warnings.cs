namespace GeoHazard;

/// <summary>What the user must know about a result that was still made. Safe to add to from any thread.</summary>
internal sealed class Warnings
{
    private readonly SortedSet<string> _messages = new(StringComparer.Ordinal);
    private readonly List<Func<string?>> _later = [];

    public void Add(string message)
    {
        lock (_messages)
        {
            _messages.Add(message);
        }
    }

    /// <summary>For a tally that grows while the job runs: it is asked for its message, if it has one, when the list is taken.</summary>
    public void AddLater(Func<string?> message)
    {
        lock (_messages)
        {
            _later.Add(message);
        }
    }

    /// <summary>Each message once, sorted so that thread order never shows.</summary>
    public IReadOnlyList<string> ToList()
    {
        lock (_messages)
        {
            var messages = new SortedSet<string>(_messages, StringComparer.Ordinal);
            messages.UnionWith(_later.ConvertAll(message => message()).OfType<string>());
            return [.. messages];
        }
    }
}

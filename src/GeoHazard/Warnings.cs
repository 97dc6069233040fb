namespace GeoHazard;

/// <summary>What the user must know about a result that was still made. Safe to add to from any thread.</summary>
internal sealed class Warnings
{
    private readonly SortedSet<string> _messages = new(StringComparer.Ordinal);

    public void Add(string message)
    {
        lock (_messages)
        {
            _messages.Add(message);
        }
    }

    /// <summary>Each message once, sorted so that thread order never shows.</summary>
    public IReadOnlyList<string> ToList()
    {
        lock (_messages)
        {
            return [.. _messages];
        }
    }
}

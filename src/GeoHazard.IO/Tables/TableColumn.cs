namespace GeoHazard.IO.Tables;

/// <summary>
/// A column that a command reads. A header matches the name or an alias whatever its case, width, spaces, underscores and
/// bracketed note. Where several headers match, the name wins, then the earlier alias.
/// </summary>
internal sealed class TableColumn(string name, params string[] aliases)
{
    public string Name => name;

    /// <summary>
    /// One of <see cref="Units"/>, such as <c>m</c>. A header or cell in another unit of the same kind is converted, and
    /// <c>depth_m</c> also answers to <c>depth</c>.
    /// </summary>
    public string? Unit { get; init; }

    public IEnumerable<string> Names =>
        Unit is not null && name.LastIndexOf('_') is > 0 and int end && Units.IsKnown(name[(end + 1)..]) ? [name, .. aliases, name[..end]] : [name, .. aliases];

    /// <summary>The name with its first Japanese alias, for messages.</summary>
    public override string ToString() => Array.Find(aliases, alias => !System.Text.Ascii.IsValid(alias)) is string japanese ? $"{name} ({japanese})" : name;
}

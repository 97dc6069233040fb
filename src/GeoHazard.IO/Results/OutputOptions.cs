namespace GeoHazard.IO.Results;

/// <summary>Where a job puts its results.</summary>
public sealed record OutputOptions(string Folder)
{
    /// <summary>Whether an earlier result in the folder is replaced, once the new one is whole.</summary>
    public bool Overwrite { get; init; }

    public Language Language { get; init; } = Language.Japanese;
}

namespace GeoHazard.Reports.Pages;

/// <summary>The files in the project's <c>Assets</c> folders, which the build embeds under their bare names.</summary>
internal static class Asset
{
    public static string Text(string name) => TextOrNull(name) ?? throw new InvalidOperationException($"The build did not embed {name}.");

    public static string? TextOrNull(string name)
    {
        using Stream? stream = typeof(Asset).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}

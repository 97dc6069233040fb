namespace GeoHazard.Tests.Publishing;

/// <summary>One run of <c>survey</c> on the sample town, for the tests of a class to read.</summary>
public sealed class SurveyedTown : IDisposable
{
    private readonly TempFolder _temp = new();

    public SurveyedTown() => Outcome = Survey(Folder).Succeeded();

    internal string Folder => _temp["調査 結果"];

    internal Outcome Outcome { get; }

    internal string this[string name] => Path.Combine(Folder, name);

    internal static string Sample(string name) => Path.Combine(Needs.Repository, "data-samples", "hill-town", name);

    internal static Outcome Survey(string folder, params string[] more) =>
        Tool.GeoHazard(["survey", "--old", Sample("old.tif"), "--new", Sample("new.tif"), "--sources", Sample("sources.csv"), "--out", folder, .. more]);

    public void Dispose() => _temp.Dispose();
}

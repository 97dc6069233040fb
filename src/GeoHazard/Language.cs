namespace GeoHazard;

/// <summary>The language of maps and reports.</summary>
public enum Language
{
    Japanese,
    English,
}

/// <summary>Words for a map or a report, in both languages.</summary>
internal readonly record struct Phrase(string Japanese, string English)
{
    public string In(Language language) => language.Pick(Japanese, English);
}

internal static class LanguageExtensions
{
    public static string Pick(this Language language, string japanese, string english) =>
        language == Language.Japanese ? japanese : english;

    /// <summary>The ISO 639 code.</summary>
    public static string Code(this Language language) => language.Pick("ja", "en");
}

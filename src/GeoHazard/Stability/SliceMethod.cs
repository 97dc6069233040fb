namespace GeoHazard.Stability;

internal enum SliceMethod
{
    /// <summary>The statutory method (Ⅵ.2.7 to Ⅵ.2.10).</summary>
    Ordinary,

    /// <summary>The same with (W − u b) cos α for the effective normal force.</summary>
    OrdinaryModified,
    Bishop,
    Janbu,
    JanbuCorrected,
    Spencer,
}

internal static class SliceMethods
{
    private static readonly (string Key, Phrase Title)[] Names =
    [
        ("ordinary", new("二次元の分割法（簡便法）", "Ordinary method (statutory)")),
        ("ordinary-modified", new("修正フェレニウス法", "Modified ordinary method")),
        ("bishop", new("簡易 Bishop 法", "Simplified Bishop")),
        ("janbu", new("簡易 Janbu 法（補正なし）", "Simplified Janbu")),
        ("janbu-corrected", new("簡易 Janbu 法（補正あり）", "Corrected Janbu")),
        ("spencer", new("Spencer 法", "Spencer")),
    ];

    public static IReadOnlyList<string> Keys { get; } = [.. Names.Select(name => name.Key)];

    public static SliceMethod? Find(string key) => Array.FindIndex(Names, name => name.Key == key) is >= 0 and int index ? (SliceMethod)index : null;

    /// <summary>The name in files and on the command line.</summary>
    public static string Key(this SliceMethod method) => Names[(int)method].Key;

    public static Phrase Title(this SliceMethod method) => Names[(int)method].Title;

    /// <summary>Whether the factor is a ratio of moments about a centre.</summary>
    public static bool TakesMoments(this SliceMethod method) => method is SliceMethod.Ordinary or SliceMethod.OrdinaryModified or SliceMethod.Bishop;
}

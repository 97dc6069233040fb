namespace GeoHazard.IO.Tables;

/// <summary>The units that a header or a cell may state.</summary>
internal static class Units
{
    private static readonly (string Kind, double Size, string[] Spellings)[] Known =
    [
        ("length", 0.001, ["mm", "㎜"]),
        ("length", 0.01, ["cm", "㎝"]),
        ("length", 0.3048, ["ft", "feet"]),
        ("length", 1, ["m", "メートル", "metres", "meters"]),
        ("length", 1000, ["km", "㎞", "キロメートル"]),
        ("area", 1, ["m2", "㎡", "平方メートル"]),
        ("area", 1e4, ["ha", "㏊"]),
        ("area", 1e6, ["km2", "㎢"]),
        ("volume", 1, ["m3", "㎥", "立方メートル"]),
        ("acceleration", 1, ["gal", "ガル", "㏿", "cm/s2", "cm/s/s", "cm/sec2"]),
        ("acceleration", 100, ["m/s2", "m/s/s", "m/sec2"]),
        ("acceleration", 980.665, ["g"]),
        ("velocity", 1, ["cm/s", "kine", "カイン"]),
        ("angle", 1, ["deg", "°", "度", "degree", "degrees"]),
        ("angle", 180 / Math.PI, ["rad"]),
        ("curvature", 1, ["1/m", "/m", "m-1"]),
        ("stress", 1, ["kpa", "kn/m2", "kn/㎡"]),
        ("unit weight", 1, ["kn/m3", "kn/㎥"]),
        ("share", 1, ["%", "percent"]),
    ];

    private static readonly Dictionary<string, (string Kind, double Size)> BySpelling =
        Known.SelectMany(unit => unit.Spellings.Select(spelling => KeyValuePair.Create(spelling, (unit.Kind, unit.Size)))).ToDictionary();

    public static bool IsKnown(string unit) => BySpelling.ContainsKey(Key(unit));

    /// <summary>What turns a value in <paramref name="from"/> into one in <paramref name="to"/>; null if they measure different things.</summary>
    public static double? Factor(string from, string to) =>
        Key(from) == Key(to) ? 1
        : BySpelling.TryGetValue(Key(from), out var source) && BySpelling.TryGetValue(Key(to), out var target) && source.Kind == target.Kind ? source.Size / target.Size
        : null;

    private static string Key(string unit) => CellText.Fold(unit).ToLowerInvariant().Replace("^", "").Replace(" ", "").Replace('²', '2').Replace('³', '3');
}

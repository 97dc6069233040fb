using GeoHazard.IO.Tables;
using GeoHazard.Planning;
using GeoHazard.Planning.Priority;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>A column that holds one of a few words. For each value the first word is English and the second Japanese; the rest are also read.</summary>
internal sealed class Vocabulary<T>(TableColumn column, params (T Value, string[] Words)[] choices)
    where T : struct
{
    public TableColumn Column => column;

    public IEnumerable<string> Words(Language language) => choices.Select(choice => WordOf(choice.Value)!.Value.In(language));

    public Phrase? WordOf(T? value) => Array.Find(choices, choice => choice.Value.Equals(value)).Words is [var english, var japanese, ..] ? new Phrase(japanese, english) : null;

    /// <summary>Null if the cell is empty.</summary>
    public T? Read(TableRow row) => Read(row, row.Text(column));

    /// <summary>Words parted by <c>|</c>; none if the cell is empty or holds <c>*</c>.</summary>
    public IReadOnlyList<T> ReadAny(TableRow row) =>
        [.. CellText.Fold(row.Text(column)).Split(['|', '・', '、'], StringSplitOptions.TrimEntries).Where(word => word != "*").Select(word => Read(row, word)).OfType<T>()];

    private T? Read(TableRow row, string text)
    {
        string key = CellText.Key(text);
        return Array.FindIndex(choices, choice => choice.Words.Any(word => CellText.Key(word) == key)) is >= 0 and int index ? choices[index].Value
            : CellText.IsBlank(text) || Vocabularies.UnknownWords.Contains(key) ? null
            : throw row.Error(column, $"{CellText.Quote(text)} is not known. Enter one of {string.Join(", ", choices.SelectMany(choice => choice.Words.Take(2)))}, or leave it empty.");
    }
}

/// <summary>The words of the field table, which the rule table and the plan use too.</summary>
internal static class Vocabularies
{
    public static readonly string[] UnknownWords = ["unknown", "不明"];

    private static readonly string[] YesWords = ["yes", "有", "有り", "あり", "present", "true", "y", "1", "はい", "○", "〇"];
    private static readonly string[] NoWords = ["no", "無", "無し", "なし", "none", "absent", "false", "n", "0", "いいえ", "×"];

    // Yes and no are refused here: the guideline's question is whether the shape is standard, and yes is the adverse answer elsewhere.
    public static Vocabulary<Answer> Shape { get; } = new(
        new("shape", "形状と構造", "盛土および擁壁の形状と構造"),
        (Answer.Yes, ["nonstandard", "非標準", "標準外", "標準でない"]), (Answer.No, ["standard", "標準", "標準的"]), (Answer.Unknown, UnknownWords));

    public static Vocabulary<Answer> Deformation { get; } = YesOrNo(new("deformation", "変状", "変状の有無"));

    public static Vocabulary<Answer> Groundwater { get; } = new(
        new("groundwater", "地下水", "地下水の有無"),
        (Answer.Yes, [.. YesWords, "seen", "常時湧水"]), (Answer.Possible, ["possible", "可能性有", "可能性あり", "湧水跡", "△"]), (Answer.No, NoWords), (Answer.Unknown, UnknownWords));

    public static Vocabulary<Answer> WeakLayer { get; } = YesOrNo(new("weak_layer", "不安定な土層", "盛土下の不安定な土層", "盛土下の不安定な土層の有無"));

    public static Vocabulary<Answer> Built { get; } = new(
        new("built", "造成年代"), (Answer.Yes, ["before", "基準年以前", "以前"]), (Answer.No, ["after", "基準年後", "後"]));

    public static Vocabulary<Answer> ImminentDanger { get; } = YesOrNo(new("imminent_danger", "切迫性", "imminent"));

    public static Vocabulary<Answer> FoundationConfirmed { get; } = YesOrNo(new("foundation_confirmed", "基礎地盤の確認"));

    public static Vocabulary<Answer> MajorFacility { get; } = YesOrNo(new("major_facility", "事業要件の公共施設"));

    public static Vocabulary<FillMaterial> Material { get; } = new(
        new("fill_material", "盛土材"), (FillMaterial.Clay, ["clay", "粘性土"]), (FillMaterial.Sand, ["sand", "砂質土"]));

    public static Vocabulary<SoftGround> Foundation { get; } = new(
        new("soft_ground", "軟弱地盤"), (SoftGround.None, ["none", "無", .. NoWords]), (SoftGround.Clay, ["clay", "粘性土"]), (SoftGround.Sand, ["sand", "砂質土"]));

    public static Vocabulary<Answer> Of(Indicator indicator) => indicator switch
    {
        Indicator.NonStandardShape => Shape,
        Indicator.Deformation => Deformation,
        Indicator.Groundwater => Groundwater,
        Indicator.WeakLayer => WeakLayer,
        _ => Built,
    };

    private static Vocabulary<Answer> YesOrNo(TableColumn column) => new(column, (Answer.Yes, YesWords), (Answer.No, NoWords), (Answer.Unknown, UnknownWords));
}

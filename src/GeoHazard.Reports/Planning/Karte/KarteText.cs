using GeoHazard.Planning;
using GeoHazard.Reports.Pages;
using GeoHazard.Reports.Planning.Inputs;
using GeoHazard.Reports.Stability;

namespace GeoHazard.Reports.Planning.Karte;

/// <summary>How the kartes and their index show a value: what is not known is marked, and so is what is adverse.</summary>
internal abstract class KarteText(Language language)
{
    protected Language Language => language;

    protected Html Unknown => Marked("unknown", Wording.Unknown.In(language));

    protected static Html Marked(string style, string text) => Html.Of($"""<span class="{style}">{text}</span>""");

    protected static Html Note(string text) => Html.Of($"""<p class="note">{text}</p>""");

    protected static Html Titled(string title, params IEnumerable<Html> parts) => Html.Of($"""<div class="together"><h3>{title}</h3>{parts}</div>""");

    protected static Html Pair(params IEnumerable<Html> parts) => Html.Of($"""<div class="pair">{parts}</div>""");

    protected string Say(string japanese, string english) => language.Pick(japanese, english);

    /// <summary>One page of the karte, after a form (様式) of 参考5.1.</summary>
    protected Html Sheet(string form, string title, string id, params IEnumerable<Html> parts) =>
        Html.Of($"""<section class="sheet"><h2>{Say($"様式{form}　", $"Form {form}: ")}{title}<small>{id}</small></h2>{parts}</section>""");

    protected Html Amount(double? value, int decimals, string unit = "") =>
        value is null ? Unknown : Html.Of($"{new Number(value, decimals)}{(unit is "" or "°" ? unit : "\u00A0" + unit)}");

    protected Html Verdict(bool? met) => met is null ? Unknown : Marked(met == true ? "adverse" : "", Wording.Verdict(met).In(language));

    protected Html Finding(Vocabulary<Answer> words, Answer answer) =>
        answer.IsOpen() ? Unknown : Marked(answer == Answer.No ? "" : "adverse", Wording.Of(words, answer).In(language));

    protected Html Word(Phrase? word) => word is null ? Unknown : Html.Of($"{word.Value.In(language)}");

    protected Html Damage(PlannedFill fill) => Marked(fill.Standing.Damage.IsKnown ? "" : "unknown", Wording.Describe(fill.Standing.Damage, language));

    protected Html Rank(PlannedFill fill) =>
        Marked(fill.Standing.ImminentDanger ? "adverse" : fill.Standing.Rank is { IsKnown: true } ? "" : "unknown", Wording.DescribeRank(fill.Standing, language) ?? "–");

    protected Html Factor(double? factor) => factor is null ? Unknown : Marked(factor < 1 ? "figure adverse" : "figure", StabilityWords.Factor(factor).ToString());

    protected Html Factor(PlannedFill fill) => fill is { FactorIsAssumed: true, SafetyFactor: double factor }
        ? Marked("figure unknown", StabilityWords.Factor(factor) + Say("（仮定）", " (assumed)"))
        : Factor(fill.SafetyFactor);

    protected static Html Bullets(IEnumerable<string> lines) => Html.Of($"<ul>{lines.Select(line => Html.Of($"<li>{line}</li>"))}</ul>");
}

using GeoHazard.Reports.Pages;

namespace GeoHazard.Reports.Publishing;

/// <summary>A feature's values as the pages and the portal show them.</summary>
internal static class FieldText
{
    public static string TextOf(this MapField field, object? value, Language language) => value switch
    {
        null => "–",
        Phrase phrase => phrase.In(language),
        double or float or int or long => new Number(Convert.ToDouble(value, null), field.Decimals).ToString(),
        _ => value.ToString()!,
    };

    /// <summary>As <see cref="TextOf"/>, with numbers that a GIS can read.</summary>
    public static string DataOf(this MapField field, object? value, Language language) =>
        value is string or Phrase ? field.TextOf(value, language) : field.TextOf(value, language).Replace(",", "", StringComparison.Ordinal);

    /// <summary>A table of features: the name, then the listed fields.</summary>
    public static Html ListOf(FeatureLayer layer, IEnumerable<MapFeature> features, Language language)
    {
        var listed = layer.Fields.Index().Where(entry => entry.Item.Listed).ToList();
        return ReportPage.Table(
            [language.Pick("番号", "ID"), .. listed.Select(entry => entry.Item.Label.In(language))],
            features.Select(feature => listed
                .Select(object? (entry) => feature.Values[entry.Index] is double number
                    ? new Number(number, entry.Item.Decimals)
                    : entry.Item.TextOf(feature.Values[entry.Index], language))
                .Prepend(feature.Name)));
    }
}

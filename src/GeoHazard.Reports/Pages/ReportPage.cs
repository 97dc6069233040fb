using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Pages;

/// <summary>The frame of every report: one self-contained page that prints on A4.</summary>
internal static class ReportPage
{
    /// <param name="extraStyles">The name of a style sheet among the assets.</param>
    public static void Write(string path, Language language, string title, Html body, string? extraStyles = null) =>
        File.WriteAllText(path, Html.Of($"""
            <!DOCTYPE html>
            <html lang="{language.Code()}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>
            {Html.Trusted(Asset.Text("report.css") + (extraStyles is null ? "" : Asset.Text(extraStyles)))}</style>
            </head>
            <body>
            <h1>{title}</h1>
            {body}
            <footer>GeoHazard {ResultSummary.Version}</footer>
            </body>
            </html>

            """).ToString());

    /// <summary>A table with a heading row. A cell is text, <see cref="Html"/>, a <see cref="Number"/>, or null for none.</summary>
    public static Html Table(IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows) => Html.Of($"""
        <div class="scroll"><table>
        <thead><tr>{headings.Select(heading => Html.Of($"<th>{heading}</th>"))}</tr></thead>
        <tbody>{rows.Select(row => Html.Of($"<tr>{row.Select(Cell)}</tr>"))}</tbody>
        </table></div>
        """);

    /// <summary>A two-column table of labels and their values.</summary>
    public static Html Facts(IEnumerable<(string Label, object? Value)> facts) =>
        Html.Of($"""<table class="facts">{facts.Select(fact => Html.Of($"<tr><th>{fact.Label}</th><td>{fact.Value ?? "–"}</td></tr>"))}</table>""");

    public static Html Notice(string text) => Html.Of($"""<p class="notice">{text}</p>""");

    private static Html Cell(object? value) =>
        value is Number or int or long ? Html.Of($"""<td class="number">{value}</td>""") : Html.Of($"<td>{value ?? "–"}</td>");
}

/// <summary>A number as a report shows it: fixed decimals, grouped thousands, and a dash when there is none.</summary>
internal readonly record struct Number(double? Value, int Decimals)
{
    // Adding zero turns the negative zero that rounding can leave into a plain one.
    public override string ToString() => Value is double value && double.IsFinite(value)
        ? (Math.Round(value, Decimals, MidpointRounding.AwayFromZero) + 0.0).ToString($"N{Decimals}", System.Globalization.CultureInfo.InvariantCulture)
        : "–";
}

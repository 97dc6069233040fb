using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GeoHazard.Reports.Pages;

/// <summary>
/// HTML or SVG markup. In <c>Html.Of($"&lt;td&gt;{name}&lt;/td&gt;")</c> every hole is escaped unless it is itself
/// <see cref="Html"/>, so users' text stays text without anyone having to remember.
/// </summary>
internal readonly struct Html
{
    private readonly string? _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty => default;

    public static Html Of(Builder markup) => new(markup.ToString());

    /// <summary>Markup, styles or script that the project itself wrote.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts) => new(string.Join('\n', parts));

    public override string ToString() => _markup ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder _text = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted<T>(T value, string? format = null)
        {
            switch (value)
            {
                case Html markup:
                    _text.Append(markup.ToString());
                    break;
                case IEnumerable<Html> parts:
                    _text.AppendJoin('\n', parts);
                    break;
                case IFormattable formattable:
                    AppendEscaped(formattable.ToString(format, CultureInfo.InvariantCulture));
                    break;
                default:
                    AppendEscaped(value?.ToString() ?? "");
                    break;
            }
        }

        public override string ToString() => _text.ToString();

        private void AppendEscaped(string text)
        {
            foreach (char character in text)
            {
                _ = character switch
                {
                    '<' => _text.Append("&lt;"),
                    '>' => _text.Append("&gt;"),
                    '&' => _text.Append("&amp;"),
                    '"' => _text.Append("&quot;"),
                    '\'' => _text.Append("&#39;"),
                    // XML, and so SVG and KML, has no way to write the other control characters.
                    < ' ' and not ('\t' or '\n' or '\r') => _text.Append(' '),
                    _ => _text.Append(character),
                };
            }
        }
    }
}

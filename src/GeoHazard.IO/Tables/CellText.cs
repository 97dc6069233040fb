using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoHazard.IO.Tables;

/// <summary>What a comma inside a number means in one table.</summary>
internal enum CommaUse
{
    Thousands,
    Decimal,
    Unclear,
}

/// <summary>Numbers and words as people type them.</summary>
internal static partial class CellText
{
    private static readonly HashSet<string> Blanks = new(["", "-", "--", "---", "na", "n/a", "nan", "null", "不明"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> Yes =
        new(["1", "yes", "y", "true", "t", "有", "有り", "あり", "ある", "はい", "該当", "○", "〇", "◯", "●", "✓", "✔"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> No =
        new(["0", "no", "n", "false", "f", "none", "無", "無し", "なし", "ない", "いいえ", "非該当", "×", "✕", "x"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Without the spaces and invisible marks at either end.</summary>
    public static string Trim(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u200E', '\u200F', '\u001A').Trim();

    /// <summary>With full-width letters, digits and signs as ASCII, and each kind of minus as a hyphen.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        char[] folded = text.ToCharArray();
        for (int i = 0; i < folded.Length; i++)
        {
            folded[i] = folded[i] switch
            {
                >= '！' and <= '～' => (char)(folded[i] - '！' + '!'),
                '−' or (>= '‐' and <= '―') => '-',
                // The long-vowel mark is what a Japanese keyboard gives for the minus key.
                'ー' or 'ｰ' when i == 0 => '-',
                '\u3000' or '\u00A0' or '\u202F' or '\u2009' => ' ',
                char other => other,
            };
        }

        return Trim(new string(folded));
    }

    /// <summary>The form in which headers and keywords are compared.</summary>
    public static string Key(string text) =>
        string.Concat(Fold(text).Where(letter => !char.IsWhiteSpace(letter) && !"_-.・#*※:()[]【】〔〕\"".Contains(letter))).ToLowerInvariant();

    /// <summary>Whether the cell is empty or holds a mark for "no value".</summary>
    public static bool IsBlank(string text) => text.Length <= 4 && Blanks.Contains(Fold(text));

    public static bool? Flag(string text) => Yes.Contains(Fold(text)) ? true : No.Contains(Fold(text)) ? false : null;

    /// <summary>The finite number that starts the text, and whatever follows it, such as a unit. Null if there is none or its commas are unclear.</summary>
    public static (double Value, string Suffix)? Number(string text, CommaUse commas = CommaUse.Thousands)
    {
        if (commas != CommaUse.Decimal && Plain(text) is double plain)
        {
            return (plain, "");
        }

        Match match = NumberWithSuffix().Match(Fold(text));
        if (!match.Success || WithoutGroups(match.Groups["digits"].Value, commas) is not string digits || Plain(digits + match.Groups["exponent"].Value) is not double size)
        {
            return null;
        }

        return (match.Groups["sign"].Value is "" or "+" ? size : -size, match.Groups["suffix"].Value);
    }

    /// <summary>Judges from a table's numbers. Semicolons between cells are a sign of decimal commas, but no proof.</summary>
    public static CommaUse CommaUseOf(IEnumerable<string> cells, bool semicolons)
    {
        var (comma, point) = (false, false);
        foreach (string cell in cells.Select(Fold))
        {
            comma |= DecimalComma().IsMatch(cell) && !Grouped().IsMatch(cell.TrimStart('-', '+'));
            point |= DecimalPoint().IsMatch(cell);
        }

        return comma ? (point ? CommaUse.Unclear : CommaUse.Decimal) : semicolons && !point ? CommaUse.Unclear : CommaUse.Thousands;
    }

    /// <summary>A cell in quotes for a message: one line, and short.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.Take(40).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > 40 ? "…" : "")}\"";

    private static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private static string? WithoutGroups(string digits, CommaUse commas)
    {
        if (commas == CommaUse.Decimal)
        {
            string swapped = string.Concat(digits.Select(letter => letter switch { ',' => '.', '.' => ',', _ => letter }));
            return !digits.Contains('.') ? swapped : digits.Contains(',') && Grouped().IsMatch(swapped) ? swapped.Replace(",", "") : null;
        }

        return !digits.Contains(',') ? digits
            : Grouped().IsMatch(digits) && (commas == CommaUse.Thousands || digits.Contains('.')) ? digits.Replace(",", "")
            : null;
    }

    // ▲ and △ are the minus of Japanese accounts, and one of Excel's number formats.
    [GeneratedRegex(@"^(?<sign>[-+▲△]?) ?(?<digits>[0-9.][0-9.,]*)(?<exponent>[eE][-+]?[0-9]+)? *(?<suffix>.*)$")]
    private static partial Regex NumberWithSuffix();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[0-9]+(\.[0-9]{3})*,[0-9]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[-+]?[0-9,]*\.[0-9]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalPoint();
}

using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace GeoHazard.Cli.Options;

/// <summary>Numeric options. The parser's own would take "1,5" for 15, and NaN for a number.</summary>
internal static class NumberOption
{
    /// <summary>An option that may be absent.</summary>
    public static Option<double?> Optional(string name, string unit, string description) =>
        new(name) { HelpName = unit, Description = description, CustomParser = result => Parse(result, name) };

    public static Option<double> Required(string name, string unit, string description) =>
        new(name) { HelpName = unit, Description = description, Required = true, CustomParser = result => Parse(result, name) };

    public static Option<double> WithDefault(string name, string unit, string description, double value) =>
        new(name) { HelpName = unit, Description = description, DefaultValueFactory = _ => value, CustomParser = result => Parse(result, name) };

    public static Option<int?> Whole(string name, string unit, string description) =>
        new(name) { HelpName = unit, Description = description, CustomParser = result => (int)Parse(result, name, whole: true) };

    /// <summary>Reads a finite number, typed in half-width or full-width characters.</summary>
    public static bool TryParse(string text, out double value)
    {
        var plain = new StringBuilder();
        foreach (char character in text)
        {
            plain.Append(character is >= '！' and <= '～' ? (char)(character - '！' + '!') : character == '−' ? '-' : character);
        }

        return double.TryParse(plain.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static double Parse(ArgumentResult result, string name, bool whole = false)
    {
        string text = result.Tokens[0].Value;
        if (!TryParse(text, out double value) || (whole && !double.IsInteger(value)))
        {
            result.AddError($"{name}: '{text}' is not a {(whole ? "whole " : "")}number.");
        }

        return value;
    }
}

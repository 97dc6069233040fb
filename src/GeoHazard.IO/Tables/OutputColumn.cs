using System.Globalization;

namespace GeoHazard.IO.Tables;

/// <summary>A column of a table or an attribute of a vector file. Its values are strings, numbers, bools, or null or NaN for none.</summary>
/// <param name="Decimals">How numbers are rounded; null keeps every digit.</param>
internal sealed record OutputColumn(string Name, int? Decimals = null)
{
    private static readonly string[] Formats = ["F0", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8"];

    /// <summary>The name in a Shapefile, which allows 10 bytes. By default the name is cut.</summary>
    public string? ShortName { get; init; }

    /// <summary>A drop-down list in a workbook that the user fills in: no commas, and 255 characters in all.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>The user's own columns, each renamed if a result's column or an earlier one has its name.</summary>
    public static OutputColumn[] Carried(Table table, IEnumerable<OutputColumn> beside)
    {
        HashSet<string> taken = new(beside.Select(column => column.Name), StringComparer.OrdinalIgnoreCase);
        return [.. table.OtherColumns.Select(index => new OutputColumn(Free(table.Headers[index])))];

        string Free(string name) => taken.Add(name) ? name : Free("input_" + name);
    }

    /// <summary>The value as a writer sees it: null, a string, a bool or a rounded finite double.</summary>
    public object? Plain(object? value) => value switch
    {
        null or string or bool => value,
        float single => Plain(double.Parse(single.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        // Adding zero turns −0 into 0.
        double number => !double.IsFinite(number) ? null : (Decimals is int decimals ? Math.Round(number, decimals, MidpointRounding.AwayFromZero) : number) + 0.0,
        int or long or byte or short or decimal => Plain(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => throw new ArgumentException($"Column {Name} cannot hold a {value.GetType().Name}.", nameof(value)),
    };

    public string Text(object? value) => Plain(value) switch
    {
        // The number is rounded already, and a decimal prints it several times faster than a double does.
        double number when Decimals is int decimals and <= 8 && Math.Abs(number) < 1e6 => ((decimal)number).ToString(Formats[decimals], CultureInfo.InvariantCulture),
        double number => number.ToString(Decimals is null ? "R" : $"F{Decimals}", CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        var text => (string?)text ?? "",
    };
}

using System.Globalization;

namespace GeoHazard.IO.Tables;

/// <summary>A row of a <see cref="Table"/>. A column that the table lacks reads as blank. Each refusal names the row and the column.</summary>
internal sealed class TableRow(Table table, SheetRow cells)
{
    /// <summary>As Excel shows it.</summary>
    public int RowNumber => cells.Number;

    /// <summary>The file and row, to start a message with.</summary>
    public string Place => $"{table.Place}: {table.RowWord} {RowNumber}";

    public string Text(TableColumn column) => table.Header.IndexOf(column) is int index ? cells[index] : "";

    public string Text(int index) => cells[index];

    /// <summary>One of the user's own cells for a writer: a double if that keeps its spelling, else the text, or null if it is empty.</summary>
    public object? Carried(int index) =>
        cells[index] == "" ? null
        : cells[index].Length <= 15 && double.TryParse(cells[index], CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) && $"{number}" == cells[index] ? number
        : cells[index];

    /// <summary>Whether the cell is empty or holds a mark for "no value", such as a dash.</summary>
    public bool IsBlank(TableColumn column) => CellText.IsBlank(Text(column));

    /// <summary>In the column's unit, and within the closed range.</summary>
    public double Number(TableColumn column, double least = double.MinValue, double most = double.MaxValue) =>
        OptionalNumber(column, least, most) ?? throw Error(column, "has no value. Enter a number.");

    public double? OptionalNumber(TableColumn column, double least = double.MinValue, double most = double.MaxValue)
    {
        if (table.Header.IndexOf(column) is not int index || CellText.IsBlank(cells[index]))
        {
            return null;
        }

        if (CellText.Number(cells[index], table.Commas) is not var (number, suffix) || (suffix != "" && (column.Unit is null || !Units.IsKnown(suffix))))
        {
            string remedy = cells[index].Contains(',') || table.Commas == CommaUse.Decimal ? "Use one kind of decimal mark in the table, and no thousands marks." : "Enter one number.";
            throw Error(column, $"{CellText.Quote(cells[index])} is not a plain number. {remedy}");
        }

        if (column.Unit is not null && (suffix == "" ? table.UnitAt(index) : suffix) is string unit)
        {
            number *= Units.Factor(unit, column.Unit) ?? throw Error(column, $"is in {unit}, which cannot be turned into {column.Unit}. Give it in {column.Unit}.");
        }

        string Range() => most == double.MaxValue ? $"of {least} or more" : $"from {least} to {most}";
        return number >= least && number <= most
            ? number
            : throw Error(column, $"{CellText.Quote(cells[index])} is out of range. Give a value {$"{Range()} {column.Unit}".TrimEnd()}.");
    }

    /// <summary>Yes or no, in any usual spelling (有, なし, ○, 1, true); null if blank.</summary>
    public bool? Flag(TableColumn column) =>
        IsBlank(column) ? null : CellText.Flag(Text(column)) ?? throw Error(column, $"{CellText.Quote(Text(column))} is neither yes nor no. Enter yes, no, 有 or 無.");

    /// <summary>The value one of whose words the cell holds; null if blank.</summary>
    public T? Choice<T>(TableColumn column, params IReadOnlyList<(T Value, string[] Words)> choices)
        where T : struct
    {
        string key = CellText.Key(Text(column));
        foreach (var (value, words) in choices)
        {
            if (Array.Exists(words, word => word == key || CellText.Key(word) == key))
            {
                return value;
            }
        }

        return IsBlank(column)
            ? null
            : throw Error(column, $"{CellText.Quote(Text(column))} is not known. Enter one of {string.Join(", ", choices.SelectMany(choice => choice.Words.Take(2)))}.");
    }

    /// <param name="cause">What is wrong with the cell, then the remedy.</param>
    public InvalidInputException Error(TableColumn column, string cause) =>
        new($"{Place}, {(table.Header.IndexOf(column) is int index ? table.ColumnPlace(index) : $"column {column}")}: {cause}");
}

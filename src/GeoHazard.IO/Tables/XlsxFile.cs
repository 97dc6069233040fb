using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace GeoHazard.IO.Tables;

/// <param name="Name">At most 31 characters.</param>
internal sealed record OutputSheet(string Name, IReadOnlyList<OutputColumn> Columns, IEnumerable<IReadOnlyList<object?>> Rows);

/// <summary>Writes Excel workbooks with a frozen, filterable header. Text is never a formula.</summary>
internal static class XlsxFile
{
    private const int MostCellCharacters = 32_767;
    private const int RowsThatSetWidths = 200;

    public static void Write(string path, params IReadOnlyList<OutputSheet> sheets)
    {
        using FileStream stream = File.Create(path);
        Task.Run(() => WriteAsync(stream, sheets)).GetAwaiter().GetResult();
    }

    private static async Task WriteAsync(Stream stream, IReadOnlyList<OutputSheet> sheets)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { DocumentProperties = null });
        StyleId heading = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = System.Drawing.Color.FromArgb(0xE8, 0xEC, 0xF0) } });
        foreach (OutputSheet sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet));
            await book.AddHeaderRowAsync(sheet.Columns.Select(column => column.Name).ToArray(), heading);
            StyleId?[] styles = [.. sheet.Columns.Select(column =>
                column.Decimals is int decimals ? book.AddStyle(new Style { Format = NumberFormat.Custom(("0." + new string('0', decimals)).TrimEnd('.')) }) : null)];
            foreach (var (index, column) in sheet.Columns.Index().Where(column => column.Item.Choices is not null))
            {
                book.AddDataValidation($"{Sheet.ColumnLetters(index)}2:{Sheet.ColumnLetters(index)}{Table.MostRows}", DataValidation.ListValues(column.Choices!));
            }

            var cells = new Cell[sheet.Columns.Count];
            foreach (IReadOnlyList<object?> row in sheet.Rows)
            {
                for (int i = 0; i < cells.Length; i++)
                {
                    cells[i] = ToCell(sheet.Columns[i].Plain(row[i]), styles[i]);
                }

                await book.AddRowAsync(cells);
            }
        }

        await book.FinishAsync();
    }

    private static Cell ToCell(object? value, StyleId? style) => value switch
    {
        double number => new Cell(number, style),
        bool flag => new Cell(flag),
        string { Length: > 0 } text => new Cell(text.Length > MostCellCharacters ? text[..MostCellCharacters] : text),
        _ => default,
    };

    private static WorksheetOptions Layout(OutputSheet sheet)
    {
        var layout = new WorksheetOptions { FrozenRows = 1, AutoFilter = new AutoFilterOptions($"A1:{Sheet.ColumnLetters(sheet.Columns.Count - 1)}1") };
        List<IReadOnlyList<object?>> sample = [.. sheet.Rows.Take(RowsThatSetWidths)];
        foreach (var (index, column) in sheet.Columns.Index())
        {
            // The filter's button covers two characters of the header.
            int widest = sample.Select(row => column.Text(row[index])).Append(column.Name + "  ").Max(text => text.Sum(letter => char.IsAscii(letter) ? 1 : 2));
            layout.Column(index + 1).Width = Math.Min(widest + 2, 60);
        }

        return layout;
    }
}

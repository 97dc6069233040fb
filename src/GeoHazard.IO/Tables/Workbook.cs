using System.Globalization;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GeoHazard.IO.Tables;

/// <summary>The sheets of an xlsx or xls file, as text.</summary>
internal static class Workbook
{
    private const int MostCells = 20_000_000;

    public static bool IsOne(ReadOnlySpan<byte> bytes) => WholeFile.IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet named <paramref name="wanted"/>, or else all that are not hidden.</summary>
    public static List<Sheet> Sheets(byte[] bytes, string path, string? wanted)
    {
        try
        {
            if (WholeFile.IsZip(bytes))
            {
                WholeFile.OpenZip(bytes, path).Dispose();
            }

            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), new ExcelReaderConfiguration { FallbackEncoding = WholeFile.Cp932 });
            List<Sheet> sheets = [];
            do
            {
                if (wanted is null ? reader.VisibleState is null or "visible" : CellText.Key(reader.Name) == CellText.Key(wanted))
                {
                    List<SheetRow> rows = Rows(reader, path);
                    sheets.Add(new Sheet(reader.Name, rows) { RowBound = rows.Count });
                }
            }
            while (reader.NextResult());

            return sheets.Count > 0 ? sheets : throw new InvalidInputException($"{path}: has no sheet {(wanted is null ? "that is visible" : $"named {CellText.Quote(wanted)}")}. Check the workbook.");
        }
        catch (InvalidPasswordException error)
        {
            throw new InvalidInputException($"{path}: is locked with a password. Save a copy without one.", error);
        }
        catch (Exception error) when (WholeFile.IsDamage(error))
        {
            throw new InvalidInputException($"{path}: is not an Excel workbook, or is damaged. Save it again as .xlsx or CSV.", error);
        }
    }

    private static List<SheetRow> Rows(IExcelDataReader reader, string path)
    {
        if (reader.FieldCount > Sheet.MostColumns || reader.RowCount > Table.MostRows)
        {
            throw new InvalidInputException($"{path}: sheet {CellText.Quote(reader.Name)} is larger than Excel's own limits. Save it again from Excel.");
        }

        ILookup<int, CellRange> mergesByLastRow = (reader.MergeCells ?? []).ToLookup(range => range.ToRow);
        List<SheetRow> rows = [];
        long cellCount = 0;
        for (int index = 0; reader.Read(); index++)
        {
            int width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
            {
                width--;
            }

            if ((cellCount += width) > MostCells)
            {
                throw new InvalidInputException($"{path}: sheet {CellText.Quote(reader.Name)} has more than the limit of {MostCells:N0} cells. Split it.");
            }

            string[] cells = [.. Enumerable.Range(0, width).Select(column => Text(reader, column))];
            if (Array.Exists(cells, cell => cell != ""))
            {
                rows.Add(new SheetRow(index + 1, cells));
            }

            foreach (CellRange range in mergesByLastRow[index].Where(range => range.FromColumn < reader.FieldCount))
            {
                FillDown(rows, range);
            }
        }

        return rows;
    }

    /// <summary>A cell merged over several rows, such as a site's name beside its blocks, belongs to each.</summary>
    private static void FillDown(List<SheetRow> rows, CellRange range)
    {
        int top = rows.FindLastIndex(row => row.Number <= range.FromRow + 1);
        for (int i = top + 1; top >= 0 && rows[top].Number == range.FromRow + 1 && i < rows.Count; i++)
        {
            string[] cells = [.. Enumerable.Range(0, Math.Max(rows[i].Cells.Length, range.FromColumn + 1)).Select(column => rows[i][column])];
            cells[range.FromColumn] = rows[top][range.FromColumn];
            rows[i] = rows[i] with { Cells = cells };
        }
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        // A formula that failed must not pass for an empty cell, which often has a default.
        null => reader.GetCellError(column) is CellError error ? ErrorText(error) : "",
        string text => CellText.Trim(text),
        double number => Text(number, reader.GetNumberFormatString(column) ?? ""),
        // Excel takes 35:39:30.9 for a duration.
        TimeSpan span => $"{(long)span.TotalHours}:{span.Minutes:00}:{span.Seconds + span.Milliseconds / 1000.0:00.###}",
        DateTime date => date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        object other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string ErrorText(CellError error) => error switch
    {
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    // Excel shows 15 digits; a formula's result has noise beyond them.
    private static string Text(double number, string format) =>
        format.EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal) ? $"{number * 100:G15}%"
        : format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) ? number.ToString(format, CultureInfo.InvariantCulture)
        : $"{number:G15}";
}

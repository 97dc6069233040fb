namespace GeoHazard.IO.Tables;

/// <summary>
/// The one reader of users' tables: CSV, TSV, xlsx and xls. The columns that a command knows find the sheet, the separator and
/// the header row, so title rows and notes need no option.
/// </summary>
internal sealed class Table
{
    public const int MostRows = 1 << 20;

    private const int SampledRows = 2000;

    private static readonly string[] NoteMarks = ["#", "※", "*", "注", "(注", "備考", "出典", "資料:", "以上", "以下余白", "//", "note", "source:"];
    private static readonly string[] TotalWords = ["計", "合計", "小計", "総計", "平均", "total", "subtotal", "grandtotal", "sum", "average"];

    private readonly Sheet _sheet;
    private readonly Warnings? _warnings;
    private readonly Lazy<IReadOnlyList<TableRow>> _rows;
    private readonly string?[] _units;

    /// <param name="warnings">Null for the attributes of features, where every row counts.</param>
    private Table(string place, Sheet sheet, Header header, Warnings? warnings)
    {
        (Place, _sheet, Header, _warnings) = (place, sheet, header, warnings);
        if (header.Twins() is var (column, first, second))
        {
            throw new InvalidInputException($"{place}: {ColumnPlace(first)} and {ColumnPlace(second)} both give {column.Name}. Remove or rename one.");
        }

        int[] known = [.. header.KnownIndices];
        Commas = CellText.CommaUseOf(Body.Take(SampledRows).SelectMany(row => known.Select(index => row[index])), sheet.Separator == ';');
        OtherColumns = [.. Enumerable.Range(0, Headers.Count).Except(known).Where(index => Headers[index] != "")];
        _units = [.. Enumerable.Range(0, Headers.Count).Select(header.UnitAt)];
        _rows = new(() => sheet.RowBound <= MostRows + 1
            ? [.. Stream()]
            : throw new InvalidInputException($"{place}: has more than the limit of {MostRows:N0} rows. Split it."));
    }

    /// <summary>The file and sheet, to start a message with.</summary>
    public string Place { get; }

    public IReadOnlyList<string> Headers => Header.Names;

    /// <summary>The indices of the user's own columns, to carry through.</summary>
    public IReadOnlyList<int> OtherColumns { get; }

    /// <summary>The data, without blank rows, notes, totals and repeated headers.</summary>
    public IReadOnlyList<TableRow> Rows => _rows.Value;

    internal Header Header { get; }

    internal CommaUse Commas { get; }

    internal string RowWord => _warnings is null ? "feature" : "row";

    private IEnumerable<SheetRow> Body => _sheet.Rows.SkipWhile(row => row.Number <= Header.LastRow);

    /// <param name="known">Every column that the caller may ask for, needed or not. Follow with <see cref="Require"/>.</param>
    public static Table Read(string path, Warnings warnings, params IReadOnlyList<TableColumn> known)
    {
        List<(Sheet Sheet, Header Header)> readings = Readings(path, known);
        var (sheet, header) = readings.MaxBy(reading => reading.Header.KnownCount);
        string file = Sheet.FileOf(path);
        if (sheet.Name is not null && header.KnownCount > 0
            && readings.Find(other => other.Sheet != sheet && other.Header.KnownCount == header.KnownCount).Sheet is Sheet rival)
        {
            warnings.Add($"{file}: only sheet {CellText.Quote(sheet.Name)} was read, though {CellText.Quote(rival.Name!)} has such columns too. For that one, give {file}#{rival.Name}.");
        }

        if (known.Contains(Positions.Latitude) && known.Contains(Positions.Longitude))
        {
            Positions.AssignXY(header, sheet.Rows.SkipWhile(row => row.Number <= header.LastRow).Take(SampledRows));
        }

        var table = new Table(sheet.Name is null ? file : $"{file}, sheet {CellText.Quote(sheet.Name)}", sheet, header, warnings);
        return header.KnownCount == 0 ? throw table.Lacks(known.Take(8))
            : table.Stream().Any() ? table
            : throw new InvalidInputException($"{table.Place}: has a header and no rows. Add the data below row {header.LastRow}.");
    }

    /// <summary>Features' attributes, one row for each.</summary>
    public static Table OfFeatures(string place, IReadOnlyList<string> names, IReadOnlyList<SheetRow> rows, IReadOnlyList<TableColumn> known) =>
        new(place, new Sheet(null, rows), new Header(names, 0, known), warnings: null);

    public bool Has(TableColumn column) => Header.IndexOf(column) is not null;

    public Table Require(params IReadOnlyList<TableColumn> columns) => columns.All(Has) ? this : throw Lacks(columns.Where(column => !Has(column)));

    /// <summary>The rows one by one, for a table too long to keep.</summary>
    public IEnumerable<TableRow> Stream() => Body.Where(row => _warnings is null || IsData(row, _warnings)).Select(row => new TableRow(this, row));

    internal string? UnitAt(int index) => _units[index];

    internal string ColumnPlace(int index) =>
        _warnings is null ? $"attribute {CellText.Quote(Headers[index])}" : $"column {Sheet.ColumnLetters(index)} ({CellText.Quote(Headers[index])[1..^1]})";

    private static List<(Sheet, Header)> Readings(string path, IReadOnlyList<TableColumn> known)
    {
        List<(Sheet Sheet, Header Header)> readings = [];
        InvalidInputException? firstFault = null;
        foreach (Sheet sheet in Sheet.Open(path))
        {
            try
            {
                if (Header.Find(sheet, known) is Header header)
                {
                    readings.Add((sheet, header));
                    if (sheet.Name is null && header.KnownCount > 1)
                    {
                        return readings;
                    }
                }
            }
            catch (InvalidInputException fault)
            {
                // Quotes that are wrong under one separator can be right under another.
                firstFault ??= fault;
            }
        }

        return firstFault is not null ? throw firstFault
            : readings.Count > 0 ? readings
            : throw new InvalidInputException($"{path}: is empty. Give a table with a header row.");
    }

    private InvalidInputException Lacks(IEnumerable<TableColumn> columns) => new(
        $"{Place}: no column is named {string.Join(", ", columns)}.\n{(_warnings is null ? "The attributes are" : $"Row {Header.LastRow} was taken as the header:")} "
        + $"{string.Join(", ", Headers.Take(12).Select(CellText.Quote))}. Add or rename the columns.");

    private bool IsData(SheetRow row, Warnings warnings)
    {
        string first = CellText.Fold(Array.Find(row.Cells, cell => cell != "")!);
        bool alone = row.Cells.Count(cell => cell != "") == 1;
        if (first.StartsWith("# ", StringComparison.Ordinal) || (alone && NoteMarks.Any(mark => first.StartsWith(mark, StringComparison.OrdinalIgnoreCase)))
            || (!alone && row.Cells.Index().All(cell => cell.Item == "" || (cell.Index < Headers.Count && cell.Item == Headers[cell.Index]))))
        {
            return false;
        }

        if (first.Length <= 11 && !char.IsAsciiDigit(first.LastOrDefault()) && TotalWords.Contains(CellText.Key(first)))
        {
            warnings.Add($"{Place}: row {row.Number} ({first}) was taken as a total and left out.");
            return false;
        }

        // In text, a cell beyond the header means that a separator inside a value has shifted the others.
        return _sheet.Separator is null || row.Cells.Skip(Headers.Count).All(cell => cell == "")
            ? true
            : throw new InvalidInputException(
                $"{Place}: row {row.Number} has {row.Cells.Length} cells and the header has {Headers.Count}. Put quotes round a value that holds a separator, or name column {Sheet.ColumnLetters(Headers.Count)}.");
    }
}

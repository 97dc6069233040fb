namespace GeoHazard.IO.Tables;

/// <summary>Trimmed cells, and the row's number as Excel shows it.</summary>
internal readonly record struct SheetRow(int Number, string[] Cells)
{
    public string this[int index] => index < Cells.Length ? Cells[index] : "";
}

/// <summary>One way to see a file as cells: a worksheet, or text cut at one separator. The rows can be walked again, and none is empty.</summary>
/// <param name="Name">Null for text.</param>
internal sealed record Sheet(string? Name, IEnumerable<SheetRow> Rows)
{
    public const int MostColumns = 16_384;

    public char? Separator { get; init; }

    /// <summary>At least the number of rows, known without reading them.</summary>
    public int RowBound { get; init; }

    /// <summary>The sheets of a workbook, or text under each separator. <c>book.xlsx#name</c> picks one sheet.</summary>
    public static IEnumerable<Sheet> Open(string path)
    {
        var (file, wanted) = SplitPath(path);
        byte[] bytes = WholeFile.Read(file);
        return Workbook.IsOne(bytes) ? Workbook.Sheets(bytes, file, wanted) : DelimitedText.Sheets(bytes, file);
    }

    /// <summary>The path without the name of a sheet or a layer.</summary>
    public static string FileOf(string path) => !Path.Exists(path) && path.LastIndexOf('#') is > 0 and int mark && Path.Exists(path[..mark]) ? path[..mark] : path;

    /// <summary>The two parts of <c>file#name</c>. The name is null if there is none.</summary>
    public static (string File, string? Name) SplitPath(string path)
    {
        string file = FileOf(path);
        return (file, file == path ? null : path[(file.Length + 1)..]);
    }

    /// <summary>A, B, ... AA, as in Excel.</summary>
    public static string ColumnLetters(int index) => (index < 26 ? "" : ColumnLetters(index / 26 - 1)) + (char)('A' + index % 26);
}

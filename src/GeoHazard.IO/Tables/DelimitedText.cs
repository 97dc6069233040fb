using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace GeoHazard.IO.Tables;

/// <summary>CSV, TSV and their relatives.</summary>
internal static partial class DelimitedText
{
    public const int MostLineBytes = 1 << 20;
    public const int MostLines = 10_000_000;

    // Only tables typed by hand have spaces or full-width commas between cells.
    private const int MostTypedBytes = 16 << 20;

    public static IEnumerable<Sheet> Sheets(byte[] bytes, string path)
    {
        CheckLineLength(bytes, path);
        ReadOnlyMemory<byte> utf8 = WholeFile.ToUtf8(bytes, path);
        int lines = CountLines(utf8.Span, path);
        foreach (char separator in ",\t;|")
        {
            yield return new Sheet(null, Rows(utf8, separator, path)) { Separator = separator, RowBound = lines };
        }

        if (utf8.Length <= MostTypedBytes)
        {
            string text = Encoding.UTF8.GetString(utf8.Span);
            yield return new Sheet(null, Rows(Encoding.UTF8.GetBytes(text.Replace('，', ',').Replace('、', ',')), ',', path)) { Separator = ',', RowBound = lines };
            yield return new Sheet(null, Rows(Encoding.UTF8.GetBytes(Gaps().Replace(text, "\t")), '\t', path)) { Separator = ' ', RowBound = lines };
        }
    }

    private static int CountLines(ReadOnlySpan<byte> text, string path)
    {
        int lines = Math.Max(text.Count((byte)'\n'), text.Count((byte)'\r')) + 1;
        if (lines > MostLines)
        {
            throw new InvalidInputException($"{path}: has more than the limit of {MostLines:N0} lines. Split it.");
        }

        return lines;
    }

    /// <summary>Every encoding that is read has the bytes of CR or LF in a line's end, so this needs no decoding.</summary>
    private static void CheckLineLength(ReadOnlySpan<byte> text, string path)
    {
        for (int start = 0; text.Length - start > MostLineBytes;)
        {
            int end = text.Slice(start, MostLineBytes + 1).LastIndexOfAny((byte)'\n', (byte)'\r');
            start += end >= 0 ? end + 1 : throw new InvalidInputException(
                $"{path}: line {text[..start].Count((byte)'\n') + 1} is longer than the limit of {MostLineBytes >> 20} MiB. Check that the file is a table.");
        }
    }

    private static IEnumerable<SheetRow> Rows(ReadOnlyMemory<byte> utf8, char separator, string path)
    {
        bool unclosed = false;
        using var reader = CsvReader.Create(utf8, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = record => unclosed |= record.Reason == CsvMalformedReason.UnterminatedQuote
                || (record.Reason == CsvMalformedReason.TextAfterClosingQuote && record.RawRecord.Contains('\n')),
        });
        for (int number = 1; reader.Read(); number++)
        {
            if (unclosed || reader.FieldCount > Sheet.MostColumns)
            {
                throw new InvalidInputException(unclosed
                    ? $"{path}: row {number}: a quotation mark opens a cell and does not close it. Remove the mark, or close it."
                    : $"{path}: row {number} has more than the limit of {Sheet.MostColumns:N0} columns. Check that the file is a table.");
            }

            string[] cells = new string[reader.FieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = Unguarded(CellText.Trim(reader.GetString(i)));
            }

            if (Array.Exists(cells, cell => cell != ""))
            {
                yield return new SheetRow(number, cells);
            }
        }
    }

    /// <summary>Without the marks that make Excel keep a cell as text.</summary>
    private static string Unguarded(string cell) => cell switch
    {
        ['\'', '=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] => cell[1..],
        ['=', '"', .., '"'] => cell[2..^1],
        _ => cell,
    };

    [GeneratedRegex(@"(?<=[^\s#])[ \t\u3000]+(?=\S)")]
    private static partial Regex Gaps();
}

using System.Globalization;
using System.Text;

namespace GeoHazard.IO.Tables;

/// <summary>Writes CSV that Excel opens rightly: UTF-8 with a byte-order mark.</summary>
internal static class CsvFile
{
    public static void Write(string path, IReadOnlyList<OutputColumn> columns, IEnumerable<IReadOnlyList<object?>> rows)
    {
        using var writer = new StreamWriter(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), 1 << 16) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(',', columns.Select(column => Escaped(column.Name))));
        foreach (IReadOnlyList<object?> row in rows)
        {
            for (int i = 0; i < columns.Count; i++)
            {
                writer.Write(i == 0 ? "" : ",");
                writer.Write(row[i] is string text ? Escaped(text) : columns[i].Text(row[i]));
            }

            writer.WriteLine();
        }
    }

    private static string Escaped(string text)
    {
        // Excel would run such text as a formula. The table reader takes the apostrophe off again.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..] && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}

using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Sites;

/// <summary>The files of NILIM's 勾配・平均曲率作成プログラム: a rectangle of numbers with no header.</summary>
internal static class HeightGrid
{
    public const double Void = -9999, LeastMetres = -500, MostMetres = 9000;

    /// <summary>Rows of equal length, with NaN for <see cref="Void"/>.</summary>
    public static double[][] Read(string path, int leastSize)
    {
        List<SheetRow> rows = Sheet.Open(path).Select(sheet => sheet.Rows.ToList()).MaxBy(sheet => sheet.Sum(row => row.Cells.Count(cell => CellText.Number(cell) is (_, "")))) ?? [];
        int width = rows.Select(row => Array.FindLastIndex(row.Cells, cell => cell != "") + 1).DefaultIfEmpty().Max();
        if (rows.Zip(rows.Skip(1)).FirstOrDefault(pair => pair.Second.Number > pair.First.Number + 1).First is { Cells: not null } beforeGap)
        {
            throw new InvalidInputException($"{path}: row {beforeGap.Number + 1} is empty. Give one rectangle of heights with no gap.");
        }

        double[][] heights = [.. rows.Select(row => Enumerable.Range(0, width).Select(column => Height(path, row, column)).ToArray())];
        return Math.Min(width, rows.Count) >= leastSize
            ? heights
            : throw new InvalidInputException($"{path}: has {rows.Count} row(s) of {width} height(s). Give at least {leastSize} rows of {leastSize}, 10 m apart.");
    }

    /// <summary>Plain ASCII, with <see cref="Void"/> for NaN.</summary>
    public static void Write(string path, double[][] values, int decimals)
    {
        var column = new OutputColumn("", decimals);
        File.WriteAllText(path, string.Concat(values.Select(row => string.Join(',', row.Select(value => double.IsNaN(value) ? $"{Void}" : column.Text(value))) + "\r\n")));
    }

    private static double Height(string path, SheetRow row, int column) => CellText.Number(row[column], CommaUse.Unclear) switch
    {
        (Void, "") => double.NaN,
        ( >= LeastMetres and <= MostMetres and double metres, "") => metres,
        _ => throw new InvalidInputException(
            $"{path}: row {row.Number}, column {Sheet.ColumnLetters(column)}: {(row[column] == "" ? "has no value" : $"{CellText.Quote(row[column])} is not a height")}. "
            + "Give a rectangle of heights in metres, with no header."),
    };
}

using System.Text.Json.Nodes;
using GeoHazard.IO.Results;
using GeoHazard.IO.Sites;
using GeoHazard.Sites;

namespace GeoHazard.Reports.Sites;

/// <summary>Stands in for the 勾配・平均曲率作成プログラム that comes with 国総研資料第511号.</summary>
public static class SlopeCurvatureJob
{
    internal const string Command = "slope-curvature";

    private const int SlopeDecimals = 4, CurvatureDecimals = 6;

    /// <summary>Reads dem1.csv and dem2.csv in a folder, and writes slope.csv and cur.csv beside them. As that program does, it replaces earlier ones.</summary>
    /// <exception cref="InvalidInputException">An input is wrong. Nothing was written.</exception>
    public static ResultSummary Run(string folder)
    {
        var (dem1, dem2) = (Find(folder, "dem1.csv"), Find(folder, "dem2.csv"));
        double[][] corners = HeightGrid.Read(dem1, leastSize: 2);
        double[][] cells = HeightGrid.Read(dem2, leastSize: 3);
        var warnings = new Warnings();
        double[][] slopes = Grid(corners.Length - 1, corners[0].Length - 1, (row, column) =>
        {
            var mesh = new CornerHeights(corners[row][column], corners[row][column + 1], corners[row + 1][column], corners[row + 1][column + 1]);
            if (mesh.UsesOrdinaryPlane)
            {
                warnings.Add($"slope.csv, row {row + 1}, value {column + 1}: the ordinary least-squares plane was used, because NILIM's fit is over {CornerHeights.MostFitGapDegrees}° from it.");
            }

            return mesh.SlopeDegrees;
        });
        double[][] curvatures = Grid(cells.Length, cells[0].Length, (row, column) => row == 0 || column == 0 || row == cells.Length - 1 || column == cells[0].Length - 1
            ? double.NaN
            : SiteBlock.CurvatureOf([.. cells[(row - 1)..(row + 2)].SelectMany(heights => heights[(column - 1)..(column + 2)])]));
        Write(folder, ("slope.csv", slopes, SlopeDecimals), ("cur.csv", curvatures, CurvatureDecimals));
        return ResultSummary.Create(Command, new JsonObject
        {
            ["inputs"] = new JsonObject { ["dem1"] = Path.GetFullPath(dem1), ["dem2"] = Path.GetFullPath(dem2) },
            ["parameters"] = new JsonObject { ["spacing_m"] = CornerHeights.MeshMetres },
            ["slope_deg"] = ToJson(slopes, SlopeDecimals),
            ["curvature"] = ToJson(curvatures, CurvatureDecimals),
            ["files"] = ResultSummary.ToArray(["slope.csv", "cur.csv"]),
        }, warnings);
    }

    /// <summary>The program ran on Windows, where DEM1.CSV is the same file.</summary>
    private static string Find(string folder, string name) =>
        !Directory.Exists(folder) ? throw new InvalidInputException($"{folder}: no such folder. Give the folder that holds dem1.csv and dem2.csv.")
        : File.Exists(Path.Combine(folder, name)) ? Path.Combine(folder, name)
        : Directory.EnumerateFiles(folder, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).FirstOrDefault()
            ?? throw new InvalidInputException($"{Path.Combine(folder, name)}: no such file. Save the corner heights as dem1.csv and the cell heights as dem2.csv in one folder.");

    private static double[][] Grid(int rows, int columns, Func<int, int, double> valueAt) =>
        [.. Enumerable.Range(0, rows).Select(row => Enumerable.Range(0, columns).Select(column => valueAt(row, column)).ToArray())];

    private static JsonArray ToJson(double[][] values, int decimals) =>
        [.. values.Select(JsonNode (row) => new JsonArray([.. row.Select(value => double.IsNaN(value) ? null : (JsonNode)Math.Round(value, decimals))]))];

    /// <summary>Both files are whole before either replaces an earlier one.</summary>
    private static void Write(string folder, params (string Name, double[][] Values, int Decimals)[] files)
    {
        string Partial(string name) => Path.Combine(folder, $"{ResultFolder.StagingName}-{name}");
        try
        {
            Array.ForEach(files, file => HeightGrid.Write(Partial(file.Name), file.Values, file.Decimals));
            Array.ForEach(files, file => File.Move(Partial(file.Name), Path.Combine(folder, file.Name), overwrite: true));
        }
        finally
        {
            Array.ForEach(files, file => File.Delete(Partial(file.Name)));
        }
    }
}

using System.Text.RegularExpressions;
using GeoHazard.IO.Tables;
using GeoHazard.Planning.Priority;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>Reads the user's version of the priority flow (図Ⅴ.3.1), one branch a row.</summary>
internal static partial class RuleTable
{
    private static readonly TableColumn Rank = new("rank", "ランク", "優先度");
    private static readonly TableColumn LeastProbability = new("least_probability_percent", "変動確率の下限") { Unit = "%" };

    public static RankRules Read(string path, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, [Rank, .. Indicators.All.Select(indicator => Vocabularies.Of(indicator).Column), LeastProbability, FieldTable.Notes]).Require(Rank);
        if (table.OtherColumns is [int other, ..])
        {
            // A misspelt condition would otherwise match every fill.
            throw new InvalidInputException(
                $"{table.Place}: {table.ColumnPlace(other)} is not known. The columns are rank, shape, deformation, groundwater, weak_layer, built, {LeastProbability.Name} and notes.");
        }

        var rules = new RankRules([.. table.Rows.Select(ReadRule)]);
        return rules.FindGap() is Indicators gap
            ? throw new InvalidInputException($"{table.Place}: no row gives a rank for {Describe(gap)}.\nAdd one, or end the table with a row that has only a rank.")
            : rules;
    }

    private static RankRule ReadRule(TableRow row)
    {
        string rank = CellText.Fold(row.Text(Rank)).ToUpperInvariant();
        return RankName().IsMatch(rank)
            ? new RankRule(rank, row.RowNumber, [.. Indicators.All.Select(indicator => Vocabularies.Of(indicator).ReadAny(row))], row.OptionalNumber(LeastProbability, 0, 100) ?? 0)
            : throw row.Error(Rank, $"{CellText.Quote(row.Text(Rank))} is not a rank. Enter a letter with or without a digit, such as A1 or C.");
    }

    private static string Describe(Indicators fill) =>
        string.Join(", ", Indicators.All.Select(indicator => $"{Vocabularies.Of(indicator).Column.Name} = {Vocabularies.Of(indicator).WordOf(fill[indicator])?.English}"))
        + " and the lowest probability";

    [GeneratedRegex("^[A-Z][0-9]?$")]
    private static partial Regex RankName();
}

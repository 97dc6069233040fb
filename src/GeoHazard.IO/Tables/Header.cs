using System.Text.RegularExpressions;

namespace GeoHazard.IO.Tables;

/// <summary>A sheet's column names, and which of them a command knows.</summary>
internal sealed partial class Header
{
    private const int MostTitleRows = 200;

    private readonly Dictionary<TableColumn, (int Index, int Rank)> _found = [];
    private readonly Dictionary<TableColumn, int> _twins = [];

    public Header(IReadOnlyList<string> names, int lastRow, IReadOnlyList<TableColumn> known)
        : this(names, lastRow, Lookup(known))
    {
    }

    private Header(IReadOnlyList<string> names, int lastRow, ILookup<string, (TableColumn Column, int Rank)> known)
    {
        (Names, LastRow) = (names, lastRow);
        for (int index = 0; index < names.Count; index += SexagesimalParts(index))
        {
            string whole = CellText.Key(names[index]);
            bool exact = known.Contains(whole);
            foreach (var (column, rank) in known[exact ? whole : CellText.Key(Note().Replace(CellText.Fold(names[index]), ""))].Take(1))
            {
                Claim(column, index, 2 * rank + (exact || UnitAt(index) is not null ? 0 : 1));
            }
        }
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The number of the last row that is no data.</summary>
    public int LastRow { get; }

    public int KnownCount => _found.Count;

    public IEnumerable<int> KnownIndices => _found.Values.SelectMany(found => Enumerable.Range(found.Index, SexagesimalParts(found.Index)));

    /// <summary>The row that names most of the known columns, joined with a second row of names or units. Null for an empty sheet.</summary>
    public static Header? Find(Sheet sheet, IReadOnlyList<TableColumn> columns)
    {
        var known = Lookup(columns);
        List<SheetRow> top = [.. sheet.Rows.Take(MostTitleRows)];
        List<Header> single = [.. top.Select(row => new Header(row.Cells, row.Number, known))];
        if (single.MaxBy(header => (header.KnownCount, header.KnownCount == 0 ? header.Names.Count : 0)) is not Header best)
        {
            return null;
        }

        int at = single.IndexOf(best);
        if (at > 0 && top[at - 1].Number == top[at].Number - 1 && Joined(top[at - 1], top[at], known) is var upward && upward.KnownCount > best.KnownCount)
        {
            best = upward;
        }

        while (++at < top.Count && Joined(new SheetRow(0, [.. best.Names]), top[at], known) is var downward
            && (top[at].Cells.All(cell => cell == "" || IsUnit(cell) || best.Names.Contains(cell)) || (downward.KnownCount > best.KnownCount && HasNoNumber(top[at]))))
        {
            best = downward;
        }

        return best;
    }

    /// <summary>Takes a column that no name claimed for a known one.</summary>
    public void Assign(TableColumn column, int index) => _found[column] = (index, int.MaxValue);

    public int? IndexOf(TableColumn column) => _found.TryGetValue(column, out var found) ? found.Index : null;

    /// <summary>Two headers with an equal claim to one column, if there are any.</summary>
    public (TableColumn Column, int First, int Second)? Twins() =>
        _twins.Count == 0 ? null : _twins.Select(twin => (twin.Key, _found[twin.Key].Index, twin.Value)).First();

    /// <summary>The unit in the header's brackets.</summary>
    public string? UnitAt(int index) => Notes(index).FirstOrDefault(Units.IsKnown);

    /// <summary>3 where 度, 分 and 秒 have a column each, starting at this one; 2 without 秒; else 1.</summary>
    public int SexagesimalParts(int index) => !Says(index + 1, "分", "min") ? 1 : Says(index + 2, "秒", "sec") ? 3 : 2;

    private static ILookup<string, (TableColumn Column, int Rank)> Lookup(IReadOnlyList<TableColumn> known) =>
        known.SelectMany(column => column.Names.Select((name, rank) => (Key: CellText.Key(name), Column: column, Rank: rank)))
            .OrderBy(name => name.Rank).ToLookup(name => name.Key, name => (name.Column, name.Rank));

    private static Header Joined(SheetRow upper, SheetRow lower, ILookup<string, (TableColumn Column, int Rank)> known)
    {
        string Name(int index) =>
            lower[index] == "" || lower[index] == upper[index] ? upper[index]
            : IsUnit(lower[index]) ? $"{upper[index]}({Bare(lower[index])})"
            : lower[index];

        return new Header([.. Enumerable.Range(0, Math.Max(upper.Cells.Length, lower.Cells.Length)).Select(Name)], lower.Number, known);
    }

    private static bool HasNoNumber(SheetRow row) => !row.Cells.Any(cell => CellText.Number(cell) is (_, ""));

    private static string Bare(string cell) => CellText.Fold(cell).Trim('(', ')', '[', ']', ' ');

    private static bool IsUnit(string cell) => Units.IsKnown(Bare(cell)) || Bare(cell) is "分" or "秒" or "min" or "sec" or "度分秒" or "-";

    [GeneratedRegex(@"[(\[【〔](?<note>[^()\[\]【】〔〕]*)[)\]】〕]")]
    private static partial Regex Note();

    private IEnumerable<string> Notes(int index) => Note().Matches(CellText.Fold(Names[index])).Select(match => match.Groups["note"].Value.Trim());

    private bool Says(int index, params string[] words) =>
        index < Names.Count && Notes(index).Append(Names[index].Split('_', ' ')[^1]).Append(Names[index].Replace("緯度", "").Replace("経度", "")).Any(words.Contains);

    private void Claim(TableColumn column, int index, int rank)
    {
        if (!_found.TryGetValue(column, out var rival) || rank < rival.Rank)
        {
            _found[column] = (index, rank);
            _twins.Remove(column);
        }
        else if (rank == rival.Rank)
        {
            _twins[column] = index;
        }
    }
}

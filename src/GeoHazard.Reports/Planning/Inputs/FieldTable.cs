using System.Text.RegularExpressions;
using GeoHazard.IO.Tables;
using GeoHazard.Planning;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>One fill's row of the field table.</summary>
internal sealed record FieldRecord(Findings Findings, string Name = "", string SurveyedOn = "", string Surveyor = "", string Notes = "")
{
    public static FieldRecord Empty { get; } = new(Findings.None);

    public IReadOnlyList<Photo> Photos { get; init; } = [];

    public bool HasFindings => Findings != Findings.None || Notes != "" || Photos.Count > 0;
}

/// <summary>Reads the field-survey table (Ⅴ.2). A plain table of fills may hold the same columns.</summary>
internal static partial class FieldTable
{
    public const int FirstYear = 1868, LastYear = 2100;

    public static readonly TableColumn Id = new("id", "盛土番号", "fill_id", "fill", "地点番号", "番号", "no");
    public static readonly TableColumn Name = new("name", "地区名", "名称");
    public static readonly TableColumn YearBuilt = new("year_built", "造成年");
    public static readonly TableColumn Houses = new("houses", "住宅数");
    public static readonly TableColumn HousesOnFill = new("houses_on_fill", "盛土上の住宅数");
    public static readonly TableColumn Facilities = new("facilities", "公共施設等の数");
    public static readonly TableColumn SafetyFactor = new("safety_factor", "安全率");
    public static readonly TableColumn SurveyedOn = new("surveyed_on", "調査日");
    public static readonly TableColumn Surveyor = new("surveyor", "調査者");
    public static readonly TableColumn Notes = new("notes", "所見", "note", "備考");
    public static readonly TableColumn Photos = new("photos", "写真", "photo");

    public static IReadOnlyList<TableColumn> Columns { get; } =
    [
        Id, Name, Vocabularies.Shape.Column, Vocabularies.Deformation.Column, Vocabularies.Groundwater.Column, Vocabularies.WeakLayer.Column, YearBuilt,
        Vocabularies.ImminentDanger.Column, Vocabularies.Material.Column, Vocabularies.Foundation.Column, Vocabularies.FoundationConfirmed.Column, Houses, HousesOnFill,
        Facilities, Vocabularies.MajorFacility.Column, SafetyFactor, SurveyedOn, Surveyor, Notes, Photos, Positions.Latitude, Positions.Longitude,
    ];

    /// <summary>Ids match whatever their case and width.</summary>
    public static string KeyOf(string id) => CellText.Fold(id).ToUpperInvariant();

    /// <summary>The fills with what the table says of them. A cell that is filled in replaces what the list of fills had.</summary>
    public static IReadOnlyList<ListedFill> Apply(string path, IReadOnlyList<ListedFill> fills, Warnings warnings)
    {
        Table table = Table.Read(path, warnings, Columns).Require(Id);
        if (table.OtherColumns.Count > 0)
        {
            warnings.Add($"{table.Place}: these columns are not known and were not used: {string.Join(", ", table.OtherColumns.Select(index => CellText.Quote(table.Headers[index])))}.");
        }

        Dictionary<string, ListedFill> byKey = fills.ToDictionary(fill => KeyOf(fill.Id));
        foreach (var (id, row) in RowsById(table))
        {
            ListedFill fill = byKey.GetValueOrDefault(KeyOf(id))
                ?? throw row.Error(Id, $"there is no fill {CellText.Quote(id)}. Use an id from the list of fills, such as {CellText.Quote(fills is [var first, ..] ? first.Id : "")}.");
            byKey[KeyOf(id)] = fill with { Field = Read(row, fill.Field, path) };
        }

        return [.. fills.Select(fill => byKey[KeyOf(fill.Id)])];
    }

    /// <summary>Refuses a row without an id, and a second row for one fill.</summary>
    public static IEnumerable<(string Id, TableRow Row)> RowsById(Table table)
    {
        Dictionary<string, int> seen = [];
        foreach (TableRow row in table.Rows)
        {
            string id = row.Text(Id) is { Length: > 0 } text ? text : throw row.Error(Id, "is empty. Enter the fill's id.");
            yield return seen.TryAdd(KeyOf(id), row.RowNumber)
                ? (id, row)
                : throw row.Error(Id, $"{CellText.Quote(id)} is also in row {seen[KeyOf(id)]}. Keep one row for each fill.");
        }
    }

    public static FieldRecord Read(TableRow row, FieldRecord earlier, string tablePath)
    {
        string Text(TableColumn column, string before) => row.Text(column) is { Length: > 0 } text ? text : before;
        IReadOnlyList<Photo> photos = Photo.ReadList(row, Photos, tablePath);
        Findings findings = ReadFindings(row, earlier.Findings);
        return findings.HousesOnFill > findings.Houses
            ? throw row.Error(Houses, $"{findings.Houses} is fewer than the {findings.HousesOnFill} on the fill. Count those on the fill and those below it together.")
            : new FieldRecord(findings, Text(Name, earlier.Name), Text(SurveyedOn, earlier.SurveyedOn), Text(Surveyor, earlier.Surveyor), Text(Notes, earlier.Notes))
            {
                Photos = photos.Count > 0 ? photos : earlier.Photos,
            };
    }

    private static Findings ReadFindings(TableRow row, Findings earlier) => new()
    {
        NonStandardShape = Vocabularies.Shape.Read(row) ?? earlier.NonStandardShape,
        Deformation = Vocabularies.Deformation.Read(row) ?? earlier.Deformation,
        Groundwater = Vocabularies.Groundwater.Read(row) ?? earlier.Groundwater,
        WeakLayer = Vocabularies.WeakLayer.Read(row) ?? earlier.WeakLayer,
        ImminentDanger = Vocabularies.ImminentDanger.Read(row) ?? earlier.ImminentDanger,
        YearBuilt = ReadYear(row) ?? earlier.YearBuilt,
        Material = Vocabularies.Material.Read(row) ?? earlier.Material,
        SoftGround = Vocabularies.Foundation.Read(row) ?? earlier.SoftGround,
        FoundationConfirmed = Vocabularies.FoundationConfirmed.Read(row) ?? earlier.FoundationConfirmed,
        Houses = ReadCount(row, Houses) ?? earlier.Houses,
        HousesOnFill = ReadCount(row, HousesOnFill) ?? earlier.HousesOnFill,
        Facilities = ReadCount(row, Facilities) ?? earlier.Facilities,
        MajorFacility = Vocabularies.MajorFacility.Read(row) ?? earlier.MajorFacility,
        SafetyFactor = ReadNumber(row, SafetyFactor, 0.01, 100) ?? earlier.SafetyFactor,
    };

    /// <summary>Null where the cell is empty or says that the value is unknown.</summary>
    public static double? ReadNumber(TableRow row, TableColumn column, double least, double most) => IsOpen(row, column) ? null : row.OptionalNumber(column, least, most);

    private static bool IsOpen(TableRow row, TableColumn column) => row.IsBlank(column) || Vocabularies.UnknownWords.Contains(CellText.Key(row.Text(column)));

    private static int? ReadCount(TableRow row, TableColumn column) => ReadNumber(row, column, 0, 1_000_000) switch
    {
        null => null,
        double count when double.IsInteger(count) => (int)count,
        _ => throw row.Error(column, $"{CellText.Quote(row.Text(column))} is not a count. Enter a whole number."),
    };

    private static int? ReadYear(TableRow row)
    {
        if (IsOpen(row, YearBuilt))
        {
            return null;
        }

        Match match = Year().Match(CellText.Fold(row.Text(YearBuilt)));
        var (yearZero, years) = match.Groups["era"].Value.ToUpperInvariant() switch
        {
            "大正" or "T" => (1911, 15),
            "昭和" or "S" => (1925, 64),
            "平成" or "H" => (1988, 31),
            "令和" or "R" => (2018, LastYear - 2018),
            _ => (0, LastYear),
        };
        int year = int.TryParse(match.Groups["year"].Value.Replace('元', '1'), out int number) ? number : 0;
        return year >= 1 && year <= years && yearZero + year >= FirstYear
            ? yearZero + year
            : throw row.Error(YearBuilt, $"{CellText.Quote(row.Text(YearBuilt))} is not a year. Write it as 1975, S50 or 昭和50年.");
    }

    [GeneratedRegex(@"^(?<era>大正|昭和|平成|令和|[TSHR])? ?(?<year>[0-9]{1,4}|元)(\.0+)? ?(年度?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Year();
}

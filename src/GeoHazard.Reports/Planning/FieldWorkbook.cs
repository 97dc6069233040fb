using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.Planning;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning;

/// <summary>The workbook that people fill in on site. Once written it is theirs: a later run only ever adds another beside it.</summary>
internal static class FieldWorkbook
{
    /// <summary>Makes sure that the result folder has a workbook with a row for each fill, and returns its name.</summary>
    public static string Provide(ResultFolder folder, OutputOptions output, PlanInputs inputs)
    {
        string[] present = [.. Enumerable.InfiniteSequence(1, 1).Select(NameOf).TakeWhile(name => Path.Exists(Path.Combine(output.Folder, name)))];
        if (inputs.Options.Field is null && present.Select(name => Path.Combine(output.Folder, name)).LastOrDefault(path => Inspect(path).Typed) is string unused)
        {
            folder.Warnings.Add($"{unused} has been filled in, but this plan does not use it. Run again with --field \"{unused}\".");
        }

        if (present is [.., string latest])
        {
            string path = Path.Combine(output.Folder, latest);
            HashSet<string> ids = Inspect(path).Ids;
            if (inputs.Fills.All(fill => ids.Contains(FieldTable.KeyOf(fill.Id))))
            {
                return latest;
            }

            folder.Warnings.Add($"{path} lacks some of the fills and was left as it is. {NameOf(present.Length + 1)} beside it has them all, with what --field gave.");
        }

        string fresh = NameOf(present.Length + 1);
        Write(folder.FormPathOf(fresh), inputs.Fills, output);
        return fresh;
    }

    private static string NameOf(int number) => number == 1 ? "field.xlsx" : $"field-{number}.xlsx";

    private static (HashSet<string> Ids, bool Typed) Inspect(string path)
    {
        try
        {
            Table table = Table.Read(path, new Warnings(), FieldTable.Columns);
            TableColumn[] typedIn = [.. FieldTable.Columns.Except([FieldTable.Id, FieldTable.Name, Positions.Latitude, Positions.Longitude])];
            return ([.. table.Rows.Select(row => FieldTable.KeyOf(row.Text(FieldTable.Id)))], table.Rows.Any(row => typedIn.Any(column => row.Text(column) != "")));
        }
        catch (InvalidInputException)
        {
            return ([], false);
        }
    }

    private static void Write(string path, IReadOnlyList<ListedFill> fills, OutputOptions output)
    {
        Language language = output.Language;
        Entry[] entries = Entries(language, output.Folder);
        string Heading(TableColumn column) => language.Pick(column.ToString(), column.Name);
        XlsxFile.Write(
            path,
            new OutputSheet(
                language.Pick("現地踏査", "field survey"),
                [.. entries.Select(entry => new OutputColumn(Heading(entry.Column)) { Choices = entry.Choices })],
                fills.Select(fill => (object?[])[.. entries.Select(entry => entry.Value(fill))])),
            new OutputSheet(
                language.Pick("記入要領", "guide"),
                [new(language.Pick("列", "column")), new(language.Pick("選択肢", "choices")), new(language.Pick("記入のしかた（調べていない欄は空欄のまま）", "what to enter (leave empty what was not surveyed)"))],
                entries.Select(entry => (object?[])[Heading(entry.Column), string.Join(" / ", entry.Choices ?? []), entry.Guide.In(language)])));
    }

    private static Entry[] Entries(Language language, string folder)
    {
        Entry Pick<T>(Vocabulary<T> words, Func<Findings, T?> value, Phrase guide)
            where T : struct => new(words.Column, fill => words.WordOf(value(fill.Field.Findings))?.In(language), guide, [.. words.Words(language)]);

        return
        [
            new(FieldTable.Id, fill => fill.Id, new("変更しないでください。", "Do not change it.")),
            new(FieldTable.Name, fill => fill.Field.Name, new("カルテに載せる地区名。", "The name of the district, for the karte.")),
            Pick(Vocabularies.Shape, found => found.NonStandardShape, new(
                "のり面が30°より急、小段・のり面保護工がない、ひな壇が急、二段・増積み・空石積み擁壁など、一部でもあれば非標準。",
                "Non-standard if anywhere a face is over 30°, lacks berms or protection, terraces are steep, or a wall is stacked or dry-laid.")),
            Pick(Vocabularies.Deformation, found => found.Deformation, new(
                "宅地・擁壁・のり面・道路の亀裂、沈下、ズレ、ハラミ、補修跡など。", "Cracks, settlement, offsets, bulges or repairs in plots, walls, faces or roads.")),
            Pick(Vocabularies.Groundwater, found => found.Groundwater, new(
                "湧水や水抜き穴からの出水があれば有。その痕跡や水を好む植生だけなら可能性有。", "Yes for springs or running weep holes; possible for their traces or wetland plants.")),
            Pick(Vocabularies.WeakLayer, found => found.WeakLayer, new(
                "盛土の周辺や下に崖錐・崩積土・沖積層があれば有。", "Yes if talus, colluvium or alluvium lies round or under the fill.")),
            new(FieldTable.YearBuilt, fill => fill.Field.Findings.YearBuilt, new("1975、S50、昭和50年のいずれの形でも可。", "As 1975, S50 or 昭和50年.")),
            Pick(Vocabularies.ImminentDanger, found => found.ImminentDanger, new(
                "顕著な変状があり、災害発生のおそれが切迫していれば有（Ⅶ.3）。", "Yes if marked deformation shows that a disaster is imminent (Ⅶ.3).")),
            Pick(Vocabularies.Material, found => found.Material, new("分かれば方式1をケース3で評価します。", "With it, method 1 uses case 3.")),
            Pick(Vocabularies.Foundation, found => found.SoftGround, new("盛土の下の軟弱地盤。盛土材も分かればケース2。", "Soft ground under the fill. With the material too, case 2.")),
            Pick(Vocabularies.FoundationConfirmed, found => found.FoundationConfirmed, new("ボーリング等で確かめていれば有（ケース1）。", "Yes if borings confirm it, for case 1.")),
            new(FieldTable.Houses, fill => fill.Field.Findings.Houses, new("盛土上と影響範囲の合計。記入すると地図データの数より優先。", "On the fill and below it together. It replaces the count from map data.")),
            new(FieldTable.HousesOnFill, fill => fill.Field.Findings.HousesOnFill, new("そのうち盛土上の数。", "Those of them on the fill.")),
            new(FieldTable.Facilities, fill => fill.Field.Findings.Facilities, new("道路・河川・鉄道・避難地（路）のうち該当する数。", "How many of road, river, railway and shelter are threatened.")),
            Pick(Vocabularies.MajorFacility, found => found.MajorFacility, new(
                "高速道路・国道・都道府県道・河川・鉄道・避難地（路）に被害のおそれがあれば有。", "Yes for an expressway, a national or prefectural road, a river, a railway or a shelter or its route.")),
            new(FieldTable.SafetyFactor, fill => fill.Field.Findings.SafetyFactor, new("別途計算した地震時の安全率があれば記入。", "A seismic factor from an analysis made elsewhere, if any.")),
            new(FieldTable.SurveyedOn, fill => fill.Field.SurveyedOn, new("カルテにそのまま載ります。", "Printed on the karte.")),
            new(FieldTable.Surveyor, fill => fill.Field.Surveyor, new("カルテにそのまま載ります。", "Printed on the karte.")),
            new(FieldTable.Notes, fill => fill.Field.Notes, new("カルテの総評にそのまま載ります。", "Printed on the karte's first page.")),
            new(FieldTable.Photos, fill => string.Join(';', fill.Field.Photos.Select(photo => Path.GetRelativePath(folder, photo.FullPath))), new(
                "JPEG・PNGのパス（この表のフォルダから）を ; で区切る。ファイル名が説明文になります。", "Paths of JPEG or PNG files from this table's folder, parted by ;. A file's name is its caption.")),
            new(Positions.Latitude, fill => Degrees(fill.Position?.Latitude), new("現地へ行くための位置。読み込みません。", "To find the fill. It is not read back.")),
            new(Positions.Longitude, fill => Degrees(fill.Position?.Longitude), new("現地へ行くための位置。読み込みません。", "To find the fill. It is not read back.")),
        ];
    }

    private static double? Degrees(double? value) => value is double degrees ? Math.Round(degrees, 6) : null;

    private sealed record Entry(TableColumn Column, Func<ListedFill, object?> Value, Phrase Guide, IReadOnlyList<string>? Choices = null);
}

using GeoHazard.IO.Tables;
using GeoHazard.Reports.Images;

namespace GeoHazard.Tests.Planning;

/// <summary>Plans from a plain table, and the tables that go with any plan.</summary>
public sealed class TablePlanTests : IDisposable
{
    private static readonly string Fills = PlanFolder.Sample("plan/fills.csv"), Field = PlanFolder.Sample("plan/field.csv");

    private readonly PlanFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_worked_examples_come_out_of_a_table_with_Japanese_headers()
    {
        string table = _folder.Files.Write("盛土.csv", "盛土番号,盛土高さ(m),のり面勾配,地山勾配,天端幅,盛土厚さ,盛土幅,地下水,担当\nA,15,32,18,27,,,有,課1\nB,,,1.9,,3,60,,課2\n");

        var rows = _folder.Plan(table).ToDictionary(row => row["id"]);

        Assert.StartsWith("id,points_1,probability_1_percent,points_2,probability_2_percent,priority,", _folder.Text("plan.csv"), StringComparison.Ordinal);
        Assert.Equal(("34", "7.70", "", "課1"), (rows["A"]["points_1"], rows["A"]["probability_1_percent"], rows["A"]["points_2"], rows["A"]["担当"]));
        Assert.Equal(("", "40", "82.24"), (rows["B"]["points_1"], rows["B"]["points_2"], rows["B"]["probability_2_percent"]));
        Assert.Equal(["A", "B"], PlanFolder.Rows(Path.Combine(_folder.Out, "plan.xlsx")).Select(row => row["id"]));
    }

    [Fact]
    public void What_was_not_given_is_unknown_and_never_safe()
    {
        var row = Assert.Single(_folder.Plan(_folder.Files.Write("fills.csv", "id,area_m2\nA,5000\n")));

        Assert.All(
            ["shape", "deformation", "groundwater", "weak_layer", "built", "imminent_danger", "damage_rank", "unstable", "designation", "subsidy"],
            column => Assert.Equal("unknown", row[column]));
        Assert.All(["probability_1_percent", "probability_2_percent", "houses", "facilities", "safety_factor"], column => Assert.Equal("", row[column]));
        Assert.DoesNotContain("非該当", _folder.Text("karte/A.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_centre_that_is_much_thinner_than_the_fill_is_reported()
    {
        string table = _folder.Files.Write("fills.csv", "id,area_m2,volume_m3,depth_m,width_m,base_slope_deg\nA,5000,30000,2.9,60,5\nB,5000,30000,3,60,5\n");

        Assert.Contains("warning: A: The depth at the centre", _folder.Run(table).Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Findings_set_the_order_and_each_place_has_its_reasons()
    {
        var rows = _folder.Plan(Fills, "--field", Field, "--reference-year", "1975", "--lang", "en");

        Assert.Equal(["4", "2", "6", "3", "5", "1"], rows.Select(row => row["id"]));
        Assert.StartsWith("imminent danger", rows[0]["reasons"], StringComparison.Ordinal);
        Assert.Equal("① non-standard shape; ② deformation; ③ groundwater; ⑤ built by the reference year; unknown: ④ weak layer; ⑥ probability 10.1 %", rows[1]["reasons"]);
        Assert.Equal(("1967", "3", "a", "met", ""), (rows[1]["year_built"], rows[1]["case_1"], rows[1]["damage_rank"], rows[1]["subsidy"], rows[1]["rank"]));
    }

    [Fact]
    public void The_users_rules_and_coefficients_give_ranks_and_further_methods()
    {
        var rows = _folder.Plan(
            Fills, "--field", Field, "--reference-year", "1975", "--rules", PlanFolder.Sample("plan/rules.csv"),
            "--quantification", PlanFolder.Sample("plan/quantification.csv"), "--side-resistance", PlanFolder.Sample("plan/side-resistance.csv"));

        Assert.Equal(["4 imminent", "2 A1", "6 unknown", "3 B2", "5 B3", "1 B4"], rows.Select(row => $"{row["id"]} {row["rank"]}"));
        // Fill 2: −1 − 0.5 + 0.5 + 0.25 + 0.1. Fill 1 is dry: (129,600 (cos − 0.25 sin)·3·tan 30° + 240 (60 + 40.5 tan 30°)) / (388,800 (sin + 0.25 cos)) at 1.9°.
        Assert.Equal(("-0.650", "33.75"), (rows[1]["sample_score"], rows[1]["probability_quantification_percent"]));
        Assert.Equal("2.204", rows[5]["side_resistance_index"]);
        Assert.Equal("", rows[2]["sample_score"]);
    }

    [Theory]
    [InlineData("--field", "id,groundwater\n1,yes\n99,no\n", "row 3", "no fill \"99\"")]
    [InlineData("--field", "id,groundwater\n1,yes\n2,damp\n", "row 3", "column B")]
    [InlineData("--field", "id,groundwater\n1,yes\n１,no\n", "row 3", "also in row 2")]
    [InlineData("--field", "id,groundwater\n1,yes\n,no\n", "row 3", "is empty")]
    [InlineData("--field", "id,shape\n1,yes\n", "row 2", "nonstandard")]
    [InlineData("--field", "id,year_built\n1,50\n", "row 2", "not a year")]
    [InlineData("--field", "id,year_built\n1,1970年代\n", "row 2", "not a year")]
    [InlineData("--field", "id,houses\n1,2.5\n", "row 2", "whole number")]
    [InlineData("--field", "id,houses,houses_on_fill\n1,3,5\n", "row 2", "fewer")]
    [InlineData("--field", "id,photos\n1,lost.jpg\n", "row 2", "lost.jpg")]
    [InlineData("--field", "id,photos\n1,input.csv\n", "row 2", "not a JPEG")]
    [InlineData("--rules", "rank,groundwater\nA,yes\nC,no\n", "no row gives a rank", "groundwater = possible")]
    [InlineData("--rules", "rank,groundwatr\nA,yes\n", "column B", "not known")]
    [InlineData("--rules", "rank,shape\nhigh,\n", "row 2", "not a rank")]
    [InlineData("--quantification", "item,from,to,score,probability_percent\nyear_built,,1980,1,\nyear_built,1970,,0,\n", "row 3", "overlaps")]
    [InlineData("--quantification", "item,from,to,score,probability_percent\nyear_built,,1980,1,\n", "curve", "two or more")]
    [InlineData("--side-resistance", "parameter,value\nunit_weight,18\n", "no row", "side_cohesion")]
    [InlineData("--side-resistance", "parameter,value\nunit_weight,1800\n", "row 2", "out of range")]
    [InlineData("--soil", "{}", "needs outlines", "geohazard fills")]
    public void A_bad_table_is_refused_by_its_row(string option, string text, string place, string cause)
    {
        _folder.Run(Fills, option, _folder.Files.Write("input.csv", text)).Refused(place, cause);

        Assert.False(Directory.Exists(_folder.Out));
    }

    [Fact]
    public void The_workbook_holds_the_findings_and_gives_the_same_plan_when_read_back()
    {
        _folder.Plan(Fills, "--field", Field);
        string first = _folder.Text("plan.csv");

        _folder.Plan(Fills, "--field", Path.Combine(_folder.Out, "field.xlsx"));

        Assert.Equal(first, _folder.Text("plan.csv"));
    }

    [Fact]
    public void Running_again_leaves_a_filled_in_workbook_alone()
    {
        _folder.Plan(Fills);
        string workbook = Path.Combine(_folder.Out, "field.xlsx");
        XlsxFile.Write(workbook, new OutputSheet("調査", [new("id"), new("地下水")], Enumerable.Range(1, 6).Select(id => new object?[] { id, "有" })));
        byte[] typed = File.ReadAllBytes(workbook);

        Assert.Contains("does not use it", _folder.Run(Fills).Succeeded().Error, StringComparison.Ordinal);
        Assert.All(_folder.Plan(Fills, "--field", workbook), row => Assert.Equal("yes", row["groundwater"]));
        Outcome withMore = _folder.Run(_folder.Files.Write("more.csv", File.ReadAllText(Fills) + "7,,valley,4000\n"), "--field", workbook);

        Assert.Equal(typed, File.ReadAllBytes(workbook));
        Assert.Equal("field-2.xlsx", (string?)withMore.Json["field_workbook"]);
        Assert.Equal(["有", "有", "有", "有", "有", "有", ""], PlanFolder.Rows(Path.Combine(_folder.Out, "field-2.xlsx")).Select(row => row["groundwater (地下水)"]));
    }

    [Fact]
    public void A_filled_in_workbook_is_not_forgotten_behind_a_newer_empty_one()
    {
        _folder.Plan(Fills);
        XlsxFile.Write(Path.Combine(_folder.Out, "field.xlsx"), new OutputSheet("調査", [new("id"), new("地下水")], [[1, "有"]]));
        _folder.Plan(Fills);

        Assert.Contains("field.xlsx has been filled in", _folder.Run(Fills).Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edited_file_of_the_result_is_not_taken_as_input_and_then_replaced()
    {
        _folder.Plan(Fills);

        _folder.Run(Fills, "--field", Path.Combine(_folder.Out, "plan.xlsx")).Refused("plan.xlsx", "another name");
    }

    [Fact]
    public void A_fill_that_the_screening_left_out_joins_the_plan_once_something_is_found_there()
    {
        string table = _folder.Files.Write("fills.csv", "id,status,area_m2\nA,large,5000\nB,small,900\nC,doubtful,4000\n");

        Assert.Equal(["B", "A"], _folder.Plan(table, "--field", _folder.Files.Write("field.csv", "id,imminent_danger\nB,有\nC,\n")).Select(row => row["id"]));
        Assert.Equal(3, _folder.Plan(table, "--all").Count);
    }

    [Fact]
    public void The_users_text_stays_text_and_photographs_are_embedded()
    {
        byte[] photo = Png.Encode(1, 1, [Rgba.Black]);
        _folder.Files.Write("写真/擁壁の亀裂.png", photo);
        string table = _folder.Files.Write("fills.csv", "id,area_m2,notes,photos\n../a,1,<script>,写真\\擁壁の亀裂.png\n.._A,1,,\nCON,1,,\n");

        var rows = _folder.Plan(table);

        Assert.Equal(["karte/CON_.html", "karte/___A_2.html", "karte/___a.html"], rows.Select(row => row["karte"]).Order(StringComparer.Ordinal));
        Assert.All(["&lt;script&gt;", Png.DataUri(photo), "擁壁の亀裂"], part => Assert.Contains(part, _folder.Text("karte/___a.html"), StringComparison.Ordinal));
    }
}

using System.Text;
using GeoHazard.Geodesy;
using GeoHazard.IO.Tables;

namespace GeoHazard.Tests.Tables;

public sealed class TableTests : IDisposable
{
    private const string Clean = "名称,緯度,経度,深さ\n髙山,35.5,139.75,-1250.5\n";

    private static readonly TableColumn Name = new("name", "名称");
    private static readonly TableColumn Depth = new("depth_m", "深さ") { Unit = "m" };

    private readonly TempFolder _folder = new();
    private readonly Warnings _warnings = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(932, false)]
    public void Each_encoding_reads_alike(int codePage, bool marked)
    {
        Encoding encoding = codePage == 932 ? WholeFile.Cp932 : Encoding.GetEncoding(codePage);
        AssertClean(_folder.Write("a.csv", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]));
    }

    [Theory]
    [InlineData("NAME\tLatitude\tLONGITUDE\tDepth (m)\r\n髙山\t35.5\t139.75\t-1250.5\r\n")]
    [InlineData("name,lat,lon,depth_m\r髙山,35.5,139.75,-1.2505E+03")]
    [InlineData("sep=;\nname;lat;lon;depth\n髙山;35,5;139,75;-1.250,5\n")]
    [InlineData("震源の一覧,,,\n令和6年,,,\n,,,\n名　称,緯度（度）,経度（度）,深さ（ｍ）\n,,,\n髙山,３５．５,１３９．７５,－１２５０．５\n,,,\n※ 概数,,,\n")]
    [InlineData(",名称,緯度,経度,深さ,\n,,(度),(度),(km),\n,髙山,35.5,139.75,−1.2505,memo\n,合計,,,3,\n")]
    [InlineData("名称,位置,,深さ\n,緯度,経度,\n髙山,北緯35度30分00秒,東経139度45分,\"▲1,250.5\"\n")]
    [InlineData("名称,緯度,,,経度,,,深さ\n,度,分,秒,度,分,秒,m\n髙山,35,30,0,139,45,0,-1250.5\n")]
    [InlineData("名称,緯度(度),緯度(分),緯度(秒),経度(度),経度(分),経度(秒),深さ\n髙山,35,30,0,139,45,0,-1250.5 m\n")]
    [InlineData("# made up\n# name, lat, lon, depth\n 髙山 , 353000.0 , 1394500 , -125050cm\n")]
    [InlineData("name,lat,lon,depth\n髙山,35°30'00\"N,139:45:00,ー1250.5\nname,lat,lon,depth\n")]
    [InlineData("X,Y,name,depth\n139.75,35.5,髙山,-1250.5\n")]
    [InlineData("名称,Ｘ座標,Ｙ座標,深さ\n髙山,35.5,139.75,-1250.5\n")]
    [InlineData("OID_,name,depth,POINT_X,POINT_Y\n-1,髙山,-1250.500000000000000,139.750000000000000,35.500000000000000\n")]
    [InlineData("名称，緯度，経度，深さ\n髙山，35.5，139.75，-1250.5\n")]
    [InlineData("name  lat  lon  depth\n髙山  35.5 139.75   -1250.5\n")]
    [InlineData("\"name\",\"lat\",\"lon\",\"深さ\n(m)\"\n\"髙山\",\"35.5\",=\"139.75\",'-1250.5\n")]
    public void Each_way_of_typing_reads_alike(string text) => AssertClean(_folder.Write("a.csv", text));

    [Theory]
    [InlineData("name,lat,lon,depth\n\nA,35,139,deep", "row 3, column D (depth): \"deep\"")]
    [InlineData("name,lat,lon,depth\nA,35,139,", "row 2, column D (depth): has no value")]
    [InlineData("name,lat,lon,depth\nA,35,139,5~10", "not a plain number")]
    [InlineData("name,lat,lon,depth\nA,35,139,1e999", "not a plain number")]
    [InlineData("name,lat,lon,depth\nA,35,139,5 gal", "cannot be turned into m")]
    [InlineData("name,lat,lon,depth\nA,139,35,1", "swapped")]
    [InlineData("name,lat,lon,depth\nA,35°61′,139,1", "not a latitude")]
    [InlineData("name,lat,lon,depth\nA,35°E,139,1", "not a latitude")]
    [InlineData("name,lat,lon,depth\nA,35,5,139,75,1", "row 2 has 6 cells")]
    [InlineData("name;lat;lon;depth\nA;35;139;1,250", "decimal mark")]
    [InlineData("name,lat,lon,depth\n\"A,35,139,1\nB,35,139,1\n", "row 2: a quotation mark")]
    [InlineData("name,lat,lon,depth\n\"A,35,139,1\n\"B\",35,139,1\n", "row 2: a quotation mark")]
    [InlineData("name,lat,lon,depth,Depth\nA,35,139,1,2", "both give depth_m")]
    [InlineData("name,緯度,,,経度,,,depth\nA,35,30,0,139,45,0,1", "next column")]
    [InlineData("name,緯度(度分秒),経度(度分秒),depth\nA,35.3000,139.4500,1", "DD.MMSS")]
    [InlineData("name,緯度(日本測地系),経度(日本測地系),depth\nA,35.5,139.5,1", "--datum tokyo")]
    [InlineData("name,x,y,depth\nA,-37875.2,-7958.6,1", "no column is named lat")]
    [InlineData("name,lat,lon\nA,35,139", "no column is named depth_m (深さ)")]
    [InlineData("name,lat,lon,depth\n", "no rows")]
    [InlineData("", "is empty")]
    public void What_is_wrong_or_unclear_is_refused_with_its_place(string text, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() => Read(_folder.Write("a.csv", text))).Message);

    [Theory]
    [InlineData("35°39′30.9″")]
    [InlineData("35°39′30″9")]
    [InlineData("３５度３９分３０．９秒")]
    [InlineData("N 35 39 30.9")]
    [InlineData("35-39-30.9")]
    [InlineData("35°39.515'")]
    [InlineData("353930.9")]
    public void Degrees_minutes_and_seconds_are_joined(string text) => Assert.Equal(35 + 39 / 60.0 + 30.9 / 3600, DegreeText.Parse(text, isLatitude: true)!.Value, 1e-10);

    [Fact]
    public void The_tokyo_datum_moves_the_origin_of_japan_to_its_published_place()
    {
        // 日本経緯度原点 before and after 2002 (測量法施行令). The shift is one for all Japan, so 2 m are allowed.
        Table table = Table.Read(_folder.Write("a.csv", "lat,lon\n35°39′17.5148″,139°44′40.5020″"), _warnings, Positions.Latitude, Positions.Longitude);
        LonLat place = new Positions(table, TableDatum.Tokyo).Of(table.Rows[0]);
        Assert.Equal(35 + 39 / 60.0 + 29.1572 / 3600, place.Latitude, 2e-5);
        Assert.Equal(139 + 44 / 60.0 + 28.8759 / 3600, place.Longitude, 2e-5);
    }

    [Fact]
    public void A_workbook_is_searched_for_the_table_and_a_rival_sheet_is_reported()
    {
        OutputColumn[] columns = [new("名称") { Choices = ["髙山", "B"] }, new("緯度"), new("経度", 2), new("深さ", 1)];
        XlsxFile.Write(
            _folder["a.xlsx"],
            new OutputSheet("表紙", [new("名称")], [["一覧"]]),
            new OutputSheet("東", columns, [["髙山", "35°30′", 139.75, -1250.5]]),
            new OutputSheet("西", columns, [["B\u0001", 34, 135, 1]]));
        AssertClean(_folder["a.xlsx"]);
        Assert.Contains("a.xlsx#西", Assert.Single(_warnings.ToList()));
        Assert.Equal(1, Assert.Single(Read(_folder["a.xlsx#西"])).Depth);
    }

    [SkippableTheory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void A_workbook_from_libreoffice_gives_the_values_of_its_formulas_and_their_errors(string kind)
    {
        string typed = _folder.Write("a.csv", "name,lat,lon,depth\nA,=71/2,139.75,=-2501/2\nB,35,139,=1/0\n");
        Tool.Run(Needs.Program("soffice"), $"-env:UserInstallation={new Uri(_folder["profile"])}", "--headless", "--convert-to", kind, "--outdir", _folder.Root, typed).Succeeded();
        Table table = Table.Read(_folder[$"a.{kind}"], _warnings, Name, Positions.Latitude, Positions.Longitude, Depth);
        Assert.Equal((new LonLat(139.75, 35.5), -1250.5), (new Positions(table, default).Of(table.Rows[0]), table.Rows[0].Number(Depth)));
        Assert.Contains("row 3, column D (depth): \"#DIV/0!\"", Assert.Throws<InvalidInputException>(() => table.Rows[1].OptionalNumber(Depth)).Message);
    }

    [Fact]
    public void Written_csv_is_safe_in_excel_and_reads_back()
    {
        string[] names = ["=1+1", "@a", "-5", "a,\"b\"\nc"];
        CsvFile.Write(_folder["a.csv"], [new("name"), new("lat"), new("lon"), new("depth_m", 2)], names.Select(name => new object[] { name, 35, 139.1f, -0.001 }));
        Assert.StartsWith("\uFEFFname,lat,lon,depth_m\r\n'=1+1,35,139.1,0.00\r\n'@a,", Encoding.UTF8.GetString(File.ReadAllBytes(_folder["a.csv"])));
        Assert.Equal(names, Read(_folder["a.csv"]).Select(row => row.Name));
    }

    [Fact]
    public void Markup_and_formulas_stay_text_in_a_workbook_and_in_csv()
    {
        string[] names = ["<script>alert(1)</script>", "a]]>b", "A&B", "=1+1"];
        OutputColumn[] columns = [new("name"), new("lat"), new("lon"), new("depth_m", 2)];
        object[][] rows = Array.ConvertAll(names, name => new object[] { name, 35, 139, 1 });
        XlsxFile.Write(_folder["a.xlsx"], new OutputSheet("表", columns, rows));
        CsvFile.Write(_folder["a.csv"], columns, rows);

        Assert.Equal(names, Read(_folder["a.xlsx"]).Select(row => row.Name));
        Assert.Equal(names, Read(_folder["a.csv"]).Select(row => row.Name));
        using var workbook = System.IO.Compression.ZipFile.OpenRead(_folder["a.xlsx"]);
        Assert.DoesNotContain(System.Xml.Linq.XDocument.Load(workbook.GetEntry("xl/worksheets/sheet1.xml").Open()).Descendants(), element => element.Name.LocalName == "f");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Assert.Contains("line 3 is longer", Assert.Throws<InvalidInputException>(() => Read(_folder.Write("a.csv", Clean + new string('1', 2 << 20)))).Message);
        using (FileStream sparse = File.Create(_folder["b.csv"]))
        {
            sparse.SetLength(WholeFile.MostBytes + 1L);
        }

        Assert.Contains("limit of 256 MiB", Assert.Throws<InvalidInputException>(() => Read(_folder["b.csv"])).Message);
    }

    private void AssertClean(string path)
    {
        var (name, place, depth) = Assert.Single(Read(path));
        Assert.Equal(("髙山", new LonLat(139.75, 35.5), -1250.5), (name, place, Math.Round(depth, 9)));
    }

    private List<(string Name, LonLat Place, double Depth)> Read(string path)
    {
        Table table = Table.Read(path, _warnings, Name, Positions.Latitude, Positions.Longitude, Depth).Require(Name, Depth);
        var positions = new Positions(table, TableDatum.Jgd2011);
        return [.. table.Rows.Select(row => (row.Text(Name), positions.Of(row), row.Number(Depth)))];
    }
}

using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using GeoHazard.Geodesy;
using GeoHazard.IO.Kml;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Samples;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace GeoHazard.Tests.Vectors;

public sealed class VectorFileTests : IDisposable
{
    private const string Awkward = "<b>髙谷 & \"①\"</b> ]]>";
    private const string Holed = "POLYGON((135.1 34.1,135.2 34.1,135.2 34.2,135.1 34.2,135.1 34.1),(135.12 34.12,135.12 34.14,135.14 34.14,135.12 34.12))";
    private const string Parted = "MULTIPOLYGON(((136 35,136 35.1,136.1 35,136 35)),((137 35,137.1 35,137 35.123456789,137 35)))";

    private static readonly TableColumn Name = new("名称");
    private static readonly TableColumn Area = new("area_m2");
    private static readonly OutputColumn[] Columns = [new("名称"), new("area_m2", 1), new("volume_error_m3", 0), new("volume_error_share")];
    private static readonly OutputFeature[] Features = [new(Shape(Holed), [Awkward, 1234.56, 7, 0.25]), new(Shape(Parted), ["B", double.NaN, null, -3])];

    private readonly TempFolder _folder = new();
    private readonly Warnings _warnings = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.geojson")]
    [InlineData("a.shp")]
    [InlineData("a.kml")]
    [InlineData("a.kmz")]
    [InlineData("a.zip")]
    public void What_is_written_reads_back(string name) => AssertFeatures(VectorFile.Read(Written(name), _warnings));

    [SkippableTheory]
    [InlineData("a.geojson", "b.shp", "-lco ENCODING=CP932 -t_srs EPSG:6674")]
    [InlineData("a.shp", "b.geojson", "-t_srs EPSG:2448")]
    [InlineData("a.shp", "b.kml", "-f KML")]
    public void Gdal_reads_ours_and_we_read_its(string ours, string theirs, string options)
    {
        Tool.Run(Needs.Program("ogr2ogr"), [.. options.Split(' '), _folder[theirs], Written(ours)]).Succeeded();
        File.Delete(_folder["b.cpg"]);
        AssertFeatures(VectorFile.Read(_folder[theirs], _warnings));
    }

    [Fact]
    public void GeoJson_shells_run_anticlockwise()
    {
        var second = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Written("a.geojson")))!["features"]![1]!;
        Assert.Equal("[[136,35],[136.1,35],[136,35.1],[136,35]]", second["geometry"]!["coordinates"]![0]![0]!.ToJsonString());
    }

    [Fact]
    public void Kml_keeps_to_the_portal_profile()
    {
        var elements = XDocument.Load(Written("a.kml")).Descendants().ToLookup(element => element.Name.LocalName, element => element.Value);
        Assert.Contains("80302010", elements["color"]);
        Assert.All(elements["color"].Concat(elements["width"]).Concat(elements["styleUrl"]).Concat(elements["href"]), Assert.NotEmpty);
        Assert.All(elements["coordinates"], text => Assert.DoesNotContain(", ", text));
        Assert.All(elements["description"], text => Assert.DoesNotContain("<b>", text));
    }

    [Fact]
    public void A_shapefile_in_a_plane_zone_and_an_empty_one_read_back()
    {
        ShapefileWriter.Write(_folder["zone.shp"], Columns, Features, CoordinateSystem.FromEpsg(6674));
        AssertFeatures(VectorFile.Read(_folder["zone.shp"], _warnings));
        ShapefileWriter.Write(_folder["none.shp"], Columns, []);
        Assert.Empty(VectorFile.Read(_folder["none.shp"], _warnings).Shapes);
    }

    [Fact]
    public void A_shapefile_ring_that_runs_the_wrong_way_keeps_its_area()
    {
        ShapefileWriter.Write(_folder["a.shp"], Columns, [Features[0] with { Shape = Shape("POLYGON((135 34,135 35,136 34,135 34))") }]);
        byte[] shp = File.ReadAllBytes(_folder["a.shp"]);
        File.WriteAllBytes(_folder["a.shp"], [.. shp[..^48], .. shp[^32..^16], .. shp[^48..^32], .. shp[^16..]]);
        Assert.Equal(0.5, VectorFile.Read(_folder["a.shp"], _warnings).Shapes.Single().Area, 1e-9);
    }

    [Fact]
    public void A_shapefile_without_a_crs_is_refused()
    {
        File.Delete(Path.ChangeExtension(Written("a.shp"), ".prj"));
        Assert.Contains("no .prj", Assert.Throws<InvalidInputException>(() => VectorFile.Read(_folder["a.shp"], _warnings)).Message);
    }

    [Fact]
    public void Loose_kml_in_shift_jis_reads()
    {
        string kml = """
            <?xml version="1.0" encoding="Shift_JIS"?><kml xmlns="http://earth.google.com/kml/2.1"><Folder><Placemark><name>崖</name>
            <description>&lt;table&gt;&lt;tr&gt;&lt;td&gt;名称&lt;/td&gt;&lt;td&gt;東&amp;amp;西&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;</description>
            <Polygon><outerBoundaryIs><LinearRing><coordinates>135, 34, 0
            136,34 136,35</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Folder></kml>
            """;
        VectorLayer layer = VectorFile.Read(_folder.Write("a.kml", WholeFile.Cp932.GetBytes(kml)), _warnings);
        Assert.Equal((0.5, "東&西"), (layer.Shapes[0].Area, layer.Attributes(Name).Rows[0].Text(Name)));
    }

    [Fact]
    public void The_buildings_of_a_gsi_download_are_one_layer_in_several_files()
    {
        byte[] xml = Encoding.UTF8.GetBytes(MadeUpText.GsiBuilding);
        string[] names = ["FG-GML-523504-BldA-20250101-0001.xml", "FG-GML-523504-BldA-20250101-0002.xml", "FG-GML-523504-RdEdg-20250101-0001.xml", "fmdid25-3101.xml"];
        string zip = _folder.Write("all.zip", MadeUpGml.Zip(names.Select(name => (name, xml))));
        Assert.Contains("\"BldA\", \"RdEdg\".", Assert.Throws<InvalidInputException>(() => VectorFile.Read(zip, _warnings)).Message);

        VectorLayer layer = VectorFile.Read(zip + "#BldA", _warnings);
        Geometry building = Shape("POLYGON((135.6 34.6,135.7 34.6,135.7 34.7,135.6 34.6),(135.66 34.62,135.68 34.64,135.68 34.62,135.66 34.62))");
        Assert.Equal([building, building], layer.Shapes);
        var type = new TableColumn("type");
        Assert.Equal("普通建物", layer.Attributes(type).Rows[1].Text(type));
    }

    [Fact]
    public void A_bow_tie_is_repaired_and_reported()
    {
        string path = _folder.Write("a.json", """{"coordinates":[[[135,34],[136,35],[136,34],[135,35],[135,34]]],"type":"Polygon"}""");
        Assert.Equal(0.5, VectorFile.Read(path, _warnings).Shapes[0].Area, 1e-9);
        Assert.Contains("repaired", Assert.Single(_warnings.ToList()));
    }

    [Theory]
    [InlineData("a.geojson", """{"type":"Point","coordinates":[35,139]}""", "Longitude must come before")]
    [InlineData("a.geojson", """{"type":"Point","coordinates":[-7958,-37875]}""", "with its CRS")]
    [InlineData("a.geojson", """{"type":"Polygon","coordinates":[[[1,1],[2,2]]]}""", "feature 1")]
    [InlineData("a.geojson", "{\"type\":\n\"Poi", "line 2")]
    [InlineData("a.json", """{"a":1}""", "not GeoJSON")]
    [InlineData("a.kml", "<kml><Placemark><Point><coordinates>x,1</coordinates></Point></Placemark></kml>", "coordinates")]
    [InlineData("a.kml", """<!DOCTYPE kml [<!ENTITY e SYSTEM "other.txt">]><kml><Placemark><name>&e;</name></Placemark></kml>""", "XML is broken")]
    public void A_fault_is_named(string name, string text, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() => VectorFile.Read(_folder.Write(name, text), _warnings)).Message);

    [SkippableTheory]
    [InlineData(6668, "wkt_esri", 6668)]
    [InlineData(6677, "wkt_esri", 6677)]
    [InlineData(2451, "wkt1", 2451)]
    [InlineData(30169, "wkt_esri", 30169)]
    [InlineData(6697, "wkt_esri", 6668)]
    [InlineData(6697, "wkt1", 6668)]
    [InlineData(6690, "wkt2", 6690)]
    [InlineData(3857, "wkt1", 3857)]
    [InlineData(3857, "wkt_esri", 3857)]
    public void A_prj_from_gdal_is_recognised(int code, string dialect, int expected) =>
        Assert.Equal(expected, PrjFile.Parse(Tool.Run(Needs.Program("gdalsrsinfo"), "-o", dialect, $"EPSG:{code}").Succeeded().Out, "a.prj").Epsg);

    [Fact]
    public void Bare_parameters_are_recognised_as_their_zone()
    {
        string wkt = CoordinateSystem.FromEpsg(6677).EsriWkt.Replace("JGD2011 / Japan Plane Rectangular CS IX", "Transverse_Mercator");
        LonLat place = PrjFile.Parse(Encoding.UTF8.GetBytes(wkt), "a.prj")!.ToLonLat(-7958.644, -37875.196);
        Assert.Equal((139.745433, 35.65858), (Math.Round(place.Longitude, 6), Math.Round(place.Latitude, 6)));
    }

    private static Geometry Shape(string wkt) => new WKTReader().Read(wkt);

    private void AssertFeatures(VectorLayer layer)
    {
        Assert.Equal(2, layer.Shapes.Count);
        Assert.All(layer.Shapes.Zip(Features), pair => Assert.True(pair.First.Normalized().EqualsExact(pair.Second.Shape.Normalized(), 1e-7), pair.First.AsText()));
        IReadOnlyList<TableRow> rows = layer.Attributes(Name, Area).Rows;
        Assert.Equal([(Awkward, 1234.6), ("B", null)], rows.Select(row => (row.Text(Name), row.OptionalNumber(Area))));
        Assert.Empty(_warnings.ToList());
    }

    private string Written(string name)
    {
        Directory.CreateDirectory(_folder["parts"]);
        switch (Path.GetExtension(name))
        {
            case ".geojson":
                GeoJsonFile.Write(_folder[name], Columns, Features);
                break;
            case ".shp":
                ShapefileWriter.Write(_folder[name], Columns, Features);
                break;
            case ".kml":
                KmlFile.Write(_folder[name], Awkward, Awkward, [new KmlStyle("fill", new(0, 0, 0), new(0x10, 0x20, 0x30, 0x80))], Features.Select(feature =>
                    new KmlPlacemark(Awkward, "fill", feature.Shape) { Description = [("名称", Awkward)], Data = KmlPlacemark.Pairs(Columns, feature.Values) }));
                break;
            default:
                Written(name.EndsWith(".kmz", StringComparison.Ordinal) ? "parts/doc.kml" : "parts/盛土.shp");
                ZipFile.CreateFromDirectory(_folder["parts"], _folder[name], CompressionLevel.Fastest, includeBaseDirectory: false, WholeFile.Cp932);
                break;
        }

        return _folder[name];
    }
}

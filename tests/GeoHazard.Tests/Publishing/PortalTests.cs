using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Publishing.Portal;
using GeoHazard.Reports.Risk;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Publishing;

public sealed class PortalTests(MadeUpMap map) : IClassFixture<MadeUpMap>
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    [Fact]
    public void Every_file_keeps_every_rule_of_the_profile()
    {
        Assert.Equal(["fills.kml", "risk.kml"], Directory.GetFiles(map["portal"]).Select(Path.GetFileName).Order());
        Assert.All(Directory.GetFiles(map["portal"]), file => AssertProfile(file));
        XElement fills = XElement.Load(map["portal/fills.kml"]);
        Assert.Equal("cc9bff9b", fills.Descendants(Kml + "PolyStyle").Single().Value);
        Assert.Single(fills.Descendants(Kml + "innerBoundaryIs"));
        // Class 4 is yellow and class 5 red, written blue first.
        Assert.Collection(
            XElement.Load(map["portal/risk.kml"]).Descendants(Kml + "PolyStyle").Select(style => Convert.FromHexString(style.Value)),
            yellow => Assert.True(yellow is [_, < 100, > 200, > 200]),
            red => Assert.True(red is [_, < 100, < 100, > 200]));
    }

    [Fact]
    public void Awkward_names_stay_text()
    {
        List<XElement> placemarks = [.. XElement.Load(map["portal/fills.kml"]).Descendants(Kml + "Placemark")];
        Assert.Equal(MadeUpMap.Names, placemarks.Select(placemark => (string)placemark.Element(Kml + "name")));
        Assert.Equal(MadeUpMap.Names, placemarks.Select(placemark => XElement.Parse((string)placemark.Element(Kml + "description")!).Descendants("td").ElementAt(3).Value));
        Assert.Contains(MadeUpMap.Names[1], XElement.Load(map["map.svg"]).Value);
        Assert.All(["index.html", "sheet.html"], page => Assert.DoesNotContain("<script>window", File.ReadAllText(map[page])));
    }

    [SkippableFact]
    public void Gdal_reads_the_same_features_back()
    {
        JsonArray Read(string name) => Tool.Run(Needs.Program("ogr2ogr"), "-f", "GeoJSON", "/vsistdout/", map[$"portal/{name}.kml"]).Json["features"]!.AsArray();
        JsonArray fills = Read("fills");
        Assert.Equal(MadeUpMap.Names, fills.Select(fill => (string)fill!["properties"]!["Name"]));
        Assert.Equal(["3000", "12000", "450"], fills.Select(fill => (string)fill!["properties"]!["area_m2"]));
        foreach (var (index, fill) in fills.Index())
        {
            IEnumerable<Coordinate> read = fill!["geometry"]!["coordinates"]!.AsArray().SelectMany(ring => ring!.AsArray())
                .Select(point => new Coordinate((double)point![0]!, (double)point[1]!));
            Assert.Equal(MadeUpMap.Square(index).Coordinates, read, (one, other) => one.Distance(other) < 1e-7);
        }

        Assert.Equal(["4", "5"], Read("risk").Select(polygon => (string)polygon!["properties"]!["class"]).Distinct());
        Assert.Equal((int)map.Summary["portal"]![1]!["features"]!, Read("risk").Count);
    }

    [Fact]
    public void The_polygons_of_two_rings_have_their_areas_and_places()
    {
        GridGeometry grid = MadeUpMap.Town.Grid;
        List<ClassPolygon> polygons = PolygonsOf(MadeUpMap.Rings());
        foreach (var (number, squareMetres) in new[] { (5, Math.PI * 100 * 100), (4, Math.PI * (200 * 200 - 100 * 100)) })
        {
            var whole = new GeometryCollection([.. polygons.Where(polygon => polygon.Class == number).Select(polygon => polygon.Shape.FromLonLat(grid.Crs))]);
            Assert.Equal(1, whole.Area / squareMetres, 0.03);
            // One outline may be thinned by a quarter of a 10 m cell. SurveyTests holds that many together have no drift.
            Assert.InRange(whole.Centroid.Coordinate.Distance(new Coordinate((grid.West + grid.East) / 2, (grid.South + grid.North) / 2)), 0, 2.5);
        }
    }

    [Fact]
    public void Speckle_across_the_edges_of_the_mesh_gives_valid_polygons_in_files_that_fit()
    {
        const int MostBytes = 30_000;
        var random = new Random(1);
        var grid = new GridGeometry(120, 120, 139.9925, 35.34, 1 / 8000.0, 1 / 9000.0, GeographicSystem.Jgd2011);
        var classes = MemoryRaster.FromFunction(grid, (_, _) => random.Next(3, 6));
        List<ClassPolygon> polygons = PolygonsOf(classes);
        Assert.All(polygons, polygon => Assert.True(polygon.Shape.IsValid));

        using var temp = new TempFolder();
        using var folder = ResultFolder.Begin(new OutputOptions(temp.Root), "publish");
        using var contents = new MapContents(new PublishOptions(), Language.Japanese, folder.Warnings, RunSettings.Default);
        contents.Add(RiskLayers.Of(classes));
        List<PortalFile> files = new PortalFiles(contents, folder, MostBytes).WriteAll();
        Assert.Equal(["5239", "5240", "5339", "5340"], files.Select(file => file.Name["portal/risk_".Length..][..4]).Distinct());
        Assert.All(files, file => Assert.InRange(new FileInfo(folder.PathOf(file.Name)).Length, 1, MostBytes));
        Assert.Equal(polygons.Count, files.Sum(file => AssertProfile(folder.PathOf(file.Name))));
    }

    [Fact]
    public void Finding_nothing_is_published_too()
    {
        using var temp = new TempFolder();
        MadeUpMap.Publish(temp.Root, new PublishOptions(), contents => contents.Add(MadeUpMap.Layer([])));
        Assert.Equal(0, AssertProfile(temp["portal/fills.kml"]));
        Assert.All(["index.html", "sheet.html"], page => Assert.Contains("抽出されませんでした", File.ReadAllText(temp[page])));
    }

    /// <summary>Asserts the rules of the KML that 地理院地図 loads, and returns the number of placemarks.</summary>
    internal static int AssertProfile(string path)
    {
        XElement root = XElement.Load(path);
        IEnumerable<XElement> All(params string[] names) => names.SelectMany(name => root.Descendants(Kml + name));
        Assert.InRange(new FileInfo(path).Length, 1, 5_000_000);
        Assert.Equal((".kml", Kml + "kml", Kml), (Path.GetExtension(path), root.Name, root.GetDefaultNamespace()));
        Assert.Empty(All("GroundOverlay", "NetworkLink", "fill", "outline"));
        Assert.All(All("Style"), style => Assert.Equal(Kml + "Document", style.Parent!.Name));
        HashSet<string> styles = [.. All("Style").Select(style => "#" + style.Attribute("id")!.Value)];
        Assert.All(All("Placemark"), placemark => Assert.Contains((string)placemark.Element(Kml + "styleUrl"), styles));
        Assert.All(All("color"), colour => Assert.Matches("^[0-9a-f]{8}$", colour.Value));
        Assert.All(All("width"), width => Assert.True(int.Parse(width.Value, CultureInfo.InvariantCulture) > 0));
        Assert.All(All("href"), address => Assert.NotEmpty(address.Value));
        Assert.All(All("innerBoundaryIs", "outerBoundaryIs"), boundary => Assert.Single(boundary.Elements()));
        Assert.All(All("coordinates").SelectMany(list => list.Value.Split(' ')), point => Assert.Matches(@"^-?[\d.]+,-?[\d.]+$", point));
        Assert.All(All("Placemark").Elements(Kml + "description").SelectMany(html => XElement.Parse(html.Value).Elements("tr")),
            row => Assert.Equal(["td", "td"], row.Descendants().Select(cell => cell.Name.LocalName)));
        return All("Placemark").Count();
    }

    private static List<ClassPolygon> PolygonsOf(RasterSource classes)
    {
        var polygons = new ClassPolygons(RiskLayers.Of(classes));
        return [.. polygons.Squares().SelectMany(polygons.In)];
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Risk;
using GeoHazard.Samples;
using NetTopologySuite.Geometries;

namespace GeoHazard.Tests.Publishing;

/// <summary>A published map of known layers: three squares with awkward names, over classes in rings round the middle of the town.</summary>
public sealed class MadeUpMap : IDisposable
{
    internal static readonly string[] Names = ["<script>window.broken=1</script>", "]]> & \"B\"", "=1+2"];
    internal static readonly double[] Areas = [3000, 12000.4, 450];
    internal static readonly HillTown Town = new(300, 240);

    private static readonly MapSymbol Green = new("green", new("緑", "Green"), new Rgba(155, 255, 155), Rgba.Black);

    private readonly TempFolder _temp = new();

    public MadeUpMap() => Summary = Publish(Folder, new PublishOptions { Title = Names[0], Publisher = Names[1] }, AddAll);

    internal string Folder => _temp["地形 データ"];

    internal JsonObject Summary { get; }

    internal string this[string name] => Path.Combine(Folder, name);

    /// <summary>Class 5 within 100 m of the middle, a class less for each further 100 m, and void beyond 600 m.</summary>
    internal static MemoryRaster Rings() => MemoryRaster.FromFunction(Town.Grid, (x, y) =>
        double.Hypot(x - (Town.Grid.West + Town.Grid.East) / 2, y - (Town.Grid.North + Town.Grid.South) / 2) is < 600 and double metres
            ? Math.Max(1, 5 - Math.Floor(metres / 100))
            : double.NaN);

    internal static Polygon Square(int index, double metres = 120)
    {
        (int X, int Y)[] corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)];
        LinearRing Ring(double inset) => new([.. corners
            .Select(corner => Town.Grid.Crs.ToLonLat(
                Town.Grid.West + 200 + 400 * index + inset + corner.X * (metres - 2 * inset), Town.Grid.South + 200 + inset + corner.Y * (metres - 2 * inset)))
            .Select(position => new Coordinate(position.Longitude, position.Latitude))]);
        return new Polygon(Ring(0), index == 2 ? [Ring(40)] : []);
    }

    internal static FeatureLayer Layer(IEnumerable<(string Name, Geometry Shape, double Area)> features) => new(
        "fills", new("盛土", "Fills"), [Green],
        [new("note", new("備考", "Note")), new("area_m2", new("面積（m²）", "Area (m²)")) { Listed = true }],
        [.. features.Select(feature => new MapFeature(feature.Name, feature.Shape, Green, [feature.Name, feature.Area]))])
    {
        Notice = new("盛土の説明", "About fills"),
        Labelled = true,
    };

    internal static void AddAll(MapContents map)
    {
        map.Add(Layer(Names.Select((name, index) => (name, (Geometry)Square(index), Areas[index]))));
        map.Add(RiskLayers.Of(Rings()));
        map.AddGround(Town.New);
    }

    internal static JsonObject Publish(string path, PublishOptions options, Action<MapContents> add, int threads = 2, Language language = Language.Japanese)
    {
        var run = new RunSettings { Threads = threads };
        using var folder = ResultFolder.Begin(new OutputOptions(path), PublishJob.Command);
        using var map = new MapContents(options, language, folder.Warnings, run);
        add(map);
        return folder.Commit(PublishJob.Write(map, folder), run).Json;
    }

    public void Dispose() => _temp.Dispose();
}

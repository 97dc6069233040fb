using System.Text.RegularExpressions;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Planning.Impact;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>
/// Reads houses and public facilities. A feature's kind comes from <c>KIND=</c> before the path, else from its attributes, else from the
/// file's name. It is never guessed from its shape.
/// </summary>
internal static partial class AssetFiles
{
    private const string KindList = "houses, roads, major-roads, rivers, railways or shelters";

    private static readonly TableColumn Kind = new("kind", "保全対象", "asset", "category", "type", "種別", "class");
    private static readonly TableColumn RoadClass = new("road_class", "道路種別", "rdCtg");
    private static readonly TableColumn Name = new("name", "名称", "路線名", "河川名");

    // OpenStreetMap's keys, whose presence gives the kind.
    private static readonly (TableColumn Key, AssetKind Kind)[] Tags =
        [(new("building"), AssetKind.House), (new("highway"), AssetKind.Road), (new("waterway"), AssetKind.River), (new("railway"), AssetKind.Railway)];

    // With the names of the layers of 基盤地図情報. An evacuation route (避難路) and a railroad come before roads.
    private static readonly (AssetKind Kind, string[] Words)[] Words =
    [
        (AssetKind.Shelter, ["shelter", "evacuation", "避難"]),
        (AssetKind.Railway, ["rail", "railway", "railroad", "railcl", "鉄道", "軌道"]),
        (AssetKind.Road, ["road", "street", "highway", "expressway", "rdedg", "rdcl", "道路", "国道", "県道", "府道", "都道", "道道", "市道", "町道", "村道", "区道"]),
        (AssetKind.River, ["river", "stream", "waterway", "wl", "wa", "rvrcl", "河川", "水涯線", "水域"]),
        (AssetKind.House, ["house", "home", "building", "blda", "建物", "建築物", "住宅", "家屋", "人家"]),
    ];

    public static AssetIndex Read(IReadOnlyList<string> arguments, CoordinateSystem crs, Warnings warnings, RunSettings run)
    {
        (string? Label, string Path)[] files = [.. arguments.Select(Split)];
        AssetKind[] absent = [.. files.Where(file => file is (not null, "none")).Select(file => KindIn(file.Label!)!.Value)];
        List<Asset>[] assets = TileRunner.Map("Reading assets", [.. files.Where(file => file is not (not null, "none"))], run, file => Read(file.Label, file.Path, crs, warnings));
        return new AssetIndex(assets.SelectMany(each => each), absent);
    }

    public static string PathOf(string argument) => Split(argument).Path;

    private static (string? Label, string Path) Split(string argument) =>
        File.Exists(argument) || Labelled().Match(argument) is not { Success: true } match ? (null, argument)
        : KindIn(match.Groups[1].Value) is null ? throw new InvalidInputException($"--assets {argument}: {match.Groups[1].Value} is not a kind. Write {KindList}.")
        : (match.Groups[1].Value, match.Groups[2].Value);

    private static List<Asset> Read(string? label, string path, CoordinateSystem crs, Warnings warnings)
    {
        VectorLayer layer = VectorFile.Read(path, warnings);
        Table attributes = layer.Attributes([Kind, RoadClass, Name, .. Tags.Select(tag => tag.Key)]);
        string fileName = label ?? Path.GetFileNameWithoutExtension(path);
        AssetKind? fileKind = KindIn(fileName);
        Dictionary<string, AssetKind?> kinds = [];
        List<Asset> assets = [];
        foreach (var (shape, row) in layer.Shapes.Zip(attributes.Stream()).Where(feature => !feature.First.IsEmpty))
        {
            string text = row.Text(Kind);
            AssetKind? stated = kinds.TryGetValue(text, out AssetKind? known) ? known : kinds[text] = KindIn(text);
            AssetKind kind = (label is null ? stated ?? Tagged(row) : null) ?? fileKind
                ?? throw new InvalidInputException($"{row.Place}: neither its attribute kind nor the file's name says what it is.\nWrite --assets KIND={path}, where KIND is {KindList}.");
            bool? major = kind == AssetKind.Road ? IsMajorRoad(row.Text(RoadClass)) ?? IsMajorRoad(row.Text(Tags[1].Key)) ?? IsMajorRoad(text) ?? IsMajorRoad(fileName) : true;
            string? name = kind == AssetKind.House || row.IsBlank(Name) ? null : row.Text(Name);
            assets.AddRange(Parts(shape.FromLonLat(crs), kind).Select(part => new Asset(kind, part, major, name)));
        }

        if (assets.Count == 0)
        {
            warnings.Add($"{path}: has no features, so its kind stays unknown. If there are none, write --assets KIND=none.");
        }

        return assets;
    }

    /// <summary>Houses that a GIS has merged into one feature count one by one. A shape too far off to project is left out.</summary>
    private static IEnumerable<Geometry> Parts(Geometry shape, AssetKind kind) =>
        shape is GeometryCollection parts && (kind == AssetKind.House || shape.OgcGeometryType == OgcGeometryType.GeometryCollection) ? parts.Geometries.SelectMany(part => Parts(part, kind))
        : shape.IsEmpty || !double.IsFinite(shape.EnvelopeInternal.Diameter) ? []
        : [shape];

    private static AssetKind? Tagged(TableRow row) => Array.FindIndex(Tags, tag => !row.IsBlank(tag.Key) && row.Text(tag.Key) != "no") is >= 0 and int index ? Tags[index].Kind : null;

    /// <summary>An English word must stand whole, with or without an s.</summary>
    private static AssetKind? KindIn(string text)
    {
        string[] tokens = [.. Token().Matches(CellText.Fold(text).ToLowerInvariant()).Select(match => match.Value)];
        bool Says(string word) => char.IsAscii(word[0]) ? tokens.Contains(word) || tokens.Contains(word + "s") : text.Contains(word, StringComparison.Ordinal);
        return Array.FindIndex(Words, kind => kind.Words.Any(Says)) is >= 0 and int index ? Words[index].Kind : null;
    }

    private static bool? IsMajorRoad(string text) => MajorRoad().IsMatch(text) ? true : MinorRoad().IsMatch(text) ? false : null;

    [GeneratedRegex(@"^([\p{L}_-]+)=(.+)$")]
    private static partial Regex Labelled();

    [GeneratedRegex("[a-z]+")]
    private static partial Regex Token();

    [GeneratedRegex("(?<!inter)national|major|expressway|prefectural|motorway|trunk|primary|secondary|高速|国道|県道|府道|都道|道道", RegexOptions.IgnoreCase)]
    private static partial Regex MajorRoad();

    [GeneratedRegex("minor|municipal|local|private|residential|service|市道|町道|村道|区道|私道", RegexOptions.IgnoreCase)]
    private static partial Regex MinorRoad();
}

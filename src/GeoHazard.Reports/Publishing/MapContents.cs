using GeoHazard.Grids;
using GeoHazard.Terrain;

namespace GeoHazard.Reports.Publishing;

/// <summary>A page that a feature's attributes lead to. <paramref name="Page"/> is relative to the map's folder.</summary>
internal sealed record MapLink(Phrase Label, string Page);

/// <summary>What a published map shows. Each kind of result adds its part; see <see cref="ResultKinds"/>. It owns the rasters.</summary>
internal sealed class MapContents(PublishOptions options, Language language, Warnings warnings, RunSettings run) : IDisposable
{
    private readonly List<IDisposable> _owned = [];
    private readonly HashSet<string> _names = [];
    private readonly Dictionary<(string Layer, string Feature), MapLink> _links = [];

    public PublishOptions Options => options;

    public Language Language => language;

    public Warnings Warnings => warnings;

    public RunSettings Run => run;

    public List<FeatureLayer> FeatureLayers { get; } = [];

    public List<ClassLayer> ClassLayers { get; } = [];

    /// <summary>Rasters of <see cref="Hillshade"/> values. Where they overlap, the earlier shows.</summary>
    public List<RasterSource> Shades { get; } = [];

    public List<DataExtent> Extents { get; } = [];

    /// <summary>Files to copy into the map's folder, by their names there.</summary>
    public Dictionary<string, string> Attachments { get; } = [];

    /// <param name="examined">A raster that is void where the features were not looked for. It is read at once, and not owned.</param>
    public void Add(FeatureLayer layer, RasterSource? examined = null)
    {
        var (name, title) = Distinct(layer.Name, layer.Title);
        List<MapSymbol> legend = [.. layer.Legend];
        MapFeature[] features = [.. layer.Features.Where(feature => !feature.Shape.IsEmpty).OrderBy(feature => legend.IndexOf(feature.Symbol))];
        FeatureLayers.Add(layer with { Name = name, Title = title, Features = features });
        if (examined is not null)
        {
            Extents.Add(DataExtent.Of(title, examined, Extents.Count, run));
        }
    }

    public void Add(ClassLayer layer)
    {
        var (name, title) = Distinct(layer.Name, layer.Title);
        ClassLayers.Add(layer with { Name = name, Title = title, Classes = Own(layer.Classes) });
        Extents.Add(DataExtent.Of(title, layer.Classes, Extents.Count, run));
    }

    /// <summary>Adds a DEM to the hillshade that stands in for a base map.</summary>
    public void AddGround(RasterSource heights) => AddShades(new ShadedRaster(Own(heights)));

    public void AddShades(RasterSource shades) => Shades.Add(Own(shades));

    /// <summary>Copies a self-contained page into the map's folder as <paramref name="link"/> names it, and links a feature to it.</summary>
    /// <param name="layer">The layer's name, which may be added before or after.</param>
    public void Link(string layer, string feature, MapLink link, string sourcePath)
    {
        _links[(layer, feature)] = link;
        Attachments[link.Page] = sourcePath;
    }

    /// <summary>A link holds for every layer of its kind, since a feature's name follows its place.</summary>
    public MapLink? LinkOf(FeatureLayer layer, MapFeature feature) =>
        _links.GetValueOrDefault((layer.Name.TrimEnd("0123456789".ToCharArray()).TrimEnd('-'), feature.Name));

    public void Dispose() => _owned.ForEach(owned => owned.Dispose());

    private RasterSource Own(RasterSource raster)
    {
        _owned.Add(raster);
        return raster;
    }

    /// <summary>A second result of one kind becomes NAME-2.</summary>
    private (string Name, Phrase Title) Distinct(string name, Phrase title)
    {
        int number = 1;
        while (!_names.Add(number == 1 ? name : $"{name}-{number}"))
        {
            number++;
        }

        return number == 1 ? (name, title) : ($"{name}-{number}", new Phrase($"{title.Japanese}（{number}）", $"{title.English} ({number})"));
    }
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;

namespace GeoHazard.Planning.Impact;

/// <summary>The kinds of 保全対象 in Ⅶ.1. Shelters take in evacuation routes.</summary>
internal enum AssetKind
{
    House,
    Road,
    River,
    Railway,
    Shelter,
}

/// <param name="Shape">In the fills' coordinate system.</param>
/// <param name="IsMajor">Whether the subsidy names it. Of roads it names expressways and national and prefectural roads; null if a road's class is not known.</param>
internal sealed record Asset(AssetKind Kind, Geometry Shape, bool? IsMajor = true, string? Name = null);

/// <summary>The assets of one kind that touch a fill or its impact area. <paramref name="Total"/> takes in those on the fill.</summary>
/// <param name="LengthMetres">Of lines, within the impact area.</param>
internal sealed record AssetCount(int Total, int OnFill, double LengthMetres, bool? AnyMajor, IReadOnlyList<string> Names);

/// <summary>Houses and public facilities, to be looked up from any thread.</summary>
internal sealed class AssetIndex
{
    // Data that end further than this from a fill are taken not to cover it. Our choice.
    private const double CoverMarginMetres = 250;

    private readonly STRtree<Asset> _tree = new();
    private readonly Envelope _allCover = new(), _houseCover = new();
    private readonly HashSet<AssetKind> _mapped = [];
    private readonly IReadOnlyCollection<AssetKind> _absent;

    /// <param name="absent">Kinds of which the user says that there are none.</param>
    public AssetIndex(IEnumerable<Asset> assets, IReadOnlyCollection<AssetKind> absent)
    {
        _absent = absent;
        foreach (Asset asset in assets)
        {
            _tree.Insert(asset.Shape.EnvelopeInternal, asset);
            _mapped.Add(asset.Kind);
            _allCover.ExpandToInclude(asset.Shape.EnvelopeInternal);
            _houseCover.ExpandToInclude(asset.Kind == AssetKind.House ? asset.Shape.EnvelopeInternal : _houseCover);
        }

        _tree.Build();
    }

    public bool Has(AssetKind kind) => _mapped.Contains(kind) || _absent.Contains(kind);

    /// <summary>Whether a box juts out of the mapped houses, whose file may have been cut off there.</summary>
    public bool JutsPastHouses(Envelope box) => _mapped.Contains(AssetKind.House) && !_houseCover.Contains(box);

    public IEnumerable<Asset> Near(Envelope box) => _tree.Query(box);

    /// <summary>A kind is left out, and so unknown, if there are no data for it here. A feature that two files hold counts once.</summary>
    /// <param name="impact">Takes in the fill.</param>
    public IReadOnlyDictionary<AssetKind, AssetCount> Count(Geometry fill, Geometry impact)
    {
        IPreparedGeometry onFill = PreparedGeometryFactory.Prepare(fill), atRisk = PreparedGeometryFactory.Prepare(impact);
        ILookup<AssetKind, Asset> hit = Near(impact.EnvelopeInternal).Where(asset => atRisk.Intersects(asset.Shape))
            .DistinctBy(asset => (asset.Kind, asset.IsMajor, asset.Shape.EnvelopeInternal, asset.Shape.Length)).ToLookup(asset => asset.Kind);
        return Enum.GetValues<AssetKind>().Where(kind => Covers(kind, impact.EnvelopeInternal)).ToDictionary(kind => kind, kind => new AssetCount(
            hit[kind].Count(),
            hit[kind].Count(asset => onFill.Intersects(asset.Shape)),
            hit[kind].Where(asset => asset.Shape is ILineal).Sum(asset => Overlay.Intersection(asset.Shape, impact).Length),
            hit[kind].Aggregate((bool?)false, (any, asset) => any | asset.IsMajor),
            [.. hit[kind].Select(asset => asset.Name).OfType<string>().Distinct().Order(StringComparer.Ordinal)]));
    }

    private bool Covers(AssetKind kind, Envelope box) =>
        _mapped.Contains(kind) ? (kind == AssetKind.House ? _houseCover : _allCover).Distance(box) <= CoverMarginMetres : _absent.Contains(kind);
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Shaking;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Linemerge;

namespace GeoHazard.Sites;

/// <summary>Gives a site its shaking, its blocks and its score (国総研資料第511号 1.2). For one thread.</summary>
/// <param name="shaking">Null to take each row's own PGA.</param>
/// <param name="dem">For the sites whose heights were not read.</param>
internal sealed class SiteAssessor(ShakingField? shaking, RasterSource? dem)
{
    private static readonly UniformShaking Still = new(0);

    private AreaScorer? _areas;

    /// <summary>In the order of the sites.</summary>
    public static AssessedSite[] AssessAll(IReadOnlyList<Site> sites, ShakingField? shaking, RasterSource? dem, RunSettings run)
    {
        // Neighbours are taken together, so that each part of the DEM is decoded about once.
        IEnumerable<int> order = Enumerable.Range(0, sites.Count);
        order = dem is null ? order : order.OrderBy(index => sites[index].Position is LonLat place ? (Math.Floor(place.Latitude * 50), place.Longitude) : default);
        var results = new AssessedSite[sites.Count];
        TileRunner.ForEach("Assessing sites", order.ToList(), run, () => new SiteAssessor(shaking, dem), (assessor, index) => results[index] = assessor.Assess(sites[index]));
        return results;
    }

    public AssessedSite Assess(Site site)
    {
        (double pgaGal, SeismicSource? source) = shaking is null ? (site.PgaGal, null)
            : site.Position is not null || shaking is UniformShaking ? shaking.At(site.Position ?? default)
            : (double.NaN, null);
        var (blocks, placement) = site.Blocks.Count > 0 ? (site.Blocks, Check(site)) : Place(site);
        SiteBlock[] shaken = [.. blocks.Select(block => shaking is null && !double.IsNaN(block.PgaGal) ? block : block with { PgaGal = pgaGal })];
        SiteFault? unshaken = !double.IsNaN(pgaGal) ? null : shaking is not null && site.Position is null ? SiteFault.NoPosition : SiteFault.NoShaking;
        SiteFault? fault = placement.Fault == SiteFault.NoHeights ? unshaken ?? placement.Fault : placement.Fault ?? unshaken;
        var assessed = new AssessedSite(site, shaken, fault)
        {
            PgaGal = pgaGal,
            Source = source,
            Span = placement.Span,
            Cells = unshaken is null && fault != SiteFault.TooLarge ? ScoreCells(site, pgaGal) : null,
            Cautions = (shaken.Length == 1 && fault is null ? SiteCautions.OneBlock : 0)
                | (shaken.Any(block => block.UsesOrdinaryPlane) ? SiteCautions.OrdinaryPlane : 0)
                | placement.Cautions,
        };
        return assessed.Governing is SiteBlock governing ? assessed with { PgaGal = governing.PgaGal } : assessed;
    }

    /// <summary>A block that lacks a height might have been the worst, so its site gets no score from the others.</summary>
    private static Placement Check(Site site) => new([], Fault:
        site.LengthMetres < BlockPlacer.LeastSlopeMetres ? SiteFault.TooShort
        : site.WidthMetres < BlockPlacer.LeastSlopeMetres ? SiteFault.TooNarrow
        : site.Blocks.Any(block => double.IsNaN(block.SlopeDegrees + block.Curvature)) ? SiteFault.MissingHeights
        : null);

    /// <summary>One point, one line or an area; null for anything else.</summary>
    private static Geometry? Single(Geometry shape)
    {
        if (shape.Dimension == Dimension.Surface)
        {
            return shape.Factory.BuildGeometry(PolygonExtracter.GetPolygons(shape));
        }

        if (shape.Dimension == Dimension.Point)
        {
            return shape.NumPoints == 1 ? new Point(shape.Coordinate) : null;
        }

        var merger = new LineMerger();
        merger.Add(shape);
        return merger.GetMergedLineStrings() is [Geometry line] ? line : null;
    }

    private static Geometry Moved(Geometry shape, Func<double, double, (double X, double Y)> move)
    {
        Geometry moved = shape.Copy();
        foreach (Coordinate point in moved.Coordinates)
        {
            (point.X, point.Y) = move(point.X, point.Y);
        }

        moved.GeometryChanged();
        return moved;
    }

    private static SiteBlock OnEarth(Block block, LocalFrame frame)
    {
        Coordinate[] ring = [.. block.Outline.Select(corner => frame.ToLonLat(corner.X, corner.Y)).Select(corner => new Coordinate(corner.Longitude, corner.Latitude))];
        return new SiteBlock(block.Position, block.Corners, block.Cells, SiteBlock.CurvatureOf(block.Cells))
        {
            Place = new BlockPlace(frame.ToLonLat(block.Centre.X, block.Centre.Y), block.AzimuthDegrees, new Polygon(new LinearRing(ring))),
        };
    }

    private (IReadOnlyList<SiteBlock> Blocks, Placement Placement) Place(Site site)
    {
        if (dem is null || site.Position is not LonLat position)
        {
            return ([], Placement.Failed(dem is null ? SiteFault.NoHeights : SiteFault.NoPosition));
        }

        if (Single(site.Shape!) is not Geometry single)
        {
            return ([], Placement.Failed(SiteFault.SeveralParts));
        }

        var frame = new LocalFrame(position);
        Geometry shape = Moved(single, frame.ToMetres);
        Placement placement = new BlockPlacer(new LocalGround(dem, frame, BlockPlacer.Reach(shape))).Place(shape);
        return ([.. placement.Blocks.Select(block => OnEarth(block, frame))], placement);
    }

    private CellScores? ScoreCells(Site site, double pgaGal)
    {
        if (dem is null || site.Shape is not { Dimension: Dimension.Surface } area || !site.Shape.Coordinates.All(point => double.IsFinite(ToGrid(point.X, point.Y).X)))
        {
            return null;
        }

        _areas ??= new AreaScorer(dem, shaking ?? Still);
        return _areas.Of(Moved(area, ToGrid), shaking is null ? pgaGal : 0);

        (double X, double Y) ToGrid(double longitude, double latitude) => dem!.Grid.Crs.FromLonLat(new LonLat(longitude, latitude));
    }
}

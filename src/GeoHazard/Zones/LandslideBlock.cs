using GeoHazard.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace GeoHazard.Zones;

/// <summary>A landslide block on the map, and its zones (土砂災害防止法施行令 第2条第3号, 第3条第3号).</summary>
internal sealed class LandslideBlock
{
    // Overlays at a fixed precision cannot fail, and leave no slivers between the swept pieces.
    private static readonly PrecisionModel Millimetres = new(1000);

    private readonly string _id;
    private readonly Polygon[] _shells;
    private readonly double _east, _north;

    /// <param name="shape">Polygons in metres. Holes count as part of the block.</param>
    /// <param name="bearingDegrees">The direction of sliding, clockwise from the grid's north.</param>
    public LandslideBlock(string id, Geometry shape, double bearingDegrees, double frictionDegrees, double unitWeight)
    {
        (_id, _east, _north) = (id, Degrees.Sin(bearingDegrees), Degrees.Cos(bearingDegrees));
        _shells = [.. PolygonExtracter.GetPolygons(shape).Select(polygon => new Polygon(((Polygon)polygon).Shell))];
        double[] along = [.. shape.Coordinates.Select(corner => corner.X * _east + corner.Y * _north)];
        Slide = new Landslide(along.Max() - along.Min(), frictionDegrees, unitWeight);
    }

    public Landslide Slide { get; }

    /// <summary>The warning zone, then the special zone if there is one. The special zone lies below the block, and not on it.</summary>
    public IEnumerable<Zone> Zones()
    {
        Geometry warning = Swept(Slide.WarningReachMetres);
        yield return new Zone(_id, ZoneKind.Warning, warning, warning.Area);
        if (Slide.SpecialReachMetres > 0 && Special() is { IsEmpty: false } special)
        {
            yield return new Zone(_id, ZoneKind.Special, special, special.Area) { DepositForce = Slide.DesignForce, DepositHeightMetres = Slide.DesignHeightMetres };
        }
    }

    public static IEnumerable<ForceRun> Forces(Zone zone, GridGeometry grid) => zone is { DepositForce: double force, DepositHeightMetres: double height }
        ? CellCover.Rows(zone.Shape, grid).Select(cells => new ForceRun(cells, (float)force, (float)height))
        : [];

    /// <summary>Without the slivers that rounding leaves along the block's sides.</summary>
    private MultiPolygon Special()
    {
        Geometry strip = OverlayNG.Overlay(Swept(Slide.SpecialReachMetres), Swept(0).Buffer(0.004, 1), OverlayNG.DIFFERENCE, Millimetres);
        return new MultiPolygon([.. PolygonExtracter.GetPolygons(strip).Cast<Polygon>().Where(polygon => polygon.Area > 0.01 * polygon.Length)]);
    }

    /// <summary>The block and the ground that its edges cross as it moves so far.</summary>
    private MultiPolygon Swept(double metres)
    {
        Coordinate Moved(Coordinate corner) => new(corner.X + metres * _east, corner.Y + metres * _north);
        IEnumerable<Polygon> strips = _shells
            .SelectMany(shell => shell.Coordinates.Zip(shell.Coordinates.Skip(1)))
            .Select(edge => new Polygon(new LinearRing([edge.First, edge.Second, Moved(edge.Second), Moved(edge.First), edge.First])))
            .Where(strip => strip.Area > 1e-6);
        Geometry union = UnaryUnionNG.Union(_shells.Concat<Geometry>(strips), Millimetres);
        return new MultiPolygon([.. PolygonExtracter.GetPolygons(union).Cast<Polygon>()
            .Select(polygon => new Polygon(polygon.Shell, [.. polygon.Holes.Where(hole => new Polygon(hole).Area > 0.01 * hole.Length)]))]);
    }
}

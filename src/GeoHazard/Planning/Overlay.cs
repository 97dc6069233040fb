using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace GeoHazard.Planning;

/// <summary>Overlays that never fail. Areas are snapped to centimetres, which also closes the hairline gaps between pieces that share an edge.</summary>
internal static class Overlay
{
    private static readonly PrecisionModel Centimetres = new(100);

    public static Geometry Intersection(Geometry first, Geometry second) => OverlayNGRobust.Overlay(first, second, SpatialFunction.Intersection);

    public static Geometry CommonArea(Geometry first, Geometry second) => Areas(OverlayNG.Overlay(first, second, SpatialFunction.Intersection, Centimetres));

    public static Geometry Union(IEnumerable<Geometry> areas) =>
        Areas(UnaryUnionNG.Union(areas.Where(area => !area.IsEmpty), GeometryFactory.Default, Centimetres));

    public static IEnumerable<Polygon> Polygons(Geometry shape) => PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    public static Geometry Join(IEnumerable<Polygon> disjoint)
    {
        Polygon[] polygons = [.. disjoint];
        return polygons.Length == 1 ? polygons[0] : new MultiPolygon(polygons);
    }

    private static Geometry Areas(Geometry shape) => Join(Polygons(shape));
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Planning.Blocks;

/// <summary>Shares a fill among its blocks: each place goes to the nearest axis, so a buried ridge is cut along its middle (参考6.1(4)).</summary>
internal static class NearestAxis
{
    /// <summary>One shape for each axis; together they make the outline.</summary>
    public static Geometry[] Share(Geometry outline, IReadOnlyList<IReadOnlyList<Coordinate>> axes, double spacingMetres)
    {
        if (axes.Count == 1)
        {
            return [outline];
        }

        Coordinate[][] sites = [.. axes.Select(axis => Sites(axis, spacingMetres))];
        Coordinate[] all = [.. sites.SelectMany(own => own)];
        Envelope box = outline.EnvelopeInternal.Copy();
        box.ExpandBy(1);
        return [.. sites.Select(own => Overlay.CommonArea(outline, Overlay.Union(own.Select(site => VoronoiCell(site, all, box)))))];
    }

    /// <summary>Points along an axis that stop short of its ends, where it meets the next one.</summary>
    private static Coordinate[] Sites(IReadOnlyList<Coordinate> axis, double spacingMetres)
    {
        var path = new NetTopologySuite.LinearReferencing.LengthIndexedLine(new LineString([.. axis]));
        int count = Math.Max(1, (int)Math.Round(path.EndIndex / spacingMetres));
        return [.. Enumerable.Range(0, count).Select(index => path.ExtractPoint((index + 0.5) * path.EndIndex / count))];
    }

    /// <summary>Clips the box by one bisector after another. A triangulation would stumble on sites that lie in a row.</summary>
    private static Polygon VoronoiCell(Coordinate site, Coordinate[] all, Envelope box)
    {
        List<Coordinate> ring = [new(box.MinX, box.MinY), new(box.MaxX, box.MinY), new(box.MaxX, box.MaxY), new(box.MinX, box.MaxY)];
        foreach (Coordinate other in all.Where(other => !other.Equals2D(site)).OrderBy(site.Distance))
        {
            ring = NearerPart(ring, site, other);
        }

        return ring.Count < 3 ? Polygon.Empty : new Polygon(new LinearRing([.. ring, ring[0]]));
    }

    private static List<Coordinate> NearerPart(List<Coordinate> ring, Coordinate site, Coordinate other)
    {
        var away = new Vector2D(site, other);
        double Beyond(Coordinate point) => (point.X - site.X) * away.X + (point.Y - site.Y) * away.Y - away.LengthSquared() / 2;
        List<Coordinate> kept = [];
        for (int index = 0; index < ring.Count; index++)
        {
            Coordinate from = ring[index], to = ring[(index + 1) % ring.Count];
            if (Beyond(from) <= 0)
            {
                kept.Add(from);
            }

            if (Beyond(from) * Beyond(to) < 0)
            {
                kept.Add(new LineSegment(from, to).PointAlong(Beyond(from) / (Beyond(from) - Beyond(to))));
            }
        }

        return kept;
    }
}

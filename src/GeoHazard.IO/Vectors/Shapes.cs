using GeoHazard.Geodesy;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.IO.Vectors;

/// <summary>Moves geometries between coordinate systems. The results are flat copies.</summary>
internal static class Shapes
{
    /// <summary>0.1 mm: fine enough to keep areas, and half the length of a full double.</summary>
    public const int DegreeDecimals = 9;

    /// <summary>Ready to be written: rounded, and still valid.</summary>
    public static Geometry ToLonLat(this Geometry shape, CoordinateSystem from)
    {
        Geometry moved = shape.Moved((x, y) =>
        {
            var (longitude, latitude) = from.ToLonLat(x, y);
            return (Math.Round(longitude, DegreeDecimals), Math.Round(latitude, DegreeDecimals));
        });

        // A ring that touched another in the middle of a side can cross it by a hair once the sides have bent.
        return moved is IPolygonal && !moved.IsValid ? GeometryFixer.Fix(moved) : moved;
    }

    /// <summary>
    /// For the outline of a patch, whose rings keep clear of each other. Long sides are cut up so that they cannot bend
    /// into one. That spares the check of validity, whose time is the product of a polygon's holes and its shell's vertices.
    /// </summary>
    public static Polygon OutlineToLonLat(this Polygon outline, CoordinateSystem from)
    {
        const double LongestSide = 100;
        LinearRing Place(LinearRing ring)
        {
            Coordinate[] corners = ring.Coordinates;
            List<Coordinate> placed = new(corners.Length);
            for (int i = 1; i < corners.Length; i++)
            {
                for (int part = 0, parts = 1 + (int)(corners[i - 1].Distance(corners[i]) / LongestSide); part < parts; part++)
                {
                    double share = (double)part / parts;
                    var (longitude, latitude) = from.ToLonLat(double.Lerp(corners[i - 1].X, corners[i].X, share), double.Lerp(corners[i - 1].Y, corners[i].Y, share));
                    placed.Add(new Coordinate(Math.Round(longitude, DegreeDecimals), Math.Round(latitude, DegreeDecimals)));
                }
            }

            return new LinearRing([.. placed, placed[0]]);
        }

        return new Polygon(Place(outline.Shell), Array.ConvertAll(outline.Holes, Place));
    }

    /// <summary>Coordinates are NaN where the shape is outside the projection's domain.</summary>
    public static Geometry FromLonLat(this Geometry shape, CoordinateSystem to) => shape.Moved((x, y) => to.FromLonLat(new LonLat(x, y)));

    public static Geometry Moved(this Geometry shape, Func<double, double, (double X, double Y)> move)
    {
        return shape switch
        {
            { IsEmpty: true } => shape,
            Point point => new Point(Place(point.Coordinate)),
            LineString line => new LineString(Array.ConvertAll(line.Coordinates, Place)),
            Polygon polygon => new Polygon(Ring(polygon.Shell), Array.ConvertAll(polygon.Holes, Ring)),
            MultiPoint => new MultiPoint([.. Parts().Cast<Point>()]),
            MultiLineString => new MultiLineString([.. Parts().Cast<LineString>()]),
            MultiPolygon => new MultiPolygon([.. Parts().Cast<Polygon>()]),
            _ => new GeometryCollection([.. Parts()]),
        };

        IEnumerable<Geometry> Parts() => ((GeometryCollection)shape).Geometries.Select(part => part.Moved(move));

        // A ring of NaN cannot be closed, so it is empty.
        LinearRing Ring(LinearRing ring) => new(Array.ConvertAll(ring.Coordinates, Place) is [{ IsValid: true }, ..] points ? points : []);

        Coordinate Place(Coordinate point)
        {
            var (x, y) = move(point.X, point.Y);
            return new Coordinate(x, y);
        }
    }
}

using System.Numerics;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Reports.Images;

/// <summary>Fills polygons and draws smooth lines on a picture. Whole numbers are pixel centres.</summary>
internal sealed class ShapePainter(GridGeometry frame, Rgba[] pixels, CoordinateSystem crs)
{
    public void Paint(Geometry shape, Rgba fill, Rgba line, float linePixels)
    {
        if (fill.Alpha > 0)
        {
            foreach (Geometry polygon in PolygonExtracter.GetPolygons(shape))
            {
                Fill(Edges(polygon), fill);
            }
        }

        if (line.Alpha > 0)
        {
            Stroke(Edges(shape), line, linePixels / 2);
        }
    }

    private IEnumerable<(Vector2 From, Vector2 To)> Edges(Geometry shape) =>
        LinearComponentExtracter.GetLines(shape)
            .Select(line => Array.ConvertAll(line.Coordinates, PixelOf))
            .SelectMany(points => points.Zip(points.Skip(1)))
            .Where(edge => float.IsFinite(Vector2.Distance(edge.First, edge.Second)));

    private Vector2 PixelOf(Coordinate point)
    {
        var (x, y) = crs.TransformTo(frame.Crs, point.X, point.Y);
        var (column, row) = frame.CellAt(x, y);
        return new Vector2((float)column, (float)row);
    }

    /// <summary>The even-odd rule, along each row of pixel centres.</summary>
    private void Fill(IEnumerable<(Vector2 From, Vector2 To)> edges, Rgba colour)
    {
        List<(int Row, float Column)> crossings = [];
        foreach (var (from, to) in edges)
        {
            int endRow = FirstPixel(Math.Max(from.Y, to.Y), frame.Height);
            for (int row = FirstPixel(Math.Min(from.Y, to.Y), frame.Height); row < endRow; row++)
            {
                crossings.Add((row, float.Lerp(from.X, to.X, (row - from.Y) / (to.Y - from.Y))));
            }
        }

        crossings.Sort();
        for (int i = 0; i + 1 < crossings.Count; i += 2)
        {
            int endColumn = FirstPixel(crossings[i + 1].Column, frame.Width);
            for (int column = FirstPixel(crossings[i].Column, frame.Width); column < endColumn; column++)
            {
                Blend(crossings[i].Row * frame.Width + column, colour, 1);
            }
        }
    }

    private void Stroke(IEnumerable<(Vector2 From, Vector2 To)> edges, Rgba colour, float halfWidth)
    {
        // A pixel near a joint is painted once, by the edge that covers most of it.
        Dictionary<int, float> covered = [];
        float reach = halfWidth + 0.5f;
        foreach (var (from, to) in edges)
        {
            Vector2 along = to - from, least = Vector2.Min(from, to), most = Vector2.Max(from, to);
            for (int row = FirstPixel(least.Y - reach, frame.Height); row < FirstPixel(most.Y + reach, frame.Height); row++)
            {
                for (int column = FirstPixel(least.X - reach, frame.Width); column < FirstPixel(most.X + reach, frame.Width); column++)
                {
                    Vector2 offset = new Vector2(column, row) - from;
                    float share = Math.Clamp(Vector2.Dot(offset, along) / Math.Max(along.LengthSquared(), 1e-12f), 0, 1);
                    float cover = Math.Min(1, reach - Vector2.Distance(offset, share * along));
                    if (cover > 0 && cover > covered.GetValueOrDefault(row * frame.Width + column))
                    {
                        covered[row * frame.Width + column] = cover;
                    }
                }
            }
        }

        foreach (var (index, cover) in covered)
        {
            Blend(index, colour, cover);
        }
    }

    private void Blend(int index, Rgba colour, float cover) => pixels[index] = pixels[index].Toward(colour with { Alpha = 255 }, cover * colour.Alpha / 255);

    private static int FirstPixel(float position, int count) => (int)Math.Clamp(MathF.Ceiling(position), 0, count);
}

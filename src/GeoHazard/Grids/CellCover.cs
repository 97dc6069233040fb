using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Grids;

/// <summary>The cells whose centres lie in an area.</summary>
internal static class CellCover
{
    /// <summary>Windows one row high, north first within each polygon. Polygons that overlap give their shared cells twice.</summary>
    /// <param name="area">In the grid's coordinates. Points and lines cover nothing.</param>
    public static IEnumerable<CellWindow> Rows(Geometry area, GridGeometry grid) => PolygonExtracter.GetPolygons(area).SelectMany(polygon => Scan(polygon, grid));

    /// <summary>The windows cut at the edges of square tiles, under the tile that holds each piece.</summary>
    public static ILookup<(int Column, int Row), CellWindow> ByTile(IEnumerable<CellWindow> rows, int tileSize) => (
        from row in rows
        from tile in Enumerable.Range(row.Column / tileSize, (row.EndColumn - 1) / tileSize - row.Column / tileSize + 1)
        select row.Intersect(new CellWindow(tile * tileSize, row.Row, tileSize, 1)))
        .ToLookup(piece => (piece.Column / tileSize * tileSize, piece.Row / tileSize * tileSize));

    // The even-odd rule along each row of centres.
    private static IEnumerable<CellWindow> Scan(Geometry polygon, GridGeometry grid)
    {
        List<(int Row, double Column)> crossings = [];
        foreach (Geometry ring in LinearComponentExtracter.GetLines(polygon))
        {
            (double Column, double Row)[] points = Array.ConvertAll(ring.Coordinates, point => grid.CellAt(point.X, point.Y));
            if (!points.All(point => double.IsFinite(point.Column + point.Row)))
            {
                yield break;
            }

            foreach (var (from, to) in points.Zip(points.Skip(1)))
            {
                for (int row = FirstCell(Math.Min(from.Row, to.Row), grid.Height); row < FirstCell(Math.Max(from.Row, to.Row), grid.Height); row++)
                {
                    crossings.Add((row, double.Lerp(from.Column, to.Column, (row - from.Row) / (to.Row - from.Row))));
                }
            }
        }

        crossings.Sort();
        for (int i = 0; i + 1 < crossings.Count; i += 2)
        {
            var (west, east) = (FirstCell(crossings[i].Column, grid.Width), FirstCell(crossings[i + 1].Column, grid.Width));
            if (east > west)
            {
                yield return new CellWindow(west, crossings[i].Row, east - west, 1);
            }
        }
    }

    private static int FirstCell(double position, int count) => (int)Math.Clamp(Math.Ceiling(position), 0, count);
}

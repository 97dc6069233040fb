namespace GeoHazard.Fills.Measuring;

/// <summary>
/// A point where the fill meets the ground, as a fractional column and row. The ground there lies between
/// <paramref name="AtLeastMetres"/> and <paramref name="AtMostMetres"/>, which agree wherever the surfaces are plane.
/// </summary>
internal readonly record struct RimPoint(double Column, double Row, double AtLeastMetres, double AtMostMetres);

/// <summary>The edge of a fill, found between cells: on a 25° slope, half a 5 m cell is over a metre of height.</summary>
internal sealed class Rim
{
    private const double PlaneMetres = 0.1;

    private static readonly (int Columns, int Rows)[] Sides = [(1, 0), (-1, 0), (0, 1), (0, -1)];

    public Rim(FillBody body) => body.ForEachCell((column, row) =>
    {
        foreach (var (columns, rows) in Sides)
        {
            if (!body.Contains(column + columns, row + rows))
            {
                Points.Add(Find(body, column, row, columns, rows));
            }
        }
    });

    public List<RimPoint> Points { get; } = [];

    public bool TouchesVoid { get; private set; }

    /// <summary>The area between the rim and the sides of the fill's cells; negative where the rim lies within them.</summary>
    public double CellsBeyondSides { get; private set; }

    /// <summary>How squarely a direction meets the rim. A slanting rim is met along both rows and columns, whose shares add up to one.</summary>
    private static double Squareness(FillBody body, int column, int row, int columns, int rows, double taper)
    {
        double centre = body.Depth[column, row], sideways = 0;
        foreach (int side in (ReadOnlySpan<int>)[-1, 1])
        {
            var (besideColumn, besideRow) = (column + side * rows, row + side * columns);
            sideways = body.Contains(besideColumn, besideRow) ? Math.Max(sideways, body.Depth[besideColumn, besideRow] - centre) : sideways;
        }

        return taper * taper / (taper * taper + sideways * sideways);
    }

    /// <summary>Follows the depth of the last two cells out to zero. Where it does not taper, as at a wall, the edge is the cell's side.</summary>
    private RimPoint Find(FillBody body, int column, int row, int columns, int rows)
    {
        var (depth, beyond, old) = (body.Depth[column, row], body.Depth[column + columns, row + rows], body.Old[column, row]);
        if (float.IsNaN(beyond))
        {
            TouchesVoid = true;
            return new RimPoint(column + columns / 2.0, row + rows / 2.0, old, old);
        }

        bool hasInner = body.Contains(column - columns, row - rows);
        double taper = hasInner ? body.Depth[column - columns, row - rows] - depth : 0;
        bool tapers = taper > 0 && depth - beyond < 1.5 * taper;
        double reach = tapers ? Math.Clamp((depth - beyond) / taper, 0, 1) : 0.5;

        // A drop that is steeper than the taper before it is a low wall, which is as likely to stand in either cell.
        CellsBeyondSides += tapers && depth - beyond < 1.1 * taper ? (reach - 0.5) * Squareness(body, column, row, columns, rows, taper) : 0;

        // A thin edge or a corner is no wall, and its foot cannot be taken to lie half a cell further down the slope.
        double footReach = tapers ? reach : Math.Clamp((depth - beyond) / (body.CellMetres * (hasInner ? 1 : 2)), 0, reach);

        // The difference just outside is the old DEM's error here, so adding it gives the level by the newer survey.
        double fromOutside = double.Lerp(old, body.Old[column + columns, row + rows], footReach) + Math.Min(beyond, depth);
        double ground = body.GroundAt(column, row);
        double fromInside = tapers ? ground + reach * (ground - body.GroundAt(column - columns, row - rows)) : ground;

        // Past a crest the ground has stopped climbing, and the slope of the face must not be carried on.
        double bend = ground - 2 * body.GroundAt(column - columns, row - rows) + body.GroundAt(column - 2 * columns, row - 2 * rows);
        double atLeast = Math.Min(bend > -PlaneMetres ? fromInside : Math.Min(ground, fromInside), fromOutside);
        return new RimPoint(column + reach * columns, row + reach * rows, atLeast, tapers ? Math.Max(fromInside, fromOutside) : fromOutside);
    }
}

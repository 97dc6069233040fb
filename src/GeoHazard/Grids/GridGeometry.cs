using GeoHazard.Geodesy;

namespace GeoHazard.Grids;

/// <summary>
/// Where a raster's cells lie. Row 0 is the northernmost. <paramref name="West"/> and <paramref name="North"/> are outer
/// edges, and both cell sizes are positive, all in the units of <paramref name="Crs"/>.
/// </summary>
internal sealed record GridGeometry(int Width, int Height, double West, double North, double CellWidth, double CellHeight, CoordinateSystem Crs)
{
    public double East => West + Width * CellWidth;

    public double South => North - Height * CellHeight;

    internal long CellCount => (long)Width * Height;

    internal CellWindow Bounds => new(0, 0, Width, Height);

    internal LonLat Middle => Crs.ToLonLat((West + East) / 2, (North + South) / 2);

    /// <summary>The centre of a cell. Fractions lie between centres.</summary>
    internal (double X, double Y) CentreOf(double column, double row) => (West + (column + 0.5) * CellWidth, North - (row + 0.5) * CellHeight);

    /// <summary>The inverse of <see cref="CentreOf"/>: whole numbers are cell centres.</summary>
    internal (double Column, double Row) CellAt(double x, double y) => ((x - West) / CellWidth - 0.5, (North - y) / CellHeight - 0.5);

    internal LonLat LonLatOf(double column, double row)
    {
        var (x, y) = CentreOf(column, row);
        return Crs.ToLonLat(x, y);
    }

    /// <summary>A cell's size on the ground, which changes from row to row on latitude-longitude and Web Mercator grids.</summary>
    internal (double East, double North) CellMetres(int row)
    {
        var (east, north) = Crs.MetresPerUnitAt(CentreOf(0, row).Y);
        return (east * CellWidth, north * CellHeight);
    }

    internal GridGeometry Crop(CellWindow window) =>
        this with { Width = window.Width, Height = window.Height, West = West + window.Column * CellWidth, North = North - window.Row * CellHeight };

    /// <summary>The box round this grid in another system, from points along its edges.</summary>
    internal (double West, double South, double East, double North) ExtentIn(CoordinateSystem target)
    {
        const int Steps = 16;
        var box = (West: double.MaxValue, South: double.MaxValue, East: double.MinValue, North: double.MinValue);
        for (int step = 0; step <= Steps; step++)
        {
            double x = double.Lerp(West, East, (double)step / Steps);
            double y = double.Lerp(South, North, (double)step / Steps);
            foreach (var edge in (ReadOnlySpan<(double X, double Y)>)[(x, North), (x, South), (West, y), (East, y)])
            {
                var point = Crs.TransformTo(target, edge.X, edge.Y);
                box = (Math.Min(box.West, point.X), Math.Min(box.South, point.Y), Math.Max(box.East, point.X), Math.Max(box.North, point.Y));
            }
        }

        return box;
    }
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace GeoHazard.Reports.Publishing.Portal;

/// <param name="Shape">In longitude and latitude.</param>
internal readonly record struct ClassPolygon(int Class, Polygon Shape);

/// <summary>
/// The high classes of a raster as generalised polygons that do not overlap. The raster is taken at about 10 m by the median of nine
/// samples, patches under four cells join the neighbour that they touch most, and outlines are smoothed and thinned.
/// Work goes by 5 km squares of the standard mesh, so memory does not grow with the raster. These choices are ours.
/// </summary>
internal sealed class ClassPolygons
{
    private const int SamplesAcross = 3;
    private const int LeastCells = 4;
    private const int HaloCells = 2 * LeastCells;
    private const double ThinningCells = 0.25;

    // A 5 km square is 1/16° by 1/24°, and a first-order mesh holds 16 of them each way.
    private const int SquaresPerDegreeEast = 16;
    private const int SquaresPerDegreeNorth = 24;
    private const int SquaresPerBlock = 16;

    // Patches treat zero as background, and the ground below the high classes must form patches too.
    private const byte Low = 1;

    private readonly ClassLayer _layer;
    private readonly int _columns;
    private readonly int _rows;

    public ClassPolygons(ClassLayer layer)
    {
        _layer = layer;
        double sourceMetres = layer.Classes.Grid.CellMetres(layer.Classes.Grid.Height / 2).North;
        int coarseness = sourceMetres >= 100 ? 10 : sourceMetres >= 50 ? 5 : sourceMetres >= 20 ? 2 : 1;
        (_columns, _rows) = (500 / coarseness, 450 / coarseness);
    }

    /// <summary>The squares that may hold data, each as its grid of generalised cells.</summary>
    public List<GridGeometry> Squares()
    {
        var (west, south, east, north) = _layer.Classes.Grid.ExtentIn(GeographicSystem.Jgd2011);
        int firstColumn = (int)Math.Floor(west * SquaresPerDegreeEast), firstRow = (int)Math.Floor(-north * SquaresPerDegreeNorth);
        var all = new CellWindow(
            firstColumn, firstRow, (int)Math.Ceiling(east * SquaresPerDegreeEast) - firstColumn, (int)Math.Ceiling(-south * SquaresPerDegreeNorth) - firstRow);
        return [.. Tiling.Cover(all, SquaresPerBlock).Where(MayHaveData).SelectMany(block => Tiling.Cover(block, 1)).Where(MayHaveData).Select(GridOf)];
    }

    public IEnumerable<ClassPolygon> In(GridGeometry square)
    {
        CellWindow window = square.Bounds.Grow(HaloCells, HaloCells);
        byte[] cells = Medians(square.Crop(window));
        // Two small patches that join each other may still be small.
        Sieve(window, cells);
        Sieve(window, cells);

        byte[] inside = new byte[square.CellCount];
        for (int row = 0; row < square.Height; row++)
        {
            cells.AsSpan(window.IndexOf(0, row), square.Width).Replace(inside.AsSpan(row * square.Width), Low, (byte)0);
        }

        return PatchCollector.Find(square.Bounds, inside)
            .Select(patch => new ClassPolygon(patch.Value - Low - 1 + _layer.LeastHighClass, OutlineOf(patch, square)));
    }

    private GridGeometry GridOf(CellWindow squares) => new(
        squares.Width * _columns, squares.Height * _rows, (double)squares.Column / SquaresPerDegreeEast, (double)-squares.Row / SquaresPerDegreeNorth,
        1.0 / SquaresPerDegreeEast / _columns, 1.0 / SquaresPerDegreeNorth / _rows, GeographicSystem.Jgd2011);

    private bool MayHaveData(CellWindow squares)
    {
        GridGeometry grid = GridOf(squares);
        using var warped = new WarpedRaster(_layer.Classes, grid, Resampling.Nearest);
        return warped.MayHaveData(grid.Bounds);
    }

    /// <summary>Each cell is <see cref="Low"/>, or that plus its rank among the high classes.</summary>
    private byte[] Medians(GridGeometry grid)
    {
        const int BandRows = 32;
        var fine = grid with
        {
            Width = grid.Width * SamplesAcross,
            Height = grid.Height * SamplesAcross,
            CellWidth = grid.CellWidth / SamplesAcross,
            CellHeight = grid.CellHeight / SamplesAcross,
        };
        using var warped = new WarpedRaster(_layer.Classes, fine, Resampling.Nearest);
        byte[] cells = new byte[grid.CellCount];
        Array.Fill(cells, Low);
        float[] samples = new float[fine.Width * BandRows * SamplesAcross];
        for (int top = 0; top < grid.Height; top += BandRows)
        {
            int rows = Math.Min(BandRows, grid.Height - top);
            var band = new CellWindow(0, top * SamplesAcross, fine.Width, rows * SamplesAcross);
            if (warped.MayHaveData(band))
            {
                warped.Read(band, samples);
                for (int threshold = _layer.LeastHighClass; threshold <= _layer.Legend.Count; threshold++)
                {
                    RaiseWhereMostReach(threshold, samples, grid.Width, cells.AsSpan(top * grid.Width, rows * grid.Width));
                }
            }
        }

        return cells;
    }

    private static void RaiseWhereMostReach(float threshold, ReadOnlySpan<float> samples, int width, Span<byte> cells)
    {
        Span<byte> counts = stackalloc byte[width];
        for (int start = 0; start < cells.Length; start += width)
        {
            counts.Clear();
            for (int line = 0; line < SamplesAcross; line++, samples = samples[(width * SamplesAcross)..])
            {
                for (int column = 0, at = 0; column < width; column++, at += SamplesAcross)
                {
                    counts[column] += (byte)((samples[at] >= threshold ? 1 : 0) + (samples[at + 1] >= threshold ? 1 : 0) + (samples[at + 2] >= threshold ? 1 : 0));
                }
            }

            for (int column = 0; column < width; column++)
            {
                cells[start + column] += (byte)(2 * counts[column] > SamplesAcross * SamplesAcross ? 1 : 0);
            }
        }
    }

    private void Sieve(CellWindow window, byte[] cells)
    {
        Span<int> touching = stackalloc int[Low + _layer.Legend.Count + 1];
        foreach (Patch patch in PatchCollector.Find(window, cells).Where(patch => patch.CellCount < LeastCells))
        {
            touching.Clear();
            foreach (CellRun run in patch.Runs)
            {
                for (int column = run.Column; column < run.EndColumn; column++)
                {
                    foreach (var (x, y) in (ReadOnlySpan<(int, int)>)[(column - 1, run.Row), (column + 1, run.Row), (column, run.Row - 1), (column, run.Row + 1)])
                    {
                        touching[window.Contains(x, y) && !patch.Contains(x, y) ? cells[window.IndexOf(x, y)] : 0]++;
                    }
                }
            }

            // A tie goes to the higher class.
            int most = Low;
            for (int value = Low; value < touching.Length; value++)
            {
                most = touching[value] >= touching[most] ? value : most;
            }

            patch.Paint(window, cells, (byte)most);
        }
    }

    private static Polygon OutlineOf(Patch patch, GridGeometry square)
    {
        // In cells, where the thinning is alike both ways: x is the column and y minus the row, from the square's outer corner.
        Polygon smooth = Outline.Smooth(patch, square with { West = 0, North = 0, CellWidth = 1, CellHeight = 1 });
        Polygon Thinned(double tolerance)
        {
            LinearRing[] rings = [.. smooth.Holes.Prepend(smooth.Shell).Select(ring => Place(ring.Coordinates, tolerance, square))];
            return new Polygon(rings[0], rings[1..]);
        }

        return Thinned(ThinningCells) is { IsValid: true } thinned ? thinned : Thinned(0);
    }

    private static LinearRing Place(Coordinate[] ring, double tolerance, GridGeometry square)
    {
        // Vertices on the square's rim go back onto it, so that neighbouring squares meet without a gap.
        static double OntoRim(double position, int cells) => position < 0.5 ? 0 : position > cells - 0.5 ? cells : position;

        Coordinate[] snapped = Array.ConvertAll(ring, point => new Coordinate(OntoRim(point.X, square.Width), OntoRim(-point.Y, square.Height)));
        Coordinate[] kept = DouglasPeuckerLineSimplifier.Simplify(snapped, tolerance) is { Length: >= 4 } thinned ? thinned : snapped;
        return new LinearRing(Array.ConvertAll(
            kept, point => new Coordinate(Math.Round(square.West + point.X * square.CellWidth, 6), Math.Round(square.North - point.Y * square.CellHeight, 6))));
    }
}

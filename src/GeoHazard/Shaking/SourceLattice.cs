using System.Numerics;
using System.Runtime.CompilerServices;
using GeoHazard.Grids;

namespace GeoHazard.Shaking;

/// <summary>
/// PGA from sources on a grid, without a logarithm for each cell. Square patches, fixed to the grid, are quartered until a
/// bound on the relation's second derivative shows that bilinear interpolation is close enough. Each source is interpolated
/// alone and the largest taken after, so the kinks between sources stay sharp.
/// </summary>
internal sealed class SourceLattice : ShakingSampler
{
    private const double ToleranceGal = 0.05;

    // Where two sources meet, an error also moves the line between them.
    private const double ContestedToleranceGal = 0.002;

    // Within a patch this wide, halving its edges on the sphere finds a cell's position to about 0.1 m.
    private const double MostRootMetres = 1500;

    private readonly SourceShaking _field;
    private readonly GridGeometry _grid;
    private readonly int _rootSize;

    // For each depth of quartering, the sources that may govern somewhere in the patch.
    private readonly int[][] _candidates;
    private readonly double[] _mostGal;
    private readonly double[] _errorGal;
    private readonly Corners[] _corners;

    private CellWindow _window;
    private float[] _pgaGal = [];
    private float[] _numbers = [];

    public SourceLattice(SourceShaking field, GridGeometry grid)
    {
        (_field, _grid) = (field, grid);
        var (east, north) = grid.CellMetres(grid.Height / 2);
        int depths = BitOperations.Log2((uint)Math.Clamp(MostRootMetres / Math.Max(east, north), 1, Tiling.DefaultTileSize));
        int count = field.Sources.Length;
        _rootSize = 1 << depths;
        _candidates = new int[depths + 2][];
        for (int depth = 0; depth < _candidates.Length; depth++)
        {
            _candidates[depth] = new int[count];
        }

        for (int source = 0; source < count; source++)
        {
            _candidates[0][source] = source;
        }

        (_mostGal, _errorGal, _corners) = (new double[count], new double[count], new Corners[count]);
    }

    public override void Fill(CellWindow window, float[] pgaGal, float[] sourceNumbers)
    {
        (_window, _pgaGal, _numbers) = (window, pgaGal, sourceNumbers);
        for (int row = window.Row / _rootSize * _rootSize; row < window.EndRow; row += _rootSize)
        {
            for (int column = window.Column / _rootSize * _rootSize; column < window.EndColumn; column += _rootSize)
            {
                SpherePoint northWest = SiteOf(column, row);
                var (east, south) = (column + _rootSize, row + _rootSize);
                var root = _rootSize == 1
                    ? new Patch(column, row, 1, northWest, northWest, northWest, northWest)
                    : new Patch(column, row, _rootSize, northWest, SiteOf(east, row), SiteOf(column, south), SiteOf(east, south));
                Visit(root, 0, _field.Sources.Length);
            }
        }
    }

    private SpherePoint SiteOf(int column, int row) =>
        SpherePoint.Of(_grid.LonLatOf(column, row)) is { X: not double.NaN } site
            ? site
            : throw new InvalidInputException($"The DEM's coordinates lie outside {_grid.Crs}. Check its CRS.");

    private void Visit(in Patch patch, int depth, int candidateCount)
    {
        CellWindow cells = new CellWindow(patch.Column, patch.Row, patch.Size, patch.Size).Intersect(_window);
        if (cells.IsEmpty)
        {
            return;
        }

        SpherePoint middle = patch.NorthWest.Midway(patch.NorthEast).Midway(patch.SouthWest.Midway(patch.SouthEast));
        Span<int> kept = Prune(patch, middle, _candidates[depth].AsSpan(0, candidateCount), _candidates[depth + 1], out double errorGal);
        if (errorGal <= ToleranceGal || patch.Size == 1)
        {
            int contenders = Contend(patch, kept);
            if (contenders == 1 || errorGal <= ContestedToleranceGal || patch.Size == 1)
            {
                Paint(patch, cells, contenders);
                return;
            }
        }

        int half = patch.Size / 2;
        SpherePoint north = patch.NorthWest.Midway(patch.NorthEast), south = patch.SouthWest.Midway(patch.SouthEast);
        SpherePoint west = patch.NorthWest.Midway(patch.SouthWest), east = patch.NorthEast.Midway(patch.SouthEast);
        Visit(new Patch(patch.Column, patch.Row, half, patch.NorthWest, north, west, middle), depth + 1, kept.Length);
        Visit(new Patch(patch.Column + half, patch.Row, half, north, patch.NorthEast, middle, east), depth + 1, kept.Length);
        Visit(new Patch(patch.Column, patch.Row + half, half, west, middle, patch.SouthWest, south), depth + 1, kept.Length);
        Visit(new Patch(patch.Column + half, patch.Row + half, half, middle, east, south, patch.SouthEast), depth + 1, kept.Length);
    }

    /// <summary>Drops each source whose most in the patch is below another's least, and bounds the error of interpolating the rest.</summary>
    private Span<int> Prune(in Patch patch, SpherePoint middle, ReadOnlySpan<int> candidates, int[] kept, out double errorGal)
    {
        double reachKm = 1.01 * Math.Max((patch.NorthWest - middle).Length, (patch.SouthWest - middle).Length);
        double floorGal = 0;
        foreach (int index in candidates)
        {
            SeismicSource source = _field.Sources[index];
            double distanceKm = source.DistanceKm(middle);
            double nearestKm = Math.Max(0, distanceKm - reachKm);
            floorGal = candidates.Length == 1 ? 0 : Math.Max(floorGal, source.PgaGalAt(distanceKm + reachKm));
            _mostGal[index] = source.PgaGalAt(nearestKm);

            // Bilinear interpolation errs by at most (width² + height²) / 8 of the second derivative.
            _errorGal[index] = reachKm * reachKm / 2 * _field.GroundFactor * _mostGal[index] * source.MostRelativeBend(nearestKm);
        }

        int count = 0;
        errorGal = 0;
        foreach (int index in candidates)
        {
            if (_mostGal[index] >= floorGal)
            {
                kept[count++] = index;
                errorGal = Math.Max(errorGal, _errorGal[index]);
            }
        }

        return kept.AsSpan(0, count);
    }

    /// <summary>Lists in <see cref="_corners"/> the strongest source and any that beat it at a corner, in the order of their ids.</summary>
    private int Contend(in Patch patch, ReadOnlySpan<int> kept)
    {
        Corners leader = default;
        for (int i = 0; i < kept.Length; i++)
        {
            SeismicSource source = _field.Sources[kept[i]];
            _corners[i] = new Corners(
                _field.Numbers[kept[i]], GalAt(source, patch.NorthWest), GalAt(source, patch.NorthEast), GalAt(source, patch.SouthWest), GalAt(source, patch.SouthEast));
            leader = i == 0 || _corners[i].Sum > leader.Sum ? _corners[i] : leader;
        }

        int count = 0;
        for (int i = 0; i < kept.Length; i++)
        {
            if (_corners[i].Number == leader.Number || _corners[i].BeatsAnywhere(leader))
            {
                _corners[count++] = _corners[i];
            }
        }

        return count;
    }

    private float GalAt(SeismicSource source, SpherePoint site) => (float)(_field.GroundFactor * source.PgaGalAt(source.DistanceKm(site)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Paint(in Patch patch, CellWindow cells, int contenders)
    {
        float share = 1f / patch.Size;
        for (int i = 0; i < contenders; i++)
        {
            Corners corners = _corners[i];
            for (int row = cells.Row; row < cells.EndRow; row++)
            {
                float down = (row - patch.Row) * share;
                float west = corners.NorthWest + down * (corners.SouthWest - corners.NorthWest);
                float step = (corners.NorthEast + down * (corners.SouthEast - corners.NorthEast) - west) * share;
                int first = _window.IndexOf(cells.Column, row);
                Span<float> numbers = _numbers.Length == 0 ? [] : _numbers.AsSpan(first, cells.Width);
                if (i == 0)
                {
                    Ramp(_pgaGal.AsSpan(first, cells.Width), west, step, cells.Column - patch.Column);
                    numbers.Fill(corners.Number);
                }
                else
                {
                    Raise(_pgaGal.AsSpan(first, cells.Width), west, step, cells.Column - patch.Column, numbers, corners.Number);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Ramp(Span<float> gal, float start, float step, int skipped)
    {
        int i = 0;
        for (Vector<float> steps = Vector<float>.Indices + new Vector<float>(skipped); i <= gal.Length - Vector<float>.Count; i += Vector<float>.Count)
        {
            (new Vector<float>(start) + steps * step).StoreUnsafe(ref gal[i]);
            steps += new Vector<float>(Vector<float>.Count);
        }

        for (; i < gal.Length; i++)
        {
            gal[i] = start + (skipped + i) * step;
        }
    }

    private static void Raise(Span<float> gal, float start, float step, int skipped, Span<float> numbers, int number)
    {
        for (int i = 0; i < gal.Length; i++)
        {
            float value = start + (skipped + i) * step;
            if (value > gal[i] && !numbers.IsEmpty)
            {
                numbers[i] = number;
            }

            gal[i] = Math.Max(gal[i], value);
        }
    }

    /// <summary>The corners are the centres of the patch's first cell and of the cells <paramref name="Size"/> further east and south.</summary>
    private readonly record struct Patch(int Column, int Row, int Size, SpherePoint NorthWest, SpherePoint NorthEast, SpherePoint SouthWest, SpherePoint SouthEast);

    private readonly record struct Corners(int Number, float NorthWest, float NorthEast, float SouthWest, float SouthEast)
    {
        public float Sum => NorthWest + NorthEast + SouthWest + SouthEast;

        public bool BeatsAnywhere(Corners other) => NorthWest > other.NorthWest || NorthEast > other.NorthEast || SouthWest > other.SouthWest || SouthEast > other.SouthEast;
    }
}

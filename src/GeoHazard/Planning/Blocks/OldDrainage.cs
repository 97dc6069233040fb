using GeoHazard.Grids;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace GeoHazard.Planning.Blocks;

/// <summary>How water ran over the old ground inside a fill's outline: for each cell, the cells that drain into it and the area upstream.</summary>
internal sealed class OldDrainage
{
    /// <summary>Ground within this height of a stream is its valley's floor, and higher ground its bank.</summary>
    public const double BankMetres = 0.5;

    private const int FewestCells = 400, MostCells = 8000;
    private const int None = -1;

    private readonly GridGeometry _grid;
    private readonly float[] _heights;
    private readonly int[] _receivers;
    private readonly int[] _cellsUpstream;
    private readonly int[] _steps;
    private readonly bool[] _inside;
    private readonly int[] _firstDonors, _nextDonors;

    /// <param name="smoothingMetres">Smoothing takes out an old map's noise, and hollows a flat valley floor toward its middle.</param>
    public OldDrainage(Geometry outline, FillGround ground, double smoothingMetres)
    {
        double cell = Math.Clamp(ground.CellMetres, Math.Sqrt(outline.Area / MostCells), Math.Sqrt(outline.Area / FewestCells));
        int radius = Math.Max(1, (int)Math.Round(smoothingMetres / cell));
        Envelope box = outline.EnvelopeInternal.Copy();
        box.ExpandBy((2 * radius + 2) * cell);
        _grid = new GridGeometry((int)(box.Width / cell) + 1, (int)(box.Height / cell) + 1, box.MinX, box.MaxY, cell, cell, ground.Grid.Crs);
        _steps = [1, -1, _grid.Width, -_grid.Width, _grid.Width + 1, _grid.Width - 1, 1 - _grid.Width, -1 - _grid.Width];
        _heights = MemoryRaster.FromFunction(_grid, (x, y) => ground.Old.ValueAt(x, y)).Cells;
        foreach (int stride in (int[])[1, _grid.Width, 1, _grid.Width])
        {
            _heights = Smoothed(_heights, stride, radius);
        }

        _receivers = new int[_heights.Length];
        _cellsUpstream = new int[_heights.Length];
        (_firstDonors, _nextDonors) = (new int[_heights.Length], new int[_heights.Length]);
        Array.Fill(_receivers, None);
        _inside = Inside(outline);
        Route();
        Accumulate();
    }

    public double CellMetres => _grid.CellWidth;

    /// <summary>The cells from which water left the outline, the largest catchment first.</summary>
    public IEnumerable<int> Outlets =>
        Enumerable.Range(0, _heights.Length).Where(cell => _cellsUpstream[cell] > 0 && _receivers[cell] == None).OrderByDescending(cell => _cellsUpstream[cell]);

    /// <summary>The cells that drain straight into one, the largest catchment first.</summary>
    public IEnumerable<int> Donors(int cell) => AnyDonors(cell).OrderByDescending(other => _cellsUpstream[other]);

    /// <summary>A stream from a cell upward, always along its largest donor, while that drains at least the given area.</summary>
    public IEnumerable<int> Stem(int mouth, double leastSquareMetres)
    {
        for (int cell = mouth; cell != None; cell = Donors(cell).FirstOrDefault(donor => CatchmentSquareMetres(donor) >= leastSquareMetres, None))
        {
            yield return cell;
        }
    }

    /// <summary>
    /// On a level floor, streams run side by side without meeting, and one valley would count as two. So each stream of the given
    /// catchment, the largest first, takes over the floor beside it.
    /// </summary>
    public void JoinParallelStreams(double leastSquareMetres, double headSquareMetres, double reachMetres)
    {
        bool[] taken = new bool[_heights.Length];
        while (true)
        {
            int mouth = Enumerable.Range(0, taken.Length).Where(cell => _inside[cell] && !taken[cell]).DefaultIfEmpty(None).MaxBy(cell => cell == None ? 0 : _cellsUpstream[cell]);
            if (mouth == None || CatchmentSquareMetres(mouth) < leastSquareMetres)
            {
                return;
            }

            TakeFloor([.. Stem(mouth, headSquareMetres)], taken, reachMetres);
            Accumulate();
        }
    }

    public double CatchmentSquareMetres(int cell) => _cellsUpstream[cell] * CellMetres * CellMetres;

    public Coordinate PlaceOf(int cell)
    {
        var (x, y) = _grid.CentreOf(cell % _grid.Width, cell / _grid.Width);
        return new Coordinate(x, y);
    }

    /// <summary>A running mean over pairs of cells on opposite sides, so that the edge of the data does not tilt a slope.</summary>
    private static float[] Smoothed(float[] heights, int stride, int radius)
    {
        float[] means = [.. heights];
        for (int cell = radius * stride; cell < heights.Length - radius * stride; cell++)
        {
            double sum = heights[cell];
            int count = 1;
            for (int away = stride; away <= radius * stride && !float.IsNaN(heights[cell - away] + heights[cell + away]); away += stride)
            {
                sum += (double)heights[cell - away] + heights[cell + away];
                count += 2;
            }

            means[cell] = (float)(sum / count);
        }

        return means;
    }

    private bool[] Inside(Geometry outline)
    {
        var locator = new IndexedPointInAreaLocator(outline);
        return [.. Enumerable.Range(0, _heights.Length).Select(cell =>
            !float.IsNaN(_heights[cell]) && PlaceOf(cell) is var place && outline.EnvelopeInternal.Contains(place) && locator.Locate(place) != Location.Exterior)];
    }

    /// <summary>
    /// Works uphill from the edge, lowest cell first, and sends each cell down its steepest way to one that already drains. So a
    /// hollow spills over its lowest sill.
    /// </summary>
    private void Route()
    {
        var queue = new PriorityQueue<int, (float Height, int Cell)>();
        bool[] queued = new bool[_inside.Length], drained = new bool[_inside.Length];
        for (int cell = 0; cell < _inside.Length; cell++)
        {
            if (_inside[cell] && LiesOnEdge(cell))
            {
                queued[cell] = true;
                queue.Enqueue(cell, (_heights[cell], cell));
            }
        }

        while (queue.TryDequeue(out int cell, out _))
        {
            _receivers[cell] = SteepestWay(cell, drained);
            drained[cell] = true;
            foreach (int step in _steps)
            {
                if (_inside[cell + step] && !queued[cell + step])
                {
                    queued[cell + step] = true;
                    queue.Enqueue(cell + step, (_heights[cell + step], cell + step));
                }
            }
        }
    }

    private bool LiesOnEdge(int cell) => !(_inside[cell - 1] && _inside[cell + 1] && _inside[cell - _grid.Width] && _inside[cell + _grid.Width]);

    private int SteepestWay(int cell, bool[] drained)
    {
        var (way, steepest) = (None, double.NegativeInfinity);
        for (int index = 0; index < _steps.Length; index++)
        {
            int other = cell + _steps[index];
            double fall = (_heights[cell] - _heights[other]) / (index < 4 ? 1 : Math.Sqrt(2));
            if (drained[other] && fall > steepest)
            {
                (way, steepest) = (other, fall);
            }
        }

        return way;
    }

    private void TakeFloor(int[] stem, bool[] taken, double reachMetres)
    {
        HashSet<int> onStem = [.. stem];
        List<(int Cell, int Stream)> turned = [];
        var queue = new PriorityQueue<(int Cell, int Stream), (double Metres, int Cell)>(stem.Select(cell => ((cell, cell), (0.0, cell))));
        while (queue.TryDequeue(out var at, out _))
        {
            if (taken[at.Cell])
            {
                continue;
            }

            taken[at.Cell] = true;
            if (!Downstream(at.Cell).Take((int)(reachMetres / CellMetres) + 1).Any(onStem.Contains))
            {
                turned.Add(at);
            }

            foreach (int other in _steps.Select(step => at.Cell + step).Where(other => _inside[other] && !taken[other]))
            {
                double metres = PlaceOf(other).Distance(PlaceOf(at.Stream));
                if (metres < 1.5 * CellMetres || (metres < reachMetres && IsLevelBetween(at.Stream, other)))
                {
                    queue.Enqueue((other, at.Stream), (metres, other));
                }
            }
        }

        // A side stream that soon joins by itself keeps its way, so that a fork stays in its place.
        turned.ForEach(at => _receivers[at.Cell] = at.Stream);
    }

    private IEnumerable<int> Downstream(int cell)
    {
        for (; cell != None; cell = _receivers[cell])
        {
            yield return cell;
        }
    }

    private bool IsLevelBetween(int stream, int cell)
    {
        var (row, column) = Math.DivRem(stream, _grid.Width);
        int rows = cell / _grid.Width - row, columns = cell % _grid.Width - column, steps = Math.Max(Math.Abs(rows), Math.Abs(columns));
        return Enumerable.Range(1, steps)
            .Select(step => stream + (int)Math.Round((double)rows * step / steps) * _grid.Width + (int)Math.Round((double)columns * step / steps))
            .All(between => Math.Abs(_heights[between] - _heights[stream]) < BankMetres);
    }

    private IEnumerable<int> AnyDonors(int cell)
    {
        for (int donor = _firstDonors[cell]; donor != None; donor = _nextDonors[donor])
        {
            yield return donor;
        }
    }

    private void Accumulate()
    {
        Array.Fill(_firstDonors, None);
        List<int> upstream = [];
        for (int cell = 0; cell < _inside.Length; cell++)
        {
            _cellsUpstream[cell] = _inside[cell] ? 1 : 0;
            if (_receivers[cell] != None)
            {
                (_nextDonors[cell], _firstDonors[_receivers[cell]]) = (_firstDonors[_receivers[cell]], cell);
            }
            else if (_inside[cell])
            {
                upstream.Add(cell);
            }
        }

        for (int index = 0; index < upstream.Count; index++)
        {
            upstream.AddRange(AnyDonors(upstream[index]));
        }

        foreach (int cell in Enumerable.Reverse(upstream).Where(cell => _receivers[cell] != None))
        {
            _cellsUpstream[_receivers[cell]] += _cellsUpstream[cell];
        }
    }
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Zones.Fans;

/// <summary>The land that drains past a fan's apex.</summary>
/// <param name="IsOpen">Whether it reaches the end of what was read, so that the area is only a lower bound.</param>
internal readonly record struct Catchment(double SquareKilometres, bool IsOpen)
{
    // Our choice: an apex is placed by eye, so all water that passes this near to it counts.
    private const double GateMetres = 15;

    private const double FinestCellMetres = 5, FirstReachMetres = 640, LastReachMetres = 10_240;
    private const int MostCellsEachWay = 256;

    /// <summary>Looks at ever wider squares, until one holds the catchment or it is too large in any case.</summary>
    public static Catchment Above(LonLat apex, RasterSource dem)
    {
        CoordinateSystem crs = EpsgCatalog.MetricSystemAt(apex);
        var (x, y) = crs.FromLonLat(apex);
        for (double reach = FirstReachMetres; ; reach *= 2)
        {
            double cell = Math.Max(Math.Max(FinestCellMetres, ZoneGrid.LongerSideMetres(dem.Grid)), reach / MostCellsEachWay);
            int side = 2 * (int)(reach / cell) + 1;
            var grid = new GridGeometry(side, side, x - side * cell / 2, y + side * cell / 2, cell, cell, crs);
            using var square = new WarpedRaster(dem, grid, Resampling.Bilinear);
            var flood = new Flood(square.Load(grid.Bounds).Cells, side, Math.Max(1.5, GateMetres / cell));
            var found = new Catchment(flood.Cells * cell * cell / 1e6, flood.MeetsBorder || flood.MeetsVoid);
            if (!flood.MeetsBorder || found.SquareKilometres > ZoneLimits.CatchmentSquareKilometres || reach >= LastReachMetres)
            {
                return found;
            }
        }
    }

    /// <summary>
    /// Priority-flood (Barnes, Lehman and Mulla 2014) with steepest descent. Void is bottomless, so the sea drains the
    /// land, while a pond fills up and spills like any other hollow.
    /// </summary>
    private sealed class Flood
    {
        private readonly int _side;
        private readonly float[] _levels;
        private readonly int[] _neighbours;

        public Flood(float[] heights, int side, double gateCells)
        {
            (_side, _neighbours) = (side, [-1, 1, -side, side, -side - 1, -side + 1, side - 1, side + 1]);
            _levels = Array.ConvertAll(heights, height => float.IsNaN(height) ? float.NegativeInfinity : height);
            bool[] drains = new bool[_levels.Length];
            foreach (var (cell, spill) in FromTheBorder())
            {
                drains[cell] = float.IsFinite(_levels[cell]) && (double.Hypot(cell % side - side / 2, cell / side - side / 2) <= gateCells || drains[Lowest(cell, spill)]);
                if (drains[cell])
                {
                    Cells++;
                    MeetsBorder |= Array.Exists(_neighbours, step => IsBorder(cell + step));
                }
            }

            // Cells beside the void drain into it, so the catchment stops one short of them.
            MeetsVoid = Enumerable.Range(0, drains.Length).Any(cell => drains[cell] && Array.Exists(_neighbours, step =>
                _levels[cell + step] > _levels[cell] && !IsBorder(cell + step) && float.IsInfinity(_levels[Lowest(cell + step, cell)])));
        }

        public int Cells { get; }

        public bool MeetsBorder { get; }

        public bool MeetsVoid { get; }

        private bool IsBorder(int cell) => cell < _side || cell >= _levels.Length - _side || cell % _side == 0 || cell % _side == _side - 1;

        /// <summary>Fills the hollows, and lists the inner cells from the lowest up, each with the neighbour from which the flood reached it.</summary>
        private List<(int Cell, int Spill)> FromTheBorder()
        {
            var queue = new PriorityQueue<(int Cell, int Spill), (float Level, int Order)>();
            bool[] seen = new bool[_levels.Length];
            int order = 0;
            foreach (int cell in Enumerable.Range(0, seen.Length).Where(IsBorder))
            {
                seen[cell] = true;
                queue.Enqueue((cell, -1), (_levels[cell], order++));
            }

            List<(int, int)> inner = new(seen.Length);
            while (queue.TryDequeue(out var next, out _))
            {
                if (next.Spill >= 0)
                {
                    inner.Add(next);
                }

                foreach (int step in _neighbours)
                {
                    // A step that wraps round the square's side lands on the border, which is seen already.
                    int beside = next.Cell + step;
                    if ((uint)beside < seen.Length && !seen[beside])
                    {
                        (seen[beside], _levels[beside]) = (true, MathF.Max(_levels[beside], _levels[next.Cell]));
                        queue.Enqueue((beside, next.Cell), (_levels[beside], order++));
                    }
                }
            }

            return inner;
        }

        private int Lowest(int cell, int onFlat)
        {
            var (lowest, steepest) = (onFlat, 0f);
            for (int i = 0; i < _neighbours.Length; i++)
            {
                float fall = (_levels[cell] - _levels[cell + _neighbours[i]]) * (i < 4 ? MathF.Sqrt(2) : 1);
                (lowest, steepest) = fall > steepest ? (cell + _neighbours[i], fall) : (lowest, steepest);
            }

            return lowest;
        }
    }
}

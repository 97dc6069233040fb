using GeoHazard.Grids;

namespace GeoHazard.Validation;

/// <summary>The ways in which 国総研資料第511号 図1.2 and 図1.3 count a landslide's cells.</summary>
internal enum Counting
{
    /// <summary>Every cell whose centre it covers, or else its head.</summary>
    All,

    /// <summary>Its head only.</summary>
    Head,

    /// <summary>Only the cells whose centres it covers, so that a small one counts for nothing.</summary>
    Centres,
}

/// <summary>The scores of the cells that are judged, and of those among them that failed.</summary>
internal sealed class FailureCensus
{
    private const int TileSize = Tiling.DefaultTileSize;

    private readonly ScoreCounts[] _failed = [new(), new(), new()];
    private readonly HashSet<int> _counted = [];

    public ScoreCounts Cells { get; } = new();

    /// <summary>The landslides that have a cell among those judged.</summary>
    public int LandslidesCounted => _counted.Count;

    /// <summary>Counts every cell that has a score, is steep enough and lies in the surveyed area.</summary>
    /// <param name="slopes">On the grid of the scores; null to judge every cell.</param>
    /// <param name="area">Rows of cells; null for the whole grid.</param>
    public static FailureCensus Take(
        RasterSource scores, RasterSource? slopes, double leastSlopeDegrees, IEnumerable<CellWindow>? area, IReadOnlyList<LandslideCells> landslides, RunSettings run)
    {
        var surveyed = area is null ? null : CellCover.ByTile(area, TileSize);
        var marks = (
            from landslide in landslides.Index()
            from tile in CellCover.ByTile(landslide.Item.Head is CellWindow head ? [head, .. landslide.Item.Covered] : landslide.Item.Covered, TileSize)
            select (tile.Key, landslide)).ToLookup(mark => mark.Key, mark => mark.landslide);
        List<CellWindow> tiles = Tiling.Occupied(scores).FindAll(tile => surveyed?.Contains((tile.Column, tile.Row)) != false);
        var total = new FailureCensus();
        TileRunner.ForEach("Counting cells", tiles, run, () => new Worker(total), (worker, tile) =>
        {
            worker.Load(tile, scores, slopes, leastSlopeDegrees, surveyed?[(tile.Column, tile.Row)]);
            worker.Count(tile, marks[(tile.Column, tile.Row)]);
        });
        return total;
    }

    public ScoreCounts Failed(Counting counting) => _failed[(int)counting];

    /// <summary>One thread's counts, which join the total when it ends.</summary>
    private sealed class Worker(FailureCensus total) : IDisposable
    {
        private readonly FailureCensus _own = new();
        private readonly float[] _scores = new float[TileSize * TileSize];
        private readonly float[] _slopes = new float[TileSize * TileSize];
        private readonly byte[] _flags = new byte[TileSize * TileSize];

        /// <summary>Reads the tile's scores and makes void those that are not judged.</summary>
        public void Load(CellWindow tile, RasterSource scores, RasterSource? slopes, double leastSlopeDegrees, IEnumerable<CellWindow>? surveyed)
        {
            scores.Read(tile, _scores);
            slopes?.Read(tile, _slopes);
            Array.Clear(_flags);
            foreach (CellWindow row in surveyed ?? [])
            {
                _flags.AsSpan(tile.IndexOf(row.Column, row.Row), row.Width).Fill(1);
            }

            for (int i = 0; i < tile.CellCount; i++)
            {
                bool judged = (slopes is null || _slopes[i] >= leastSlopeDegrees) && (surveyed is null || _flags[i] == 1);
                _scores[i] = judged ? _scores[i] : float.NaN;
            }
        }

        public void Count(CellWindow tile, IEnumerable<(int Index, LandslideCells Cells)> landslides)
        {
            foreach (float score in _scores.AsSpan(0, (int)tile.CellCount))
            {
                if (!float.IsNaN(score))
                {
                    _own.Cells.Add(score);
                }
            }

            Array.Clear(_flags);
            foreach (var (index, cells) in landslides)
            {
                Mark(tile, cells.Head is CellWindow head ? [head] : [], Counting.Head);
                Mark(tile, cells.Covered, Counting.Centres);
                if (Mark(tile, cells.All, Counting.All))
                {
                    _own._counted.Add(index);
                }
            }
        }

        public void Dispose()
        {
            lock (total)
            {
                total.Cells.Add(_own.Cells);
                total._counted.UnionWith(_own._counted);
                Array.ForEach(Enum.GetValues<Counting>(), counting => total.Failed(counting).Add(_own.Failed(counting)));
            }
        }

        /// <summary>Counts each cell once, however many landslides cover it. Returns whether any of them is judged.</summary>
        private bool Mark(CellWindow tile, IReadOnlyList<CellWindow> rows, Counting counting)
        {
            var (any, flag) = (false, (byte)(1 << (int)counting));
            foreach (CellWindow row in rows.Select(tile.Intersect).Where(row => !row.IsEmpty))
            {
                for (int i = tile.IndexOf(row.Column, row.Row), end = i + row.Width; i < end; i++)
                {
                    any |= !float.IsNaN(_scores[i]);
                    if (!float.IsNaN(_scores[i]) && (_flags[i] & flag) == 0)
                    {
                        _flags[i] |= flag;
                        _own.Failed(counting).Add(_scores[i]);
                    }
                }
            }

            return any;
        }
    }
}

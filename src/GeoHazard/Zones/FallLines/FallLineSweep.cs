using GeoHazard.Grids;

namespace GeoHazard.Zones.FallLines;

/// <summary>One worker's drawing of result tiles.</summary>
internal interface ITilePainter
{
    /// <param name="tile">Cells of the result's grid.</param>
    /// <param name="lines">Every line that can touch the tile or its margin.</param>
    void Paint(CellWindow tile, List<FallLine> lines);
}

/// <summary>
/// Runs fall lines over a whole DEM and hands them to painters a tile at a time. Each block's lines are found once, by the
/// first tile that needs them, and dropped after the last, so memory follows the DEM's width and not its area.
/// </summary>
internal sealed class FallLineSweep
{
    private const int BlockCells = FallLineFinder.BlockCells;

    private readonly RasterSource _dem;
    private readonly ISlopeRule _rule;
    private readonly Dictionary<(int Column, int Row), Block> _blocks = [];
    private readonly int _reachCells;
    private int _lines, _cutLines;

    /// <param name="subdivision">Result cells along each side of a DEM cell. By default 2 where cells are 2.5 m or more, else 1.</param>
    public FallLineSweep(RasterSource dem, ISlopeRule rule, int? subdivision, int tileSize)
    {
        (_dem, _rule) = (dem, rule);
        GridGeometry grid = dem.Grid;
        var (top, bottom) = (grid.CellMetres(0), grid.CellMetres(grid.Height - 1));
        double shortestMetres = Math.Min(Math.Min(top.East, top.North), Math.Min(bottom.East, bottom.North));
        (CellMetres, Grid) = (ZoneGrid.LongerSideMetres(grid), ZoneGrid.Of(grid, subdivision));
        Subdivision = Grid.Width / grid.Width;
        _reachCells = (int)((Profile.LongestMetres + 50 + rule.FarthestReachMetres) / shortestMetres) + 16;
        foreach (CellWindow window in Tiling.Cover(grid.Bounds, BlockCells).Where(dem.MayHaveData))
        {
            _blocks[(window.Column / BlockCells, window.Row / BlockCells)] = new Block(window);
        }

        Tiles = [.. Tiling.Cover(Grid.Bounds, tileSize).Where(tile => BlocksNear(tile).Any())];
    }

    public int Subdivision { get; }

    /// <summary>The longer side of a DEM cell.</summary>
    public double CellMetres { get; }

    /// <summary>The result's grid.</summary>
    public GridGeometry Grid { get; }

    public int LineCount => _lines;

    /// <summary>The tiles of the result's grid that a line may touch.</summary>
    public IReadOnlyList<CellWindow> Tiles { get; }

    /// <param name="skip">Gets each of the tiles that no line does touch.</param>
    public void Run(string stage, RunSettings run, Warnings warnings, Func<ITilePainter> createPainter, Action<CellWindow>? skip = null)
    {
        foreach (Block block in Tiles.SelectMany(BlocksNear))
        {
            block.TilesLeft++;
        }

        TileRunner.ForEach(stage, Tiles, run, () => (Finder: new FallLineFinder(_dem, _rule), Painter: createPainter()), (worker, tile) =>
        {
            if (LinesNear(tile, worker.Finder, run.Cancellation) is { Count: > 0 } lines)
            {
                worker.Painter.Paint(tile, lines);
            }
            else
            {
                skip?.Invoke(tile);
            }
        });
        if (_cutLines > 0)
        {
            warnings.Add($"{_cutLines:N0} of {_lines:N0} fall lines end at the DEM's edge, at void cells or after {Profile.LongestMetres} m. "
                + "Those slopes may be higher, and reach farther, than shown. Give a DEM that extends well past the area of interest.");
        }
    }

    private List<FallLine> LinesNear(CellWindow tile, FallLineFinder finder, CancellationToken cancellation)
    {
        Block[] near = [.. BlocksNear(tile)];

        // Take the blocks that no other worker is busy with first, and only then wait for the rest.
        foreach (int waitMilliseconds in (int[])[0, Timeout.Infinite])
        {
            foreach (Block block in near.Where(block => block.Found is null))
            {
                cancellation.ThrowIfCancellationRequested();
                FindOnce(block, finder, waitMilliseconds);
            }
        }

        CellWindow cells = DemCellsOf(tile);
        List<FallLine> lines = [];
        foreach (Block block in near)
        {
            if (!block.Found!.Extent.Intersect(cells).IsEmpty)
            {
                lines.AddRange(block.Found.Lines.Where(found => !found.Extent.Intersect(cells).IsEmpty).Select(found => found.Line));
            }

            if (Interlocked.Decrement(ref block.TilesLeft) == 0)
            {
                block.Found = null;
            }
        }

        return lines;
    }

    private void FindOnce(Block block, FallLineFinder finder, int waitMilliseconds)
    {
        if (!block.Gate.TryEnter(waitMilliseconds))
        {
            return;
        }

        try
        {
            if (block.Found is null)
            {
                block.Found = finder.Find(block.Window, out int cutLines);
                Interlocked.Add(ref _lines, block.Found.Lines.Count);
                Interlocked.Add(ref _cutLines, cutLines);
            }
        }
        finally
        {
            block.Gate.Exit();
        }
    }

    private CellWindow DemCellsOf(CellWindow tile) =>
        new CellWindow(tile.Column / Subdivision, tile.Row / Subdivision, tile.Width / Subdivision + 2, tile.Height / Subdivision + 2).Grow(Canvas.Margin, Canvas.Margin);

    private IEnumerable<Block> BlocksNear(CellWindow tile)
    {
        CellWindow cells = DemCellsOf(tile).Grow(_reachCells, _reachCells).Intersect(_dem.Grid.Bounds);
        for (int row = cells.Row / BlockCells; row * BlockCells < cells.EndRow; row++)
        {
            for (int column = cells.Column / BlockCells; column * BlockCells < cells.EndColumn; column++)
            {
                if (_blocks.TryGetValue((column, row), out Block? block))
                {
                    yield return block;
                }
            }
        }
    }

    private sealed class Block(CellWindow window)
    {
        public int TilesLeft;
        public volatile FoundLines? Found;

        public CellWindow Window => window;

        public Lock Gate { get; } = new();
    }
}

using GeoHazard.Fills.Matching;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;

namespace GeoHazard.Fills.Measuring;

/// <summary>The cells of one fill with the old ground and the depth round them. One thread's worker, loaded with fill after fill.</summary>
internal sealed class FillBody(DemPair pair)
{
    private const int Margin = 3, MostCells = 1 << 22;
    private const byte Inside = 1, Outside = 2;

    private readonly Field _scratch = new(), _fineOld = new(), _fineNew = new(), _means = new();
    private byte[] _mask = [];

    public Field Old { get; } = new();

    /// <summary>New less old, unsmoothed.</summary>
    public Field Depth { get; } = new();

    /// <summary>The working grid, or a coarser one for a fill too large to hold.</summary>
    public GridGeometry Grid { get; private set; } = pair.Grid;

    public double CellMetres => Grid.CellWidth;

    /// <summary>The fill's cells on <see cref="Grid"/>.</summary>
    public Patch Cells { get; private set; } = null!;

    /// <summary>Returns the patch with its holes of fewer than <paramref name="leastCells"/> cells closed, since those are noise.</summary>
    public Patch Load(Patch patch, long leastCells)
    {
        int step = (int)Math.Ceiling(Math.Sqrt((double)patch.Bounds.CellCount / MostCells));
        CellWindow window = Regridding.BlocksOf(patch.Bounds, step).Grow(Margin, Margin);
        Grid = Regridding.Coarsened(pair.Grid, step);
        ReadSurfaces(window, step);
        if (_mask.Length < window.CellCount)
        {
            _mask = new byte[window.CellCount];
        }

        Span<byte> mask = _mask.AsSpan(0, (int)window.CellCount);
        mask.Fill(Outside);
        foreach (CellRun run in patch.Runs)
        {
            mask[window.IndexOf(run.Column / step, run.Row / step)..(window.IndexOf((run.EndColumn - 1) / step, run.Row / step) + 1)].Fill(Inside);
        }

        List<Patch> parts = PatchCollector.Find(window, mask);
        List<Patch> holes = parts.FindAll(part => part.Value == Outside && part.CellCount * step * step < leastCells && part.Bounds != window && !HasVoid(part));
        holes.ForEach(hole => hole.Paint(window, _mask, Inside));
        Cells = (holes.Count == 0 ? parts : PatchCollector.Find(window, mask)).Find(part => part.Value == Inside)!;
        return step == 1 ? Cells : patch;
    }

    public bool Contains(int column, int row) => Old.Window.Contains(column, row) && _mask[Old.Window.IndexOf(column, row)] == Inside;

    public float GroundAt(int column, int row) => Old[column, row] + Depth[column, row];

    public void ForEachCell(Action<int, int> visit)
    {
        foreach (CellRun run in Cells.Runs)
        {
            for (int column = run.Column; column < run.EndColumn; column++)
            {
                visit(column, run.Row);
            }
        }
    }

    /// <summary>The rise of the old ground per metre east and south, from one side where the other is void.</summary>
    public (double East, double South) OldGradientAt(int column, int row)
    {
        static double Rise(float before, float centre, float after) =>
            !float.IsNaN(after - before) ? (after - before) / 2 : !float.IsNaN(after) ? after - centre : !float.IsNaN(before) ? centre - before : 0;

        float centre = Old[column, row];
        return (Rise(Old[column - 1, row], centre, Old[column + 1, row]) / CellMetres, Rise(Old[column, row - 1], centre, Old[column, row + 1]) / CellMetres);
    }

    private bool HasVoid(Patch part)
    {
        foreach (CellRun run in part.Runs)
        {
            if (Depth.Cells.Slice(Depth.Window.IndexOf(run.Column, run.Row), run.Length).Contains(float.NaN))
            {
                return true;
            }
        }

        return false;
    }

    private void ReadSurfaces(CellWindow window, int step)
    {
        if (step == 1)
        {
            Filters.ShareVoids(Old.Read(pair.Old, window), Depth.Read(pair.New, window));
        }
        else
        {
            Old.Cover(window);
            Depth.Cover(window);
            foreach (CellWindow part in Tiling.Cover(window, Math.Max(1, Tiling.DefaultTileSize / step)))
            {
                CellWindow fine = Regridding.CellsOf(part, step);
                Filters.ShareVoids(_fineOld.Read(pair.Old, fine), _fineNew.Read(pair.New, fine));
                CopyMeans(_fineOld, step, Old);
                CopyMeans(_fineNew, step, Depth);
            }
        }

        Filters.Subtract(Depth, Old, Depth);
    }

    private void CopyMeans(Field fine, int step, Field target)
    {
        CellWindow part = Filters.BlockMeans(fine, step, _scratch, _means).Window;
        for (int row = 0; row < part.Height; row++)
        {
            _means.Cells.Slice(row * part.Width, part.Width).CopyTo(target.Cells[target.Window.IndexOf(part.Column, part.Row + row)..]);
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using GeoHazard.Grids;

namespace GeoHazard.Zones.FallLines;

/// <summary>What to do at each cell that a shape covers. A struct, so that the call is inlined.</summary>
internal interface IBrush
{
    /// <param name="metres">In a fan, the distance from its start. On a face, the drop from the crest.</param>
    void Touch(int index, float metres);
}

/// <summary>A tile of the result's grid with a margin, and the cells of it that a line's shapes cover.</summary>
internal readonly struct Canvas(CellWindow tile, int subdivision)
{
    /// <summary>Room for the masks to be closed and grown without a seam.</summary>
    public const int Margin = 6;

    public CellWindow Window { get; } = tile.Grow(Margin, Margin);

    public int CellCount => (int)Window.CellCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cover<TBrush>(FallLine line, Fan fan, TBrush brush)
        where TBrush : struct, IBrush
    {
        if (fan.Reach <= 0)
        {
            return;
        }

        var (cells, first, step) = CellsIn(line, fan.Box());
        Vector2 perColumn = step.X * new Vector2(fan.Direction.X, fan.Across.X);
        for (int row = 0; row < cells.Height; row++)
        {
            Vector2 offset = first + new Vector2(0, row * step.Y) - fan.Origin;
            var start = new Vector2(Vector2.Dot(offset, fan.Direction), Vector2.Dot(offset, fan.Across));
            for (int column = 0, index = Window.IndexOf(cells.Column, cells.Row + row); column < cells.Width; column++, index++)
            {
                if (fan.DistanceWithin(start.X + column * perColumn.X, start.Y + column * perColumn.Y) is >= 0 and float distance)
                {
                    brush.Touch(index, distance);
                }
            }
        }
    }

    /// <summary>The strip from toe to crest. Its segments overlap at each joint, and it is cut square at both ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CoverFace<TBrush>(FallLine line, TBrush brush)
        where TBrush : struct, IBrush
    {
        Vector3[] path = line.Path;
        float halfWidth = line.HalfWidth, crestHeight = path[0].Z + line.HeightMetres;
        for (int i = 1; i < path.Length; i++)
        {
            var (from, to) = (path[i - 1].AsVector2(), path[i].AsVector2());
            float length = Vector2.Distance(from, to), least = i == 1 ? 0 : -halfWidth / 2, most = i == path.Length - 1 ? length : length + halfWidth / 2;
            float drop = crestHeight - path[i - 1].Z, risePerMetre = (path[i].Z - path[i - 1].Z) / length;
            Vector2 direction = (to - from) / length, margin = new(1.2f * halfWidth);
            var (cells, first, step) = CellsIn(line, (Vector2.Min(from, to) - margin, Vector2.Max(from, to) + margin));
            for (int row = 0; row < cells.Height; row++)
            {
                float south = first.Y + row * step.Y - from.Y;
                for (int column = 0, index = Window.IndexOf(cells.Column, cells.Row + row); column < cells.Width; column++, index++)
                {
                    float east = first.X + column * step.X - from.X, along = east * direction.X + south * direction.Y;
                    if (MathF.Abs(south * direction.X - east * direction.Y) <= halfWidth && along >= least && along <= most)
                    {
                        brush.Touch(index, drop - along * risePerMetre);
                    }
                }
            }
        }
    }

    /// <summary>The window's cells whose centres lie in a box, the place of the first, and the step between them.</summary>
    private (CellWindow Cells, Vector2 First, Vector2 Step) CellsIn(FallLine line, (Vector2 Least, Vector2 Most) box)
    {
        Vector2 step = line.CellMetres / subdivision, middle = new((subdivision - 1) / 2f);
        Vector2 least = box.Least / step + middle, most = box.Most / step + middle;
        int column = (int)MathF.Ceiling(least.X), row = (int)MathF.Ceiling(least.Y);
        var (originColumn, originRow) = (line.Column * subdivision, line.Row * subdivision);
        CellWindow cells = new CellWindow(column, row, (int)MathF.Floor(most.X) - column + 1, (int)MathF.Floor(most.Y) - row + 1)
            .Shift(originColumn, originRow).Intersect(Window);
        return (cells, (new Vector2(cells.Column - originColumn, cells.Row - originRow) - middle) * step, step);
    }
}

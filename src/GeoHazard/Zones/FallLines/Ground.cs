using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Zones.FallLines;

/// <summary>
/// One worker's view of a DEM as a smooth surface, read a block at a time wherever a line leads.
/// Places are metres east and south of the centre of an origin cell.
/// </summary>
internal sealed class Ground(RasterSource dem)
{
    private const int Shift = 6, Size = 1 << Shift;

    // A block repeats its neighbours' first row and column, so that interpolation never needs two blocks.
    private const int Stride = Size + 1, ReadStride = Stride + 2;

    private readonly Dictionary<long, Vector4[]> _blocks = [];
    private readonly Stack<Vector4[]> _spare = [];
    private readonly float[] _heights = new float[ReadStride * ReadStride];
    private long _lastKey = long.MinValue;
    private Vector4[] _lastBlock = [];
    private Vector2 _cellsPerMetre;

    public int Column { get; private set; }

    public int Row { get; private set; } = -1;

    /// <summary>A cell's size at the origin.</summary>
    public Vector2 CellMetres { get; private set; }

    public void MoveOrigin(int column, int row)
    {
        if (row != Row)
        {
            CellMetres = CellMetresAt(row);
            _cellsPerMetre = Vector2.One / CellMetres;
        }

        (Column, Row) = (column, row);
    }

    /// <summary>Lets go of the blocks read so far.</summary>
    public void Forget()
    {
        foreach (Vector4[] block in _blocks.Values)
        {
            _spare.Push(block);
        }

        _blocks.Clear();
        _lastKey = long.MinValue;
    }

    /// <summary>X and Y are the rise per metre eastward and southward, Z is the height, and W the square of the steepest one-sided gradient.</summary>
    public Vector4 Cell(int column, int row) => BlockOf(column, row)[IndexOf(column, row)];

    /// <summary>As <see cref="Cell"/>, bilinear between centres. Z is NaN where the nearest cell is void.</summary>
    public Vector4 At(Vector2 place)
    {
        Vector2 cells = place * _cellsPerMetre;
        var whole = new Vector2(MathF.Floor(cells.X), MathF.Floor(cells.Y));
        Vector2 part = cells - whole;
        int column = Column + (int)whole.X, row = Row + (int)whole.Y, index = IndexOf(column, row);
        Vector4[] block = BlockOf(column, row);
        Vector4 upper = block[index] + part.X * (block[index + 1] - block[index]);
        Vector4 lower = block[index + Stride] + part.X * (block[index + Stride + 1] - block[index + Stride]);
        Vector4 sample = upper + part.Y * (lower - upper);
        return float.IsNaN(sample.Z) ? BesideVoid(block, index, part) : sample;
    }

    public (int Column, int Row) NearestCell(Vector2 place)
    {
        Vector2 cells = place * _cellsPerMetre;
        return (Column + (int)MathF.Floor(cells.X + 0.5f), Row + (int)MathF.Floor(cells.Y + 0.5f));
    }

    private static int IndexOf(int column, int row) => (row & (Size - 1)) * Stride + (column & (Size - 1));

    /// <summary>The central difference and the larger one-sided one. Beside a void cell, the one difference that there is.</summary>
    private static (float Central, float Steepest) Differences(float before, float here, float after)
    {
        var (back, on) = (here - before, after - here);
        if (float.IsNaN(back + on))
        {
            back = on = !float.IsNaN(back) ? back : !float.IsNaN(on) ? on : 0;
        }

        return ((back + on) / 2, float.MaxNative(MathF.Abs(back), MathF.Abs(on)));
    }

    /// <summary>The nearest cell stands in for each void one, so that no height is made up that the DEM does not have.</summary>
    private static Vector4 BesideVoid(Vector4[] block, int index, Vector2 part)
    {
        Vector4 nearest = block[index + (part.X < 0.5f ? 0 : 1) + (part.Y < 0.5f ? 0 : Stride)];
        Vector4 Known(int offset) => float.IsNaN(block[index + offset].Z) ? nearest : block[index + offset];
        return Vector4.Lerp(Vector4.Lerp(Known(0), Known(1), part.X), Vector4.Lerp(Known(Stride), Known(Stride + 1), part.X), part.Y);
    }

    private Vector2 CellMetresAt(int row)
    {
        var (east, north) = dem.Grid.CellMetres(Math.Clamp(row, 0, dem.Grid.Height - 1));
        return new Vector2((float)east, (float)north);
    }

    private Vector4[] BlockOf(int column, int row)
    {
        // The multiplier keeps the keys' hashes apart.
        long key = (row >> Shift) * 0x7FFF_FFC3L + (column >> Shift);
        if (key != _lastKey)
        {
            _lastBlock = _blocks.TryGetValue(key, out Vector4[]? block) ? block : _blocks[key] = Load(column & -Size, row & -Size);
            _lastKey = key;
        }

        return _lastBlock;
    }

    private Vector4[] Load(int firstColumn, int firstRow)
    {
        Vector4[] block = _spare.Count > 0 ? _spare.Pop() : new Vector4[Stride * Stride];
        float[] heights = _heights;
        dem.Read(new CellWindow(firstColumn - 1, firstRow - 1, ReadStride, ReadStride), heights);
        Vector2 perMetre = Vector2.One / CellMetresAt(firstRow + Size / 2);
        for (int row = 0; row < Stride; row++)
        {
            for (int column = 0, at = (row + 1) * ReadStride + 1; column < Stride; column++, at++)
            {
                var east = Differences(heights[at - 1], heights[at], heights[at + 1]);
                var south = Differences(heights[at - ReadStride], heights[at], heights[at + ReadStride]);
                float steepest = (new Vector2(east.Steepest, south.Steepest) * perMetre).LengthSquared();
                block[row * Stride + column] = new Vector4(east.Central * perMetre.X, south.Central * perMetre.Y, heights[at], steepest);
            }
        }

        return block;
    }
}

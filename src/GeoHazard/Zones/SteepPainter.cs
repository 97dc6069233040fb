using System.Runtime.CompilerServices;
using GeoHazard.Grids;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Zones;

/// <summary>Draws fall lines as forces, and the forces as zones.</summary>
internal sealed class SteepPainter : ITilePainter
{
    private readonly SteepZoning _zoning;
    private readonly SteepFormulas _formulas;
    private readonly Action<SteepTile>? _take;
    private readonly float[] _height, _angle, _moving, _deposit;
    private readonly byte[] _warning, _special, _scratch, _mask;
    private readonly SteepTile _buffers;

    public SteepPainter(SteepZoning zoning, Action<SteepTile>? take, int tileSize)
    {
        (_zoning, _formulas, _take) = (zoning, zoning.Formulas, take);
        int cells = new Canvas(new CellWindow(0, 0, tileSize, tileSize), 1).CellCount;
        float[] Layer() => new float[cells];
        (_height, _angle, _moving, _deposit) = (Layer(), Layer(), Layer(), Layer());
        (_warning, _special, _scratch, _mask) = (new byte[cells], new byte[cells], new byte[cells], new byte[cells]);
        _buffers = new SteepTile(default, Layer(), Layer(), Layer(), Layer(), Layer());
    }

    public void Paint(CellWindow tile, List<FallLine> lines)
    {
        var canvas = new Canvas(tile, _zoning.Subdivision);
        Array.ForEach([_height, _angle, _moving, _deposit], Array.Clear);
        foreach (FallLine line in lines)
        {
            double degrees = Math.Clamp(line.SlopeDegrees, ZoneLimits.SteepDegrees, 89.9);
            var slope = new Slope(this, line.HeightMetres, (float)degrees, _formulas.ForceAtToe(degrees), Degrees.Tan(90 - degrees));
            double atToe = slope.ToeForce.Under(line.HeightMetres);
            canvas.Cover(line, line.Above, slope);
            canvas.CoverFace(line, new Face(slope));
            canvas.Cover(line, line.Below, new Runout(slope, slope.Failed(line.HeightMetres), atToe, _formulas.MovingReach(atToe, 0)));
        }

        DrawMasks(canvas);
        SteepTile result = Crop(canvas, tile);
        Collect(_zoning.Warning, result, canvas, new Within(_warning, _height, -1));
        Collect(_zoning.Special, result, canvas, new Within(_special, _height, -1));
        Collect(_zoning.DeepDeposit, result, canvas, new Within(_special, _deposit, ZoneLimits.SubdividingDepositMetres));
        if (_formulas.Constants.MovingHeightMetres <= ZoneLimits.SubdividingFlowMetres)
        {
            Collect(_zoning.StrongMoving, result, canvas, new Within(_special, _moving, ZoneLimits.SubdividingMovingForce));
        }

        _take?.Invoke(result);
    }

    private static void Raise(ref float cell, double value) => cell = float.MaxNative(cell, (float)value);

    /// <summary>Rounding up keeps a design value safe, and lets the rasters compress.</summary>
    private static float RoundedUp(double value, int perUnit) => (float)(Math.Ceiling(value * perUnit - 1e-3) / perUnit + 0.0);

    private void DrawMasks(Canvas canvas)
    {
        int cells = canvas.CellCount, width = canvas.Window.Width;
        for (int index = 0; index < cells; index++)
        {
            _warning[index] = _height[index] > 0 ? (byte)1 : (byte)0;
            _special[index] = _moving[index] > _formulas.MovingCapacity || _deposit[index] > _formulas.CriticalDepositMetres ? (byte)1 : (byte)0;
        }

        // Outlines are smoothed one by one, so a cell of warning zone all round keeps each special zone inside it, at the grid's edge too.
        CellWindow inner = _zoning.Grid.Bounds.Grow(-1, -1);
        if (inner.Intersect(canvas.Window) != canvas.Window)
        {
            for (int index = 0; index < cells; index++)
            {
                _special[index] &= inner.Contains(canvas.Window.Column + index % width, canvas.Window.Row + index / width) ? (byte)1 : (byte)0;
            }
        }

        _special.CopyTo(_mask, 0);
        Masks.Grow(_mask.AsSpan(0, cells), width, _scratch);
        for (int index = 0; index < cells; index++)
        {
            _warning[index] |= _mask[index];
        }

        Masks.Close(_warning.AsSpan(0, cells), width, ZoneGrid.LongerSideMetres(_zoning.Grid) < 2 ? 1 : 2, _scratch);
    }

    private SteepTile Crop(Canvas canvas, CellWindow tile)
    {
        SteepTile result = _buffers with { Window = tile };
        Array.ForEach(result.Layers, layer => layer.AsSpan(0, (int)tile.CellCount).Fill(float.NaN));
        for (int row = tile.Row, to = 0; row < tile.EndRow; row++)
        {
            for (int from = canvas.Window.IndexOf(tile.Column, row), end = from + tile.Width; from < end; from++, to++)
            {
                if (_warning[from] != 0)
                {
                    (result.SlopeHeight[to], result.SlopeAngle[to]) = _height[from] > 0 ? (_height[from], _angle[from]) : (float.NaN, float.NaN);
                    result.MovingForce[to] = RoundedUp(_moving[from], 10);
                    result.DepositHeight[to] = RoundedUp(_deposit[from], 100);
                    result.DepositForce[to] = RoundedUp(_formulas.DepositForcePerMetre * _deposit[from], 10);
                }
            }
        }

        return result;
    }

    private void Collect(AreaCollector areas, SteepTile result, Canvas canvas, Within part)
    {
        CellWindow tile = result.Window;
        for (int row = tile.Row, to = 0; row < tile.EndRow; row++)
        {
            for (int from = canvas.Window.IndexOf(tile.Column, row), end = from + tile.Width; from < end; from++, to++)
            {
                _mask[to] = part.Mask[from] != 0 && part.Values[from] > part.Over ? (byte)1 : (byte)0;
            }
        }

        areas.Add(tile, _mask, result.Layers);
    }

    /// <summary>The cells of a mask at which a layer exceeds a value.</summary>
    private readonly record struct Within(byte[] Mask, float[] Values, double Over);

    /// <summary>Marks a cell as in the slope's warning zone.</summary>
    private readonly record struct Slope(SteepPainter Painter, float HeightMetres, float SlopeDegrees, ToeForce ToeForce, double RunPerRise) : IBrush
    {
        public FailedSlope Failed(double heightMetres) => new(heightMetres, RunPerRise, FailureSize.ForHeight(heightMetres));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Touch(int index, float metres)
        {
            Raise(ref Painter._height[index], HeightMetres);
            Raise(ref Painter._angle[index], SlopeDegrees);
        }
    }

    /// <summary>Our choice: a place on the face is the toe of the slope above it, which has forces once it is 5 m high.</summary>
    private readonly record struct Face(Slope Slope) : IBrush
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Touch(int index, float metres)
        {
            Slope.Touch(index, metres);
            if (metres >= ZoneLimits.SteepHeightMetres)
            {
                float drop = float.MinNative(metres, Slope.HeightMetres);
                Raise(ref Slope.Painter._moving[index], Slope.ToeForce.Under(drop));
                Raise(ref Slope.Painter._deposit[index], Slope.Painter._formulas.DepositMetres(Slope.Failed(drop), 0));
            }
        }
    }

    private readonly record struct Runout(Slope Slope, FailedSlope Failure, double ForceAtToe, double StopMetres) : IBrush
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Touch(int index, float metres)
        {
            SteepPainter painter = Slope.Painter;
            Slope.Touch(index, metres);
            Raise(ref painter._deposit[index], painter._formulas.DepositMetres(Failure, metres));
            if (metres < StopMetres)
            {
                Raise(ref painter._moving[index], painter._formulas.MovingForce(ForceAtToe, metres));
            }
        }
    }
}

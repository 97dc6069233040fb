using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoHazard.Grids;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Risk;

/// <summary>One thread's buffers, and the layers of the tile that it computed last, row by row without gaps.</summary>
internal sealed class RiskTile(RasterSource dem, ShakingField shaking, Stencil stencil, RiskLayer layers, int tileSize, VectorWidth width)
{
    /// <summary>Reading this many tiles side by side saves most of the system calls on a file that is stored in rows.</summary>
    public const int MostTilesRead = 4;

    private readonly ShakingSampler _sampler = shaking.On(dem.Grid);
    private readonly float[] _heights = Buffer<float>((MostTilesRead * tileSize + 2 * stencil.Columns) * (tileSize + 2 * stencil.Rows));
    private readonly float[] _pga = Buffer<float>(tileSize * tileSize);
    private readonly float[] _source = Buffer<float>(layers.HasFlag(RiskLayer.Source) ? tileSize * tileSize : 0);
    private readonly float[] _score = Buffer<float>(tileSize * tileSize);
    private readonly byte[] _class = Buffer<byte>(tileSize * tileSize);

    // A layer that nobody wants is written over one row, which stays in the nearest cache and spares the kernel a branch.
    private readonly float[] _slope = Buffer<float>(layers.HasFlag(RiskLayer.Slope) ? tileSize * tileSize : tileSize);
    private readonly float[] _curvature = Buffer<float>(layers.HasFlag(RiskLayer.Curvature) ? tileSize * tileSize : tileSize);

    private byte[]? _shades;
    private CellWindow _held;
    private CellWindow _tile;

    /// <summary>Of all the tiles so far.</summary>
    public RiskTally Tally { get; } = new();

    public ReadOnlySpan<byte> Classes => _class;

    public ReadOnlySpan<float> Cells(RiskLayer layer) => layer switch
    {
        RiskLayer.Slope => _slope,
        RiskLayer.Curvature => _curvature,
        RiskLayer.Pga => _pga,
        RiskLayer.Source => _source,
        _ => _score,
    };

    /// <summary>Reads the heights of some tiles that lie side by side, with their halo.</summary>
    public void Read(CellWindow tiles) => dem.Read(_held = tiles.Grow(stencil.Columns, stencil.Rows), _heights);

    /// <summary>Computes one of the tiles read. False if it is all sea, and then no layer is computed.</summary>
    public bool Compute(CellWindow tile)
    {
        _tile = tile;
        if (IsSea(tile))
        {
            return false;
        }

        _sampler.Fill(tile, _pga, _source);
        for (int row = 0; row < tile.Height; row++)
        {
            ComputeRow(row);
        }

        Tally.AddPga(_pga.AsSpan(0, (int)tile.CellCount));
        return true;
    }

    public ReadOnlySpan<byte> Shade()
    {
        Hillshade.Compute(dem.Grid, _held, _heights, _tile, _shades ??= Buffer<byte>(_class.Length), _tile.Width);
        return _shades;
    }

    private static T[] Buffer<T>(int length) => GC.AllocateUninitializedArray<T>(length, pinned: true);

    private static unsafe T* At<T>(T[] pinned, int index)
        where T : unmanaged => (T*)Unsafe.AsPointer(ref pinned[index]);

    private bool IsSea(CellWindow tile)
    {
        for (int row = tile.Row; row < tile.EndRow; row++)
        {
            if (MemoryMarshal.Cast<float, int>(_heights.AsSpan(_held.IndexOf(tile.Column, row), tile.Width)).ContainsAnyExcept(BitConverter.SingleToInt32Bits(float.NaN)))
            {
                return false;
            }
        }

        return true;
    }

    private unsafe void ComputeRow(int row)
    {
        var (east, north) = dem.Grid.CellMetres(_tile.Row + row);
        int first = row * _tile.Width;
        var kernel = new RiskRow
        {
            Heights = At(_heights, _held.IndexOf(_tile.Column, _tile.Row + row)),
            Across = stencil.Columns,
            Down = stencil.Rows * _held.Width,
            EastMetres = (float)(east * stencil.Columns),
            NorthMetres = (float)(north * stencil.Rows),
            PgaGal = At(_pga, first),
            SlopeDegrees = At(_slope, layers.HasFlag(RiskLayer.Slope) ? first : 0),
            Curvature = At(_curvature, layers.HasFlag(RiskLayer.Curvature) ? first : 0),
            Score = At(_score, first),
            Class = At(_class, first),
        };
        LaneDriver.Run(ref kernel, _tile.Width, width);
        if (Tally.AddClasses(_class.AsSpan(first, _tile.Width), east * north) < _tile.Width)
        {
            VoidUnscored(first, new ReadOnlySpan<float>(kernel.SlopeDegrees, _tile.Width));
        }
    }

    /// <summary>Gives the shaking layers the voids of the score, and counts the cells that only the shaking left void.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VoidUnscored(int first, ReadOnlySpan<float> slopes)
    {
        ReadOnlySpan<byte> classes = _class.AsSpan(first, slopes.Length);
        for (int start = classes.IndexOf((byte)0), end; start >= 0; start = classes[end..].IndexOf((byte)0) is int next and >= 0 ? end + next : -1)
        {
            end = classes[start..].IndexOfAnyExcept((byte)0) is int length and >= 0 ? start + length : classes.Length;
            _pga.AsSpan((first + start)..(first + end)).Fill(float.NaN);
            if (_source.Length > 0)
            {
                _source.AsSpan((first + start)..(first + end)).Fill(float.NaN);
            }

            foreach (float slope in shaking.HasGaps ? slopes[start..end] : [])
            {
                Tally.CellsWithoutShaking += float.IsNaN(slope) ? 0 : 1;
            }
        }
    }
}

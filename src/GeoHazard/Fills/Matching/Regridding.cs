using System.Buffers;
using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>Views of a DEM on a metric grid with square cells. No view owns its source.</summary>
internal static class Regridding
{
    /// <summary>The DEM on <paramref name="grid"/>, with the errors of <paramref name="offset"/> taken out in the same single interpolation.</summary>
    public static RasterSource View(RasterSource dem, GridGeometry grid, Offset offset = default)
    {
        GridGeometry displaced = grid with { West = grid.West + offset.EastMetres, North = grid.North + offset.NorthMetres };

        // Interpolating a much finer DEM would pick single cells out of it, with all their noise.
        int merged = (int)(grid.CellWidth / WorkingGrid.CellMetresOf(dem.Grid) + 1e-6);
        RasterSource source = merged > 1 ? new Averaged(dem, merged) : dem;
        GridGeometry own = source.Grid;
        if (!own.Crs.HasSameCoordinates(grid.Crs) || Math.Abs(own.CellWidth / grid.CellWidth - 1) + Math.Abs(own.CellHeight / grid.CellHeight - 1) > 1e-9)
        {
            return new Shifted(new WarpedRaster(source, displaced, Resampling.Bilinear), grid, 0, 0, offset.UpMetres);
        }

        return new Shifted(source, grid, (displaced.West - own.West) / own.CellWidth, (own.North - displaced.North) / own.CellHeight, offset.UpMetres);
    }

    /// <summary>Blocks of cells as single cells, from the north-west corner.</summary>
    public static GridGeometry Coarsened(GridGeometry grid, int side) => grid with
    {
        Width = (grid.Width + side - 1) / side,
        Height = (grid.Height + side - 1) / side,
        CellWidth = grid.CellWidth * side,
        CellHeight = grid.CellHeight * side,
    };

    /// <summary>The blocks that hold the cells of a window within the grid.</summary>
    public static CellWindow BlocksOf(CellWindow cells, int side)
    {
        var (column, row) = (cells.Column / side, cells.Row / side);
        return new CellWindow(column, row, (cells.EndColumn - 1) / side + 1 - column, (cells.EndRow - 1) / side + 1 - row);
    }

    /// <summary>The cells that a window of blocks is made of.</summary>
    public static CellWindow CellsOf(CellWindow blocks, int side) => new(blocks.Column * side, blocks.Row * side, blocks.Width * side, blocks.Height * side);

    /// <summary>Bilinear with the same weights for every cell, and lowered by a constant.</summary>
    private sealed class Shifted(RasterSource source, GridGeometry grid, double columns, double rows, double lowerMetres) : RasterSource(grid)
    {
        private const double Snap = 1e-5;

        private readonly int _columns = (int)Math.Floor(columns + Snap), _rows = (int)Math.Floor(rows + Snap);
        private readonly float _across = (float)(columns - Math.Floor(columns + Snap)), _down = (float)(rows - Math.Floor(rows + Snap));

        internal override bool DecodesWholeRows => source.DecodesWholeRows;

        internal override bool MayHaveData(CellWindow window) => base.MayHaveData(window) && source.MayHaveData(Under(window));

        internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
        {
            CellWindow under = Under(window);
            float[] buffer = ArrayPool<float>.Shared.Rent((int)under.CellCount + Vector<float>.Count);
            source.Read(under, buffer);
            var (east, south) = (under.Width - window.Width, (under.Height - window.Height) * under.Width);
            var lower = new Vector<float>((float)lowerMetres);
            for (int i = 0; i < under.CellCount - south - east; i += Vector<float>.Count)
            {
                Vector<float> upper = Between(new(buffer, i), new(buffer, i + east), _across);
                Vector<float> below = Between(new(buffer, i + south), new(buffer, i + south + east), _across);
                (Between(upper, below, _down) - lower).CopyTo(buffer, i);
            }

            for (int row = 0; row < window.Height; row++)
            {
                buffer.AsSpan(row * under.Width, window.Width).CopyTo(cells[(row * stride)..]);
            }

            ArrayPool<float>.Shared.Return(buffer);
        }

        private static Vector<float> Between(Vector<float> from, Vector<float> to, float share) => from + share * (to - from);

        private CellWindow Under(CellWindow window) =>
            new(window.Column + _columns, window.Row + _rows, window.Width + (_across > Snap ? 1 : 0), window.Height + (_down > Snap ? 1 : 0));
    }

    /// <summary>Block means. A block with a void in it is void, since the mean of the rest would be off on a slope.</summary>
    private sealed class Averaged(RasterSource source, int side) : RasterSource(Coarsened(source.Grid, side))
    {
        private const int MostCellsAtOnce = 1 << 20;

        internal override bool DecodesWholeRows => source.DecodesWholeRows;

        internal override bool MayHaveData(CellWindow window) => source.MayHaveData(CellsOf(window, side));

        internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
        {
            int rowsAtOnce = Math.Clamp(MostCellsAtOnce / (window.Width * side * side), 1, window.Height);
            float[] buffer = ArrayPool<float>.Shared.Rent(rowsAtOnce * window.Width * side * side);
            for (int first = 0; first < window.Height; first += rowsAtOnce)
            {
                int rows = Math.Min(rowsAtOnce, window.Height - first);
                source.Read(CellsOf(window with { Row = window.Row + first, Height = rows }, side), buffer);
                for (int row = 0; row < rows; row++)
                {
                    AverageRow(buffer.AsSpan(row * window.Width * side * side), cells.Slice((first + row) * stride, window.Width));
                }
            }

            ArrayPool<float>.Shared.Return(buffer);
        }

        private void AverageRow(ReadOnlySpan<float> fine, Span<float> means)
        {
            for (int block = 0; block < means.Length; block++)
            {
                double sum = 0;
                for (int line = 0; line < side; line++)
                {
                    foreach (float cell in fine.Slice((line * means.Length + block) * side, side))
                    {
                        sum += cell;
                    }
                }

                means[block] = (float)(sum / (side * side));
            }
        }
    }
}

using System.Buffers;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Mosaics;

/// <summary>A raster and where it lies on a mosaic's grid. Pieces of one <paramref name="Survey"/> meet without a step.</summary>
internal sealed record Piece(RasterSource Cells, CellWindow Place, string Survey)
{
    public bool MayHaveData(CellWindow window) => window.Intersect(Place) is { IsEmpty: false } shared && Cells.MayHaveData(shared.Shift(-Place.Column, -Place.Row));

    /// <summary>Writes its part of <paramref name="wanted"/> into a buffer that starts at the corner of <paramref name="buffer"/>.</summary>
    public void CopyTo(CellWindow wanted, CellWindow buffer, Span<float> cells, int stride)
    {
        if (wanted.Intersect(Place) is { IsEmpty: false } shared)
        {
            Cells.ReadInside(shared.Shift(-Place.Column, -Place.Row), cells[((shared.Row - buffer.Row) * stride + shared.Column - buffer.Column)..], stride);
        }
    }
}

/// <summary>Rasters on one grid, read as one. Where they overlap the first wins, and the others fill its voids. It does not own them.</summary>
internal sealed class Mosaic(GridGeometry grid, IReadOnlyList<Piece> pieces, SeamLog seams) : RasterSource(grid)
{
    private readonly PieceIndex _index = new(pieces);

    internal override bool DecodesWholeRows { get; } = pieces.Any(piece => piece.Cells.DecodesWholeRows && piece.Place.Width > Tiling.StripeCells);

    internal override bool MayHaveData(CellWindow window) => _index.Under(window.Intersect(Grid.Bounds)).Count > 0;

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        List<Piece> near = _index.Under(window.Grow(SeamLog.Reach, SeamLog.Reach));
        if (HasSeams(near))
        {
            ReadLayered(near, window, cells, stride);
            return;
        }

        if (near.Sum(piece => piece.Place.Intersect(window).CellCount) < window.CellCount)
        {
            for (int row = 0; row < window.Height; row++)
            {
                cells.Slice(row * stride, window.Width).Fill(float.NaN);
            }
        }

        foreach (Piece piece in near)
        {
            piece.CopyTo(window, window, cells, stride);
        }
    }

    private static bool HasSeams(List<Piece> near)
    {
        for (int one = 0; one < near.Count; one++)
        {
            for (int other = 0; other < one; other++)
            {
                if (near[one].Survey != near[other].Survey || !near[one].Place.Intersect(near[other].Place).IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The box round the void cells of <paramref name="area"/>; empty if it has none.</summary>
    private static CellWindow VoidsIn(CellWindow area, CellWindow held, ReadOnlySpan<float> cells)
    {
        CellWindow voids = default;
        for (int row = area.Row; row < area.EndRow; row++)
        {
            ReadOnlySpan<float> line = cells.Slice(held.IndexOf(area.Column, row), area.Width);
            if (line.IndexOf(float.NaN) is int first and >= 0)
            {
                var run = new CellWindow(area.Column + first, row, line.LastIndexOf(float.NaN) - first + 1, 1);
                voids = voids.IsEmpty ? run : voids.Union(run);
            }
        }

        return voids;
    }

    private static void FillVoids(CellWindow area, CellWindow held, Span<float> cells, ReadOnlySpan<float> filler)
    {
        for (int row = area.Row; row < area.EndRow; row++)
        {
            for (int index = held.IndexOf(area.Column, row), end = index + area.Width; index < end; index++)
            {
                cells[index] = float.IsNaN(cells[index]) ? filler[index] : cells[index];
            }
        }
    }

    /// <summary>Reads with a margin, so that the steps found do not depend on the window. A piece that fills nothing is never decoded.</summary>
    private void ReadLayered(List<Piece> near, CellWindow window, Span<float> cells, int stride)
    {
        CellWindow held = window.Grow(SeamLog.Reach, SeamLog.Reach);
        int count = checked((int)held.CellCount);
        float[] upper = ArrayPool<float>.Shared.Rent(count);
        float[] lower = ArrayPool<float>.Shared.Rent(count);
        upper.AsSpan(0, count).Fill(float.NaN);
        near[0].CopyTo(held, held, upper, held.Width);
        foreach (Piece piece in near.Skip(1))
        {
            if (piece.Place.Intersect(held) is { IsEmpty: false } area && VoidsIn(area, held, upper) is { IsEmpty: false } voids)
            {
                lower.AsSpan(0, count).Fill(float.NaN);
                piece.CopyTo(voids.Grow(SeamLog.Reach, SeamLog.Reach).Intersect(held), held, lower, held.Width);
                seams.Measure(Grid, voids.Intersect(window), held, upper, lower, surveysDiffer: piece.Survey != near[0].Survey);
                FillVoids(voids, held, upper, lower);
            }
        }

        for (int row = 0; row < window.Height; row++)
        {
            upper.AsSpan(held.IndexOf(window.Column, window.Row + row), window.Width).CopyTo(cells[(row * stride)..]);
        }

        ArrayPool<float>.Shared.Return(upper);
        ArrayPool<float>.Shared.Return(lower);
    }
}

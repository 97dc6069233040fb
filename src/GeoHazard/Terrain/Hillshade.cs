using System.Numerics;
using System.Runtime.CompilerServices;
using GeoHazard.Grids;

namespace GeoHazard.Terrain;

/// <summary>
/// Shaded relief from Horn's gradient, lit from the north-west at 45°: 1 is shadow, 181 level ground, 255 full light and 0 void.
/// A void neighbour counts as level with the cell, so the picture has no holes that the DEM lacks.
/// </summary>
internal static class Hillshade
{
    public const byte Void = 0;
    public const byte Level = 181;

    /// <param name="heights">The cells of <paramref name="heightWindow"/>, which reaches at least one cell past <paramref name="tile"/> on every side.</param>
    /// <param name="shades">Gets the tile's rows, <paramref name="stride"/> apart.</param>
    public static void Compute(GridGeometry grid, CellWindow heightWindow, ReadOnlySpan<float> heights, CellWindow tile, Span<byte> shades, int stride)
    {
        int block = Vector<byte>.Count;
        Span<float> paddedHeights = stackalloc float[3 * (block + 2)];
        Span<byte> paddedShades = stackalloc byte[block];
        for (int row = 0; row < tile.Height; row++)
        {
            var (eastMetres, northMetres) = grid.CellMetres(tile.Row + row);
            var scale = (East: (float)(1 / (8 * eastMetres)), North: (float)(1 / (8 * northMetres)));
            ReadOnlySpan<float> above = heights[heightWindow.IndexOf(tile.Column - 1, tile.Row + row - 1)..];
            Span<byte> line = shades.Slice(row * stride, tile.Width);
            int column = 0;
            for (; column + block <= tile.Width; column += block)
            {
                ShadeBlock(above[column..], heightWindow.Width, scale).CopyTo(line[column..]);
            }

            if (column < tile.Width)
            {
                // The tail goes through the same vector code, so a cell's shade does not depend on where its tile ends.
                for (int i = 0; i < 3; i++)
                {
                    above.Slice(i * heightWindow.Width + column, tile.Width - column + 2).CopyTo(paddedHeights[(i * (block + 2))..]);
                }

                ShadeBlock(paddedHeights, block + 2, scale).CopyTo(paddedShades);
                paddedShades[..(tile.Width - column)].CopyTo(line[column..]);
            }
        }
    }

    private static Vector<byte> ShadeBlock(ReadOnlySpan<float> cells, int stride, (float East, float North) scale)
    {
        int lanes = Vector<float>.Count;
        return Vector.Narrow(
            Vector.Narrow(Shade(cells, stride, scale), Shade(cells[lanes..], stride, scale)),
            Vector.Narrow(Shade(cells[(2 * lanes)..], stride, scale), Shade(cells[(3 * lanes)..], stride, scale)));
    }

    /// <summary><paramref name="cells"/> starts at the north-west neighbour of the first cell.</summary>
    private static Vector<uint> Shade(ReadOnlySpan<float> cells, int stride, (float East, float North) scale)
    {
        const float SunUp = 0.70710678f;
        const float SunSideways = 0.5f;
        var centre = new Vector<float>(cells[(stride + 1)..]);
        Vector<float> northWest = Rise(cells, 0, centre), north = Rise(cells, 1, centre), northEast = Rise(cells, 2, centre);
        Vector<float> west = Rise(cells, stride, centre), east = Rise(cells, stride + 2, centre);
        Vector<float> southWest = Rise(cells, 2 * stride, centre), south = Rise(cells, 2 * stride + 1, centre), southEast = Rise(cells, 2 * stride + 2, centre);

        Vector<float> eastward = (northEast + east + east + southEast - (northWest + west + west + southWest)) * scale.East;
        Vector<float> northward = (northWest + north + north + northEast - (southWest + south + south + southEast)) * scale.North;
        Vector<float> light = (new Vector<float>(SunUp) + (eastward - northward) * SunSideways)
            / Vector.SquareRoot(Vector<float>.One + eastward * eastward + northward * northward);
        Vector<int> shade = Vector.ConvertToInt32Native(Vector.MaxNative(light, Vector<float>.Zero) * 254 + new Vector<float>(1.5f));
        return Vector.AsVectorUInt32(shade & Vector.Equals(centre, centre));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Rise(ReadOnlySpan<float> cells, int index, Vector<float> centre)
    {
        Vector<float> rise = new Vector<float>(cells[index..]) - centre;
        return Vector.ConditionalSelect(Vector.Equals(rise, rise), rise, Vector<float>.Zero);
    }
}

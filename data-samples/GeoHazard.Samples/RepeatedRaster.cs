using GeoHazard.Grids;

namespace GeoHazard.Samples;

/// <summary>A field of 5 m cells repeated over a grid from its north-west corner, in whole centimetres.</summary>
internal sealed class RepeatedRaster(GridGeometry grid, Torus pattern) : RasterSource(grid)
{
    private const double RiverMetres = 12;

    // The tilt makes the rivers run west, and no two repeats alike.
    private const double RiseEast = 0.000613;
    private const double RiseSouth = 0.000171;

    public (double EastMetres, double NorthMetres, double UpMetres) Displaced { get; init; }

    /// <summary>Whether the values are heights, which stand on the tilted base.</summary>
    public bool IsGround { get; init; } = true;

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        var columns = new Sample[window.Width];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = SampleAt((window.Column + i + 0.5) * Grid.CellWidth - Displaced.EastMetres, RiseEast);
        }

        for (int line = 0; line < window.Height; line++)
        {
            Sample row = SampleAt((window.Row + line + 0.5) * Grid.CellHeight + Displaced.NorthMetres, RiseSouth);
            ReadOnlySpan<double> upper = pattern.Cells.AsSpan(row.Before * pattern.Size, pattern.Size);
            ReadOnlySpan<double> lower = pattern.Cells.AsSpan(row.After * pattern.Size, pattern.Size);
            double floor = IsGround ? RiverMetres + Displaced.UpMetres + row.Rise : 0;
            Span<float> target = cells.Slice(line * stride, columns.Length);
            for (int i = 0; i < columns.Length; i++)
            {
                Sample at = columns[i];
                double north = upper[at.Before] + at.Share * (upper[at.After] - upper[at.Before]);
                double south = lower[at.Before] + at.Share * (lower[at.After] - lower[at.Before]);
                target[i] = (float)(Math.Round(100 * (north + row.Share * (south - north) + floor + at.Rise)) * 0.01);
            }
        }
    }

    private Sample SampleAt(double metres, double gradient)
    {
        double position = metres / Hills.CellMetres - 0.5;
        int before = (int)Math.Floor(position);
        return new Sample(pattern.Wrap(before), pattern.Wrap(before + 1), position - before, IsGround ? gradient * metres : 0);
    }

    private readonly record struct Sample(int Before, int After, double Share, double Rise);
}

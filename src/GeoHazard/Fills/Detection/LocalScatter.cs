using GeoHazard.Grids;

namespace GeoHazard.Fills.Detection;

/// <summary>
/// How much worse than the error model the unworked ground is, in squares of about 300 m: photogrammetry under forest,
/// or one poor sheet of a mosaic. Tiles hold whole squares, so threads never share one.
/// </summary>
internal sealed class LocalScatter(double cellMetres)
{
    private const double SquareMetres = 300, AroundMetres = 150;
    private const float Least = 0.5f, Most = 16;

    // The mean of ln max(|z|, 0.5) for a standard normal z.
    private const double UsualHeightLog = -0.22;

    private readonly Dictionary<(int Column, int Row), Sums> _squares = [];

    public int SideCells { get; } = 1 << Math.Clamp((int)Math.Round(Math.Log2(SquareMetres / cellMetres)), 3, 8);

    public void Add(CellWindow square, Sums sums)
    {
        lock (_squares)
        {
            _squares[(square.Column / SideCells, square.Row / SideCells)] = sums;
        }
    }

    /// <summary>The factors, of at least one, on the errors of height and of relief round a patch.</summary>
    public (double Height, double Relief) Around(CellWindow bounds)
    {
        int reach = (int)(AroundMetres / cellMetres);
        bounds = bounds.Grow(reach, reach);
        double heights = 0, heightCount = 1, reliefs = 0, reliefCount = 1;
        for (int row = bounds.Row / SideCells; row <= bounds.EndRow / SideCells; row++)
        {
            for (int column = bounds.Column / SideCells; column <= bounds.EndColumn / SideCells; column++)
            {
                Sums sums = _squares.GetValueOrDefault((column, row));
                (heights, heightCount) = (heights + sums.HeightLogs - UsualHeightLog * sums.HeightCount, heightCount + sums.HeightCount);
                (reliefs, reliefCount) = (reliefs + sums.ReliefLogs, reliefCount + sums.ReliefCount);
            }
        }

        return (Math.Max(1, Math.Exp(heights / heightCount)), Math.Max(1, Math.Exp(reliefs / reliefCount)));
    }

    internal readonly record struct Sums(float HeightLogs, float HeightCount, float ReliefLogs, float ReliefCount)
    {
        /// <summary>Adds a cell's rise and change of relief, in model errors. Falls stand in for rises, so that no fill inflates its own error.</summary>
        public Sums With(float rise, float change)
        {
            float weight = rise <= -Least ? 2 : rise < Least ? 1 : 0;
            return new Sums(
                HeightLogs + weight * MathF.Log(Math.Clamp(-rise, Least, Most)), HeightCount + weight, ReliefLogs + MathF.Log(Math.Clamp(change, Least, Most)), ReliefCount + 1);
        }
    }
}

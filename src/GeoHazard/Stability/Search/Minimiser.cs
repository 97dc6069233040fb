using System.Runtime.CompilerServices;

namespace GeoHazard.Stability.Search;

/// <summary>
/// The (1+1) evolution strategy with covariance adaptation (Igel, Suttorp and Hansen, 2006). It learns the direction of a narrow valley,
/// and is untroubled by the kinks and holes of a safety factor. Its random numbers have a fixed seed.
/// </summary>
internal static class Minimiser
{
    private const double TargetSuccess = 2.0 / 11;
    private const double FinestScale = 1e-4;

    /// <param name="function">NaN where it has no value. It may move its argument to the nearest allowed point.</param>
    /// <param name="steps">The size of a first step in each parameter.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double[] Point, double Value) Run(Func<double[], double> function, double[] start, double[] steps, int evaluations)
    {
        int size = start.Length;
        var random = new Random(size);
        double[] best = [.. start], trial = new double[size], noise = new double[size], move = new double[size], shape = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            shape[i * size + i] = steps[i];
        }

        var (least, scale, success) = (function(best), 1.0, TargetSuccess);
        for (int evaluation = 0; evaluation < evaluations && scale > FinestScale; evaluation++)
        {
            Draw(random, shape, noise, move);
            // A corner of the ground makes a crease along one parameter, which only a step in the others can follow.
            int held = evaluation % 4 == 3 ? evaluation / 4 % Math.Min(size, 3) : -1;
            for (int i = 0; i < size; i++)
            {
                trial[i] = best[i] + (i == held ? 0 : scale * move[i]);
            }

            double value = function(trial);
            bool better = value < least;
            success += ((better ? 1 : 0) - success) / 12;
            scale *= Math.Exp((success - TargetSuccess) / (1 - TargetSuccess) / (1 + size / 2.0));
            if (better)
            {
                (best, trial, least) = (trial, best, value);
                Stretch(shape, noise, move);
            }
        }

        return (best, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Draw(Random random, double[] shape, double[] noise, double[] move)
    {
        for (int i = 0; i < noise.Length; i++)
        {
            // Triangular, with unit variance.
            noise[i] = Math.Sqrt(6) * (random.NextDouble() - random.NextDouble());
        }

        for (int row = 0; row < move.Length; row++)
        {
            double sum = 0;
            for (int column = 0; column < noise.Length; column++)
            {
                sum += shape[row * noise.Length + column] * noise[column];
            }

            move[row] = sum;
        }
    }

    /// <summary>Lengthens later steps along a move that succeeded: a rank-one update of the covariance's factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Stretch(double[] shape, double[] noise, double[] move)
    {
        int size = noise.Length;
        double rate = 2.0 / (size * size + 6), norm = 0;
        foreach (double value in noise)
        {
            norm += value * value;
        }

        double keep = Math.Sqrt(1 - rate);
        double gain = keep / norm * (Math.Sqrt(1 + rate * norm / (1 - rate)) - 1);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
            {
                shape[row * size + column] = keep * shape[row * size + column] + gain * move[row] * noise[column];
            }
        }
    }
}

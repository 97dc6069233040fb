using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>
/// Vector filters over a <see cref="Field"/>. A void neither spreads nor tilts the ground beside it. Cells within a
/// filter's reach of the window's edge are meaningless, so callers read a halo.
/// </summary>
internal static class Filters
{
    public static int ReachOf(double sigmaCells) => (int)Math.Ceiling(3 * sigmaCells);

    /// <summary>Gaussian smoothing. The target may be the source.</summary>
    public static Field Blur(Field source, double sigmaCells, Field scratch, Field target)
    {
        Span<float> weights = stackalloc float[ReachOf(sigmaCells) + 1];
        double total = weights[0] = 1;
        for (int i = 1; i < weights.Length; i++)
        {
            total += 2 * (weights[i] = (float)Math.Exp(-0.5 * i * i / (sigmaCells * sigmaCells)));
        }

        foreach (ref float weight in weights)
        {
            weight /= (float)total;
        }

        Convolve(source, weights, 1, scratch);
        Convolve(scratch, weights, source.Width, target);
        return target;
    }

    /// <summary>How far each cell stands above the mean of the four that lie <paramref name="reach"/> cells away.</summary>
    public static Field Convexity(Field source, int reach, Field target)
    {
        target.Cover(source.Window).Cells.Clear();
        int down = reach * source.Width;
        for (int i = down; i < source.Count - down; i += Vector<float>.Count)
        {
            Vector<float> twice = 2 * source.VectorAt(i);
            Vector<float> across = Or(source.VectorAt(i - reach) + source.VectorAt(i + reach), twice);
            Vector<float> along = Or(source.VectorAt(i - down) + source.VectorAt(i + down), twice);
            target.Store(i, 0.25f * (twice - across + (twice - along)));
        }

        return target;
    }

    /// <summary>The square of the gradient, from one side where the other is void.</summary>
    public static Field GradientSquared(Field source, double cellMetres, Field target)
    {
        target.Cover(source.Window).Cells.Clear();
        for (int i = source.Width; i < source.Count - source.Width; i += Vector<float>.Count)
        {
            Vector<float> centre = source.VectorAt(i);
            Vector<float> east = Rise(source.VectorAt(i - 1), centre, source.VectorAt(i + 1));
            Vector<float> south = Rise(source.VectorAt(i - source.Width), centre, source.VectorAt(i + source.Width));
            target.Store(i, (east * east + south * south) * (float)(1 / (cellMetres * cellMetres)));
        }

        return target;
    }

    /// <summary>The target may be either operand.</summary>
    public static Field Subtract(Field from, Field amount, Field target)
    {
        target.Cover(from.Window);
        for (int i = 0; i < from.Count; i += Vector<float>.Count)
        {
            target.Store(i, from.VectorAt(i) - amount.VectorAt(i));
        }

        return target;
    }

    public static Field Square(Field field)
    {
        for (int i = 0; i < field.Count; i += Vector<float>.Count)
        {
            field.Store(i, field.VectorAt(i) * field.VectorAt(i));
        }

        return field;
    }

    /// <summary>Makes void in both what is void in either.</summary>
    public static void ShareVoids(Field one, Field other)
    {
        for (int i = 0; i < one.Count; i += Vector<float>.Count)
        {
            Vector<float> zeroOrVoid = 0 * (one.VectorAt(i) + other.VectorAt(i));
            one.Store(i, one.VectorAt(i) + zeroOrVoid);
            other.Store(i, other.VectorAt(i) + zeroOrVoid);
        }
    }

    /// <summary>The mean of the valid cells in each block of <paramref name="side"/> by side. The window must be whole blocks.</summary>
    public static Field BlockMeans(Field source, int side, Field scratch, Field target)
    {
        CellWindow fine = source.Window;
        target.Cover(new CellWindow(fine.Column / side, fine.Row / side, fine.Width / side, fine.Height / side));
        int countsAt = fine.Width + Vector<float>.Count;
        scratch.Cover(new CellWindow(0, 0, countsAt, 2));
        for (int row = 0; row < target.Window.Height; row++)
        {
            SumColumns(source, row * side, side, scratch);
            ReadOnlySpan<float> sums = scratch.Cells, counts = sums[countsAt..];
            Span<float> means = target.Cells.Slice(row * target.Width, target.Width);
            for (int block = 0, column = 0; block < means.Length; block++)
            {
                float sum = 0, count = 0;
                for (int end = column + side; column < end; column++)
                {
                    (sum, count) = (sum + sums[column], count + counts[column]);
                }

                means[block] = sum / count;
            }
        }

        return target;
    }

    private static void SumColumns(Field source, int firstRow, int rows, Field sumsThenCounts)
    {
        for (int column = 0; column < source.Width; column += Vector<float>.Count)
        {
            Vector<float> sum = default, count = default;
            for (int row = firstRow; row < firstRow + rows; row++)
            {
                Vector<float> cells = source.VectorAt(row * source.Width + column);
                Vector<float> isVoid = Vector.IsNaN(cells);
                (sum, count) = (sum + Vector.AndNot(cells, isVoid), count + Vector.AndNot(Vector<float>.One, isVoid));
            }

            sumsThenCounts.Store(column, sum);
            sumsThenCounts.Store(sumsThenCounts.Width + column, count);
        }
    }

    /// <summary>
    /// A symmetric kernel along cells that lie <paramref name="step"/> apart. A pair of taps with a void in it counts as the
    /// centre twice, which keeps a plane exact; leaving out only the void would not.
    /// </summary>
    private static void Convolve(Field source, ReadOnlySpan<float> weights, int step, Field target)
    {
        target.Cover(source.Window);
        int margin = Math.Min((weights.Length - 1) * step, source.Count), end = source.Count - margin;
        ref float cells = ref MemoryMarshal.GetReference(source.Cells);
        for (int i = margin; i < end; i += Vector<float>.Count)
        {
            Vector<float> centre = Vector.LoadUnsafe(ref cells, (nuint)i), twice = centre + centre, change = default;
            for (int tap = 1, offset = step; tap < weights.Length; tap++, offset += step)
            {
                Vector<float> bend = Vector.LoadUnsafe(ref cells, (nuint)(i - offset)) + Vector.LoadUnsafe(ref cells, (nuint)(i + offset)) - twice;
                change += weights[tap] * Vector.AndNot(bend, Vector.IsNaN(bend));
            }

            target.Store(i, centre + change);
        }

        source.Cells[..margin].CopyTo(target.Cells);
        source.Cells[end..].CopyTo(target.Cells[end..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Rise(Vector<float> before, Vector<float> centre, Vector<float> after) =>
        Or(0.5f * (after - before), Or(after - centre, Or(centre - before, default))) + 0 * centre;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Or(Vector<float> value, Vector<float> ifVoid) => Vector.ConditionalSelect(Vector.IsNaN(value), ifVoid, value);
}

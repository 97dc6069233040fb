namespace GeoHazard.Samples;

/// <summary>
/// A square field whose opposite edges join, so that it repeats without a seam. Here and in the types that shape it, only
/// exactly rounded arithmetic is used (no sines or powers), so that every machine makes the same bits.
/// </summary>
internal sealed class Torus(int size, double[] cells)
{
    public int Size => size;

    public double[] Cells => cells;

    public double this[int column, int row] => cells[IndexOf(column, row)];

    public static Torus From(int size, Func<int, int, double> valueAt)
    {
        double[] cells = new double[size * size];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = valueAt(index % size, index / size);
        }

        return new Torus(size, cells);
    }

    /// <summary>Smooth noise of about -1 to 1, with this many waves across and each further octave half as long and high.</summary>
    public static Torus Noise(int size, int waves, int octaves, Random random)
    {
        Torus lattice = From(waves, (_, _) => 2 * random.NextDouble() - 1);
        Torus? finer = octaves > 1 ? Noise(size, 2 * waves, octaves - 1, random) : null;
        double scale = (double)waves / size;
        return From(size, (column, row) => lattice.Smoothly(column * scale, row * scale) + 0.5 * (finer?[column, row] ?? 0));
    }

    public int IndexOf(int column, int row) => Wrap(row) * size + Wrap(column);

    public int Wrap(int position) => (uint)position < (uint)size ? position : (position % size + size) % size;

    /// <summary>The quadratic B-spline through the cells, which has no creases.</summary>
    public double Smoothly(double column, double row)
    {
        var (nearColumn, nearRow) = ((int)Math.Round(column), (int)Math.Round(row));
        var (west, middle, east) = (Wrap(nearColumn - 1), Wrap(nearColumn), Wrap(nearColumn + 1));
        return Blend(Along(nearRow - 1), Along(nearRow), Along(nearRow + 1), row - nearRow);

        double Along(int line)
        {
            int start = Wrap(line) * size;
            return Blend(cells[start + west], cells[start + middle], cells[start + east], column - nearColumn);
        }

        static double Blend(double before, double at, double after, double t) =>
            0.5 * (0.5 - t) * (0.5 - t) * before + (0.75 - t * t) * at + 0.5 * (0.5 + t) * (0.5 + t) * after;
    }

    /// <summary>A binomial blur, whose standard deviation is the root of half the passes, in cells.</summary>
    public Torus Blurred(int passes)
    {
        Torus field = this;
        for (int pass = 0; pass < 2 * passes; pass++)
        {
            // Each half-pass blurs along rows and transposes.
            Torus last = field;
            field = From(size, (row, column) => 0.25 * (last[column - 1, row] + last[column + 1, row]) + 0.5 * last[column, row]);
        }

        return field;
    }
}

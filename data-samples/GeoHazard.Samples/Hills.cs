namespace GeoHazard.Samples;

/// <summary>Untouched hills, 3 km square: a river on a narrow plain, and branching valleys that drain to it.</summary>
internal static class Hills
{
    public const int Size = 600;
    public const double CellMetres = 5;
    public const double LeastFallMetres = 0.03;

    // The valleys are grown on cells this many times as large.
    private const int Coarseness = 3;
    private const int ErosionSteps = 25;

    public static Torus Grow(Random random)
    {
        Torus coarse = Erode(Size / Coarseness, random);
        // Bending the coarse field hides its grid.
        Torus bendEast = Torus.Noise(Size, 20, 2, random);
        Torus bendSouth = Torus.Noise(Size, 20, 2, random);
        Torus roughness = Torus.Noise(Size, 100, 2, random);
        Torus ground = Torus.From(Size, (column, row) =>
        {
            double height = coarse.Smoothly((column + 7 * bendEast[column, row]) / Coarseness, (row + 7 * bendSouth[column, row]) / Coarseness);
            // The lowest half metre becomes the river's bed.
            return Math.Max(0, height - 0.5 + Math.Min(0.7, 0.03 * height) * roughness[column, row]);
        });
        Drainage.FillHollows(ground, LeastFallMetres);
        return ground;
    }

    private static Torus Erode(int size, Random random)
    {
        Torus meander = Torus.Noise(size, 5, 2, random);
        Torus hardness = Torus.Noise(size, 4, 3, random);
        Torus bumps = Torus.Noise(size, 8, 4, random);
        Torus fromRiver = Torus.From(size, (column, row) => Math.Abs(Math.IEEERemainder(row - size * (0.8 + 0.08 * meander[column, 0]), size)));
        Torus ground = Torus.From(size, (column, row) => fromRiver[column, row] < 1.2 ? 0 : 1 + fromRiver[column, row] + 25 * (2 + bumps[column, row]));
        Torus steepness = Torus.From(size, (column, row) =>
            Math.Clamp((fromRiver[column, row] - 8 - 6 * bumps[column, row]) / 14, 0.03, 1) * Math.Max(0.4, 1 + 0.7 * hardness[column, row]));

        Drainage.FillHollows(ground, LeastFallMetres);
        for (int step = 0; step < ErosionSteps; step++)
        {
            // Stream power: the gradient falls with the root of the catchment, and hillsides stand at a limiting angle.
            Drainage.Erode(ground, random, (cell, catchment) =>
                Coarseness * CellMetres * Math.Max(0.008, steepness.Cells[cell] * Math.Min(0.62, 1.25 / Math.Sqrt(catchment) - 0.01)));
        }

        return ground;
    }
}

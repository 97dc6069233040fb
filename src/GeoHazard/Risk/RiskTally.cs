using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoHazard.Risk;

/// <summary>The headline figures of some cells. Tallies add up to the same bits in any order.</summary>
internal sealed class RiskTally
{
    // Sums of multiples of this area are exact up to six times the area of Japan.
    private const double AreaStep = 1.0 / 4096;

    /// <summary>Of classes 1 to 5, from index 0.</summary>
    public long[] Cells { get; } = new long[RiskClasses.Count];

    public double[] SquareMetres { get; } = new double[RiskClasses.Count];

    /// <summary>Cells that have a slope but lie outside the shaking.</summary>
    public long CellsWithoutShaking { get; set; }

    public double LeastPgaGal { get; set; } = double.PositiveInfinity;

    public double MostPgaGal { get; set; } = double.NegativeInfinity;

    public long ScoredCells => Cells[0] + Cells[1] + Cells[2] + Cells[3] + Cells[4];

    public void Add(RiskTally other)
    {
        for (int i = 0; i < Cells.Length; i++)
        {
            Cells[i] += other.Cells[i];
            SquareMetres[i] += other.SquareMetres[i];
        }

        CellsWithoutShaking += other.CellsWithoutShaking;
        (LeastPgaGal, MostPgaGal) = (Math.Min(LeastPgaGal, other.LeastPgaGal), Math.Max(MostPgaGal, other.MostPgaGal));
    }

    /// <summary>Returns how many of the row's cells have a class.</summary>
    public int AddClasses(ReadOnlySpan<byte> classes, double cellSquareMetres)
    {
        double area = Math.Max(1, Math.Round(cellSquareMetres / AreaStep)) * AreaStep;
        int scored = 0;
        for (int i = 0; i < RiskClasses.Count; i++)
        {
            int count = classes.Count((byte)(i + 1));
            Cells[i] += count;
            SquareMetres[i] += count * area;
            scored += count;
        }

        return scored;
    }

    /// <summary>Voids are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPga(ReadOnlySpan<float> gal)
    {
        // As whole numbers, accelerations keep their order, and our NaN is below them all if signed and above if unsigned.
        ReadOnlySpan<int> bits = MemoryMarshal.Cast<float, int>(gal);
        ReadOnlySpan<Vector<int>> vectors = MemoryMarshal.Cast<int, Vector<int>>(bits);
        var (leastLanes, mostLanes) = (Vector<uint>.AllBitsSet, Vector<int>.AllBitsSet);
        foreach (Vector<int> vector in vectors)
        {
            (leastLanes, mostLanes) = (Vector.Min(leastLanes, Vector.AsVectorUInt32(vector)), Vector.Max(mostLanes, vector));
        }

        var (least, most) = (uint.MaxValue, -1);
        for (int lane = 0; lane < Vector<int>.Count; lane++)
        {
            (least, most) = (Math.Min(least, leastLanes[lane]), Math.Max(most, mostLanes[lane]));
        }

        foreach (int value in bits[(vectors.Length * Vector<int>.Count)..])
        {
            (least, most) = (Math.Min(least, (uint)value), Math.Max(most, value));
        }

        if (most >= 0)
        {
            (LeastPgaGal, MostPgaGal) = (Math.Min(LeastPgaGal, BitConverter.UInt32BitsToSingle(least)), Math.Max(MostPgaGal, BitConverter.Int32BitsToSingle(most)));
        }
    }
}

using System.Runtime.CompilerServices;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Risk;

/// <summary>The fused kernel: slope, curvature, score and class of one row, from one reading of its heights.</summary>
internal unsafe struct RiskRow : IRowKernel
{
    /// <summary>The row's first cell, in a buffer that also holds its neighbours.</summary>
    public float* Heights;
    public nint Across;
    public nint Down;
    public float EastMetres;
    public float NorthMetres;
    public float* PgaGal;
    public float* SlopeDegrees;
    public float* Curvature;
    public float* Score;
    public byte* Class;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public readonly void Compute<TLanes>(int start, int end)
        where TLanes : struct, ILanes<TLanes>
    {
        // A local copy lets the pointers stay in registers across the stores.
        RiskRow row = this;
        var relief = new Relief<TLanes>(EastMetres, NorthMetres);
        for (nint i = start; i < end; i += TLanes.Count)
        {
            relief.Measure(row.Heights + i, row.Across, row.Down, out TLanes gradientSquared, out TLanes curvature);
            TLanes.Store(gradientSquared, row.SlopeDegrees + i);
            TLanes.Store(curvature, row.Curvature + i);
        }

        // As one loop, the chain of dependent steps is longer than a processor looks ahead. The row stays in its nearest cache.
        for (nint i = start; i < end; i += TLanes.Count)
        {
            TLanes.Store(Relief<TLanes>.SlopeDegrees(TLanes.Load(row.SlopeDegrees + i)), row.SlopeDegrees + i);
        }

        for (nint i = start; i < end; i += TLanes.Count)
        {
            TLanes score = Discriminant.StoredScore(TLanes.Load(row.SlopeDegrees + i), TLanes.Load(row.Curvature + i), TLanes.Load(row.PgaGal + i));
            TLanes.Store(score, row.Score + i);
            TLanes.StoreBytes(RiskClasses.Of(score), row.Class + i);
        }
    }
}

using System.Runtime.CompilerServices;
using GeoHazard.Simd;

namespace GeoHazard.Terrain;

/// <summary>The formulas of <see cref="NinePoints"/> for several cells at once. A void among the nine points gives NaN.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Relief<TLanes>(float eastMetres, float northMetres)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly TLanes _overTwoDx = 0.5f / eastMetres;
    private readonly TLanes _overTwoDy = 0.5f / northMetres;
    private readonly TLanes _halfOverDxDx = 0.5f / (eastMetres * eastMetres);
    private readonly TLanes _halfOverDyDy = 0.5f / (northMetres * northMetres);
    private readonly TLanes _minusOverFourDxDy = -0.25f / (eastMetres * northMetres);

    /// <summary>The neighbours of <paramref name="centre"/> lie <paramref name="across"/> and <paramref name="down"/> floats away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Measure(float* centre, nint across, nint down, out TLanes gradientSquared, out TLanes meanCurvature)
    {
        // Heights are subtracted before anything is added, which is exact, so that float32 holds at 3,000 m.
        TLanes middle = TLanes.Load(centre);
        TLanes east = TLanes.Load(centre + across) - middle, west = TLanes.Load(centre - across) - middle;
        TLanes north = TLanes.Load(centre - down) - middle, south = TLanes.Load(centre + down) - middle;
        TLanes northEast = TLanes.Load(centre - down + across), southWest = TLanes.Load(centre + down - across);
        TLanes southEast = TLanes.Load(centre + down + across), northWest = TLanes.Load(centre - down - across);
        TLanes rising = northEast - southWest, falling = southEast - northWest;
        TLanes eastward = east - west, northward = north - south;

        TLanes hornX = TLanes.MultiplyAdd(eastward, 2, rising + falling) * _overTwoDx;
        TLanes hornY = TLanes.MultiplyAdd(northward, 2, rising - falling) * _overTwoDy;
        gradientSquared = TLanes.MultiplyAdd(hornX, hornX, hornY * hornY) * 0.0625f;

        TLanes hx = eastward * _overTwoDx, hy = northward * _overTwoDy;
        TLanes onePlusHxHx = TLanes.MultiplyAdd(hx, hx, 1), onePlusHyHy = TLanes.MultiplyAdd(hy, hy, 1);
        TLanes twist = hx * hy * ((northEast - northWest + (southWest - southEast)) * _minusOverFourDxDy);
        TLanes bend = TLanes.MultiplyAdd((east + west) * _halfOverDxDx, onePlusHyHy, TLanes.MultiplyAdd((north + south) * _halfOverDyDy, onePlusHxHx, twist));
        TLanes stretch = TLanes.MultiplyAdd(hy, hy, onePlusHxHx);
        meanCurvature = bend / (stretch * TLanes.Sqrt(stretch));
    }

    /// <summary>Our minimax polynomial for gradients of 0 to 1 is within 0.000015°; steeper is 90° less the angle of the reciprocal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes SlopeDegrees(TLanes gradientSquared)
    {
        TLanes square = TLanes.Min(gradientSquared, 1 / gradientSquared);
        TLanes sum = TLanes.MultiplyAdd(square, 0.390286353f, -1.92537803f);
        sum = TLanes.MultiplyAdd(sum, square, 4.56209807f);
        sum = TLanes.MultiplyAdd(sum, square, -7.58214523f);
        sum = TLanes.MultiplyAdd(sum, square, 11.349042f);
        sum = TLanes.MultiplyAdd(sum, square, -19.0894457f);
        TLanes angle = TLanes.MultiplyAdd(sum, square, 57.2955567f) * TLanes.Sqrt(square);
        return TLanes.IfAtLeast(gradientSquared, 1, 90 - angle, angle);
    }
}

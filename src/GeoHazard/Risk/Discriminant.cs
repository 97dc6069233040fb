using System.Runtime.CompilerServices;
using GeoHazard.Simd;

namespace GeoHazard.Risk;

/// <summary>
/// 判別得点 F = 0.075 I − 8.9 c + 0.0056 A − 3.2 (国総研資料第511号 1.2), with I the slope, c the mean curvature and A the PGA.
/// It ranks slopes and is not a probability.
/// </summary>
internal static class Discriminant
{
    /// <summary>The coefficients hold for heights this far apart.</summary>
    public const double SpacingMetres = 10;

    private const double PerDegree = 0.075, PerCurvature = -8.9, PerGal = 0.0056, Constant = -3.2;

    // Floats near this number are 1/1024 apart, so adding and subtracting it rounds to that step.
    private const float Rounder = 12288;

    public static double Score(double slopeDegrees, double meanCurvature, double pgaGal) =>
        PerDegree * slopeDegrees + PerCurvature * meanCurvature + PerGal * pgaGal + Constant;

    /// <summary>The score as a raster stores it: rounded to 1/1024, which makes it compress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes StoredScore<TLanes>(TLanes slopeDegrees, TLanes meanCurvature, TLanes pgaGal)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes shaking = TLanes.MultiplyAdd(pgaGal, (float)PerGal, (float)Constant);
        return TLanes.MultiplyAdd(slopeDegrees, (float)PerDegree, TLanes.MultiplyAdd(meanCurvature, (float)PerCurvature, shaking)) + Rounder - Rounder;
    }
}

using GeoHazard.Stability;

namespace GeoHazard.Planning.Probability;

/// <summary>
/// 統計的側部抵抗モデル: a block L long, W wide and D thick on a slope θ, held by its base and its two sides. The formulas are our
/// derivation from the description in 参考5.3(3)1)①, and every parameter is the user's. Forces are in kN.
/// </summary>
internal sealed record SideResistance
{
    /// <summary>The guideline limits the model's use from this thickness on.</summary>
    public const double ThickFillMetres = 15;

    public required double UnitWeight { get; init; }

    public required double SideCohesion { get; init; }

    public required double SideFrictionDegrees { get; init; }

    public required double EarthPressureCoefficient { get; init; }

    public required double BaseCohesion { get; init; }

    public required double BaseFrictionDegrees { get; init; }

    /// <summary>U (過剰間隙水圧高).</summary>
    public required double ExcessHeadMetres { get; init; }

    /// <summary>The water table's depth below the surface is this, plus <see cref="WaterDepthMetresPerDegree"/> times θ (図参5.3-⑫).</summary>
    public required double WaterDepthMetres { get; init; }

    public required double WaterDepthMetresPerDegree { get; init; }

    public required double Kh { get; init; }

    /// <summary>安全性評価指数: resistance over driving force. It compares fills and is not a safety factor. Null if a measure is missing.</summary>
    public double? Index(FillMeasures fill, Findings findings)
    {
        if (fill is not { LengthMetres: double length and > 0, WidthMetres: double width and > 0, DepthMetres: double depth and > 0, GroundSlopeDegrees: double slope })
        {
            return null;
        }

        var (sin, cos) = Math.SinCos(double.DegreesToRadians(slope));
        double weight = UnitWeight * length * width * depth;
        double baseArea = length * width / cos;
        double waterDepth = Math.Clamp(WaterDepthMetres + WaterDepthMetresPerDegree * slope, 0, depth);
        double head = findings.ScoresGroundwater ? depth - waterDepth + ExcessHeadMetres : 0;
        double normal = Math.Max(0, weight * (cos - Kh * sin) - Section.FreshWaterUnitWeight * head * baseArea);
        double onBase = BaseCohesion * baseArea + normal * Tan(BaseFrictionDegrees);
        double earthPressure = EarthPressureCoefficient * UnitWeight * depth * depth / 2;
        double onSides = 2 * length * (SideCohesion * depth + earthPressure * Tan(SideFrictionDegrees));
        return (onBase + onSides) / (weight * (sin + Kh * cos));
    }

    private static double Tan(double degrees) => Math.Tan(double.DegreesToRadians(degrees));
}

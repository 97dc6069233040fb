namespace GeoHazard.Planning.Probability;

/// <summary>点数方式 方式2 (参考5.3(1)2), 表参5.3-②), which was fitted to valley fills.</summary>
internal static class PointMethod2
{
    private static readonly PointClasses Depth = new(PointItem.Depth, [3, 6, 12], [21, 12, 6, 0]);
    private static readonly PointClasses Width = new(PointItem.Width, [20, 50, 120], [0, 3, 5, 10]);
    private static readonly PointClasses WidthToDepth = new(PointItem.WidthToDepth, [5, 10, 15], [1, 2, 5, 8]);
    private static readonly PointClasses GroundSlope = new(PointItem.GroundSlope, [5, 10, 15], [5, 4, 2, 0]);

    /// <summary>Null if a measure is missing.</summary>
    public static PointScore? Score(FillMeasures fill, Findings findings) =>
        fill is { DepthMetres: double depth, WidthMetres: double width, WidthToDepth: double ratio, GroundSlopeDegrees: double slope }
            ? PointScore.Of(
                [
                    Depth.UpToLimit(depth), Width.UpToLimit(width), WidthToDepth.UpToLimit(ratio), GroundSlope.UpToLimit(slope),
                    new(PointItem.Groundwater, null, findings.ScoresGroundwater ? 1 : 0),
                ],
                Percent)
            : null;

    /// <summary>式1 of 参考5.3(1)2)③. The cubic passes 100 % at the highest score.</summary>
    public static double Percent(int points) =>
        100 * Math.Clamp(-0.000006 * points * points * points + 0.0009 * points * points - 0.0061 * points + 0.0104, 0, 1);
}

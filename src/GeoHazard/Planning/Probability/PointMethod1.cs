namespace GeoHazard.Planning.Probability;

/// <summary>点数方式 方式1 (参考5.3(1)1), 表参5.3-①), after Hashimoto and Miwa (2008), for valley and sidehill fills.</summary>
internal static class PointMethod1
{
    public const int CaseCount = 4;

    private static readonly PointClasses Height = new(PointItem.Height, [5, 10, 20, 30], [2, 5, 8, 12, 16]);
    private static readonly PointClasses FaceSlope = new(PointItem.FaceSlope, [25, 30, 35], [4, 7, 10, 12]);
    private static readonly PointClasses GroundSlope = new(PointItem.GroundSlope, [20, 30, 40], [4, 6, 8, 10]);
    private static readonly PointClasses CrestWidth = new(PointItem.CrestWidth, [10, 20], [6, 9, 11]);

    // 図参5.3-②: y = A·e^(B x), in percent, for cases 1 to 4.
    private static readonly (double A, double B)[] Curves = [(0.0298, 0.1378), (3e-6, 0.3417), (1e-5, 0.3168), (7e-5, 0.3414)];

    /// <summary>The case that suits how much is known of the soils: 1 for fill and foundation both, down to 4 for neither.</summary>
    public static int CaseFor(Findings findings) =>
        findings.Material is null ? 4 : findings.SoftGround is null ? 3 : findings.FoundationConfirmed == Answer.Yes ? 1 : 2;

    /// <summary>Null if a measure is missing. Soils that are not known score as the table's 不明, which is sand.</summary>
    public static PointScore? Score(FillMeasures fill, Findings findings, int caseNumber)
    {
        if (fill is not { HeightMetres: double height, FaceSlopeDegrees: double face, GroundSlopeDegrees: double ground, CrestWidthMetres: double crest })
        {
            return null;
        }

        List<ItemPoints> items =
        [
            Height.FromLimit(height), FaceSlope.FromLimit(face), GroundSlope.FromLimit(ground), CrestWidth.FromLimit(crest),
            new(PointItem.Groundwater, null, findings.ScoresGroundwater ? 1 : 0),
        ];
        if (caseNumber <= 3)
        {
            items.Add(new ItemPoints(PointItem.Material, null, findings.Material == FillMaterial.Clay ? 7 : 10));
        }

        if (caseNumber <= 2)
        {
            items.Add(new ItemPoints(PointItem.Foundation, null, FoundationPoints(findings.SoftGround, caseNumber)));
        }

        return PointScore.Of(items, points => Percent(points, caseNumber));
    }

    public static double Percent(int points, int caseNumber)
    {
        var (a, b) = Curves[caseNumber - 1];
        return Math.Min(100, a * Math.Exp(b * points));
    }

    private static int FoundationPoints(SoftGround? ground, int caseNumber) => (caseNumber, ground) switch
    {
        (1, SoftGround.None) => 2,
        (1, SoftGround.Clay) => 10,
        (1, _) => 16,
        (_, SoftGround.None) => 0,
        _ => 6,
    };
}

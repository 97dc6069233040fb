namespace GeoHazard.Fills.Detection;

/// <summary>
/// What tells earthworks from survey error. The guideline gives no rule for this, so every figure here is ours, chosen on
/// the scenes and pairs that docs/fills.md describes.
/// </summary>
internal static class EarthworksRule
{
    /// <summary>On ground that shows no other sign of work, a cell must rise by this many standard errors to join a patch.</summary>
    public const float PlainErrors = 3;

    /// <summary>Beside a cell that rises by this many, the ground counts as worked.</summary>
    public const float StrongErrors = 4;

    private const double CertainErrors = 8, NotableErrors = 3.5;
    private const double ClearGrading = 2.7, NotableGrading = 1.8, ClearSharpness = 3.8;

    /// <summary>Whether the relief round a cell has changed by more than surveys differ, and is no longer the same relief.</summary>
    public static bool IsReworked(float reliefChange, float reliefLost) => reliefChange > 1.8f && reliefLost > 0.35f;

    /// <summary>Whether a cell was surely cut or filled, even where so much was graded that the usual change of relief is overstated.</summary>
    public static bool IsMoved(float riseErrors, float reliefLost) => Math.Abs(riseErrors) > CertainErrors && reliefLost > 0.6f;

    /// <summary>Looser than <see cref="IsReworked"/>, to follow a fill through its quieter parts. The patch must still pass as a whole.</summary>
    public static bool MayBeReworked(float reliefChange, float reliefLost) => reliefChange > 1.6f && reliefLost > 0.3f;

    /// <summary>The depth down to which a fill is followed on worked ground: low, so that its area is not understated.</summary>
    public static float EdgeDepthMetres(float errorMetres) => Math.Max(0.15f * errorMetres, Math.Min(2 * errorMetres, 0.4f));

    /// <summary>Whether a rise is listed at all, if only as doubtful.</summary>
    public static bool IsWorthListing(FillEvidence evidence) => evidence.Significance >= NotableErrors || Grading(evidence) >= NotableGrading;

    /// <summary>Why a rise cannot be told from survey error, or null if it is earthworks.</summary>
    public static Phrase? DoubtAbout(FillEvidence evidence, double areaSquareMetres)
    {
        const double SliverSquareMetres = 2000;
        double significance = evidence.Significance;

        // Within an estate every dip of the old survey looks graded, so a sliver must also have some depth.
        bool reworked = Grading(evidence) >= ClearGrading, graded = reworked && significance >= (areaSquareMetres < SliverSquareMetres ? 2.5 : 1);

        // A bench or a heap leaves the relief round it as it was, but has sharper edges than survey errors have.
        bool heaped = significance >= NotableErrors && evidence.Sharpness >= ClearSharpness;
        if (graded || heaped || significance >= CertainErrors)
        {
            return null;
        }

        return reworked
            ? new Phrase($"地形は変わっているが、盛土厚は最大でも誤差の {significance:0.0} 倍しかない", $"The relief has changed, but the greatest depth is only {significance:0.0} times the error")
            : new Phrase(
                $"標高差は最大で誤差の {significance:0.0} 倍で、造成による地形の変化がはっきりしない",
                $"The greatest rise is {significance:0.0} times the error, and the relief shows no clear sign of earthworks");
    }

    /// <summary>Grading replaces the relief, and that shows even where the depth is within the error of an old map. So depth counts least.</summary>
    private static double Grading(FillEvidence evidence) => evidence.ReliefChange * Math.Sqrt(evidence.ReliefLost) * Math.Cbrt(evidence.Significance);
}

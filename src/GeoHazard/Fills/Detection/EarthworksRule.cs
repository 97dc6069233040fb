namespace GeoHazard.Fills.Detection;

/// <summary>What tells earthworks from survey error. The guideline gives no rule for this, so every figure here is ours.</summary>
internal static class EarthworksRule
{
    /// <summary>On ground that shows no other sign of work, a cell must rise by this many standard errors to join a patch.</summary>
    public const float PlainErrors = 3;

    /// <summary>Beside a cell that rises by this many, the ground counts as worked.</summary>
    public const float StrongErrors = 4;

    /// <summary>Whether the relief round a cell has changed by more than surveys differ, and is no longer the same relief.</summary>
    public static bool IsReworked(float reliefChange, float reliefLost) => reliefChange > 1.8f && reliefLost > 0.35f;

    /// <summary>The depth down to which a fill is followed on worked ground: low, so that its area is not understated.</summary>
    public static float EdgeDepthMetres(float errorMetres) => Math.Max(0.3f * errorMetres, Math.Min(2 * errorMetres, 0.5f));

    /// <summary>Whether a rise is listed at all, if only as doubtful.</summary>
    public static bool IsWorthListing(FillEvidence evidence) =>
        evidence.Significance >= 3.5 || (evidence.Significance >= 1 && evidence.ReliefChange >= 2.5);

    /// <summary>Why a rise cannot be told from survey error, or null if it is earthworks.</summary>
    public static Phrase? DoubtAbout(FillEvidence evidence, double areaSquareMetres)
    {
        var (significance, change, lost) = evidence;

        // Grading replaces the relief, and that shows even where the depth is within the error of an old map.
        bool graded = lost >= 0.4 && change >= 3 && significance >= (areaSquareMetres >= 2500 ? 1.3 : 3);

        // A bench or a heap leaves most of the relief as it was, so its rise alone must be beyond doubt.
        bool heaped = significance >= (lost >= 0.06 && change >= 1.5 ? 5 : 10);
        if (graded || heaped)
        {
            return null;
        }

        return lost >= 0.4 && change >= 3
            ? new Phrase($"地形は変わっているが、盛土厚は最大でも誤差の {significance:0.0} 倍しかない", $"The relief has changed, but the greatest depth is only {significance:0.0} times the error")
            : new Phrase(
                $"標高差は最大で誤差の {significance:0.0} 倍で、造成による地形の変化がはっきりしない",
                $"The greatest rise is {significance:0.0} times the error, and the relief shows no clear sign of earthworks");
    }
}

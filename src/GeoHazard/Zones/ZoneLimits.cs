namespace GeoHazard.Zones;

/// <summary>The figures of 土砂災害防止法施行令 第2条 and 第3条, and the subdivisions of 告示第332号 第4.</summary>
internal static class ZoneLimits
{
    public const double SteepDegrees = 30;
    public const double SteepHeightMetres = 5;
    public const double BehindCrestMetres = 10;
    public const double DebrisDegrees = 2;
    public const double CatchmentSquareKilometres = 5;
    public const double LandslideSpecialMetres = 60;

    public const double SubdividingMovingForce = 100;
    public const double SubdividingDepositMetres = 3;
    public const double SubdividingDebrisForce = 50;

    /// <summary>Moving force subdivides at or below this height of debris, and a debris flow's force above it.</summary>
    public const double SubdividingFlowMetres = 1;

    /// <summary>How far above its way the ground must rise to shield what lies beyond. The order names no figure: this one is ours.</summary>
    public const double DefaultShieldMetres = 5;

    public static double CheckedShield(double metres) => InvalidInputException.ThrowIfOutside(metres, 0.5, 1000, "--shield-height", "m");

    public static double PastToeMetres(double heightMetres) => Math.Min(2 * heightMetres, 50);

    public static double PastBlockMetres(double lengthMetres) => Math.Min(lengthMetres, 250);
}

namespace GeoHazard.Sites;

/// <summary>The four corners of a block's middle mesh, 10 m apart, in metres above sea level. North is the top of the drawing.</summary>
internal readonly record struct CornerHeights(double NorthWest, double NorthEast, double SouthWest, double SouthEast)
{
    public const double MeshMetres = 10;

    // Our choice: beyond this, NILIM's fit has broken down.
    public const double MostFitGapDegrees = 0.5;

    /// <summary>The slope of the ordinary least-squares plane.</summary>
    public double OrdinaryDegrees => Degrees(double.Hypot(RiseEast, RiseSouth));

    /// <summary>
    /// The slope as NILIM's program gives it (国総研資料第511号 1.2.5 ①), which solves a x + b y + c z = 1 by least squares with the
    /// origin at sea level under the north-west corner. So it depends on the height datum.
    /// </summary>
    public double NilimDegrees
    {
        get
        {
            // The normal is parallel to (scatter about the mean)⁻¹ · mean, which has this closed form on a square.
            const double Half = MeshMetres / 2;
            double twist = (NorthWest - NorthEast - SouthWest + SouthEast) / 4;
            double atOrigin = (NorthWest + NorthEast + SouthWest + SouthEast) / 4 - Half * (RiseEast + RiseSouth);
            double bias = twist == 0 ? 0 : twist * twist / (Half * atOrigin);
            return Degrees(double.Hypot(RiseEast - bias, RiseSouth - bias));
        }
    }

    /// <summary>Whether NILIM's fit has broken down, as it does near sea level. False if a height is missing.</summary>
    public bool UsesOrdinaryPlane => !double.IsNaN(OrdinaryDegrees) && !(Math.Abs(NilimDegrees - OrdinaryDegrees) <= MostFitGapDegrees);

    public double SlopeDegrees => UsesOrdinaryPlane ? OrdinaryDegrees : NilimDegrees;

    private double RiseEast => (NorthEast + SouthEast - NorthWest - SouthWest) / (2 * MeshMetres);

    private double RiseSouth => (SouthWest + SouthEast - NorthWest - NorthEast) / (2 * MeshMetres);

    private static double Degrees(double gradient) => double.RadiansToDegrees(Math.Atan(gradient));
}

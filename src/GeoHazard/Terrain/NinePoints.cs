namespace GeoHazard.Terrain;

/// <summary>
/// Slope and curvature from nine heights, row by row from the north-west, in plain doubles. Tests hold
/// <see cref="Relief{TLanes}"/> against this.
/// </summary>
internal static class NinePoints
{
    /// <summary>Horn's slope, which is the note's plane through the four corners of the middle cell (国総研資料第511号 1.2).</summary>
    public static double SlopeDegrees(ReadOnlySpan<double> z, double eastMetres, double northMetres)
    {
        double eastward = (z[2] + 2 * z[5] + z[8] - z[0] - 2 * z[3] - z[6]) / (8 * eastMetres);
        double northward = (z[0] + 2 * z[1] + z[2] - z[6] - 2 * z[7] - z[8]) / (8 * northMetres);
        return double.IsNaN(z[4]) ? double.NaN : double.RadiansToDegrees(Math.Atan(Math.Sqrt(eastward * eastward + northward * northward)));
    }

    /// <summary>In 1/m, by central differences (国総研資料第511号 1.2). Convex ground is negative, opposite to most GIS tools.</summary>
    public static double MeanCurvature(ReadOnlySpan<double> z, double eastMetres, double northMetres)
    {
        double hx = (z[5] - z[3]) / (2 * eastMetres);
        double hy = (z[1] - z[7]) / (2 * northMetres);
        double hxx = (z[5] - 2 * z[4] + z[3]) / (eastMetres * eastMetres);
        double hyy = (z[1] - 2 * z[4] + z[7]) / (northMetres * northMetres);
        double hxy = (z[2] - z[0] - z[8] + z[6]) / (4 * eastMetres * northMetres);
        return (hxx * (1 + hy * hy) + hyy * (1 + hx * hx) - 2 * hx * hy * hxy) / (2 * Math.Pow(1 + hx * hx + hy * hy, 1.5));
    }
}

using System.Runtime.CompilerServices;

namespace GeoHazard.Stability.Slices;

/// <summary>The statutory method of slices on a surface of any shape (Ⅵ.2.4 to Ⅵ.2.11).</summary>
internal static class OrdinaryMethod
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Solution Solve(SlidingMass mass, in Loading loading, bool modified)
    {
        var (resisting, driving, centre) = (0.0, 0.0, mass.Centre);
        foreach (ref readonly Slice slice in mass.Slices)
        {
            var arms = slice.ArmsAbout(centre);
            if (arms.Shear <= 0)
            {
                return Solution.None(SolutionStatus.CentreBelowSurface);
            }

            // Ⅵ.2.7 and Ⅵ.2.8.
            driving += slice.Weight * arms.Weight - Normal(slice, loading) * arms.Normal + loading.Kh * slice.SeismicWeight * arms.Seismic;
            resisting += Strength(slice, loading, modified) * arms.Shear;
        }

        resisting += loading.Restraint > 0 ? loading.Restraint * mass.RestraintArm() : 0;
        return Equilibrium.Drives(driving, resisting) ? Solution.Of(resisting / driving, driving) : Solution.None(SolutionStatus.NoDrivingForce);
    }

    /// <summary>Ⅵ.2.4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal(in Slice slice, in Loading loading) => slice.Weight * slice.Cos - loading.Kh * slice.SeismicWeight * slice.Sin;

    /// <summary>The numerator of Ⅵ.2.6, with the effective force kept from going below zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Strength(in Slice slice, in Loading loading, bool modified)
    {
        double uplift = slice.PressureUnder(loading) * (modified ? slice.Width * slice.Cos : slice.Length);
        return slice.Cohesion * slice.Length + double.MaxNative(0, Normal(slice, loading) - uplift) * slice.TanFriction;
    }
}

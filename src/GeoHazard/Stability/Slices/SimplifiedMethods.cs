using System.Runtime.CompilerServices;

namespace GeoHazard.Stability.Slices;

/// <summary>
/// Bishop's and Janbu's simplified methods (参6.9.4 and 参6.9.10), which take no shear between slices. With ψ = 1/Fs both read
/// ψ (Σ A / mα + P) = D, which Newton's method solves in fewer steps than the guideline's substitution, and also where that diverges.
/// </summary>
internal static class SimplifiedMethods
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Solution Bishop(SlidingMass mass, in Loading loading)
    {
        ReadOnlySpan<Slice> slices = mass.Slices;
        Span<double> terms = mass.Scratch(1);
        var (driving, centre) = (0.0, mass.Centre);
        for (int i = 0; i < slices.Length; i++)
        {
            ref readonly Slice slice = ref slices[i];
            var arms = slice.ArmsAbout(centre);
            if (arms.Shear <= 0)
            {
                return Solution.None(SolutionStatus.CentreBelowSurface);
            }

            // N = (W − T sin α) / cos α (参6.9.1), so the moment of N is shared between the two sides.
            double normalArm = arms.Normal / slice.Cos;
            terms[i] = StrengthTimesM(slice, loading) * (arms.Shear - slice.Sin * normalArm);
            driving += slice.Weight * (arms.Weight - normalArm) + loading.Kh * slice.SeismicWeight * arms.Seismic;
        }

        Solution solution = Balance(slices, terms, loading.Restraint > 0 ? loading.Restraint * mass.RestraintArm() : 0, driving);
        return solution.IsSolved && solution.Factor > 0 && !mass.IsCircle ? solution with { Driving = DrivingMoment(mass, loading, solution.Factor) } : solution;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Solution Janbu(SlidingMass mass, in Loading loading)
    {
        ReadOnlySpan<Slice> slices = mass.Slices;
        Span<double> terms = mass.Scratch(1);
        double driving = 0;
        for (int i = 0; i < slices.Length; i++)
        {
            ref readonly Slice slice = ref slices[i];
            double secant = 1 / slice.Cos;
            terms[i] = StrengthTimesM(slice, loading) * secant;
            driving += slice.Weight * slice.Sin * secant + loading.Kh * slice.SeismicWeight;
        }

        return Balance(slices, terms, loading.Restraint, driving);
    }

    /// <summary>Janbu's f0 = 1 + b (d/L − 1.4 (d/L)²), the usual fit to his chart: b is 0.69 without friction, 0.31 without cohesion, else 0.5.</summary>
    public static double JanbuCorrection(SlidingMass mass)
    {
        // The fit peaks here and would fall beyond, which the chart does not.
        const double DeepestRatio = 1 / 2.8;
        var (cohesive, frictional) = (false, false);
        foreach (ref readonly Slice slice in mass.Slices)
        {
            cohesive |= slice.Cohesion > 0;
            frictional |= slice.TanFriction > 0;
        }

        double ratio = Math.Min(DeepestRatio, mass.DepthUnderChord() / mass.Head.DistanceTo(mass.Toe));
        return 1 + (!frictional ? 0.69 : !cohesive ? 0.31 : 0.5) * (ratio - 1.4 * ratio * ratio);
    }

    /// <summary>The base's full strength (参6.9.9) and its normal force (参6.9.3) at a factor.</summary>
    public static (double Strength, double Normal) Forces(in Slice slice, in Loading loading, double factor)
    {
        double inverse = factor > 0 ? 1 / factor : 0;
        double strength = StrengthTimesM(slice, loading) / (slice.Cos + inverse * slice.Sin * slice.TanFriction);
        return (strength, (slice.Weight - inverse * strength * slice.Sin) / slice.Cos);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double StrengthTimesM(in Slice slice, in Loading loading) =>
        slice.Cohesion * slice.Width + (slice.Weight - slice.PressureUnder(loading) * slice.Width) * slice.TanFriction;

    /// <summary>The denominator of 参6.9.4.</summary>
    private static double DrivingMoment(SlidingMass mass, in Loading loading, double factor)
    {
        double moment = 0;
        foreach (ref readonly Slice slice in mass.Slices)
        {
            var arms = slice.ArmsAbout(mass.Centre);
            moment += slice.Weight * arms.Weight - Forces(slice, loading, factor).Normal * arms.Normal + loading.Kh * slice.SeismicWeight * arms.Seismic;
        }

        return moment;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Solution Balance(ReadOnlySpan<Slice> slices, ReadOnlySpan<double> terms, double restraint, double driving)
    {
        // The root lies under the ψ at which the first mα reaches zero; each step narrows the bracket.
        var (low, high, total) = (0.0, double.PositiveInfinity, restraint);
        for (int i = 0; i < slices.Length; i++)
        {
            double lean = slices[i].Sin * slices[i].TanFriction;
            high = slices[i].Cos < -lean * high ? slices[i].Cos / -lean : high;
            total += terms[i];
        }

        if (!Equilibrium.Drives(driving, total))
        {
            return Solution.None(SolutionStatus.NoDrivingForce);
        }

        if (total <= 1e-12 * driving)
        {
            return total >= -1e-12 * driving ? Solution.Of(0, driving) : Solution.None(SolutionStatus.NotConverged);
        }

        double inverse = Math.Min(driving / total, 0.8 * high);
        for (int step = 0; step < Equilibrium.MostSteps; step++)
        {
            var (sum, slope) = Resistance(slices, terms, inverse);
            double excess = inverse * (sum + restraint) - driving;
            double next = inverse - excess / (slope + restraint);
            // Newton's error is the square of its step.
            if (Math.Abs(next - inverse) <= 1e-6 * inverse)
            {
                return HasSteepToe(slices, next) ? Solution.None(SolutionStatus.SteepToe) : Solution.Of(1 / next, driving);
            }

            (low, high) = excess < 0 ? (inverse, high) : (low, inverse);
            inverse = next > low && next < high ? next : double.IsFinite(high) ? (low + high) / 2 : 2 * inverse;
        }

        return Solution.None(SolutionStatus.NotConverged);
    }

    /// <summary>Σ A / mα, and the derivative of ψ times that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Sum, double Slope) Resistance(ReadOnlySpan<Slice> slices, ReadOnlySpan<double> terms, double inverse)
    {
        var (sum, slope) = (0.0, 0.0);
        for (int i = 0; i < slices.Length; i++)
        {
            ref readonly Slice slice = ref slices[i];
            double perM = 1 / (slice.Cos + inverse * slice.Sin * slice.TanFriction);
            sum += terms[i] * perM;
            slope += terms[i] * perM * perM * slice.Cos;
        }

        return (sum, slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasSteepToe(ReadOnlySpan<Slice> slices, double inverse)
    {
        foreach (ref readonly Slice slice in slices)
        {
            double lean = slice.Sin * slice.TanFriction;
            if (lean < 0 && slice.Cos + inverse * lean < Equilibrium.LeastM)
            {
                return true;
            }
        }

        return false;
    }
}

namespace GeoHazard.Stability.Slices;

/// <summary>What is asked of a sliding mass, by any method: its factor, and the kh and the restraint that bring that to 1.</summary>
internal static class Equilibrium
{
    public const int MostSteps = 50;

    /// <summary>The customary limit on mα where a base rises.</summary>
    public const double LeastM = 0.2;

    /// <summary>No critical kh is looked for beyond this.</summary>
    public const double GreatestKh = 2;

    /// <summary>False if the driving side is negative, or only the rounding error of a balanced mass.</summary>
    public static bool Drives(double driving, double resisting) => driving > 1e-9 * Math.Abs(resisting);

    public static Solution Solve(this SlidingMass mass, SliceMethod method, in Loading loading)
    {
        switch (method)
        {
            case SliceMethod.Ordinary or SliceMethod.OrdinaryModified:
                return OrdinaryMethod.Solve(mass, loading, modified: method == SliceMethod.OrdinaryModified);
            case SliceMethod.Bishop:
                return SimplifiedMethods.Bishop(mass, loading);
            case SliceMethod.Janbu:
                return SimplifiedMethods.Janbu(mass, loading);
            case SliceMethod.JanbuCorrected:
                Solution plain = SimplifiedMethods.Janbu(mass, loading);
                double correction = SimplifiedMethods.JanbuCorrection(mass);
                return plain with { Factor = plain.Factor * correction, Correction = correction };
            default:
                return SpencerMethod.Solve(mass, loading);
        }
    }

    /// <summary>The kh at which the factor is 1: zero if it is no more than 1 at rest, and NaN if there is none.</summary>
    public static double CriticalKh(this SlidingMass mass, SliceMethod method, Loading loading) => CriticalKh(kh => mass.Solve(method, loading with { Kh = kh }));

    public static double CriticalKh(Func<double, Solution> solveAt)
    {
        // 1/Fs is nearly linear in kh.
        double Excess(double kh) => Demand(solveAt(kh)) - 1;
        double atRest = Excess(0);
        return atRest >= 0 ? 0 : Root(Excess, atRest, guess: 0.2, GreatestKh);
    }

    /// <summary>The further restraint, in kN/m, that brings the factor to 1: zero if it is there already, and NaN if unsolved.</summary>
    public static double RequiredRestraint(this SlidingMass mass, SliceMethod method, Loading loading)
    {
        Solution present = mass.Solve(method, loading);
        if (!(present.Factor < 1))
        {
            return present.IsSolved ? 0 : double.NaN;
        }

        double Excess(double more) => mass.Solve(method, loading with { Restraint = loading.Restraint + more }).Factor - 1;
        return Root(Excess, present.Factor - 1, mass.Shortfall(method, present), double.MaxValue);
    }

    /// <summary>(Sm − Tm) / R't of Ⅵ.2.11. It is the required restraint where Tm does not depend on the factor, and near it elsewhere.</summary>
    public static double Shortfall(this SlidingMass mass, SliceMethod method, in Solution solution) =>
        (1 - solution.Factor) * Math.Abs(solution.Driving) / (method.TakesMoments() ? mass.RestraintArm() : 1);

    /// <summary>1/Fs, which is zero for a mass that nothing drives.</summary>
    public static double Demand(in Solution solution) => solution.Status == SolutionStatus.NoDrivingForce ? 0 : 1 / solution.Factor;

    /// <summary>Where a rising function that is negative at 0 reaches zero: secant steps, halved where they leave the bracket or the function has no value.</summary>
    private static double Root(Func<double, double> function, double atZero, double guess, double limit)
    {
        var (low, high, last, lastValue, x) = (0.0, limit, 0.0, atZero, guess);
        for (int step = 0; step < MostSteps && high - low > 1e-12 * low; step++)
        {
            double value = function(x);
            if (Math.Abs(value) < 1e-10)
            {
                return x;
            }

            (low, high) = value < 0 ? (x, high) : (low, x);
            double next = x - value * (x - last) / (value - lastValue);
            (last, lastValue) = double.IsFinite(value) ? (x, value) : (last, lastValue);
            x = next > low && next < high ? next : Math.Min((low + high) / 2, 4 * x);
        }

        return double.NaN;
    }
}

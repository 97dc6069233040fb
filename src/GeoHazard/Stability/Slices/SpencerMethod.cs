using System.Runtime.CompilerServices;

namespace GeoHazard.Stability.Slices;

/// <summary>
/// Spencer's method (参6.9.5 to 参6.9.7) on a surface of any shape. Q, the net force of its neighbours on a slice, leans at one angle θ
/// throughout. Newton's method finds the ψ = 1/Fs and θ at which the forces Q and their moments both sum to nothing.
/// A restraint acts as a shear force spread evenly along the surface.
/// </summary>
internal static class SpencerMethod
{
    private const double SteepestTheta = 80 * Math.PI / 180;

    // Our limit. The equations also have false roots, often at a far lower factor, in which the forces between slices lean backwards.
    private const double LeastTheta = -10 * Math.PI / 180;
    private const double LongestThetaStep = 0.25;

    public static Solution Solve(SlidingMass mass, in Loading loading)
    {
        ReadOnlySpan<Slice> slices = mass.Slices;
        Span<double> terms = mass.Scratch(2);
        var (driving, resisting, couple) = Prepare(slices, loading, terms);
        if (!Equilibrium.Drives(driving, resisting))
        {
            return Solution.None(SolutionStatus.NoDrivingForce);
        }

        // On a plane in one soil the balance of forces alone fixes the factor, whatever θ is.
        if (IsUniformPlane(slices))
        {
            return resisting >= 0 ? Solution.Of(resisting / driving, driving) with { ThetaRadians = Math.Asin(slices[0].Sin) } : Solution.None(SolutionStatus.NotConverged);
        }

        double chord = Math.Atan2(mass.Head.Y - mass.Toe.Y, mass.Toe.X - mass.Head.X);
        double guess = resisting > 0.1 * driving ? 0.9 * driving / resisting : 5;
        var failure = SolutionStatus.NotConverged;
        foreach (double theta in (ReadOnlySpan<double>)[0.7 * chord + 0.5 * loading.Kh, 0, chord + loading.Kh + 0.1])
        {
            Solution solution = Iterate(slices, terms, mass.Toe, couple, guess, Math.Min(theta, 0.9 * SteepestTheta));
            if (solution.IsSolved)
            {
                return solution;
            }

            failure = solution.Status == SolutionStatus.SteepToe ? solution.Status : failure;
        }

        return Solution.None(failure);
    }

    /// <summary>The base's full strength and its normal force (参6.9.6) in a solution.</summary>
    /// <param name="restraintKpa">The restraint over the length of the surface.</param>
    public static (double Strength, double Normal) Forces(in Slice slice, in Loading loading, double restraintKpa, in Solution solution)
    {
        var (along, strength) = Unaided(slice, loading, restraintKpa);
        var (sin, cos) = Math.SinCos(Math.Atan2(slice.Sin, slice.Cos) - solution.ThetaRadians);
        double net = solution.Factor > 0 ? (along - strength / solution.Factor) / (cos + slice.TanFriction * sin / solution.Factor) : 0;
        return (strength + net * sin * slice.TanFriction, OrdinaryMethod.Normal(slice, loading) + net * sin);
    }

    /// <summary>The force along the base and the base's strength, were there no forces between slices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Along, double Strength) Unaided(in Slice slice, in Loading loading, double restraintKpa) => (
        slice.Weight * slice.Sin + loading.Kh * slice.SeismicWeight * slice.Cos,
        (slice.Cohesion + restraintKpa) * slice.Length + (OrdinaryMethod.Normal(slice, loading) - slice.PressureUnder(loading) * slice.Length) * slice.TanFriction);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Driving, double Resisting, double Couple) Prepare(ReadOnlySpan<Slice> slices, in Loading loading, Span<double> terms)
    {
        var (length, driving, resisting, couple) = (0.0, 0.0, 0.0, 0.0);
        foreach (ref readonly Slice slice in slices)
        {
            length += slice.Length;
        }

        for (int i = 0; i < slices.Length; i++)
        {
            (terms[2 * i], terms[2 * i + 1]) = Unaided(slices[i], loading, loading.Restraint / length);
            driving += terms[2 * i];
            resisting += terms[2 * i + 1];
            couple += loading.Kh * slices[i].SeismicWeight * slices[i].CentroidHeight;
        }

        return (driving, resisting, couple);
    }

    private static bool IsUniformPlane(ReadOnlySpan<Slice> slices)
    {
        foreach (ref readonly Slice slice in slices)
        {
            if (Math.Abs(slice.Sin - slices[0].Sin) > 1e-4 || slice.TanFriction != slices[0].TanFriction)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Solution Iterate(ReadOnlySpan<Slice> slices, ReadOnlySpan<double> terms, SectionPoint origin, double couple, double inverse, double theta)
    {
        var (lastInverse, lastTheta) = (0.0, 0.0);
        for (int step = 0; step < Equilibrium.MostSteps / 2; step++)
        {
            Imbalance at = Measure(slices, terms, origin, inverse, theta);
            if (!(at.LeastM > 0))
            {
                // The step crossed a pole, beyond which lie only false roots.
                (inverse, theta) = ((inverse + lastInverse) / 2, (theta + lastTheta) / 2);
                continue;
            }

            double moment = at.Moment + couple;
            double determinant = at.ForceByInverse * at.MomentByTheta - at.ForceByTheta * at.MomentByInverse;
            double inverseStep = (moment * at.ForceByTheta - at.Force * at.MomentByTheta) / determinant;
            double thetaStep = (at.Force * at.MomentByInverse - moment * at.ForceByInverse) / determinant;
            if (Math.Abs(inverseStep) < 1e-6 * inverse && Math.Abs(thetaStep) < 1e-5)
            {
                return theta < LeastTheta ? Solution.None(SolutionStatus.NotConverged)
                    : at.LeastRisingM < Equilibrium.LeastM ? Solution.None(SolutionStatus.SteepToe)
                    : Solution.Of(1 / (inverse + inverseStep), at.Shear) with { ThetaRadians = theta + thetaStep };
            }

            double share = Math.Min(1, Math.Min(LongestThetaStep / Math.Abs(thetaStep), 0.5 * inverse / Math.Abs(inverseStep)));
            (lastInverse, lastTheta) = (inverse, theta);
            (inverse, theta) = (inverse + share * inverseStep, theta + share * thetaStep);
            if (!(theta > LeastTheta - 2 * LongestThetaStep && theta < SteepestTheta))
            {
                break;
            }
        }

        return Solution.None(SolutionStatus.NotConverged);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Imbalance Measure(ReadOnlySpan<Slice> slices, ReadOnlySpan<double> terms, SectionPoint origin, double inverse, double theta)
    {
        var (sinTheta, cosTheta) = Math.SinCos(theta);
        var sum = new Imbalance { LeastM = 1, LeastRisingM = 1 };
        for (int i = 0; i < slices.Length; i++)
        {
            ref readonly Slice slice = ref slices[i];
            double sin = slice.Sin * cosTheta - slice.Cos * sinTheta, cos = slice.Cos * cosTheta + slice.Sin * sinTheta;
            double lean = slice.TanFriction * sin;
            double m = cos + inverse * lean, perM = 1 / m;
            double net = (terms[2 * i] - inverse * terms[2 * i + 1]) * perM;
            double byInverse = -(terms[2 * i + 1] + net * lean) * perM;
            double byTheta = -net * (sin - inverse * slice.TanFriction * cos) * perM;
            double x = slice.X - origin.X, y = slice.Y - origin.Y;
            double arm = x * sinTheta + y * cosTheta;
            sum.Force += net;
            sum.ForceByInverse += byInverse;
            sum.ForceByTheta += byTheta;
            sum.Moment += net * arm;
            sum.MomentByInverse += byInverse * arm;
            sum.MomentByTheta += byTheta * arm + net * (x * cosTheta - y * sinTheta);
            sum.Shear += terms[2 * i] - net * cos;
            sum.LeastM = double.MinNative(sum.LeastM, m);
            sum.LeastRisingM = sin < 0 ? double.MinNative(sum.LeastRisingM, m) : sum.LeastRisingM;
        }

        return sum;
    }

    /// <summary>The sums of Q and of its moment with their derivatives, the shear on the surface, and the least denominators of 参6.9.6.</summary>
    private struct Imbalance
    {
        public double Force, ForceByInverse, ForceByTheta, Moment, MomentByInverse, MomentByTheta, Shear, LeastM, LeastRisingM;
    }
}

using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability;

/// <summary>One surface solved by one method under one loading, with all that it takes to draw it and to check it by hand.</summary>
internal sealed class SolvedSurface
{
    public SolvedSurface(SlidingMass mass, SliceMethod method, Loading loading)
    {
        SlopeModel model = mass.Model;
        Slice[] slices = mass.Slices.ToArray();
        (Method, Loading, Solution) = (method, loading, mass.Solve(method, loading));
        (Direction, Centre, DepthMetres) = (model.Direction, model.ToSection(mass.Centre), mass.Depth);
        Radius = mass.Shape.Vertices is null ? mass.Shape.Radius : null;
        IsCircle = mass.IsCircle;
        RestraintArm = method.TakesMoments() ? mass.RestraintArm() : null;
        RequiredRestraint = mass.RequiredRestraint(method, loading) is double force && double.IsFinite(force) ? force : null;
        IEnumerable<SectionPoint> rightEnds = slices.Select(slice => new SectionPoint(slice.X + slice.Width / 2, slice.Y - slice.Length * slice.Sin / 2));
        Line = model.ToSection(new Profile([mass.Head, .. rightEnds]));
        double restraintKpa = loading.Restraint / slices.Sum(slice => slice.Length);
        Slices = Array.ConvertAll(slices, slice => RowOf(slice, mass, restraintKpa));
    }

    public SliceMethod Method { get; }

    public Loading Loading { get; }

    public Solution Solution { get; }

    /// <summary>Null when the method has no answer; <see cref="Solution"/> says why.</summary>
    public double? Factor => Solution.IsSolved ? Solution.Factor : null;

    /// <summary>What must be added to reach a factor of 1 on this surface, in kN/m.</summary>
    public double? RequiredRestraint { get; }

    public double? RestraintArm { get; }

    /// <summary>1 if it slides towards greater x, else −1.</summary>
    public int Direction { get; }

    /// <summary>The slices' bases, in the section's coordinates.</summary>
    public Profile Line { get; }

    /// <summary>The moment centre.</summary>
    public SectionPoint Centre { get; }

    /// <summary>That of a circle or of a composite surface's arc.</summary>
    public double? Radius { get; }

    public bool IsCircle { get; }

    public double DepthMetres { get; }

    /// <summary>From the head to the toe.</summary>
    public IReadOnlyList<SliceRow> Slices { get; }

    private SliceRow RowOf(Slice slice, SlidingMass mass, double restraintKpa)
    {
        var (strength, normal) = Method switch
        {
            _ when !Solution.IsSolved => (double.NaN, double.NaN),
            SliceMethod.Ordinary or SliceMethod.OrdinaryModified =>
                (OrdinaryMethod.Strength(slice, Loading, Method == SliceMethod.OrdinaryModified), OrdinaryMethod.Normal(slice, Loading)),
            SliceMethod.Spencer => SpencerMethod.Forces(slice, Loading, restraintKpa, Solution),
            _ => SimplifiedMethods.Forces(slice, Loading, Solution.Factor / Solution.Correction),
        };
        var arms = slice.ArmsAbout(mass.Centre);
        double inertia = Loading.Kh * slice.SeismicWeight;
        var (resisting, driving) = Method switch
        {
            SliceMethod.Spencer => (strength, strength / Solution.Factor),
            SliceMethod.Janbu or SliceMethod.JanbuCorrected => (strength / slice.Cos, slice.Weight * slice.Sin / slice.Cos + inertia),
            _ => (strength * arms.Shear, slice.Weight * arms.Weight - normal * arms.Normal + inertia * arms.Seismic),
        };
        return new SliceRow(slice, mass.Model.ToSection(slice.X), inertia, slice.PressureUnder(Loading), arms, normal, strength, resisting, driving);
    }
}

/// <summary>A line of the slice table. Forces are in kN per metre of thickness.</summary>
/// <param name="X">The middle, in the section's coordinates.</param>
/// <param name="Resisting">The slice's term in the numerator of the factor.</param>
/// <param name="Driving">Its term in the denominator.</param>
internal sealed record SliceRow(
    Slice Slice,
    double X,
    double Inertia,
    double PorePressureKpa,
    (double Weight, double Seismic, double Shear, double Normal) Arms,
    double Normal,
    double Strength,
    double Resisting,
    double Driving)
{
    public double BaseDegrees => double.RadiansToDegrees(Math.Atan2(Slice.Sin, Slice.Cos));
}

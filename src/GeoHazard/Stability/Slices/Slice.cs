namespace GeoHazard.Stability.Slices;

/// <summary>One slice, per metre of thickness, in a <see cref="SlopeModel"/>'s coordinates. α is positive where the base descends.</summary>
internal struct Slice
{
    /// <summary>The middle of the base.</summary>
    public double X, Y;
    public double Width, Length, Sin, Cos;

    /// <summary>The soil's height over the middle of the base.</summary>
    public double Height;

    /// <summary>W, with any surcharge, in kN.</summary>
    public double Weight;

    /// <summary>The part of W on which kh acts.</summary>
    public double SeismicWeight;

    /// <summary>That part's centroid above the base.</summary>
    public double CentroidHeight;

    /// <summary>u, and Δu when the soil liquefies, in kPa.</summary>
    public double PorePressure, ExcessPressure;
    public double Cohesion, TanFriction;
    public int Layer;

    public readonly double PressureUnder(in Loading loading) => loading.Liquefied ? PorePressure + ExcessPressure : PorePressure;

    /// <summary>Rw, Re, Rt and Rr of Ⅵ.2.1: the arms of the weight, the seismic force, the shear and the normal force.</summary>
    public readonly (double Weight, double Seismic, double Shear, double Normal) ArmsAbout(SectionPoint centre)
    {
        var (across, up) = (centre.X - X, centre.Y - Y);
        return (across, up - CentroidHeight, across * Sin + up * Cos, across * Cos - up * Sin);
    }
}

/// <summary>What acts on a sliding mass besides its weight and its usual water.</summary>
/// <param name="Restraint">P of Ⅵ.2.11, in kN/m.</param>
internal readonly record struct Loading(double Kh, double Restraint = 0, bool Liquefied = false);

internal enum SolutionStatus
{
    Solved,

    /// <summary>Nothing drives the mass this way.</summary>
    NoDrivingForce,
    NotConverged,

    /// <summary>mα is under 0.2 where the base rises, so that the normal force there is not believable.</summary>
    SteepToe,

    /// <summary>The moment centre is not above every slice's base.</summary>
    CentreBelowSurface,

    /// <summary>A search found no admissible surface.</summary>
    NoSurface,
}

/// <summary>A safety factor, or why there is none.</summary>
/// <param name="Factor">NaN unless solved.</param>
/// <param name="Driving">Sm in kN·m for a method that takes moments, else the driving force in kN.</param>
internal readonly record struct Solution(SolutionStatus Status, double Factor, double Driving)
{
    /// <summary>Spencer's inclination of the forces between slices.</summary>
    public double ThetaRadians { get; init; }

    /// <summary>Janbu's f0, which <see cref="Factor"/> includes; 1 for other methods.</summary>
    public double Correction { get; init; } = 1;

    public bool IsSolved => Status == SolutionStatus.Solved;

    /// <summary>Tm, with any restraint, in the unit of <see cref="Driving"/>.</summary>
    public double Resisting => Factor / Correction * Driving;

    public static Solution Of(double factor, double driving) => new(SolutionStatus.Solved, factor, driving);

    public static Solution None(SolutionStatus why) => new(why, double.NaN, double.NaN);
}

using GeoHazard.Geodesy;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability;

/// <summary>
/// Hovland's three-dimensional method (参考6.10) for a fill that slides on the old ground. A column's base has the strength
/// c A + (W cos DIP − u A) tan φ, and is driven by W sin α, with α its dip in the direction of sliding.
/// </summary>
internal sealed class HovlandMethod
{
    private readonly SoilColumn[] _columns;
    private readonly FillSoils _soils;
    private readonly (double East, double North) _heading;
    private readonly (Soil Soil, double TanFriction)[] _sides;

    /// <param name="azimuthDegrees">Of sliding, clockwise from grid north. By default that of the resultant of the columns' driving forces.</param>
    public HovlandMethod(SoilColumn[] columns, FillSoils soils, double? azimuthDegrees = null)
    {
        (_columns, _soils) = (columns, soils);
        _sides = [.. new[] { soils.Fill, soils.Ground }.OfType<Soil>().Select(soil => (soil, soil.TanFriction))];
        AzimuthDegrees = azimuthDegrees ?? ResultantAzimuth();
        _heading = Math.SinCos(double.DegreesToRadians(AzimuthDegrees));
        Axis = MomentAxis();
    }

    public IReadOnlyList<SoilColumn> Columns => _columns;

    public double AzimuthDegrees { get; }

    /// <summary>The level axis for moments, square to the sliding: its distance along the sliding from the grid's origin, and its height.</summary>
    public SectionPoint Axis { get; }

    /// <param name="byMoments">
    /// Whether forces are weighted by their arms, as in Ⅵ.2.7 and Ⅵ.2.8, so that a section drawn out sideways keeps its statutory factor.
    /// Hovland's own sum of forces does so only on a circle with no kh.
    /// </param>
    public Solution Solve(Loading loading, bool byMoments)
    {
        var (resisting, driving) = (0.0, 0.0);
        foreach (SoilColumn column in _columns)
        {
            ColumnForces forces = ForcesOn(column, loading);
            if (byMoments && forces.Arm <= 0)
            {
                return Solution.None(SolutionStatus.CentreBelowSurface);
            }

            resisting += byMoments ? forces.Strength * forces.Arm : forces.Strength;
            driving += byMoments ? forces.DrivingMoment : forces.Driving;
        }

        return Equilibrium.Drives(driving, resisting) ? Solution.Of(resisting / driving, driving) : Solution.None(SolutionStatus.NoDrivingForce);
    }

    public HovlandResult Analyse(bool byMoments)
    {
        var shaken = new Loading(_soils.Shaking.Kh);
        Solution seismic = Solve(shaken, byMoments);
        // Ⅵ.2.11 for the whole fill, with the restraint along the base.
        double arm = byMoments ? _columns.Sum(column => ForcesOn(column, shaken).Arm * column.BaseArea) / _columns.Sum(column => column.BaseArea) : 1;
        return new HovlandResult(byMoments, seismic, Solve(new Loading(0), byMoments))
        {
            Liquefied = _soils.MayLiquefy ? Solve(new Loading(0, Liquefied: true), byMoments) : null,
            CriticalKh = Equilibrium.CriticalKh(kh => Solve(new Loading(kh), byMoments)) is double critical && double.IsFinite(critical) ? critical : null,
            RequiredRestraint = seismic.IsSolved ? Math.Max(0, seismic.Driving - seismic.Resisting) / arm : null,
        };
    }

    public ColumnForces ForcesOn(SoilColumn column, Loading loading)
    {
        var (stress, moment, wetDepth) = Overburden(column);
        double weight = (stress + _soils.SurchargeKpa) * column.PlanArea, area = column.BaseArea;
        double tan = -(column.RiseEast * _heading.East + column.RiseNorth * _heading.North);
        double cos = 1 / Math.Sqrt(1 + tan * tan), sin = tan * cos;
        // The part of W and of k W that is square to the base; on a base with no cross-fall this is Ⅵ.2.4.
        double normal = weight * (1 - loading.Kh * tan) / column.DipSecant;

        // As in a section, the base shears in the weaker of the soils that meet there.
        bool liquefied = loading.Liquefied && (wetDepth > 0 || _soils.WaterDepthMetres is null);
        var (strength, pressure) = (double.PositiveInfinity, 0.0);
        foreach (var (soil, tanFriction) in _sides)
        {
            double pore = Math.Min(stress, Math.Max(soil.Ru * stress, Section.FreshWaterUnitWeight * wetDepth));
            pore += liquefied ? (soil.ExcessPorePressureRatio ?? 0) * (stress - pore) : 0;
            double held = soil.Cohesion * area + Math.Max(0, normal - pore * area) * tanFriction;
            (strength, pressure) = held < strength ? (held, pore) : (strength, pressure);
        }

        double driving = weight * (sin + loading.Kh * cos);
        double arm = (Axis.X - Along(column)) * sin + (Axis.Y - column.Base) * cos;
        double inertiaCouple = loading.Kh * (moment + _soils.SurchargeKpa * column.Depth) * column.PlanArea;
        return new ColumnForces(weight, tan, pressure, normal, strength, driving, arm, driving * arm - inertiaCouple);
    }

    public double WeightOf(SoilColumn column) => (Overburden(column).Stress + _soils.SurchargeKpa) * column.PlanArea;

    private double Along(SoilColumn column) => column.East * _heading.East + column.North * _heading.North;

    /// <summary>The soil's vertical stress on the base, its moment about the base, and the height of water.</summary>
    private (double Stress, double Moment, double WetDepth) Overburden(SoilColumn column)
    {
        double wetDepth = Math.Max(0, column.Depth - (_soils.WaterDepthMetres ?? column.Depth));
        double wet = _soils.Fill.WetUnitWeight * wetDepth, dry = _soils.Fill.UnitWeight * (column.Depth - wetDepth);
        return (wet + dry, (wet * wetDepth + dry * (column.Depth + wetDepth)) / 2, wetDepth);
    }

    /// <summary>参考5.3: each column is driven by W sin DIP down its steepest slope, and the fill slides along the sum.</summary>
    private double ResultantAzimuth()
    {
        var (east, north) = (0.0, 0.0);
        foreach (SoilColumn column in _columns)
        {
            double scale = WeightOf(column) / (column.DipSecant * column.DipSecant);
            (east, north) = (east - scale * column.RiseEast, north - scale * column.RiseNorth);
        }

        return Azimuth.DegreesOf(east, north);
    }

    /// <summary>The rule for a section's moment centre, applied to the base as it is seen from the side.</summary>
    private SectionPoint MomentAxis()
    {
        SectionPoint[] side = Array.ConvertAll(_columns, column => new SectionPoint(Along(column), column.Base));
        double first = side.Min(point => point.X), last = side.Max(point => point.X), reach = 0.5 * Math.Sqrt(_columns[0].PlanArea);
        SectionPoint LowestNear(double x) => side.Where(point => Math.Abs(point.X - x) < reach).MinBy(point => point.Y);
        var (head, toe) = (LowestNear(first), LowestNear(last));
        toe = toe with { X = Math.Max(toe.X, head.X + reach) };
        return Arcs.MomentCentre(head, toe, side.Max(point => Arcs.DepthUnderChord(head, toe, point)));
    }
}

/// <summary>The forces on one column, in kN.</summary>
/// <param name="TanDip">Of α, the base's dip in the direction of sliding.</param>
/// <param name="Arm">Rt about the axis, in metres.</param>
internal readonly record struct ColumnForces(
    double Weight, double TanDip, double PorePressureKpa, double Normal, double Strength, double Driving, double Arm, double DrivingMoment);

/// <summary>What one form of Hovland's method finds. Null means no answer.</summary>
internal sealed record HovlandResult(bool ByMoments, Solution Seismic, Solution Static)
{
    public string Key => ByMoments ? "hovland-moments" : "hovland";

    public Solution? Liquefied { get; init; }

    public double? CriticalKh { get; init; }

    /// <summary>In kN, for the whole fill.</summary>
    public double? RequiredRestraint { get; init; }
}

using GeoHazard.Geodesy;

namespace GeoHazard.Shaking;

/// <summary>The strike is clockwise from north, and the plane dips to its right.</summary>
internal sealed record FaultPlane(double StrikeDegrees, double DipDegrees, double LengthKm, double WidthKm);

/// <summary>
/// A rectangular fault whose top edge starts at the origin and runs along the strike. The note leaves faults to
/// 国総研資料第204号, so this is our reading: a site lies at its chord's distance from the origin, on flat ground, which makes a
/// fault of no size the note's point source.
/// </summary>
internal sealed class FaultSource(string id, string name, LonLat origin, double topDepthKm, FaultPlane plane, double magnitude)
    : SeismicSource(id, name, origin, topDepthKm, magnitude)
{
    private readonly SpherePoint _alongStrike = SpherePoint.Heading(origin, plane.StrikeDegrees);
    private readonly SpherePoint _towardDip = SpherePoint.Heading(origin, plane.StrikeDegrees + 90);
    private readonly (double Sin, double Cos) _dip = Math.SinCos(double.DegreesToRadians(plane.DipDegrees));

    public FaultPlane Plane => plane;

    public override double DistanceKm(SpherePoint site)
    {
        SpherePoint chord = site - Surface;
        var (along, across) = (chord.Dot(_alongStrike), chord.Dot(_towardDip));
        double level = Math.Sqrt(along * along + across * across);
        (along, across) = level > 0 ? (along * chord.Length / level, across * chord.Length / level) : (chord.Length, 0);

        double downDip = across * _dip.Cos - DepthKm * _dip.Sin;
        double offPlane = across * _dip.Sin + DepthKm * _dip.Cos;
        double pastEnds = along - Math.Clamp(along, 0, plane.LengthKm);
        double pastEdges = downDip - Math.Clamp(downDip, 0, plane.WidthKm);
        return Math.Sqrt(pastEnds * pastEnds + pastEdges * pastEdges + offPlane * offPlane);
    }
}

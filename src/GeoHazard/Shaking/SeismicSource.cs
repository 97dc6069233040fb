using GeoHazard.Geodesy;

namespace GeoHazard.Shaking;

/// <summary>
/// An earthquake, and its PGA by the relation of Fukushima (2002) as 国総研資料第511号 1.2 gives it, before the ground factor:
/// log10 A = 0.42 Mw − log10(R + 0.025 · 10^(0.42 Mw)) − 0.0033 R + 1.22.
/// </summary>
internal abstract class SeismicSource
{
    public const double LeastMagnitude = 4, MostMagnitude = 9.5, MostDepthKm = 700;

    private static readonly double DecayPerKm = 0.0033 * Math.Log(10);

    private readonly double _strength;
    private readonly double _nearFieldKm;

    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    protected SeismicSource(string id, string name, LonLat position, double depthKm, double magnitude)
    {
        (Id, Name, Position) = (id, name, position);
        InvalidInputException.ThrowIfOutside(position.Latitude, -90, 90, "The earthquake's latitude", "degrees, before its longitude");
        InvalidInputException.ThrowIfOutside(position.Longitude, -180, 180, "The earthquake's longitude", "degrees");
        DepthKm = InvalidInputException.ThrowIfOutside(depthKm, 0, MostDepthKm, "The earthquake's depth", "km");
        Magnitude = InvalidInputException.ThrowIfOutside(magnitude, LeastMagnitude, MostMagnitude, "The earthquake's magnitude", "(Mw)");
        Surface = SpherePoint.Of(position);
        _strength = Math.Pow(10, 0.42 * magnitude + 1.22);
        _nearFieldKm = 0.025 * Math.Pow(10, 0.42 * magnitude);
    }

    public string Id { get; }

    public string Name { get; }

    public LonLat Position { get; }

    public double DepthKm { get; }

    public double Magnitude { get; }

    protected SpherePoint Surface { get; }

    /// <summary>R: the shortest distance from a site to the source.</summary>
    public abstract double DistanceKm(SpherePoint site);

    public double PgaGalAt(double distanceKm) => _strength / (distanceKm + _nearFieldKm) * Math.Exp(-DecayPerKm * distanceKm);

    /// <summary>A bound on the second derivative of the PGA along the ground, as a share of the PGA per km², at this distance or more.</summary>
    public double MostRelativeBend(double distanceKm)
    {
        double spreading = 1 / (distanceKm + _nearFieldKm);
        double fall = spreading + DecayPerKm;
        return Math.Max(fall * fall + spreading * spreading, fall / distanceKm);
    }
}

internal sealed class PointSource(string id, string name, LonLat epicentre, double depthKm, double magnitude) : SeismicSource(id, name, epicentre, depthKm, magnitude)
{
    public override double DistanceKm(SpherePoint site) => Math.Sqrt((site - Surface).Dot(site - Surface) + DepthKm * DepthKm);
}

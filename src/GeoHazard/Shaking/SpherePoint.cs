using GeoHazard.Geodesy;

namespace GeoHazard.Shaking;

/// <summary>Earth-centred kilometres, on the sphere that 国総研資料第511号 takes for distances.</summary>
internal readonly record struct SpherePoint(double X, double Y, double Z)
{
    public const double RadiusKm = 6370.846;

    public double Length => Math.Sqrt(Dot(this));

    public static SpherePoint operator +(SpherePoint left, SpherePoint right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static SpherePoint operator -(SpherePoint left, SpherePoint right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static SpherePoint operator *(SpherePoint point, double factor) => new(point.X * factor, point.Y * factor, point.Z * factor);

    public static SpherePoint Of(LonLat position)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(position.Latitude));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(position.Longitude));
        return new SpherePoint(cosLat * cosLon, cosLat * sinLon, sinLat) * RadiusKm;
    }

    /// <summary>The level unit vector at a position, along a bearing clockwise from north.</summary>
    public static SpherePoint Heading(LonLat position, double bearingDegrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(bearingDegrees));
        SpherePoint north = Of(position with { Latitude = position.Latitude + 90 }), east = Of(new LonLat(position.Longitude + 90, 0));
        return (north * cos + east * sin) * (1 / RadiusKm);
    }

    public double Dot(SpherePoint other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The point of the sphere halfway to <paramref name="other"/>.</summary>
    public SpherePoint Midway(SpherePoint other) => (this + other) * (RadiusKm / (this + other).Length);
}

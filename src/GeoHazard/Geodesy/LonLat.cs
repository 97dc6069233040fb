namespace GeoHazard.Geodesy;

/// <summary>A position in degrees. JGD2011, JGD2000 and WGS 84 are taken as one datum.</summary>
internal readonly record struct LonLat(double Longitude, double Latitude);

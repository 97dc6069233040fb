namespace GeoHazard.Risk;

/// <summary>The rasters of a risk result. Each is written as its name in lower case, with <c>.tif</c>.</summary>
[Flags]
public enum RiskLayer
{
    None = 0,
    Score = 1,
    Class = 2,

    /// <summary>Degrees.</summary>
    Slope = 4,

    /// <summary>Mean curvature in 1/m; convex is negative.</summary>
    Curvature = 8,

    /// <summary>Peak ground acceleration in gal.</summary>
    Pga = 16,

    /// <summary>The number of the source that gives the PGA.</summary>
    Source = 32,
}

namespace GeoHazard.Stability;

/// <summary>The slip surface to check, or the kind to search for.</summary>
internal abstract record SurfaceRequest;

/// <summary>A circle. Where it dips into the base or an impenetrable layer it runs along that instead, as a composite surface.</summary>
internal sealed record CircleSurface(SectionPoint Centre, double Radius) : SurfaceRequest
{
    /// <summary>The part to use, for a circle that meets the ground more than twice.</summary>
    public Stretch? Extent { get; init; }
}

/// <param name="Centre">The moment centre; by default that of the arc through both ends that is as deep as the surface.</param>
internal sealed record PolylineSurface(Profile Line, SectionPoint? Centre = null) : SurfaceRequest;

internal sealed record SurfaceSearch(bool Noncircular) : SurfaceRequest
{
    public const int DefaultTrials = 20_000;

    /// <summary>Our choice. Without a least depth, the critical surface in a soil with no cohesion is a skin of no thickness.</summary>
    public const double DefaultMinDepthMetres = 0.5;

    /// <summary>How many surfaces are tried before the best are refined.</summary>
    public int Trials { get; init; } = DefaultTrials;

    public double MinDepthMetres { get; init; } = DefaultMinDepthMetres;

    /// <summary>The range of x in which a surface's upper end must lie.</summary>
    public Stretch? Head { get; init; }

    /// <summary>The range of x in which a surface's lower end must lie.</summary>
    public Stretch? Toe { get; init; }

    /// <summary>1 for slides towards greater x only, −1 for the other way, and null for both.</summary>
    public int? Direction { get; init; }
}

namespace GeoHazard.Reports.Stability;

/// <param name="Input">A section's JSON file, or for Hovland's method a result folder of <c>fills</c>.</param>
public sealed record StabilityOptions(string Input)
{
    /// <summary>The id of the fill to check, when the input is a folder.</summary>
    public string? FillId { get; init; }

    /// <summary>The file of that fill's soil, water and shaking.</summary>
    public string? SoilFile { get; init; }

    /// <summary>That fill's direction of sliding, clockwise from grid north. By default it follows from the driving forces.</summary>
    public double? AzimuthDegrees { get; init; }
}

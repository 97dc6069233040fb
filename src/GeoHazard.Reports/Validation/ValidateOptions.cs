using GeoHazard.IO.Dems;
using GeoHazard.IO.Tables;

namespace GeoHazard.Reports.Validation;

/// <param name="RiskFolder">A risk result that has the score layer.</param>
/// <param name="Landslides">A vector file of polygons or points, or a table with the columns lat and lon.</param>
public sealed record ValidateOptions(string RiskFolder, string Landslides)
{
    /// <summary>A vector file of the ground that was searched for landslides. Null is the whole map.</summary>
    public string? Area { get; init; }

    /// <summary>Gentler cells are left out. 国総研資料第511号 takes 10°.</summary>
    public double LeastSlopeDegrees { get; init; } = 10;

    public double BandWidth { get; init; } = 0.5;

    /// <summary>Null takes the DEM that the risk result names, if it is still there.</summary>
    public DemFiles? Dem { get; init; }

    /// <summary>The datum of a table's positions.</summary>
    public TableDatum Datum { get; init; }
}

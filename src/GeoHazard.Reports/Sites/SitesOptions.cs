using GeoHazard.IO.Dems;
using GeoHazard.IO.Shaking;
using GeoHazard.IO.Tables;

namespace GeoHazard.Reports.Sites;

/// <param name="Register">A table of read heights or of positions, or a vector file of points, survey lines or polygons.</param>
public sealed record SitesOptions(string Register)
{
    /// <summary>Null takes each row's pga_gal.</summary>
    public ShakingInput? Shaking { get; init; }

    /// <summary>For the sites whose heights were not read.</summary>
    public DemFiles? Dem { get; init; }

    /// <summary>The datum of the table's positions.</summary>
    public TableDatum Datum { get; init; }
}

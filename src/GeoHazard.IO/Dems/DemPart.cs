using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems;

/// <summary>One file of a DEM, with its header read and its cells still on disk.</summary>
internal sealed record DemPart(string Name, string Format, RasterSource Heights)
{
    /// <summary>The GSI product, such as DEM5A.</summary>
    public string? Product { get; init; }

    /// <summary>The datum as a GSI file names it. JGD2024 has the positions of JGD2011, and new heights.</summary>
    public string? Datum { get; init; }

    /// <summary>The edition's date as yyyy-mm-dd.</summary>
    public string? Date { get; init; }

    /// <summary>Null unless the file states the unit of its heights.</summary>
    public double? MetresPerHeightUnit { get; init; }
}

/// <summary>What the readers of one DEM's files share.</summary>
/// <param name="GivenCrs">The CRS of files that state none.</param>
internal sealed record DemContext(CoordinateSystem? GivenCrs, BlockCache Cache, Warnings Warnings)
{
    public AxisOrder? XyzOrder { get; init; }

    /// <summary>For readers that pass over a whole file in one go.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The CRS of a file that states none.</summary>
    public CoordinateSystem CrsFor(InputFile file) =>
        GivenCrs ?? throw file.Refusal("it states no CRS, and none is guessed. Add --dem-crs EPSG:N, such as EPSG:6677 for plane zone IX, or put its .prj beside it.");
}

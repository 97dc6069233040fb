using System.Text.Json.Nodes;
using GeoHazard.IO.Results;

namespace GeoHazard.IO.Dems;

/// <summary>The files, zips and folders that make one DEM.</summary>
public sealed record DemFiles(params IReadOnlyList<string> Paths)
{
    /// <summary>The EPSG code of files that state no CRS. None is ever guessed.</summary>
    public int? Epsg { get; init; }

    internal JsonObject ToJson() => new()
    {
        ["paths"] = ResultSummary.ToArray(Paths.Select(Path.GetFullPath)),
        ["crs_given"] = Epsg is null ? null : $"EPSG:{Epsg}",
    };
}

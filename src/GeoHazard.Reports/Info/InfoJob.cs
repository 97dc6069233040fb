using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Info;

/// <summary>Says what a DEM is. It reads every cell, so it also finds damage that a long job would meet late.</summary>
public static class InfoJob
{
    /// <summary>Writes no file.</summary>
    /// <exception cref="InvalidInputException">The DEM cannot be read.</exception>
    public static ResultSummary Run(DemFiles files, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        var warnings = new Warnings();
        using var dem = Dem.Open(files, warnings, run);
        var heights = HeightTally.Of(dem, run);
        if (heights.Count == 0)
        {
            warnings.Add($"{dem.Name}: every cell is void.");
        }

        JsonObject body = dem.ToJson();
        body["bounds"] = Box(dem.Grid.West, dem.Grid.South, dem.Grid.East, dem.Grid.North);
        var (west, south, east, north) = dem.Grid.ExtentIn(GeographicSystem.Jgd2011);
        body["bounds_degrees"] = double.IsFinite(west + south + east + north) ? Box(west, south, east, north) : null;
        body["cells"] = dem.Grid.CellCount;
        body["valid_cells"] = heights.Count;
        body["void_share"] = 1 - (double)heights.Count / dem.Grid.CellCount;
        body["min_height_m"] = heights.Count > 0 ? Math.Round(heights.Least, 3) : null;
        body["max_height_m"] = heights.Count > 0 ? Math.Round(heights.Most, 3) : null;
        body["mean_height_m"] = heights.Count > 0 ? Math.Round(heights.Sum / heights.Count, 3) : null;
        return ResultSummary.Create("info", body, warnings);
    }

    private static JsonObject Box(double west, double south, double east, double north) =>
        new() { ["west"] = Math.Round(west, 9), ["south"] = Math.Round(south, 9), ["east"] = Math.Round(east, 9), ["north"] = Math.Round(north, 9) };
}

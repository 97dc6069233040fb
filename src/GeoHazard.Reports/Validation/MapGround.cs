using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.Reports.Risk;
using GeoHazard.Terrain;
using GeoHazard.Validation;

namespace GeoHazard.Reports.Validation;

/// <summary>The heights and slopes under a stored risk map, which by default holds neither.</summary>
internal static class MapGround
{
    /// <summary>The given DEM, or else the one that the summary names. Null if that one is gone or has changed its grid.</summary>
    public static Dem? OpenDem(RiskResult risk, DemFiles? given, Warnings warnings, RunSettings run)
    {
        if (given is not null)
        {
            return OnGrid(Dem.Open(given, warnings, run), risk.Grid)
                ?? throw new InvalidInputException($"{Dem.NameOf(given)}: is not on the grid of the risk map. Give the DEM that the map was made from.");
        }

        try
        {
            return Recorded(risk.Summary["inputs"]?["dem"]) is DemFiles files ? OnGrid(Dem.Open(files, new Warnings(), run), risk.Grid) : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>Null if the result has no slope layer and there is no DEM.</summary>
    public static RasterSource? OpenSlopes(RiskResult risk, Dem? dem) =>
        risk.Has("slope") ? risk.OpenLayer("slope")
        : dem is null ? null
        : new SlopeRaster(dem, Stencil.For(dem.Grid, Number(risk.Summary["parameters"]?["spacing"])));

    private static double? Number(JsonNode? node) => node is JsonValue value && value.TryGetValue(out double number) ? number : null;

    private static string? Text(JsonNode? node) => node is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    private static DemFiles? Recorded(JsonNode? dem) => dem is not JsonObject || dem["paths"] is not JsonArray paths ? null : new DemFiles([.. paths.Select(Text).OfType<string>()])
    {
        Epsg = int.TryParse(Text(dem["crs_given"])?.Replace("EPSG:", ""), out int code) ? code : null,
        HeightUnit = Enum.GetValues<HeightUnit>().Where(unit => HeightUnits.NameOf(unit) == Text(dem["height_unit_given"])).Cast<HeightUnit?>().FirstOrDefault(),
        VoidValue = Number(dem["void_given"]),
        XyzOrder = Text(dem["xyz_order_given"]) switch { "east-north" => AxisOrder.EastNorth, "north-east" => AxisOrder.NorthEast, _ => null },
    };

    private static Dem? OnGrid(Dem dem, GridGeometry grid)
    {
        var (column, row) = dem.Grid.CellAt(grid.West, grid.North);
        var (endColumn, endRow) = dem.Grid.CellAt(grid.East, grid.South);
        double[] misses = [column + 0.5, row + 0.5, endColumn + 0.5 - grid.Width, endRow + 0.5 - grid.Height];
        if (dem.Grid.Bounds == grid.Bounds && misses.All(cells => Math.Abs(cells) < 0.01))
        {
            return dem;
        }

        dem.Dispose();
        return null;
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Risk;
using GeoHazard.Terrain;

namespace GeoHazard.Reports.Risk;

/// <summary>The parts of a risk result's summary.json.</summary>
internal static class RiskSummary
{
    private const string Notice = "The score of 国総研資料第511号 ranks slopes against each other. It is not a probability, and no statement on the safety of a site.";

    public static JsonObject Parameters(RiskOptions options, JsonObject shaking, GridGeometry grid, Stencil stencil, Language language)
    {
        var (east, north) = stencil.MetresAt(grid, grid.Height / 2);
        return new JsonObject
        {
            ["shaking"] = shaking,
            ["ground_factor"] = shaking["ground_factor"]?.DeepClone(),
            ["layers"] = ResultSummary.ToArray(Array.ConvertAll(Array.FindAll(RiskFile.Layers, file => options.Layers.HasFlag(file.Layer)), file => file.Name)),
            ["spacing"] = options.SpacingMetres is double metres ? metres : "native",
            ["spacing_east_m"] = Math.Round(east, 3),
            ["spacing_north_m"] = Math.Round(north, 3),
            ["stencil_columns"] = stencil.Columns,
            ["stencil_rows"] = stencil.Rows,
            ["compress"] = options.Compression.ToString().ToLowerInvariant(),
            ["maps"] = options.Maps,
            ["lang"] = language.Code(),
        };
    }

    /// <summary>Adds the results, with areas in full so that shards can be added up exactly.</summary>
    public static JsonObject WithResults(this JsonObject body, RiskTally tally, long cellCount)
    {
        var classes = new JsonArray();
        double total = 0;
        Array.ForEach(tally.SquareMetres, area => total += area);
        for (int i = 0; i < RiskClasses.Count; i++)
        {
            classes.Add((JsonNode)new JsonObject
            {
                ["class"] = i + 1,
                ["colour"] = RiskClasses.All[i].ColourName.English,
                ["least_score"] = i == 0 ? null : RiskClasses.Thresholds[i - 1],
                ["cells"] = tally.Cells[i],
                ["area_m2"] = tally.SquareMetres[i],
                ["percent"] = total == 0 ? 0 : Math.Round(100 * tally.SquareMetres[i] / total, 2),
            });
        }

        body["classes"] = classes;
        body["area_m2"] = total;
        body["scored_cells"] = tally.ScoredCells;
        body["void_cells"] = cellCount - tally.ScoredCells;
        body["cells_without_shaking"] = tally.CellsWithoutShaking;
        body["least_pga_gal"] = tally.ScoredCells == 0 ? null : Math.Round(tally.LeastPgaGal, 1);
        body["most_pga_gal"] = tally.ScoredCells == 0 ? null : Math.Round(tally.MostPgaGal, 1);
        body["notice"] = Notice;
        return body;
    }

    public static RiskTally ReadTally(JsonObject summary)
    {
        var tally = new RiskTally
        {
            CellsWithoutShaking = (long)summary["cells_without_shaking"]!,
            LeastPgaGal = (double?)summary["least_pga_gal"] ?? double.PositiveInfinity,
            MostPgaGal = (double?)summary["most_pga_gal"] ?? double.NegativeInfinity,
        };
        for (int i = 0; i < RiskClasses.Count; i++)
        {
            (tally.Cells[i], tally.SquareMetres[i]) = ((long)summary["classes"]![i]!["cells"]!, (double)summary["classes"]![i]!["area_m2"]!);
        }

        return tally;
    }

    /// <summary>Refuses a whole result that holds nothing, and warns of one that may mislead.</summary>
    public static void Review(RiskTally tally, string demName, Warnings warnings)
    {
        // Our choice: below this the PGA adds under 0.1 to the score, so the map shows only the terrain.
        const double FaintGal = 15;
        if (tally.ScoredCells == 0)
        {
            throw new InvalidInputException(tally.CellsWithoutShaking > 0
                ? $"{demName}: the shaking covers none of this DEM. Check that both are of the same place, and their CRSs."
                : $"{demName}: no cell has all eight neighbours, so none can be scored. The DEM is all void, or too small for the --spacing.");
        }

        if (tally.CellsWithoutShaking > 0)
        {
            warnings.Add($"The shaking does not cover {tally.CellsWithoutShaking:N0} cells of the DEM. They are void, which does not mean safe.");
        }

        if (tally.MostPgaGal < FaintGal)
        {
            warnings.Add($"The PGA is at most {tally.MostPgaGal:0.0} gal here, so the map shows almost no shaking. Check where the earthquakes lie.");
        }
    }
}

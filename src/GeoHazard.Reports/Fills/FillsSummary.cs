using System.Text.Json.Nodes;
using GeoHazard.Fills;
using GeoHazard.Fills.Detection;
using GeoHazard.Fills.Matching;
using GeoHazard.Grids;

namespace GeoHazard.Reports.Fills;

/// <summary>The body of a fills result's summary.json.</summary>
internal static class FillsSummary
{
    public static JsonObject Of(FillsOptions options, Language language, Screening screening, List<Fill> fills, EarthBalance balance) => new()
    {
        ["inputs"] = new JsonObject
        {
            ["old"] = options.Old.ToJson(),
            ["new"] = options.New.ToJson(),
            ["area"] = options.Area is null ? null : Path.GetFullPath(options.Area),
            ["score"] = options.ScoreRaster is null ? null : Path.GetFullPath(options.ScoreFinalPath ?? options.ScoreRaster),
        },
        ["parameters"] = Parameters(options, language),
        ["grid"] = Grid(screening.Pair.Grid),
        ["alignment"] = Alignment(screening.Alignment, options.Align),
        ["error"] = Error(screening.Errors, screening.Alignment.Measured is not null),
        ["fills"] = Counts(fills),
        ["significant_change"] = new JsonObject { ["raised_m3"] = Math.Round(balance.Raised), ["lowered_m3"] = Math.Round(balance.Lowered) },
        ["note"] = "The size criteria are the guideline's. The flat-land limit, the least area, and the rule that tells earthworks from survey error are GeoHazard's own.",
    };

    private static JsonObject Parameters(FillsOptions options, Language language) => new()
    {
        ["old_accuracy_m"] = options.OldAccuracyMetres,
        ["new_accuracy_m"] = options.NewAccuracyMetres,
        ["align"] = options.Align,
        ["large_area_m2"] = options.Criteria.LargeAreaSquareMetres,
        ["sidehill_slope_deg"] = options.Criteria.SidehillSlopeDegrees,
        ["sidehill_height_m"] = options.Criteria.SidehillHeightMetres,
        ["possible_slope_deg"] = options.Criteria.PossibleSlopeDegrees,
        ["possible_height_m"] = options.Criteria.PossibleHeightMetres,
        ["flat_slope_deg"] = options.Criteria.FlatSlopeDegrees,
        ["least_area_m2"] = options.Criteria.LeastAreaSquareMetres,
        ["compress"] = FillNames.KeyOf(options.Compression),
        ["lang"] = language.Code(),
    };

    private static JsonObject Grid(GridGeometry grid) => new()
    {
        ["crs"] = grid.Crs.ToString(),
        ["width"] = grid.Width,
        ["height"] = grid.Height,
        ["cell_m"] = grid.CellWidth,
    };

    private static JsonObject Alignment(Alignment alignment, bool asked) => new()
    {
        ["applied"] = asked && alignment.Measured is not null,
        ["old_displaced_east_m"] = alignment.Pair.Offset.EastMetres,
        ["old_displaced_north_m"] = alignment.Pair.Offset.NorthMetres,
        ["old_bias_m"] = alignment.Pair.Offset.UpMetres,
        ["horizontal_directions"] = alignment.Directions,
        ["stable_share"] = Math.Round(alignment.StableShare, 2),
        ["new_smoothed_m"] = Math.Max(0, alignment.Pair.SmoothingMetres),
        ["old_smoothed_m"] = Math.Max(0, -alignment.Pair.SmoothingMetres),
    };

    private static JsonObject Error(ErrorModel errors, bool measured) => new()
    {
        ["measured"] = measured,
        ["typical_m"] = Math.Round(errors.TypicalMetres, 2),
        ["floor_m"] = Math.Round(errors.FloorMetres, 2),
        ["correlated_area_m2"] = Math.Round(errors.CorrelatedSquareMetres),
        ["by_slope"] = new JsonArray([.. errors.Height.Classes.Select(known => new JsonObject
        {
            ["slope_deg"] = Math.Round(double.RadiansToDegrees(Math.Atan(known.Gradient)), 1),
            ["error_m"] = Math.Round(known.Value, 2),
        })]),
    };

    private static JsonObject Counts(List<Fill> fills)
    {
        List<Fill> mapped = fills.FindAll(fill => fill.IsMapped);
        JsonObject counts = [];
        foreach (FillStatus status in Enum.GetValues<FillStatus>())
        {
            counts[FillNames.KeyOf(status)] = fills.Count(fill => fill.Status == status);
        }

        counts["mapped"] = mapped.Count;
        counts["mapped_valley"] = mapped.Count(fill => fill.Type == FillType.Valley);
        counts["mapped_sidehill"] = mapped.Count(fill => fill.Type == FillType.Sidehill);
        counts["mapped_area_m2"] = Math.Round(mapped.Sum(fill => fill.Shape.AreaSquareMetres));
        counts["mapped_volume_m3"] = Math.Round(mapped.Sum(fill => fill.Shape.VolumeCubicMetres));
        return counts;
    }
}

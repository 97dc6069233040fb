using GeoHazard.Fills;
using GeoHazard.Fills.Detection;
using GeoHazard.Fills.Matching;

namespace GeoHazard.Reports.Fills;

/// <summary>What the user must know before trusting a screening.</summary>
internal static class FillWarnings
{
    private const double UsualBiasMetres = 3, UsualShiftMetres = 30, CoarsestCellMetres = 12.5;

    public static void Add(Warnings warnings, FillsOptions options, Screening screening, List<Fill> fills, EarthBalance balance)
    {
        if (AboutAlignment(options, screening) is string doubt)
        {
            warnings.Add(doubt);
        }

        if (screening.Alignment is { Measured: not null, Directions: < 2 and int directions } && options.Align)
        {
            warnings.Add($"The stable ground has too little relief to align the DEMs horizontally{(directions == 1 ? " in more than one direction" : "")}. Their heights were aligned.");
        }

        if (balance.LooksSwapped)
        {
            warnings.Add($"The change is mostly negative, or adds relief ({balance.Lowered:N0} m³ lowered, {balance.Raised:N0} m³ raised). --old and --new may be swapped, unless a quarry or a large cut explains it.");
        }

        if (fills.Count(fill => fill.AtEdge && fill.Status != FillStatus.Doubtful) is > 0 and int cut)
        {
            warnings.Add($"{cut:N0} fill(s) touch the edge of the data or a void, and may be larger than measured. See the at_edge column.");
        }

        if (screening.Pair.CellMetres > CoarsestCellMetres)
        {
            warnings.Add($"The cells are {screening.Pair.CellMetres:0.#} m wide, so sidehill fills and narrow valley fills will be missed. Use finer DEMs if there are any.");
        }

        if (options.ScoreRaster is not null && fills.Count(fill => fill.Score is null) is > 0 and int unscored)
        {
            warnings.Add($"{options.ScoreFinalPath ?? options.ScoreRaster}: has no value on {unscored:N0} fill(s), whose scores are left blank.");
        }
    }

    private static string? AboutAlignment(FillsOptions options, Screening screening)
    {
        if (screening.Alignment.Measured is not Offset offset)
        {
            string source = options.StatedErrorMetres > 0 ? "the stated" : "an assumed";
            return $"There is too little stable ground to align the DEMs or to measure their error, so they were compared as they lie, with {source} error of "
                + $"{screening.Errors.TypicalMetres:0.0} m. Give DEMs that reach further beyond the earthworks, and check that both show the same place.";
        }

        string measured = $"The old DEM lies {offset.EastMetres:0.0} m east and {offset.NorthMetres:0.0} m north of the new, and {offset.UpMetres:0.00} m higher.";
        if (!options.Align)
        {
            bool matters = offset.DistanceMetres > screening.Pair.CellMetres / 2 || Math.Abs(offset.UpMetres) > ErrorModel.BestSurveysMetres;
            return matters ? $"{measured} With --no-align this stays in every depth, and can hide fills or make false ones." : null;
        }

        return Math.Abs(offset.UpMetres) > UsualBiasMetres ? $"{measured} That was taken out, but is more than surveys differ. One DEM may hold ellipsoidal heights."
            : offset.DistanceMetres > UsualShiftMetres ? $"{measured} That was taken out, but is more than maps usually err. Check the CRS of both."
            : null;
    }
}

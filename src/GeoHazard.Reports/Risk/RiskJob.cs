using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>The earthquake slope-failure score of 国総研資料第511号 for every cell of a DEM.</summary>
public static class RiskJob
{
    internal const string Command = "risk";

    /// <summary>Writes the layers on the DEM's own grid, the maps and summary.json. A shard that has finished already is left as it is.</summary>
    /// <exception cref="InvalidInputException">An input or option is wrong. Nothing was written.</exception>
    public static ResultSummary Run(RiskOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        Check(options);
        if (options.Shard is Shard shard)
        {
            return RiskShards.Run(options, shard, output, run);
        }

        using var folder = ResultFolder.Begin(output, Command);
        using var inputs = new RiskInputs(options, folder.Warnings, run);
        RiskTally tally = inputs.Compute(folder, Tiling.Occupied(inputs.Dem), inputs.Dem.Grid.Bounds, run);
        RiskSummary.Review(tally, inputs.Dem.Name, folder.Warnings);
        if (options.Maps)
        {
            RiskMaps.Write(folder, (name, mostCellsACell) => GeoTiffReader.OpenReduced(folder.PathOf(name + ".tif"), mostCellsACell), output.Language, run);
            if (!options.Layers.HasFlag(RiskLayer.Class))
            {
                File.Delete(folder.PathOf(RiskFile.Class.FileName));
            }
        }

        return folder.Commit(inputs.ToJson(output.Language).WithResults(tally, inputs.Dem.Grid.CellCount), run);
    }

    /// <summary>Once all shards have run into a folder, joins them into one result there: a VRT for each layer, the maps and summary.json.</summary>
    /// <exception cref="InvalidInputException">A shard is missing, or was run on other inputs.</exception>
    public static ResultSummary Merge(string folder, RunSettings? run = null) => RiskMerge.Run(folder, run ?? RunSettings.Default);

    private static void Check(RiskOptions options)
    {
        if (options.Layers == RiskLayer.None)
        {
            throw new InvalidInputException("--layers is empty. Name at least one, such as score,class.");
        }

        if (options.SpacingMetres is double spacing)
        {
            InvalidInputException.ThrowIfOutside(spacing, 0.1, 1000, "--spacing", "m, or native");
        }
    }
}

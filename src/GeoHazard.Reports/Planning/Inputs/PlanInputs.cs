using GeoHazard.Fills;
using GeoHazard.IO.Sections;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;
using GeoHazard.Planning.Probability;
using GeoHazard.Reports.Fills;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Planning.Inputs;

/// <summary>Everything that the options name, read and checked before any work starts.</summary>
internal sealed class PlanInputs
{
    public PlanInputs(PlanOptions options, FillList list, Warnings warnings, RunSettings run)
    {
        (Options, Screening) = (options, list.Screening);
        IReadOnlyList<ListedFill> listed = options.Field is null ? list.Fills : FieldTable.Apply(options.Field, list.Fills, warnings);
        // Ⅶ.3 holds for any fill, so findings on site bring in one that the first screening left out.
        Fills = [.. listed.Where(fill => options.AllStatuses || fill.Status is null or FillStatus.Large or FillStatus.Possible || fill.Field.HasFindings)];
        LeftOut = listed.Count - Fills.Count;
        Rules = options.Rules is null ? null : RuleTable.Read(options.Rules, warnings);
        Quantification = options.Quantification is null ? null : CoefficientTables.ReadQuantification(options.Quantification, warnings);
        SideResistance = options.SideResistance is null ? null : CoefficientTables.ReadSideResistance(options.SideResistance, warnings);
        if (Screening is null)
        {
            RefuseWhatNeedsOutlines(options);
            return;
        }

        Soils = options.Soil is null ? null : SoilFile.Read(options.Soil, warnings);
        Lines = options.Lines is null ? Lines : LineFile.Read(options.Lines, Screening.Fills, Screening.Grid.Crs, warnings);
        Assets = AssetFiles.Read(options.Assets, Screening.Grid.Crs, warnings, run);
    }

    public PlanOptions Options { get; }

    /// <summary>Null when the fills come from a plain table.</summary>
    public FillsResult? Screening { get; }

    /// <summary>The fills that get a place in the plan.</summary>
    public IReadOnlyList<ListedFill> Fills { get; }

    /// <summary>How many fills are not planned because of their status.</summary>
    public int LeftOut { get; }

    public RankRules? Rules { get; }

    public Quantification? Quantification { get; }

    public SideResistance? SideResistance { get; }

    public FillSoils? Soils { get; }

    public ILookup<string, SurveyLine> Lines { get; } = Array.Empty<SurveyLine>().ToLookup(_ => "");

    public AssetIndex Assets { get; } = new([], []);

    /// <summary>A key to work in: neighbours follow one another, so that they find their raster tiles in the cache.</summary>
    public (double Band, double East) PlaceInWork(ListedFill fill)
    {
        const int BandCells = 512;
        return fill.Detected?.Shape.Centre is { } centre ? (Math.Floor(Screening!.Grid.CellAt(centre.X, centre.Y).Row / BandCells), centre.X) : default;
    }

    private static void RefuseWhatNeedsOutlines(PlanOptions options)
    {
        if ((options.Assets.Count > 0 ? "--assets" : options.Soil is not null ? "--soil" : options.Lines is not null ? "--lines" : null) is string option)
        {
            throw new InvalidInputException(
                $"{option} needs outlines and heights, which the table {options.Fills} does not have.\n"
                + "Give the folder that `geohazard fills` wrote, or fill in the columns houses, facilities and safety_factor.");
        }
    }
}

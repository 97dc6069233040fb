using GeoHazard.Fills;
using GeoHazard.Grids;
using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;
using GeoHazard.Planning.Probability;
using GeoHazard.Reports.Planning.Inputs;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Planning;

/// <summary>Works out each fill's part of the plan, and puts the fills in order.</summary>
internal sealed class Planner(PlanInputs inputs, RunSettings run)
{
    private static readonly Dictionary<AssetKind, AssetCount> Uncounted = [];

    // Fills are shared among the threads, so each one's own work takes a single thread.
    private readonly RunSettings _within = run with { Threads = 1, Progress = null };

    public IReadOnlyList<PlannedFill> Plan()
    {
        IReadOnlyList<string> stems = FileStems.Of(inputs.Fills.Select(fill => fill.Id));
        int[] rows = [.. Enumerable.Range(0, stems.Count).OrderBy(row => inputs.PlaceInWork(inputs.Fills[row]))];
        PlannedFill[] planned = TileRunner.Map("Planning", rows, run, row => Plan(inputs.Fills[row], stems[row]));
        // Ties keep the order of the list.
        Array.Sort(rows, planned);
        return [.. planned.OrderBy(fill => fill.Standing, Standing.Urgency).Select((fill, index) => fill with { Priority = index + 1 })];
    }

    private PlannedFill Plan(ListedFill fill, string fileStem)
    {
        Findings findings = fill.Field.Findings;
        List<PlannedBlock> blocks = fill.Detected is null ? [] : PlanBlocks(fill.Detected);
        Geometry? impact = blocks switch { [] => null, [var only] => only.Impact.Shape, _ => Overlay.Union(blocks.Select(block => block.Impact.Shape)) };
        IReadOnlyDictionary<AssetKind, AssetCount> assets = impact is null ? Uncounted : inputs.Assets.Count(fill.Detected!.Outline, impact);
        var exposure = Exposure.Of(assets, findings);
        var probabilities = Probabilities.Of(fill.Measures, findings, inputs.Quantification, inputs.SideResistance);
        var indicators = Indicators.Of(findings, inputs.Options.ReferenceYear, probabilities.GoverningPercent);
        double? safetyFactor = findings.SafetyFactor ?? blocks.Min(block => block.Section?.SafetyFactor);
        // One block that was not solved may be the weakest.
        bool whole = findings.SafetyFactor is not null || (blocks.Count > 0 && blocks.All(block => block.Section?.SafetyFactor is not null));
        bool assumed = findings.SafetyFactor is null && inputs.Soils is { HasAssumedSoil: true };
        return new PlannedFill(fill, fileStem, blocks, impact)
        {
            Probabilities = probabilities,
            Assets = assets,
            Exposure = exposure,
            Standing = new Standing(findings.ImminentDanger == Answer.Yes, inputs.Rules?.Rank(indicators), indicators, DamageRank.Of(exposure, inputs.Options.ManyHouses)),
            Criteria = Criteria.Of(fill.Measures, findings, exposure, assumed ? null : safetyFactor < 1 ? true : whole ? false : null),
            SafetyFactor = safetyFactor < 1 || whole ? safetyFactor : null,
            FactorIsAssumed = assumed,
        };
    }

    private List<PlannedBlock> PlanBlocks(Fill fill)
    {
        const double BeyondSectionMetres = 120;
        Envelope box = fill.Outline.EnvelopeInternal.Copy();
        box.ExpandBy(Math.Max(BeyondSectionMetres, Math.Min(inputs.Options.LongestRunoutMetres, box.Diameter)));
        var ground = FillGround.Load(inputs.Screening!.Ground, inputs.Screening.Difference, box);
        IReadOnlyList<Block> blocks = inputs.Lines[fill.Id].ToList() is { Count: > 0 } lines
            ? FillBlocks.Along(fill.Outline, lines, ground)
            : FillBlocks.Find(fill.Outline, fill.Type, fill.Shape.AzimuthDegrees, ground);
        return [.. blocks.Select(block =>
        {
            var profile = GroundProfile.Cut(block.Line, fill.Outline, ground);
            var impact = ImpactArea.Of(block, ground, fill.Shape.MaxDepthMetres, inputs.Options.LongestRunoutMetres);
            var section = BlockSection.Of($"{fill.Id} ({block.Number})", fill.Type, block.Line, profile, inputs.Soils, _within);
            return new PlannedBlock(block, impact, profile, section, ground.DeepestIn(block.Shape));
        })];
    }
}

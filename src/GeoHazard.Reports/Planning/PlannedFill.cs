using GeoHazard.Planning;
using GeoHazard.Planning.Blocks;
using GeoHazard.Planning.Impact;
using GeoHazard.Planning.Priority;
using GeoHazard.Planning.Probability;
using GeoHazard.Reports.Planning.Inputs;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Planning;

/// <summary>A block with its impact area and its section. The section is null if the line has too few heights.</summary>
internal sealed record PlannedBlock(Block Block, ImpactArea Impact, GroundProfile Profile, BlockSection? Section, double DeepestMetres)
{
    /// <summary>The greatest depth between the line's ends, without its prolongations.</summary>
    public double DepthOnLineMetres =>
        Profile.Points.Where(point => point.Metres >= 0 && point.Metres <= Block.Line.LengthMetres).Select(point => point.New - point.FillBase).Append(0).Max();

    /// <summary>As when an old valley runs along the fill's edge.</summary>
    public bool LineMissesTheBulk => DepthOnLineMetres < DeepestMetres / 2;
}

/// <summary>All that the plan says of one fill. A row of a plain table has no blocks and no impact area.</summary>
/// <param name="FileStem">The id as far as it is safe in a file name.</param>
internal sealed record PlannedFill(ListedFill Listed, string FileStem, IReadOnlyList<PlannedBlock> Blocks, Geometry? Impact)
{
    public string Id => Listed.Id;

    public FillMeasures Measures => Listed.Measures;

    public Findings Findings => Listed.Field.Findings;

    public string KartePage => $"karte/{FileStem}.html";

    /// <summary>The place in the plan, from 1.</summary>
    public int Priority { get; init; }

    public required Probabilities Probabilities { get; init; }

    public required IReadOnlyDictionary<AssetKind, AssetCount> Assets { get; init; }

    public required Exposure Exposure { get; init; }

    public required Standing Standing { get; init; }

    public required Criteria Criteria { get; init; }

    /// <summary>The seismic factor of the field table, or else the lowest of the blocks.</summary>
    public double? SafetyFactor { get; init; }

    /// <summary>Whether that factor comes from soil values that their file marks as assumed.</summary>
    public bool FactorIsAssumed { get; init; }

    /// <summary>The block that stands for the fill in the karte's profiles.</summary>
    public PlannedBlock LargestBlock => Blocks.MaxBy(planned => planned.Block.Shape.Area)!;

    public string SectionFile(Block block) => block.Number == 1 ? $"sections/{FileStem}.json" : $"sections/{FileStem}.b{block.Number}.json";
}

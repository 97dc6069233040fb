using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>The blocks of the sample in which the ground has not changed, at one trial offset, and the correction that they call for.</summary>
internal sealed class StableGround
{
    private const double TiltReach = 2.2, HeightReach = 4.5, LeastTiltMisfit = 0.005, LeastHeightMisfit = 0.02;
    private const int LeastBlocks = 6;

    // Slopes must vary by this much in a direction for a shift along it to show.
    private const double LeastGradientSpread = 0.012;

    private readonly List<(BlockMisfit Block, double Weight)> _stable = [];
    private readonly int _blockCount;
    private readonly double _rise, _riseSquared;
    private readonly Vector2 _gradient, _covariance;
    private readonly Moments _gradients, _tilts;

    /// <param name="mostShare">At most this share of the blocks is taken, those whose slopes agree best.</param>
    public StableGround(GroundSample sample, SampledSurfaces surfaces, Offset offset, double mostShare, RunSettings run)
    {
        List<BlockMisfit> blocks = Misfits(sample.Blocks, surfaces, offset, run);
        _blockCount = blocks.Count;
        double tiltLimit = TiltReach * Robust.LowestCluster(blocks.Select(block => block.TiltMisfit), TiltReach, LeastTiltMisfit);
        tiltLimit = mostShare < 1 ? Math.Min(tiltLimit, Robust.Quantile(blocks.Select(block => block.TiltMisfit), mostShare)) : tiltLimit;
        blocks.RemoveAll(block => block.TiltMisfit > tiltLimit);
        double level = Robust.Median(blocks.Select(block => block.Rise));
        double heightLimit = HeightReach * Robust.LowestCluster(blocks.Select(block => block.HeightMisfit(level)), HeightReach, LeastHeightMisfit);
        foreach (BlockMisfit block in blocks.Where(block => block.HeightMisfit(level) < heightLimit))
        {
            // Tukey's biweight.
            _stable.Add((block, Math.Pow((1 - Math.Pow(block.HeightMisfit(level) / heightLimit, 2)) / block.Scale, 2)));
        }

        double total = _stable.Sum(stable => stable.Weight);
        foreach (var (block, weight) in _stable)
        {
            double share = weight / total;
            (_rise, _riseSquared) = (_rise + share * block.Rise, _riseSquared + share * block.RiseSquared);
            (_gradient, _covariance) = (_gradient + (float)share * block.Gradient, _covariance + (float)share * block.GradientTimesRise);
            (_gradients, _tilts) = (_gradients + share * block.Gradients, _tilts + share * block.Tilts);
        }

        (_gradients, _covariance) = (_gradients + -1 * Moments.Of(_gradient), _covariance - (float)_rise * _gradient);
    }

    public IReadOnlyList<SamplePoint[]> Blocks => _stable.ConvertAll(stable => stable.Block.Points);

    public double Share => _blockCount == 0 ? 0 : (double)_stable.Count / _blockCount;

    /// <summary>The standard deviation of the difference.</summary>
    public double ResidualMetres => Math.Sqrt(Math.Max(0, _riseSquared - _rise * _rise));

    /// <summary>Whether the best-fitting ground shows the same relief in both DEMs. If not, it has changed too, or the DEMs lie far apart.</summary>
    public bool IsEnough
    {
        get
        {
            const double MostUnsharedRelief = 0.25, NoiseGradient = 0.08, NoiseMetres = 0.5;
            bool differs = _tilts.Trace > MostUnsharedRelief * _gradients.Trace && 2 * Math.Sqrt(_tilts.Trace) > NoiseGradient;
            return _stable.Count >= LeastBlocks && !(differs && ResidualMetres > NoiseMetres);
        }
    }

    /// <summary>The directions in which a shift shows: two among hills, one in a straight valley, none on a plane.</summary>
    public Vector2[] TellingDirections =>
        Array.FindAll(_gradients.Axes(), axis => _gradients.Along(axis) - 1.5 * _tilts.Along(axis) > LeastGradientSpread * LeastGradientSpread);

    public static List<BlockMisfit> Misfits(IReadOnlyList<SamplePoint[]> blocks, SampledSurfaces surfaces, Offset offset, RunSettings run) =>
        [.. TileRunner.Map("Aligning", [.. blocks.Chunk(256)], run with { Progress = null }, chunk => Array.ConvertAll(chunk, block => BlockMisfit.Of(block, surfaces, offset)))
            .SelectMany(chunk => chunk).Where(block => block.HasValue).Select(block => block!.Value)];

    /// <summary>One Gauss-Newton step on d = g·shift − bias, the linear form of Nuth and Kääb (2011).</summary>
    public Offset Correct(Offset offset)
    {
        Vector2 shift = default;
        foreach (Vector2 axis in TellingDirections)
        {
            shift += axis * (float)(Vector2.Dot(_covariance, axis) / _gradients.Along(axis));
        }

        return new Offset(offset.EastMetres + shift.X, offset.NorthMetres + shift.Y, offset.UpMetres + Vector2.Dot(_gradient, shift) - _rise);
    }
}

using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Planning.Blocks;

/// <summary>A stretch of valley axis, from downstream up, and the valleys that join it.</summary>
internal sealed record Valley(IReadOnlyList<Coordinate> Axis, IReadOnlyList<Valley> Branches);

/// <summary>
/// Finds the axes of the valleys under a fill, cut at forks (参考6.1(3), (4)). The guideline leaves it to an engineer's eye which
/// hollow is a valley, so the limits here are ours. They scale with the fill's mean width.
/// </summary>
internal sealed class ValleyTracer
{
    private const double LeastValleySquareMetres = 1000, LeastValleyShare = 0.04;

    private readonly FillGround _ground;
    private readonly OldDrainage _drainage;
    private readonly IndexedPointInAreaLocator _outline;
    private readonly double _leastCatchment, _headCatchment;

    public ValleyTracer(Geometry outline, FillGround ground)
    {
        WidthMetres = 2 * outline.Area / outline.Length;
        _ground = ground;
        _drainage = new OldDrainage(outline, ground, 0.12 * WidthMetres);
        _outline = new IndexedPointInAreaLocator(outline);
        _leastCatchment = Math.Max(LeastValleySquareMetres, Math.Max(LeastValleyShare * outline.Area, 0.5 * WidthMetres * WidthMetres));
        _headCatchment = Math.Max(4 * _drainage.CellMetres * _drainage.CellMetres, 0.15 * WidthMetres * WidthMetres);
        _drainage.JoinParallelStreams(_leastCatchment, _headCatchment, WidthMetres);
    }

    /// <summary>Twice the area over the perimeter, which for a long strip is its width.</summary>
    public double WidthMetres { get; }

    /// <summary>No block is shorter.</summary>
    public double ShortestMetres => Math.Max(Math.Max(25, WidthMetres), 4 * _drainage.CellMetres);

    /// <summary>One valley for each mouth; none on an even hillside.</summary>
    public IReadOnlyList<Valley> Trace() => [.. _drainage.Outlets.Where(IsValley).Select(mouth => Follow(mouth, 0))];

    /// <summary>Goes upstream. At a fork the valley runs on only if just one arm keeps its direction, which keeps the downstream block straight.</summary>
    /// <param name="skippedMetres">The first stretch of a side valley lies in the block that it joins.</param>
    private Valley Follow(int mouth, double skippedMetres)
    {
        List<Coordinate> axis = [];
        List<Valley> branches = [];
        for (int? next = mouth; next is int cell;)
        {
            axis.Add(_drainage.PlaceOf(cell));
            int[] arms = [.. _drainage.Donors(cell).Where(donor => _drainage.CatchmentSquareMetres(donor) >= _leastCatchment)];
            arms = arms.Length > 1 ? [.. arms.Where(IsValley)] : [];
            next = arms.Length switch { 0 => MainDonor(cell), 1 => arms[0], _ => StraightArm(axis, arms) };
            branches.AddRange(arms.Where(arm => arm != next).Select(arm => Follow(arm, next is null ? 0 : ShortestMetres / 2)));
        }

        int skipped = Math.Min(axis.Count / 2, axis.TakeWhile(point => point.Distance(axis[0]) < skippedMetres).Count());
        return new Valley(Centred(axis)[skipped..], branches);
    }

    private int? StraightArm(List<Coordinate> axis, int[] arms)
    {
        if (axis[0].Distance(axis[^1]) < ShortestMetres / 2)
        {
            return arms[0];
        }

        // Streams meet a little above the true fork, so the last stretch already turns into one arm.
        List<Coordinate> reach = [.. axis.SkipWhile(point => point.Distance(axis[^1]) > 2.5 * ShortestMetres)];
        var below = SurveyLine.Fit(reach[..Math.Max(2, reach.Count * 3 / 4)]);
        int[] straight = [.. arms.Where(arm => below.DegreesTo(SurveyLine.Fit(Stem(arm, 2 * ShortestMetres))) < FillBlocks.BendDegrees)];
        return straight.Length == 1 ? straight[0] : null;
    }

    /// <summary>Whether the stream above a cell is large and long enough, and mostly has a bank on both sides.</summary>
    private bool IsValley(int cell)
    {
        if (_drainage.CatchmentSquareMetres(cell) < _leastCatchment)
        {
            return false;
        }

        List<Coordinate> stem = Stem(cell, double.PositiveInfinity);
        return stem[0].Distance(stem[^1]) >= ShortestMetres
            && 2 * Enumerable.Range(0, stem.Count).Count(index => HasBanks(stem[index], Sideways(stem, index))) >= stem.Count;
    }

    private bool HasBanks(Coordinate point, Vector2D sideways)
    {
        double floor = _ground.OldAt(point);
        bool Rises(double side) => Enumerable.Range(1, 4).Any(step => _ground.OldAt((sideways * (side * step * WidthMetres / 4)).Translate(point)) > floor + OldDrainage.BankMetres);
        return Rises(1) && Rises(-1);
    }

    private int? MainDonor(int cell) => _drainage.Stem(cell, _headCatchment).Skip(1).Cast<int?>().FirstOrDefault();

    private List<Coordinate> Stem(int mouth, double reachMetres)
    {
        Coordinate start = _drainage.PlaceOf(mouth);
        return [.. _drainage.Stem(mouth, _headCatchment).Select(_drainage.PlaceOf).TakeWhile((point, index) => index < 2 || point.Distance(start) < reachMetres)];
    }

    /// <summary>Moves each point to the middle of the valley floor, which a path from cell to cell only zigzags about.</summary>
    private List<Coordinate> Centred(List<Coordinate> axis) => [.. axis.Select((point, index) =>
    {
        Vector2D sideways = Sideways(axis, index);
        return (sideways * ((FloorMetres(point, sideways) - FloorMetres(point, -sideways)) / 2)).Translate(point);
    })];

    private double FloorMetres(Coordinate point, Vector2D toward)
    {
        double bank = _ground.OldAt(point) + OldDrainage.BankMetres, step = _drainage.CellMetres / 3, metres = 0;
        while (metres < WidthMetres && (toward * (metres + step)).Translate(point) is var next && _ground.OldAt(next) < bank && _outline.Locate(next) != Location.Exterior)
        {
            metres += step;
        }

        return metres;
    }

    private Vector2D Sideways(List<Coordinate> axis, int index)
    {
        int reach = (int)Math.Ceiling(ShortestMetres / 2 / _drainage.CellMetres);
        return new Vector2D(axis[Math.Max(0, index - reach)], axis[Math.Min(axis.Count - 1, index + reach)]).Normalize().RotateByQuarterCircle(1);
    }
}

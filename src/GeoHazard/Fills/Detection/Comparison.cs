using GeoHazard.Fills.Matching;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Detection;

/// <summary>
/// Both DEMs round one tile, and how their reliefs compare. Relief is the convexity over 20 m, on the pair's relief cells.
/// A worker keeps one and loads tile after tile into it.
/// </summary>
internal sealed class Comparison(DemPair pair)
{
    // In relief cells: the smoothing before convexity, its reach, and the neighbourhood over which squares are averaged.
    private const double CalmingSigma = 0.8, NeighbourhoodSigma = 2.5, EdgeSigma = 1.5;
    private const int ConvexityReach = 2;

    /// <summary>The relief fields are right for this many relief cells beyond the tile.</summary>
    public const int SpareReliefCells = 5;

    private readonly Field _old = new(), _blunt = new(), _scratch = new(), _oldRelief = new(), _newRelief = new();

    /// <summary>The new DEM.</summary>
    public Field Ground { get; } = new();

    /// <summary>New less old, unsmoothed.</summary>
    public Field Difference { get; } = new();

    /// <summary>New less old at one resolution.</summary>
    public Field Matched { get; } = new();

    /// <summary><see cref="Matched"/> on relief cells, as are all the fields below.</summary>
    public Field Rise { get; } = new();

    /// <summary>The mean square gradient of the new ground.</summary>
    public Field NewSteepness { get; } = new();

    /// <summary>The mean square convexity of the old ground.</summary>
    public Field OldEnergy { get; } = new();

    public Field NewEnergy { get; } = new();

    /// <summary>The mean square change of convexity.</summary>
    public Field ChangeEnergy { get; } = new();

    /// <summary>The mean square convexity of <see cref="Rise"/> from cell to cell.</summary>
    public Field EdgeEnergy { get; } = new();

    /// <summary>The side of a relief cell, in cells of the grid.</summary>
    public int Step => pair.ReliefStep;

    /// <summary>The root of a mean square, which rounding can leave just under zero.</summary>
    public static float Root(float meanSquare) => MathF.Sqrt(MathF.Abs(meanSquare));

    public void Load(CellWindow tile)
    {
        CellWindow window = WithHalo(tile);
        Filters.Subtract(Ground.Read(pair.New, window), _old.Read(pair.Old, window), Difference);
        double sigma = pair.SmoothingMetres / pair.CellMetres;
        Filters.Blur(Ground, Math.Max(0, sigma), _scratch, _blunt);
        if (sigma < 0)
        {
            Filters.Blur(_old, -sigma, _scratch, _old);
        }

        Filters.ShareVoids(_old, _blunt);
        Filters.Subtract(_blunt, _old, Matched);
        Filters.BlockMeans(_old, pair.ReliefStep, _scratch, _oldRelief);
        Filters.BlockMeans(_blunt, pair.ReliefStep, _scratch, _newRelief);
        Filters.Subtract(_newRelief, _oldRelief, Rise);
        CompareRelief();
    }

    /// <summary>The mean square gradient of the old ground, which only the error model needs.</summary>
    public Field OldSteepness() => Steepness(_oldRelief, new Field());

    /// <summary>The change of relief as a share of both reliefs: 0 if they are the same, about 1 if they are unrelated or one is gone.</summary>
    public float ReliefLostAt(int index) => ChangeEnergy[index] / (OldEnergy[index] + NewEnergy[index] + 1e-6f);

    /// <summary>The relief cells that hold the cells of a window on the grid.</summary>
    public CellWindow ReliefCellsOf(CellWindow window) => Regridding.BlocksOf(window, pair.ReliefStep);

    private CellWindow WithHalo(CellWindow tile)
    {
        int step = pair.ReliefStep;
        int matching = (Filters.ReachOf(Math.Abs(pair.SmoothingMetres) / pair.CellMetres) + step - 1) / step;
        int halo = matching + Filters.ReachOf(CalmingSigma) + ConvexityReach + Filters.ReachOf(NeighbourhoodSigma) + SpareReliefCells;
        return Regridding.CellsOf(ReliefCellsOf(tile).Grow(halo, halo), step);
    }

    private void CompareRelief()
    {
        Filters.Convexity(Filters.Blur(_oldRelief, CalmingSigma, _scratch, _oldRelief), ConvexityReach, OldEnergy);
        Filters.Convexity(Filters.Blur(_newRelief, CalmingSigma, _scratch, _newRelief), ConvexityReach, NewEnergy);
        Filters.Subtract(NewEnergy, OldEnergy, ChangeEnergy);
        foreach (Field convexity in (ReadOnlySpan<Field>)[OldEnergy, NewEnergy, ChangeEnergy])
        {
            Filters.Blur(Filters.Square(convexity), NeighbourhoodSigma, _scratch, convexity);
        }

        Filters.Blur(Filters.Square(Filters.Convexity(Rise, 1, EdgeEnergy)), EdgeSigma, _scratch, EdgeEnergy);
        Steepness(_newRelief, NewSteepness);
    }

    private Field Steepness(Field heights, Field target) =>
        Filters.Blur(Filters.GradientSquared(heights, pair.ReliefStep * pair.CellMetres, target), NeighbourhoodSigma, _scratch, target);
}

using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Zones.FallLines;

/// <summary>Says which slopes count, and how far each one's zone reaches. Called from every worker.</summary>
internal interface ISlopeRule
{
    /// <summary>Ground steeper than this is part of a slope.</summary>
    double LimitDegrees { get; }

    /// <summary>Whether ground at exactly that angle is part of a slope, though its heights are rounded.</summary>
    bool IncludesLimit { get; }

    /// <summary>No fan reaches farther than this from its line.</summary>
    double FarthestReachMetres { get; }

    /// <summary>The profile's slope with its fans, or null if it does not count.</summary>
    FallLine? Measure(Profile profile, Corner toe, Corner crest);
}

/// <summary>The lines that start in one block, each with the cells that it can touch.</summary>
internal sealed record FoundLines(List<(FallLine Line, CellWindow Extent)> Lines, CellWindow Extent);

/// <summary>One worker's search for fall lines: a line from each steep cell that no earlier line of its block has crossed.</summary>
internal sealed class FallLineFinder
{
    /// <summary>Part of the method, and not a setting: it decides which cells lines start from.</summary>
    public const int BlockCells = 256;

    private readonly ISlopeRule _rule;
    private readonly Ground _ground;
    private readonly Profile _profile;
    private readonly bool[] _crossed = new bool[BlockCells * BlockCells];

    public FallLineFinder(RasterSource dem, ISlopeRule rule)
    {
        (_rule, _ground) = (rule, new Ground(dem));
        _profile = new Profile(_ground, rule.LimitDegrees, rule.IncludesLimit ? Profile.RoundingMetres : 0);
    }

    public FoundLines Find(CellWindow block, out int cutLines)
    {
        List<(FallLine, CellWindow)> lines = [];
        CellWindow all = block;
        cutLines = 0;
        _ground.Forget();
        Array.Clear(_crossed);
        for (int row = block.Row, index = 0; row < block.EndRow; row++)
        {
            for (int column = block.Column; column < block.EndColumn; column++, index++)
            {
                if (!_crossed[index] && _profile.MayBeSteep(_ground.Cell(column, row)) && Through(column, row, block) is FallLine line)
                {
                    CellWindow extent = line.Extent();
                    lines.Add((line, extent));
                    all = all.Union(extent);
                    cutLines += _profile.IsCut ? 1 : 0;
                }
            }
        }

        return new FoundLines(lines, all);
    }

    private FallLine? Through(int seedColumn, int seedRow, CellWindow block)
    {
        if (!_profile.Trace(seedColumn, seedRow))
        {
            return null;
        }

        FallLine? line = _rule.Measure(_profile, Corner.ToeOf(_profile), Corner.CrestOf(_profile));
        foreach (Vector3 station in _profile.Stations[_profile.ToeStation..(_profile.CrestStation + 1)])
        {
            var (column, row) = _ground.NearestCell(station.AsVector2());
            if (block.Contains(column, row))
            {
                _crossed[block.IndexOf(column, row)] = true;
            }
        }

        return line;
    }
}

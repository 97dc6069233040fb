namespace GeoHazard.Stability.Search;

/// <summary>The union of the extents of surfaces with a factor below 1, and the surface that reaches each end of each part.</summary>
internal sealed class UnsafeGround
{
    private readonly List<UnsafePart> _parts = [];

    /// <summary>Apart and in order of the section's x.</summary>
    public IReadOnlyList<UnsafePart> Parts => _parts;

    public bool Covers(Stretch extent)
    {
        foreach (UnsafePart part in _parts)
        {
            if (part.Extent.From <= extent.From && extent.To <= part.Extent.To)
            {
                return true;
            }
        }

        return false;
    }

    public void Add(Stretch extent, Trial trial) => Add(new UnsafePart(extent, trial, trial));

    public void Add(UnsafeGround other) => other._parts.ForEach(Add);

    private void Add(UnsafePart added)
    {
        for (int i = _parts.Count - 1; i >= 0; i--)
        {
            UnsafePart part = _parts[i];
            if (part.Extent.Intersect(added.Extent).Length >= 0)
            {
                UnsafePart left = part.Extent.From <= added.Extent.From ? part : added, right = part.Extent.To >= added.Extent.To ? part : added;
                added = new UnsafePart(new Stretch(left.Extent.From, right.Extent.To), left.Leftmost, right.Rightmost);
                _parts.RemoveAt(i);
            }
        }

        _parts.Insert(_parts.Count(part => part.Extent.From < added.Extent.From), added);
    }
}

internal sealed record UnsafePart(Stretch Extent, Trial Leftmost, Trial Rightmost);

/// <summary>One surface of a family, and its score for some goal: the lower, the more critical.</summary>
internal sealed record Trial(SurfaceFamily Family, double[] Parameters, double Score);

/// <summary>What a search minimises.</summary>
internal enum Goal
{
    Seismic,
    Static,
    Liquefied,
    CriticalKh,

    /// <summary>The required restraint, negated.</summary>
    Restraint,

    /// <summary>How far a surface with a factor below 1 reaches towards lesser x.</summary>
    ReachLeft,
    ReachRight,
}

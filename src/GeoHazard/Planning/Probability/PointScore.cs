namespace GeoHazard.Planning.Probability;

internal enum PointItem
{
    Height,
    FaceSlope,
    GroundSlope,
    CrestWidth,
    Depth,
    Width,
    WidthToDepth,
    Groundwater,
    Material,
    Foundation,
}

/// <summary>One line of a score, kept so that a karte can be checked by hand. <paramref name="Value"/> is null for an item that is not measured.</summary>
internal readonly record struct ItemPoints(PointItem Item, double? Value, int Points);

/// <summary>The points of a point method and the movement probability (変動確率) that they give.</summary>
internal sealed record PointScore(IReadOnlyList<ItemPoints> Items, int Points, double Percent)
{
    public static PointScore Of(IReadOnlyList<ItemPoints> items, Func<int, double> percentOf)
    {
        int points = items.Sum(item => item.Points);
        return new PointScore(items, points, percentOf(points));
    }
}

/// <summary>One column of a point table: the limits between its classes, and the points of each class.</summary>
internal sealed record PointClasses(PointItem Item, double[] Limits, int[] Points)
{
    /// <summary>For classes written 以上…未満: a value on a limit belongs to the class above.</summary>
    public ItemPoints FromLimit(double value) => new(Item, value, Points[Limits.Count(limit => value >= limit)]);

    /// <summary>For classes written 以下 and より大きい: a value on a limit belongs to the class below.</summary>
    public ItemPoints UpToLimit(double value) => new(Item, value, Points[Limits.Count(limit => value > limit)]);
}

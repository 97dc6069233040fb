using static GeoHazard.InvalidInputException;

namespace GeoHazard.Buildings;

public enum CliffEdge
{
    Toe,
    Crest,
}

/// <summary>A setback of <paramref name="Factor"/> times the cliff's height, measured from one of its edges.</summary>
public readonly record struct Setback(double Factor, CliffEdge From);

/// <summary>A cliff ordinance. A cliff is steeper than the angle and higher than the height.</summary>
/// <param name="Above">The setback on the high side.</param>
/// <param name="Below">The setback on the low side.</param>
public sealed record CliffRule(string Name, double AngleDegrees, double HeightMetres, Setback Above, Setback Below)
{
    /// <summary>千葉県建築基準法施行条例 第4条, with its commentary.</summary>
    public static CliffRule Chiba { get; } = new("千葉県建築基準法施行条例 第4条", 30, 2, new(1.5, CliffEdge.Toe), new(2, CliffEdge.Crest))
    {
        ExemptBeyondToeMetres = 50,
        HeightToAngleLine = true,
    };

    /// <summary>Low ground farther than this from the toe is exempt, however high the cliff.</summary>
    public double? ExemptBeyondToeMetres { get; init; }

    /// <summary>Whether the height runs to the highest ground above the limiting line from the toe (Chiba's 図0-2), and not just to the crest.</summary>
    public bool HeightToAngleLine { get; init; }

    internal CliffRule Checked()
    {
        ThrowIfOutside(AngleDegrees, 10, 80, "The rule's angle", "degrees");
        ThrowIfOutside(HeightMetres, 0.5, 100, "The rule's height", "m");
        ThrowIfOutside(Above.Factor, 0, 5, "The factor on the high side");
        ThrowIfOutside(Below.Factor, 0, 5, "The factor on the low side");
        ThrowIfOutside(ExemptBeyondToeMetres ?? 1, 1, 1000, "The exempt distance from the toe", "m");
        return this;
    }
}

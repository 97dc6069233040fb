using System.Drawing;
using System.Runtime.CompilerServices;
using GeoHazard.Simd;

namespace GeoHazard.Risk;

/// <summary>The note names the colours; their shades, and the wording of class 3, are ours.</summary>
internal sealed record RiskClass(int Number, Phrase ColourName, Phrase Meaning, Color Colour);

/// <summary>危険度評価基準 (国総研資料第511号 1.3): five classes of the score, from 1. Class 0 is void.</summary>
internal static class RiskClasses
{
    public const int Count = 5;

    private const float LeastOf2 = -1.5f, LeastOf3 = -0.5f, LeastOf4 = 0.5f, LeastOf5 = 1;

    /// <summary>The least score of classes 2 to 5.</summary>
    public static IReadOnlyList<double> Thresholds { get; } = [LeastOf2, LeastOf3, LeastOf4, LeastOf5];

    public static IReadOnlyList<RiskClass> All { get; } =
    [
        new(1, new("青", "blue"), new("崩壊が起こりにくい", "Failure unlikely"), Color.FromArgb(44, 103, 204)),
        new(2, new("水色", "light blue"), new("崩壊がやや起こりにくい", "Failure rather unlikely"), Color.FromArgb(125, 205, 240)),
        new(3, new("緑", "green"), new("中間", "Intermediate"), Color.FromArgb(96, 186, 104)),
        new(4, new("黄色", "yellow"), new("崩壊がやや起こりやすい", "Failure rather likely"), Color.FromArgb(250, 224, 50)),
        new(5, new("赤", "red"), new("崩壊が起こりやすい", "Failure likely"), Color.FromArgb(224, 40, 36)),
    ];

    public static int Of(double score) => score switch
    {
        >= LeastOf5 => 5,
        >= LeastOf4 => 4,
        >= LeastOf3 => 3,
        >= LeastOf2 => 2,
        double.NaN => 0,
        _ => 1,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Of<TLanes>(TLanes score)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes number = TLanes.IfAtLeast(score, float.NegativeInfinity, 1, 0);
        number = TLanes.IfAtLeast(score, LeastOf2, 2, number);
        number = TLanes.IfAtLeast(score, LeastOf3, 3, number);
        number = TLanes.IfAtLeast(score, LeastOf4, 4, number);
        return TLanes.IfAtLeast(score, LeastOf5, 5, number);
    }
}

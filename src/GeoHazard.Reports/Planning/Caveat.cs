using GeoHazard.Planning;
using GeoHazard.Planning.Impact;
using GeoHazard.Reports.Planning.Inputs;

namespace GeoHazard.Reports.Planning;

/// <summary>What weakens a fill's part of the plan. Its karte says so, and the run warns once for all such fills.</summary>
internal sealed record Caveat(Phrase Text, Func<PlannedFill, PlanInputs, bool> Applies)
{
    public static IReadOnlyList<Caveat> All { get; } =
    [
        new(new("盛土が標高データの端に掛かるため、規模は過小の可能性があります。", "The fill reaches the edge of the elevation data, so it may be larger than measured."),
            (fill, _) => fill.Listed.Detected is { AtEdge: true }),
        new(new("影響範囲の一部に標高データがなく、そこでは地形による除外をしていません。", "Part of the impact area has no heights, so no high ground was taken out of it there."),
            (fill, _) => fill.Blocks.Any(block => block.Impact.CrossesVoid)),
        new(new("測線上の標高が欠けた区間を直線で結んでいます。", "A section runs straight over a gap in the heights."),
            (fill, _) => fill.Blocks.Any(block => block.Profile.BridgesVoid)),
        new(new("測線上に盛土がなく、断面を作れないブロックがあります。--lines で測線を指定してください。", "A survey line shows no fill and has no section. Draw it with --lines."),
            (fill, _) => fill.Blocks.Any(block => block.Section is null)),
        new(new("測線が盛土の厚い部分を外れるブロックがあり、その安全率は過大のおそれがあります。--lines で測線を指定してください。",
                "A survey line misses the thick part of its block, so its section may look too safe. Draw it with --lines."),
            (fill, _) => fill.Blocks.Any(block => block.Section is not null && block.LineMissesTheBulk)),
        new(new("中央の厚さが平均の厚さの半分未満です。方式2の変動確率は盛土全体を代表していません。",
                "The depth at the centre is under half the mean depth, so the probability of method 2 does not stand for the whole fill."),
            (fill, _) => fill.Probabilities.Method2 is not null && 2 * fill.Measures.DepthMetres * fill.Measures.AreaSquareMetres < fill.Measures.VolumeCubicMetres),
        new(new("安全率が求まらない断面があります。", "A section gave no safety factor."),
            (fill, _) => fill.Blocks.Any(block => block.Section?.Result is { SafetyFactor: null })),
        new(new("安全率が1未満の滑り面が主に地山を通る断面があります。盛土ではなく、地山の斜面の値かもしれません。",
                "A surface with a factor under 1 runs mostly through natural ground, so the factor may be the hillside's and not the fill's."),
            (fill, _) => fill.Blocks.Any(block => block.Section is { SafetyFactor: < 1, FillShare: < 0.5 })),
        new(new("常時の安全率が1未満の断面があります。現に崩れていなければ、土質定数か地下水位が実態と合っていません。",
                "A section fails without an earthquake. If the fill is standing, the soil values or the water table do not fit it."),
            (fill, _) => fill.Blocks.Any(block => block.Section?.Result?.StaticFactor < 1)),
        new(new("土質定数が仮定値のため、安全率を指定要件の判定に用いていません。", "The soil values are marked as assumed, so the safety factor decides no criterion."),
            (fill, inputs) => inputs.Soils is { HasAssumedSoil: true } && fill.Findings.SafetyFactor is null),
        new(new("地下水が確認されていますが、安定計算は地下水なしの条件です。安全率は過大です。", "Groundwater was found, but the soil file has none, so the safety factor is too high."),
            (fill, inputs) => inputs.Soils is { WaterDepthMetres: null, Fill.Ru: 0 } && fill.Findings is { Groundwater: Answer.Yes or Answer.Possible, SafetyFactor: null }),
        new(new("保全対象のデータがこの盛土の付近に及んでいないため、不明としています。", "The asset files do not reach this area, so what it holds is unknown."),
            (fill, inputs) => Enum.GetValues<AssetKind>().Any(kind => inputs.Assets.Has(kind) && !fill.Assets.ContainsKey(kind))),
        new(new("影響範囲が建物データの範囲からはみ出しています。データがそこで切れていれば、住宅数は過小です。",
                "The impact area reaches past the outermost mapped house. If the file was cut off there, houses are missed."),
            (fill, inputs) => fill.Findings.Houses is null && fill.Assets.ContainsKey(AssetKind.House) && inputs.Assets.JutsPastHouses(fill.Impact!.EnvelopeInternal)),
        new(new("基準年（--reference-year）がないため、造成年代を評価に用いていません。", "The year built was not used, since --reference-year is not given."),
            (fill, inputs) => fill.Findings.YearBuilt is not null && inputs.Options.ReferenceYear is null),
        new(new("形状の値が足りず、変動確率を求められません。", "Measures are missing, so no movement probability is known."),
            (fill, _) => fill.Probabilities.GoverningPercent is null),
        new(new("数量化Ⅱ類の項目が不明か、どのカテゴリーにも入りません。", "A factor of the quantification method is unknown or falls in no category."),
            (fill, inputs) => inputs.Quantification is not null && fill.Probabilities.SampleScore is null),
    ];

    public static void Warn(IReadOnlyList<PlannedFill> fills, PlanInputs inputs, Warnings warnings)
    {
        const int Named = 3;
        foreach (Caveat caveat in All)
        {
            string[] ids = [.. fills.Where(fill => caveat.Applies(fill, inputs)).Select(fill => fill.Id)];
            if (ids.Length > 0)
            {
                warnings.Add($"{string.Join(", ", ids.Take(Named))}{(ids.Length > Named ? $" and {ids.Length - Named} more" : "")}: {caveat.Text.English}");
            }
        }
    }
}

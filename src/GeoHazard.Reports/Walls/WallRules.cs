using GeoHazard.Buildings;
using GeoHazard.Reports.Zones;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Walls;

/// <summary>A requirement in words. <paramref name="Key"/> is its name in the summary.</summary>
internal sealed record WallRule(string Key, Phrase Part, Phrase Text);

/// <summary>A least value that follows from the loads; null when a calculation is required. It is rounded up.</summary>
internal sealed record WallFigure(string Key, Phrase Name, string Unit, int Decimals, Func<WallRequirements, double?> Exact)
{
    public double? Of(WallRequirements walls) => Estimate.RoundedUp(Exact(walls), Decimals);
}

/// <summary>What 告示第383号 asks, as the summary, the page and the list of buildings give it.</summary>
internal static class WallRules
{
    public static IReadOnlyList<WallFigure> Figures { get; } =
    [
        new("wall_steel_mm2_per_m", new("イ 外壁の縦筋", "Buttressed: vertical steel in the wall"), "mm²/m", 2, walls => walls.Steel?.Wall),
        new("buttress_steel_mm2", new("イ 控壁の縦筋", "Buttressed: steel in a buttress"), "mm²", 2, walls => walls.Steel?.Buttress),
        new("footing_steel_mm2_per_m", new("イ 布基礎の補強筋", "Buttressed: steel in a strip footing"), "mm²/m", 2, walls => walls.Steel?.Footing),
        new("column_side_cm", new("ロ 柱の小径", "Frame: a column's least side"), "cm", 0, walls => walls.Members?.ColumnSideCentimetres),
        new("column_steel_percent", new("ロ 柱の引張鉄筋比", "Frame: a column's tension steel"), "%", 2, walls => walls.Members?.ColumnSteelPercent),
        new("bearing_wall_length_cm", new("ハ 耐力壁の長さ", "Wall type: a bearing wall's length"), "cm", 0, walls => walls.Members?.BearingWallCentimetres),
        new("fence_height_m", new("門又は塀の高さ", "A gate or fence instead: its height"), "m", 2, walls => walls.FenceHeightMetres),
    ];

    /// <summary>These hold whenever the tables are used.</summary>
    private static WallRule[] Fixed { get; } =
    [
        new("concrete", new("共通", "All"), new("鉄筋コンクリート造とし、設計基準強度は 18 N/mm² 以上。", "Reinforced concrete with a design strength of at least 18 N/mm².")),
        new("wall", new("外壁", "Wall"), new(
            "厚さ 15 cm 以上。横筋は径 9 mm 以上、間隔 30 cm 以下。開口部は、径 12 mm 以上の補強筋で囲んだ 100 cm² 以下の換気口等に限る（居室に力が及ばない場合を除く）。",
            "At least 15 cm thick. Horizontal bars of 9 mm or more at 30 cm or less. No openings but vents of up to 100 cm² ringed with bars of 12 mm or more, "
            + "unless no habitable room is exposed.")),
        new("buttress", new("イ 控壁", "Buttress"), new(
            "厚さ 15 cm 以上、間隔 4 m 以下。外壁の屋内側に直交させ、高さは外壁以上。鉄筋は縦横とも径 9 mm 以上、間隔 30 cm 以下。",
            "At least 15 cm thick, at 4 m centres or less, square to the wall on its inside and at least as tall. Bars of 9 mm or more at 30 cm or less, both ways.")),
        new("buttressed_foundation", new("イ 基礎", "Foundation, buttressed"), new(
            "立上りの厚さ 20 cm 以上、底盤の厚さ 30 cm 以上、根入れ 60 cm 以上。鉄筋は径 12 mm 以上で、間隔は立上り 20 cm 以下、底盤は縦横 15 cm 以下。布基礎の幅 60 cm 以上。",
            "Upstand at least 20 cm thick, slab 30 cm, embedment 60 cm. Bars of 12 mm or more, at 20 cm or less in the upstand and 15 cm or less both ways in the slab. "
            + "A strip is at least 60 cm wide.")),
        new("frame", new("ロ 柱・はり", "Frame"), new(
            "階高 3 m 以下、柱の間隔 4 m 以下。はりの丈 35 cm 以上、引張鉄筋比 0.76 % 以上、あばら筋比 0.2 % 以上。",
            "Storeys of up to 3 m, and columns up to 4 m apart. Beams at least 35 cm deep, with 0.76 % tension steel and 0.2 % stirrups or more.")),
        new("wall_type", new("ハ 壁式", "Wall type"), new(
            "階高 3 m 以下。耐力壁は厚さ 15 cm 以上、鉄筋比は縦横とも 0.32 % 以上、間隔 4 m 以下。壁ばりは丈 60 cm 以上、主筋の径 12 mm 以上、あばら筋比 0.2 % 以上。",
            "Storeys of up to 3 m. Bearing walls at least 15 cm thick, with 0.32 % steel or more each way, up to 4 m apart. "
            + "Wall beams at least 60 cm deep, with main bars of 12 mm and 0.2 % stirrups or more.")),
        new("frame_foundation", new("ロ・ハ 基礎", "Foundation, frame or wall type"), new(
            "立上りと底盤の厚さ 20 cm 以上、根入れ 50 cm 以上。基礎ばりは丈 80 cm 以上、引張鉄筋比 0.4 % 以上、あばら筋比 0.2 % 以上。"
            + "べた基礎の鉄筋は径 12 mm 以上、間隔 15 cm 以下。布基礎は幅 110 cm 以上、鉄筋は径 12 mm 以上、間隔 25 cm 以下。",
            "Upstand and slab at least 20 cm thick, embedment 50 cm. Ground beams at least 80 cm deep, with 0.4 % tension steel and 0.2 % stirrups or more. "
            + "Slab bars of 12 mm or more at 15 cm or less. A strip is at least 110 cm wide, with bars of 12 mm or more at 25 cm or less.")),
    ];

    public static Phrase Verdict(WallRequirements walls) => walls.PrescriptiveAllowed
        ? new("仕様規定（イ・ロ・ハのいずれか）によることができます。", "The prescriptive tables may be used: buttressed, frame or wall-type construction.")
        : new(
            $"構造計算が必要です：{string.Join("、", walls.Reasons.Select(reason => reason.Japanese))}。",
            $"Calculation required: {string.Join("; ", walls.Reasons.Select(reason => reason.English))}.");

    public static IEnumerable<WallRule> InWords(WallRequirements walls) =>
    [
        .. walls.PrescriptiveAllowed ? Fixed : [],
        new("gate_or_fence", new("門又は塀（第五）", "Gate or fence"), walls.FenceMayUseTables
            ? new("高さは土石等の高さ以上とし、イ（控壁付き）の構造とするか、構造計算による。", "At least as tall as the debris, and either buttressed or designed by calculation.")
            : new("高さは土石等の高さ以上とし、構造計算による。", "At least as tall as the debris, and designed by calculation.")),
        new("calculation", new("構造計算", "Calculation"), new(
            "各荷重の組合せによる力が、材料強度による耐力を超えないことを確かめる。G は固定荷重、P は積載荷重、S は積雪荷重。",
            "Check each load combination against the strength of the materials. G is the dead load, P the live load and S the snow load.")),
    ];

    /// <summary>Each load of the hazard, with its combination and its shape up the wall.</summary>
    public static IEnumerable<(string Combination, Phrase Shape)> LoadCases(WallLoads loads, bool heavySnow)
    {
        string Combined(string load) => heavySnow ? $"G + P + 0.35S + {load}" : $"G + P + {load}";
        if (loads.HasMoving)
        {
            var (force, height) = (loads.MovingForce, loads.MovingHeightMetres);
            yield return (Combined(loads.Hazard == SedimentHazard.Steep ? "Sm" : "D"), new(
                $"高さ {height:0.###} m まで一様に {force:0.###} kN/m²", $"uniform: {force:0.###} kN/m² up to {height:0.###} m"));
        }

        if (loads.HasDeposit)
        {
            var (force, height) = (loads.DepositForce, loads.DepositHeightMetres);
            yield return (Combined(loads.Hazard == SedimentHazard.Steep ? "Sa" : "L"), new(
                $"三角形分布：地盤面で {force:0.###} kN/m²、高さ h では (Hs − h)/Hs 倍（Hs = {height:0.###} m）",
                $"triangular: {force:0.###} kN/m² at the ground, times (Hs − h)/Hs at height h, with Hs = {height:0.###} m"));
        }
    }
}

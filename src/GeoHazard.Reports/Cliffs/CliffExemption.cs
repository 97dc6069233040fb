using GeoHazard.Buildings;
using GeoHazard.IO.Tables;

namespace GeoHazard.Reports.Cliffs;

/// <summary>An exemption of 千葉県建築基準法施行条例 第4条 that only a person can establish. A building's attribute claims it.</summary>
/// <param name="Side">The one side on which it holds; null for anywhere.</param>
internal sealed record CliffExemption(TableColumn Column, CliffSide? Side, Phrase Text)
{
    public static IReadOnlyList<CliffExemption> All { get; } =
    [
        new(new("hard_rock", "硬岩盤"), null, new("風化の著しくない硬岩盤", "hard rock that is not badly weathered")),
        new(new("safe_wall", "安全な擁壁"), null, new("構造耐力上安全な擁壁（高さ 5 m 超は鉄筋コンクリート造）", "a structurally safe retaining wall (reinforced concrete if over 5 m)")),
        new(new("stable_soil", "崩壊のおそれなし"), null, new(
            "崩壊のおそれのない形状・土質（別表第1 の切土の勾配：軟岩 60°、風化の著しい岩 40°、砂利・真砂土・関東ローム・硬質粘土 35° 以下。上端から 5 m 以内はそれぞれ 80°、50°、45° 以下）",
            "a shape and soil that will not fail (別表第1, for cuts: soft rock up to 60°, weathered rock 40°, gravel, masa, Kanto loam or hard clay 35°; "
            + "within 5 m of the top 80°, 50° and 45°)")),
        new(new("rc_building", "鉄筋コンクリート造"), CliffSide.Below, new("崩壊の衝撃に耐える鉄筋コンクリート造", "a reinforced-concrete building that withstands the impact")),
        new(new("safe_fence", "待受け擁壁"), CliffSide.Below, new("がけとの間の安全上支障のない塀等", "a sound fence or catch wall between it and the cliff")),
        new(new("valley_between", "谷や川"), CliffSide.Below, new("土砂を受け止める谷や川", "a valley or river that takes the debris")),
        new(new("deep_foundation", "深基礎"), CliffSide.Above, new(
            "下端からの角度線に達する基礎・杭・地盤改良、又は構造計算", "a foundation, piles or improved ground down to the angle line from the toe, or a structural calculation")),
    ];

    /// <summary>A building on the face is both above and below a part of the cliff, so neither side's own exemptions clear it.</summary>
    public bool Covers(CliffSide side) => Side is null || Side == side;
}

using GeoHazard.Fills;
using GeoHazard.Stability;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Reports.Stability;

/// <summary>What a reader must know before trusting a factor.</summary>
internal static class StabilityCautions
{
    public static IEnumerable<Phrase> For(Section section, IReadOnlyList<MethodResult> results)
    {
        if (section.HasAssumedSoil)
        {
            yield return StabilityWords.AssumedSoil;
        }

        if (section.Surface is SurfaceSearch { Noncircular: true } && results.Any(result => result.SafetyFactor < 1))
        {
            yield return new(
                "非円弧の探索では、必要抑止力の最大値と安全率が 1 を下回る範囲が小さめに出ることがあります。設計の前に trials を増やして確かめてください。",
                "A non-circular search can understate the largest restraint and the stretch with a factor below 1. Before a design, repeat it with more \"trials\".");
        }

        foreach (MethodResult result in results)
        {
            foreach (Phrase caution in Unsolved(result).Concat(section.Surface is SurfaceSearch ? OfSearch(section, result) : []))
            {
                yield return new Phrase($"{result.Method.Title().Japanese}: {caution.Japanese}", $"{result.Method.Key()}: {caution.English}");
            }
        }
    }

    public static IEnumerable<Phrase> For(FillCheck check)
    {
        const int FewColumns = 100;
        const double WideTurnDegrees = 45;
        Fill fill = check.Body.Fill;
        double turn = Math.Abs(Math.IEEERemainder(check.Method.AzimuthDegrees - fill.Shape.AzimuthDegrees, 360));
        (bool Applies, Phrase Text)[] cautions =
        [
            (check.Soils.HasAssumedSoil, StabilityWords.AssumedSoil),
            (true, new(
                "盛土全体が旧地形の上を滑る場合だけの安全率です。のり面やひな壇はこれより低いことが多いので、断面 (section.json) でも計算してください。",
                "This is the factor of the whole fill on the old ground only. A face or a terrace often has a lower one: check sections too, such as section.json.")),
            (fill.AtEdge, new("盛土が DEM の端か欠測に接しており、一部が計算から漏れているおそれがあります。", "The fill touches a void or the edge of the DEMs, so part of it may be missing.")),
            (fill.Status == FillStatus.Doubtful, new("この盛土は DEM の誤差による見かけのものかもしれません。", "The fill is doubtful: it may be only an error of the DEMs.")),
            (check.Method.Columns.Count < FewColumns, new(
                $"要素柱が {check.Method.Columns.Count} 本しかなく、形状が粗すぎます。", $"The fill has only {check.Method.Columns.Count} columns, so its shape is coarse.")),
            (turn > WideTurnDegrees, new(
                $"滑動方向が盛土の軸 ({fill.Shape.AzimuthDegrees:0}°) と {turn:0}° 異なります。--azimuth で軸の方向も確かめてください。",
                $"The direction of sliding is {turn:0}° off the fill's axis. Try --azimuth {fill.Shape.AzimuthDegrees:0} too.")),
        ];
        return cautions.Where(caution => caution.Applies).Select(caution => caution.Text).Concat(
            from result in check.Results
            where !result.Seismic.IsSolved
            let why = StabilityWords.Explain(result.Seismic.Status)
            select new Phrase($"{StabilityWords.Title(result).Japanese}: {why.Japanese}。", $"{result.Key}: {why.English}."));
    }

    private static IEnumerable<Phrase> Unsolved(MethodResult result)
    {
        if (result.SafetyFactor is null)
        {
            Phrase why = StabilityWords.Explain(result.Status);
            yield return new($"{why.Japanese}。安全率は求まっていません。", $"{why.English}. There is no safety factor.");
        }

        foreach (var (surface, name) in new[] { (result.Static, new Phrase("常時", "at rest")), (result.Liquefied, new Phrase("液状化時", "when liquefied")) })
        {
            if (surface is { Factor: null, Solution.Status: not SolutionStatus.NoDrivingForce and var status } && surface.Loading != result.Seismic?.Loading)
            {
                yield return new($"{name.Japanese}は{StabilityWords.Explain(status).Japanese}。", $"{name.English}, {StabilityWords.Explain(status).English}.");
            }
        }
    }

    private static IEnumerable<Phrase> OfSearch(Section section, MethodResult result)
    {
        const double Near = 0.01;
        if (result.DoubtfulTrials > 0 && !(result.SafetyFactor < 1))
        {
            yield return new(
                $"解けなかった滑り面のうち {result.DoubtfulTrials:N0} 面は、修正フェレニウス法では安全率が 1 を下回ります。他の計算法と比べてください。",
                $"{result.DoubtfulTrials:N0} surfaces that it could not solve have a factor below 1 by the modified ordinary method. Compare with another method.");
        }

        bool AtEdge(Stretch stretch) => stretch.From < section.Ground.Extent.From + Near || stretch.To > section.Ground.Extent.To - Near;
        if (result.Seismic is SolvedSurface critical && AtEdge(critical.Line.Extent))
        {
            yield return new(
                "最小安全率の滑り面が断面の端に達しています。断面を延ばすと安全率が下がるおそれがあります。",
                "the critical surface reaches the end of the section. A longer section may give a lower factor.");
        }
        else if (result.UnsafeStretches.Any(AtEdge))
        {
            yield return new(
                "安全率が 1 を下回る範囲が断面の端に達しています。範囲はその先へ続くおそれがあります。",
                "the stretch with a factor below 1 reaches the end of the section, and may go on beyond it.");
        }

        if (result.Seismic?.Line.Lowest < section.Base + Near)
        {
            yield return new(
                "最小安全率の滑り面が断面の下端 (base) に達しています。そこが硬い地盤でなければ下端を下げてください。",
                "the critical surface reaches the base. Lower \"base\" unless the ground is firm there.");
        }
    }
}

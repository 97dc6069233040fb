namespace GeoHazard.Fills;

/// <summary>A fill's type and status by Ⅲ.3, with the reason.</summary>
internal readonly record struct Verdict(FillType Type, FillStatus Status, Phrase Reason)
{
    /// <summary>Figures are judged as the list prints them, so that a reader reaches the same verdict.</summary>
    public static Verdict BySize(FillShape shape, FillCriteria criteria)
    {
        var (area, slope, height) = (Printed(shape.AreaSquareMetres, 0), Printed(shape.BaseSlopeDegrees, 1), Printed(shape.HeightMetres, 1));
        double least = criteria.LargeAreaSquareMetres, areaError = Printed(shape.AreaErrorSquareMetres, 0);
        FillType byForm = shape.IsConfined ? FillType.Valley : FillType.Sidehill;
        var wide = new Phrase($"面積 {area:N0} m² が {least:N0} m² 以上", $"Area {area:N0} m² is at least {least:N0} m²");
        Phrase Steep(double degrees, double metres) => new(
            $"原地盤面の勾配 {slope:0.0}° が {degrees}° 以上かつ高さ {height:0.0} m が {metres} m 以上",
            $"Old slope {slope:0.0}° is at least {degrees}° and height {height:0.0} m is at least {metres} m");

        if (slope >= criteria.SidehillSlopeDegrees && height >= criteria.SidehillHeightMetres)
        {
            Phrase steep = Steep(criteria.SidehillSlopeDegrees, criteria.SidehillHeightMetres);
            Phrase sides = shape.IsConfined ? new("両側を地山に挟まれている", "The old ground confines it") : new("両側を地山に挟まれていない", "The old ground does not confine it");
            return area >= least ? new(byForm, FillStatus.Large, Join(wide, steep, sides)) : new(FillType.Sidehill, FillStatus.Large, Join(steep));
        }

        if (slope < criteria.FlatSlopeDegrees && !shape.IsConfined)
        {
            return new(FillType.Valley, FillStatus.Flat, Join(new Phrase(
                $"原地盤面の勾配 {slope:0.0}° が {criteria.FlatSlopeDegrees}° 未満（本ソフトの基準）で、谷を埋めていない",
                $"Old slope {slope:0.0}° is under {criteria.FlatSlopeDegrees}° (our limit) and it buries no valley")));
        }

        if (area >= least)
        {
            return new(FillType.Valley, FillStatus.Large, Join(wide));
        }

        if (slope >= criteria.PossibleSlopeDegrees && height >= criteria.PossibleHeightMetres)
        {
            return new(FillType.Sidehill, FillStatus.Possible, Join(Steep(criteria.PossibleSlopeDegrees, criteria.PossibleHeightMetres)));
        }

        return area + areaError >= least
            ? new(FillType.Valley, FillStatus.Possible, Join(new Phrase(
                $"面積 {area:N0} m² は誤差 {areaError:N0} m² の範囲で {least:N0} m² に達する", $"Area {area:N0} m² reaches {least:N0} m² within its error of {areaError:N0} m²")))
            : new(byForm, FillStatus.Small, Join(new Phrase(
                $"面積 {area:N0} m²、原地盤面の勾配 {slope:0.0}°、高さ {height:0.0} m はどちらの要件にも該当しない",
                $"Area {area:N0} m², old slope {slope:0.0}° and height {height:0.0} m meet neither criterion")));
    }

    public Verdict Doubted(Phrase doubt) => this with { Status = FillStatus.Doubtful, Reason = Join(doubt) };

    public Verdict CutByEdge() => this with
    {
        Reason = new(Reason.Japanese + "データの端か欠測に接し、実際はより大きい可能性がある。", Reason.English + " It touches the edge of the data or a void, and may be larger."),
    };

    private static double Printed(double value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    private static Phrase Join(params Phrase[] sentences) =>
        new(string.Concat(sentences.Select(sentence => sentence.Japanese + "。")), string.Join(' ', sentences.Select(sentence => sentence.English + ".")));
}

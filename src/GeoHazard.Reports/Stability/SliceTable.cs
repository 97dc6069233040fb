using GeoHazard.IO.Tables;
using GeoHazard.Reports.Pages;
using GeoHazard.Stability;

namespace GeoHazard.Reports.Stability;

/// <summary>The slice table, for the report and for a spreadsheet, with the formulas that lead from it to the factor.</summary>
internal static class SliceTable
{
    private static readonly Column[] Columns =
    [
        new("x_m", "x\nm", 2, row => row.X),
        new("width_m", "b\nm", 3, row => row.Slice.Width),
        new("height_m", "h\nm", 2, row => row.Slice.Height),
        new("alpha_deg", "α\n°", 2, row => row.BaseDegrees),
        new("length_m", "l\nm", 3, row => row.Slice.Length),
        new("weight_kn", "W\nkN", 2, row => row.Slice.Weight) { Summed = true },
        new("seismic_force_kn", "kW\nkN", 2, row => row.Inertia) { Summed = true },
        new("pore_pressure_kpa", "u\nkPa", 2, row => row.PorePressureKpa),
        new("cohesion_kpa", "c\nkPa", 1, row => row.Slice.Cohesion),
        new("friction_deg", "φ\n°", 1, row => double.RadiansToDegrees(Math.Atan(row.Slice.TanFriction))),
        new("rw_m", "Rw\nm", 2, row => row.Arms.Weight) { IsArm = true },
        new("re_m", "Re\nm", 2, row => row.Arms.Seismic) { IsArm = true },
        new("rt_m", "Rt\nm", 2, row => row.Arms.Shear) { IsArm = true },
        new("rr_m", "Rr\nm", 2, row => row.Arms.Normal) { IsArm = true },
        new("normal_kn", "N\nkN", 2, row => row.Normal),
        new("strength_kn", "S\nkN", 2, row => row.Strength),
        new("resisting", "Tm", 1, row => row.Resisting) { Summed = true },
        new("driving", "Sm", 1, row => row.Driving) { Summed = true },
    ];

    public static void WriteCsv(string path, Section section, IReadOnlyList<MethodResult> results) => CsvFile.Write(
        path,
        [new("method"), new("slice", 0), new("layer"), .. Columns.Select(column => new OutputColumn(column.Key, 5))],
        results.SelectMany(result => (result.Seismic?.Slices ?? []).Select((row, index) =>
            (object?[])[result.Method.Key(), index + 1, section.Layers[row.Slice.Layer].Name, .. Columns.Select(column => (object)column.Value(row))])));

    public static Html Of(SolvedSurface surface, Language language)
    {
        bool moments = surface.Method != SliceMethod.Janbu && surface.Method != SliceMethod.JanbuCorrected;
        Column[] shown = Array.FindAll(Columns, column => moments || !column.IsArm);
        string unit = surface.Method.TakesMoments() ? "\nkN·m" : "\nkN";
        IEnumerable<object?[]> rows = surface.Slices.Select((row, index) => (object?[])[index + 1, .. shown.Select(column => (object)new Number(column.Value(row), column.Decimals))]);
        object?[] totals = ["Σ", .. shown.Select(column => column.Summed ? new Number(surface.Slices.Sum(column.Value), column.Decimals) : (object)"")];
        return Html.Of($"""
            <p class="formula">{Formula(surface)}</p>
            <p class="formula">{Working(surface)}</p>
            <div class="slices">{ReportPage.Table(["No.", .. shown.Select(column => column.Heading + (column.Heading.Contains('\n') ? "" : unit))], rows.Append(totals))}</div>
            <p class="note">{language.Pick(
                "奥行 1 m あたり、頭部から末端の順。x 中心、b 幅、h 高さ、α 底面の傾き（滑る向きに下りが正）、l 底面長、W 重量（上載荷重を含む）、kW 地震力、u 間隙水圧、"
                + "Rw・Re・Rt・Rr は W・kW・せん断力・N の点 O まわりの腕の長さ、N 底面反力、S せん断抵抗力。",
                "Per metre of thickness, from head to toe. x middle, b width, h height, α dip of the base (positive downhill), l base length, W weight with surcharge, "
                + "kW seismic force, u pore pressure; Rw, Re, Rt and Rr the arms about O of W, kW, the shear and N; N normal force, S shear strength.")}</p>
            """);
    }

    private static string Formula(SolvedSurface surface)
    {
        const string Moments = "Tm = S·Rt,   Sm = W·Rw − N·Rr + kW·Re";
        const string Simplified = "S = {c·b + (W − u·b) tan φ} / mα,   mα = cos α + sin α tan φ / F,   N = (W − S sin α / F) / cos α\n";
        return surface.Method switch
        {
            SliceMethod.Ordinary => $"N = W cos α − kW sin α,   S = c·l + max(0, N − u·l) tan φ\n{Moments}   (Ⅵ.2.7, Ⅵ.2.8)",
            SliceMethod.OrdinaryModified => $"N = W cos α − kW sin α,   S = c·l + max(0, N − u·b cos α) tan φ\n{Moments}",
            SliceMethod.Bishop => $"{Simplified}{Moments}   (参6.9.4)",
            SliceMethod.Spencer => "N = {W cos θ − kW sin θ − (c − u tan φ) l sin(α − θ) / F} / {cos(α − θ) + sin(α − θ) tan φ / F}   (参6.9.6)\n"
                + "S = c·l + (N − u·l) tan φ,   Tm = S,   Sm = S / F\nΣ(Sm cos α − N sin α − kW) = 0,   Σ(Sm·Rt + N·Rr − W·Rw − kW·Re) = 0",
            _ => $"{Simplified}Tm = S / cos α,   Sm = W tan α + kW   (参6.9.10)",
        };
    }

    private static string Working(SolvedSurface surface)
    {
        var (resisting, driving) = (new Number(surface.Slices.Sum(row => row.Resisting), 1), new Number(surface.Slices.Sum(row => row.Driving), 1));
        double restraint = surface.Loading.Restraint;
        string arm = surface.RestraintArm is double metres ? $" × {metres:0.00}" : "";
        string ratio = restraint > 0 && surface.Method != SliceMethod.Spencer
            ? $"(ΣTm + P{(arm is "" ? "" : "·R′t")}) / ΣSm = ({resisting} + {restraint}{arm}) / {driving}"
            : $"ΣTm / ΣSm = {resisting} / {driving}";
        Number factor = StabilityWords.Factor(surface.Factor);
        return surface.Method switch
        {
            SliceMethod.JanbuCorrected => $"F = {ratio} = {surface.Factor / surface.Solution.Correction:0.000},   Fs = f0·F = {factor}   (f0 = {surface.Solution.Correction:0.000})",
            SliceMethod.Spencer => $"Fs = F = {ratio} = {factor},   θ = {double.RadiansToDegrees(surface.Solution.ThetaRadians):0.00}°"
                + (restraint > 0 ? $",   c → c + P / Σl,   P = {restraint} kN/m" : ""),
            SliceMethod.Bishop or SliceMethod.Janbu => $"Fs = F = {ratio} = {factor}",
            _ => $"Fs = {ratio} = {factor}" + (surface.Factor < 1 && restraint == 0
                ? $"\nP = (ΣSm − ΣTm) / R′t = ({driving} − {resisting}) / {surface.RestraintArm:0.00} = {new Number(surface.RequiredRestraint, 1)} kN/m   (Ⅵ.2.11)"
                : ""),
        };
    }

    private sealed record Column(string Key, string Heading, int Decimals, Func<SliceRow, double> Value)
    {
        public bool Summed { get; init; }

        public bool IsArm { get; init; }
    }
}

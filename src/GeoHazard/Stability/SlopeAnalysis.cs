using GeoHazard.Stability.Search;
using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability;

/// <summary>The stability calculation of the second screening (Ⅵ.2).</summary>
internal static class SlopeAnalysis
{
    /// <summary>One result for each of the section's methods, in their order.</summary>
    /// <exception cref="InvalidInputException">A given surface does not fit the section.</exception>
    public static IReadOnlyList<MethodResult> Run(Section section, RunSettings run)
    {
        if (section.Surface is SurfaceSearch search)
        {
            return new CriticalSearch(section, search, run).Run();
        }

        SlidingMass mass = FixedSurface.Cut(section);
        return [.. section.Methods.Select(method => Solve(mass, method))];
    }

    public static Loading SeismicLoading(this Section section) => new(section.Shaking.Kh, section.Restraint);

    public static Loading StaticLoading(this Section section) => new(0, section.Restraint);

    public static Loading LiquefiedLoading(this Section section) => new(0, section.Restraint, Liquefied: true);

    private static MethodResult Solve(SlidingMass mass, SliceMethod method)
    {
        Section section = mass.Model.Section;
        var seismic = new SolvedSurface(mass, method, section.SeismicLoading());
        return new MethodResult(method, seismic, new SolvedSurface(mass, method, section.StaticLoading()))
        {
            MostDemanding = seismic,
            Liquefied = section.MayLiquefy ? new SolvedSurface(mass, method, section.LiquefiedLoading()) : null,
            CriticalKh = mass.CriticalKh(method, section.StaticLoading()) is double kh && double.IsFinite(kh) ? kh : null,
            UnsafeStretches = seismic.Factor < 1 ? [seismic.Line.Extent] : [],
        };
    }
}

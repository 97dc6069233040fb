using GeoHazard.Stability.Slices;

namespace GeoHazard.Stability;

/// <summary>What one method finds in a section. After a search, each figure has its own critical surface. Null means no answer.</summary>
/// <param name="Seismic">The surface with the least factor under the section's kh.</param>
internal sealed record MethodResult(SliceMethod Method, SolvedSurface? Seismic, SolvedSurface? Static)
{
    public SolutionStatus Status => Seismic?.Solution.Status ?? SolutionStatus.NoSurface;

    public double? SafetyFactor => Seismic?.Factor;

    public double? StaticFactor => Static?.Factor;

    /// <summary>In kN/m, on the critical surface.</summary>
    public double? RequiredRestraint => Seismic?.RequiredRestraint;

    /// <summary>The surface that needs the most restraint, which is often deeper than the critical one.</summary>
    public SolvedSurface? MostDemanding { get; init; }

    /// <summary>With excess pore pressure and no kh (参考6.11), if any layer may liquefy.</summary>
    public SolvedSurface? Liquefied { get; init; }

    /// <summary>The least kh at which a surface has a factor of 1; zero if one fails at rest.</summary>
    public double? CriticalKh { get; init; }

    /// <summary>The ranges of x under which some surface has a factor below 1.</summary>
    public IReadOnlyList<Stretch> UnsafeStretches { get; init; } = [];

    /// <summary>The critical surface of each part that a search looked at.</summary>
    public IReadOnlyList<ScopeResult> Scopes { get; init; } = [];

    /// <summary>A search's trial surfaces, before refinement.</summary>
    public int Trials { get; init; }

    /// <summary>Those on which the method did not converge or was inadmissible.</summary>
    public int UnsolvedTrials { get; init; }

    /// <summary>Those of them whose factor by the ordinary method is below 1.</summary>
    public int DoubtfulTrials { get; init; }
}

internal enum ScopeKind
{
    /// <summary>Any surface in the section.</summary>
    Anywhere,

    /// <summary>From the fill's upper quarter to its lower quarter.</summary>
    WholeFill,

    /// <summary>Touching or following the bottom of a layer.</summary>
    Contact,

    /// <summary>Through one face.</summary>
    Terrace,
}

/// <param name="Layer">For a contact, the layer above it.</param>
/// <param name="Face">For a terrace, the range of x of its face.</param>
internal sealed record Scope(ScopeKind Kind, int? Layer = null, Stretch? Face = null);

internal sealed record ScopeResult(Scope Scope, SolvedSurface Surface);

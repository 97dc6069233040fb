namespace GeoHazard.Planning;

/// <summary>Whether something adverse was found.</summary>
internal enum Answer
{
    /// <summary>The cell was left empty.</summary>
    NotSurveyed,

    /// <summary>Somebody looked and could not tell (不明).</summary>
    Unknown,
    No,

    /// <summary>Traces only (可能性有). The guideline has it for groundwater alone.</summary>
    Possible,
    Yes,
}

internal enum FillMaterial
{
    Clay,
    Sand,
}

/// <summary>The soft ground under a fill (基礎地盤の状況).</summary>
internal enum SoftGround
{
    None,
    Clay,
    Sand,
}

/// <summary>What the desk study and the field survey found for one fill (Ⅴ.1, Ⅴ.2). Null is unknown.</summary>
internal sealed record Findings
{
    public static Findings None { get; } = new();

    public Answer NonStandardShape { get; init; }

    public Answer Deformation { get; init; }

    public Answer Groundwater { get; init; }

    public Answer WeakLayer { get; init; }

    public Answer ImminentDanger { get; init; }

    public int? YearBuilt { get; init; }

    public FillMaterial? Material { get; init; }

    public SoftGround? SoftGround { get; init; }

    /// <summary>Whether <see cref="SoftGround"/> is well known, as from borings, and not only expected.</summary>
    public Answer FoundationConfirmed { get; init; }

    /// <summary>Houses on the fill and in its impact area together, as counted on site.</summary>
    public int? Houses { get; init; }

    public int? HousesOnFill { get; init; }

    public int? Facilities { get; init; }

    /// <summary>Whether one of the facilities that the subsidy names is threatened.</summary>
    public Answer MajorFacility { get; init; }

    /// <summary>A seismic safety factor from an analysis made elsewhere.</summary>
    public double? SafetyFactor { get; init; }

    /// <summary>参考5.3(1)2)①(c): groundwater counts as present unless it is known to be absent.</summary>
    public bool ScoresGroundwater => Groundwater != Answer.No;
}

internal static class AnswerExtensions
{
    /// <summary>Null where it is open, so that <c>&amp;</c> and <c>|</c> carry the doubt along.</summary>
    public static bool? Holds(this Answer answer) => answer switch { Answer.Yes => true, Answer.No => false, _ => null };

    public static bool IsOpen(this Answer answer) => answer is Answer.NotSurveyed or Answer.Unknown;
}

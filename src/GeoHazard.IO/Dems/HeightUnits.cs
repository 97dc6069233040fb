namespace GeoHazard.IO.Dems;

/// <summary>The units that heights come in, as metres.</summary>
internal static class HeightUnits
{
    public const double Foot = 0.3048;
    public const double UsSurveyFoot = 1200.0 / 3937;

    public static string NameOf(HeightUnit unit) => unit switch
    {
        HeightUnit.Feet => "ft",
        HeightUnit.UsSurveyFeet => "us-ft",
        HeightUnit.Decimetres => "dm",
        HeightUnit.Centimetres => "cm",
        HeightUnit.Millimetres => "mm",
        _ => "m",
    };

    /// <summary>A unit as files name it; null if it is no length that we know.</summary>
    public static double? Metres(string? name) => string.Concat((name ?? "").Where(char.IsLetter)).ToLowerInvariant() switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => 1,
        "ft" or "foot" or "feet" or "internationalfoot" => Foot,
        "usft" or "ftus" or "footus" or "ussurveyfoot" or "ussurveyfeet" => UsSurveyFoot,
        "dm" or "decimetre" or "decimeter" => 0.1,
        "cm" or "centimetre" or "centimeter" or "centimetres" or "centimeters" => 0.01,
        "mm" or "millimetre" or "millimeter" or "millimetres" or "millimeters" => 0.001,
        _ => null,
    };

    /// <summary>What the file states, else what the user does, else metres where nothing speaks against it.</summary>
    public static double MetresFor(DemPart part, HeightUnit? given)
    {
        if ((part.MetresPerHeightUnit ?? (given is HeightUnit unit ? Metres(NameOf(unit)) : null)) is double metres)
        {
            return metres;
        }

        return part.Heights.Grid.Crs is { IsGeographic: false, IsMetric: false } crs && Math.Abs(crs.MetresPerUnitAt(0).East / Foot - 1) < 1e-4
            ? throw new InvalidInputException($"{part.Name}: its CRS is in feet, and it does not state the unit of its heights. Add --height-unit m, ft or us-ft.")
            : 1;
    }
}

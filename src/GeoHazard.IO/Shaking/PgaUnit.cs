using GeoHazard.IO.Tables;

namespace GeoHazard.IO.Shaking;

/// <summary>The unit of a given peak ground acceleration.</summary>
public enum PgaUnit
{
    /// <summary>cm/s².</summary>
    Gal,

    /// <summary>Standard gravity, 980.665 gal.</summary>
    G,

    MetresPerSecondSquared,
}

/// <summary>Catches a PGA in the wrong unit, which would turn a red map blue. The bounds are ours.</summary>
internal static class PgaUnits
{
    /// <summary>Above the largest on record, about 4,000 gal.</summary>
    public const double MostGal = 5000;

    /// <summary>A field that reaches this is beyond doubt: in m/s² it would be over <see cref="MostGal"/>.</summary>
    public const double SureGal = 50;

    /// <summary>Strong shaking is below these numbers when it is written in g, and in m/s².</summary>
    public const double MostInG = 3, MostInMetres = 20;

    public static string Symbol(this PgaUnit unit) => unit switch
    {
        PgaUnit.Gal => "gal",
        PgaUnit.G => "g",
        _ => "m/s2",
    };

    public static double InGal(this PgaUnit unit) => Units.Factor(unit.Symbol(), "gal")!.Value;

    /// <summary>Refuses or warns about the largest value of a field whose unit was not given. Zero is the same in every unit.</summary>
    /// <param name="leastGal">Anything smaller is refused.</param>
    public static void CheckIsGal(double largest, string place, string remedy, Warnings warnings, double leastGal = MostInMetres)
    {
        string doubt = $"{place}: the largest PGA is {largest:G4}, which looks like {(largest < MostInG ? "g or m/s²" : largest < 7.5 ? "m/s² or 計測震度" : "m/s²")} rather than gal (1 g is 981 gal, 1 m/s² is 100).";
        if (largest > 0 && largest < leastGal)
        {
            throw new InvalidInputException($"{doubt}\n{remedy}");
        }

        if (largest is > 0 and < SureGal)
        {
            warnings.Add($"{doubt} It was taken as gal.");
        }
    }
}

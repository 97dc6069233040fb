using System.Text.Json.Nodes;
using GeoHazard.Stability;

namespace GeoHazard.IO.Sections;

/// <summary>The keys that a section and a soil file share: those of a soil, and those of the shaking.</summary>
internal static class SoilJson
{
    public static readonly string[] SoilKeys =
        ["unit_weight", "saturated_unit_weight", "cohesion", "friction_deg", "undrained_strength", "ru", "excess_pore_pressure_ratio", "assumed"];

    public static readonly string[] ShakingKeys = ["kh", "zone_factor", "municipality"];

    // Wide enough for foam blocks, and for the textbook problems in pounds and feet; a density in kg/m³ is outside it.
    private const double Lightest = 0.1;
    private const double Heaviest = 200;
    private const double StrongestKpa = 100_000;

    public static Soil ReadSoil(JsonPlace place, double waterUnitWeight, Warnings warnings)
    {
        place.AtMostOne("undrained_strength", "cohesion");
        place.AtMostOne("undrained_strength", "friction_deg");
        place.AtMostOne("undrained_strength", "excess_pore_pressure_ratio");
        double weight = place.Required("unit_weight").Number(Lightest, Heaviest, "kN/m³");
        Soil soil = place["undrained_strength"] is JsonPlace undrained
            ? new Soil(weight, undrained.Number(0, StrongestKpa, "kPa"), 0) { Undrained = true }
            : new Soil(weight, place.Required("cohesion").Number(0, StrongestKpa, "kPa"), place.Required("friction_deg").Number(0, 70, "degrees"));
        soil = soil with
        {
            SaturatedUnitWeight = place["saturated_unit_weight"]?.Number(weight, Heaviest, "kN/m³"),
            Ru = place["ru"]?.Number(0, 1) ?? 0,
            ExcessPorePressureRatio = place["excess_pore_pressure_ratio"]?.Number(0, 1),
            Assumed = place["assumed"]?.Flag() ?? false,
        };
        if (soil is { Cohesion: 0, FrictionDegrees: 0 })
        {
            throw place.Error("has no strength at all. Give a cohesion, a friction angle or an undrained strength above 0.");
        }

        WarnIfUnusual(place, soil, waterUnitWeight, warnings);
        return soil;
    }

    public static SeismicCoefficient ReadShaking(JsonPlace root)
    {
        root.AtMostOne(ShakingKeys);
        return root["kh"] is JsonPlace kh ? new SeismicCoefficient(kh.Number(0, 1))
            : root["zone_factor"] is JsonPlace zone ? SeismicCoefficient.OfZone(zone.Number(0.7, 1.5))
            : root["municipality"] is JsonPlace place && place.Text() is string name ? SeismicCoefficient.OfZone(place.Checked(() => ZoneFactors.Of(name)), name)
            : SeismicCoefficient.Default;
    }

    public static JsonObject Write(Soil soil, JsonObject json)
    {
        json["unit_weight"] = soil.UnitWeight;
        json.AddIfAny("saturated_unit_weight", soil.SaturatedUnitWeight);
        json[soil.Undrained ? "undrained_strength" : "cohesion"] = soil.Cohesion;
        json.AddIfAny("friction_deg", soil.Undrained ? null : soil.FrictionDegrees);
        json.AddIfAny("ru", soil.Ru > 0 ? soil.Ru : null);
        json.AddIfAny("excess_pore_pressure_ratio", soil.ExcessPorePressureRatio);
        json.AddIfAny("assumed", soil.Assumed ? true : null);
        return json;
    }

    public static void AddIfAny(this JsonObject json, string key, JsonNode? value)
    {
        if (value is not null)
        {
            json[key] = value;
        }
    }

    private static void WarnIfUnusual(JsonPlace place, Soil soil, double waterUnitWeight, Warnings warnings)
    {
        if (soil.UnitWeight < 0.9 * waterUnitWeight || soil.WetUnitWeight > 2.8 * waterUnitWeight)
        {
            warnings.Add(place.Remark($"a unit weight of {soil.UnitWeight} is unusual beside water's {waterUnitWeight}. Check that it is in kN/m³."));
        }

        if (soil.FrictionDegrees is > 0 and < 1 or > 50)
        {
            warnings.Add(place.Remark($"a friction angle of {soil.FrictionDegrees} is unusual. Check that it is in degrees."));
        }
    }
}

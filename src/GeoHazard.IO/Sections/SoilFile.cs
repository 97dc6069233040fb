using System.Text.Json.Nodes;
using GeoHazard.Stability;

namespace GeoHazard.IO.Sections;

/// <summary>The file of <c>--soil</c>: the soils, water, load and shaking of fills whose shape comes from DEMs.</summary>
internal static class SoilFile
{
    public static FillSoils Read(string path, Warnings warnings)
    {
        JsonPlace root = JsonPlace.Read(path).Only(["$schema", "format", "note", "fill", "ground", "water_depth", "surcharge", .. SoilJson.ShakingKeys]);
        Soil SoilAt(JsonPlace place) => SoilJson.ReadSoil(place.Only(SoilJson.SoilKeys), Section.FreshWaterUnitWeight, warnings);
        return new FillSoils(SoilAt(root.Required("fill")))
        {
            Ground = root["ground"] is JsonPlace ground ? SoilAt(ground) : null,
            WaterDepthMetres = root["water_depth"]?.Number(0, 1000, "m"),
            SurchargeKpa = root["surcharge"]?.Number(0, 10_000, "kPa") ?? 0,
            Shaking = SoilJson.ReadShaking(root),
        };
    }

    public static JsonObject ToJson(FillSoils soils)
    {
        JsonObject json = new() { ["fill"] = SoilJson.Write(soils.Fill, []) };
        json.AddIfAny("ground", soils.Ground is null ? null : SoilJson.Write(soils.Ground, []));
        (json["water_depth"], json["surcharge"], json["kh"]) = (soils.WaterDepthMetres, soils.SurchargeKpa, soils.Shaking.Kh);
        json.AddIfAny("zone_factor", soils.Shaking.ZoneFactor);
        json.AddIfAny("municipality", soils.Shaking.Municipality);
        return json;
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.Reports.Publishing;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Zones;

/// <summary>What the results of all three hazards have: the vector files, the page and the summary.</summary>
internal sealed class ZoneFiles(ResultFolder folder, SedimentHazard hazard, IReadOnlyList<Zone> zones, Language language, RunSettings run)
{
    /// <param name="area">What the page shows, in the zones' coordinates.</param>
    /// <param name="more">Writers of the hazard's own files.</param>
    public void Write(GridGeometry area, RasterSource? dem, Phrase method, params Action[] more)
    {
        var layers = new ZoneLayers(hazard);
        MapFeature[] all = TileRunner.Map("Placing zones", [.. zones.OrderBy(zone => zone.Kind)], run, zone => layers.ToFeature(zone, area.Crs));
        MapFeature[] In(EstimateLayer layer) => Array.FindAll(all, feature => layer.Legend.Contains(feature.Symbol));
        Action[] writers =
        [
            EstimatePage.Writer(folder, layers.Zones.Title, method, layers.Zones.Legend, In(layers.Zones), area, dem, language, run),
            .. layers.Zones.Writers(folder, In(layers.Zones), language),
            .. hazard == SedimentHazard.Landslide ? [] : layers.Subzones.Writers(folder, In(layers.Subzones), language),
            .. more,
        ];
        TileRunner.ForEach("Writing zones", writers, run, write => write());
    }

    public JsonObject Body(JsonObject inputs, JsonObject parameters, Phrase method)
    {
        parameters["language"] = language.Code();
        JsonObject body = Estimate.Body(inputs, parameters);
        body["method"] = method.English;
        body["hazard"] = hazard.Key();
        body["zones"] = new JsonObject { ["warning"] = Tally(ZoneKind.Warning), ["special"] = Tally(ZoneKind.Special) };
        return body;
    }

    private JsonObject Tally(ZoneKind kind) => new()
    {
        ["count"] = zones.Count(zone => zone.Kind == kind),
        ["area_m2"] = Math.Round(zones.Where(zone => zone.Kind == kind).Sum(zone => zone.SquareMetres)),
    };
}

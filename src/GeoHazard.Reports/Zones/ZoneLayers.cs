using GeoHazard.Geodesy;
using GeoHazard.IO.Results;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Zones;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Zones;

/// <summary>One hazard's zones as files and maps show them, in the colours of the national hazard map portal.</summary>
internal sealed class ZoneLayers
{
    public const string Command = "zones";

    // Forces and heights are design values, so they are rounded up.
    private static readonly Field Area = new(EstimateField.Area, zone => zone.SquareMetres);
    private static readonly Field SlopeHeight = new(new("slope_height_m", "slope_h_m", new("斜面の最大高さ (m)", "Greatest slope height (m)"), 1), zone => zone.SlopeHeightMetres);
    private static readonly Field SlopeAngle = new(new("slope_angle_deg", "slope_deg", new("最大傾斜度 (°)", "Greatest slope angle (°)"), 1), zone => zone.SlopeDegrees);

    private static readonly Field[] Moving =
    [
        new(new("moving_force", "mov_force", new("移動・流下の最大の力 (kN/m²)", "Greatest moving force (kN/m²)"), 1), zone => Estimate.RoundedUp(zone.MovingForce, 1)),
        new(new("moving_height_m", "mov_h_m", new("移動・流下の高さ (m)", "Moving height (m)"), 2), zone => Estimate.RoundedUp(zone.MovingHeightMetres, 2)),
    ];

    private static readonly Field[] Deposit =
    [
        new(new("deposit_force", "dep_force", new("堆積の最大の力 (kN/m²)", "Greatest deposit force (kN/m²)"), 1), zone => Estimate.RoundedUp(zone.DepositForce, 1)),
        new(new("deposit_height_m", "dep_h_m", new("堆積の最大高さ (m)", "Greatest deposit height (m)"), 2), zone => Estimate.RoundedUp(zone.DepositHeightMetres, 2)),
    ];

    private readonly Field[] _fields;
    private readonly Dictionary<ZoneKind, MapSymbol> _symbols;

    public ZoneLayers(SedimentHazard hazard)
    {
        (Rgba warning, Rgba special, _fields) = hazard switch
        {
            SedimentHazard.Steep => (new Rgba(250, 230, 0), new Rgba(250, 40, 0), (Field[])[Area, SlopeHeight, SlopeAngle, .. Moving, .. Deposit]),
            SedimentHazard.Debris => (new Rgba(230, 200, 50), new Rgba(165, 0, 33), [Area, .. Moving]),
            _ => (new Rgba(255, 153, 0), new Rgba(180, 0, 40), [Area, .. Deposit]),
        };
        static MapSymbol Symbol(string id, Phrase label, Rgba colour) => new(id, label, colour, colour.Toward(Rgba.Black, 0.3f));
        _symbols = new()
        {
            [ZoneKind.Warning] = Symbol("warning", new("警戒区域相当（推定）", "Warning zone (estimate)"), warning),
            [ZoneKind.Special] = Symbol("special", new("特別警戒区域相当（推定）", "Special zone (estimate)"), special),
            [ZoneKind.StrongMoving] = Symbol("moving_over_100", new("移動の力が 100 kN/m² 超", "Moving force over 100 kN/m²"), new Rgba(110, 0, 110)),
            [ZoneKind.DeepDeposit] = Symbol("deposit_over_3m", new("堆積の高さが 3 m 超", "Deposit over 3 m"), new Rgba(0, 50, 140)),
            [ZoneKind.StrongFlow] = Symbol("flow_over_50", new("高さが 1 m 超で力が 50 kN/m² 超", "Flow over 1 m and 50 kN/m²"), new Rgba(110, 0, 110)),
        };
        Phrase name = hazard.Title();
        MapSymbol[] legend = [.. _symbols.OrderBy(entry => entry.Key).Select(entry => entry.Value)];
        Zones = new("zones", new($"{name.Japanese}（推定区域）", $"{name.English} (estimated zones)"), "zone", legend[..2], [.. _fields.Select(field => field.Shown)]) { Hazard = hazard };
        Subzones = Zones with { Name = "subzones", KindKey = "subzone", Legend = legend[2..] };
    }

    public EstimateLayer Zones { get; }

    /// <summary>The parts of special zones that 告示第332号 第4 sets apart.</summary>
    public EstimateLayer Subzones { get; }

    public static SedimentHazard HazardOf(string folder, ResultSummary summary) =>
        summary.Command == Command && Enum.TryParse(summary.Json["hazard"]?.ToString(), ignoreCase: true, out SedimentHazard hazard)
            ? hazard
            : throw new InvalidInputException($"{folder}: holds no result of `zones`. Give a folder that `geohazard zones` wrote with --out.");

    public static void Publish(string folder, ResultSummary summary, MapContents map)
    {
        SedimentHazard hazard = HazardOf(folder, summary);
        new ZoneLayers(hazard).Zones.Publish(folder, $"zones-{hazard.Key()}", new("色のない場所が安全とは限りません。", "Land without colour is not shown to be safe."), map);
    }

    public MapFeature ToFeature(Zone zone, CoordinateSystem crs)
    {
        Geometry shape = zone.Shape.NumGeometries == 1 ? zone.Shape.GetGeometryN(0) : zone.Shape;
        shape = Zones.Hazard == SedimentHazard.Steep ? ((Polygon)shape).OutlineToLonLat(crs) : shape.ToLonLat(crs);
        return new MapFeature(zone.Id, shape, _symbols[zone.Kind], [.. _fields.Select(field => field.Value(zone))]);
    }

    private sealed record Field(EstimateField Shown, Func<Zone, double?> Value);
}

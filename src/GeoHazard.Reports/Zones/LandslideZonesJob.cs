using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Zones;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Zones;

/// <summary>A block's own attributes override the three values here.</summary>
/// <param name="Blocks">A vector file of polygons.</param>
public sealed record LandslideZonesOptions(string Blocks)
{
    /// <summary>The direction of sliding, clockwise from true north.</summary>
    public double? AzimuthDegrees { get; init; }

    public double FrictionDegrees { get; init; } = Landslide.DefaultFrictionDegrees;

    /// <summary>γ, in kN/m³.</summary>
    public double UnitWeight { get; init; } = Landslide.DefaultUnitWeight;
}

/// <summary>Estimates the zones of the user's landslide blocks.</summary>
public static class LandslideZonesJob
{
    private const double WidestDegrees = 5;

    // Room for the longest sweep.
    private const int MarginMetres = 300;

    private static readonly TableColumn Id = new("id", "ブロック番号", "name", "ブロック名", "箇所番号", "番号", "名称");
    private static readonly TableColumn UnitWeight = new("unit_weight", "単位体積重量");

    private static readonly Phrase Method = new(
        "地滑り区域の下端を地滑り方向に平行移動して求め、地形による遮蔽は考えていない。土石等の高さは告示に定めがなく、力の式の形から本ツールが導いた値である。",
        "Each block's lower edge is swept in its direction of sliding, with no regard to shielding. The notice does not give the debris's height, which we derive from the form of its force.");

    /// <exception cref="InvalidInputException">The blocks cannot be read, or a value is outside the formulas' domain.</exception>
    public static ResultSummary Run(LandslideZonesOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        InvalidInputException.ThrowIfOutside(options.AzimuthDegrees ?? 0, -360, 360, "--azimuth", "degrees");
        using var folder = ResultFolder.Begin(output, ZoneLayers.Command);
        VectorLayer layer = VectorFile.Read(options.Blocks, folder.Warnings);
        GridGeometry grid = GridOf(layer);
        LandslideBlock[] blocks =
        [
            .. layer.Attributes(Id, ApexTable.Azimuth, ApexTable.Friction, UnitWeight).Rows.Select((row, index) => Read(row, index, layer.Shapes[index], grid.Crs, options)),
        ];
        Zone[][] zonesOf = TileRunner.Map("Sweeping blocks", blocks, run, block => block.Zones().ToArray());
        Zone[] zones = [.. zonesOf.SelectMany(some => some)];
        ForceRasters.WriteSparse(folder, grid, zones.SelectMany(zone => LandslideBlock.Forces(zone, grid)), ForceRaster.DepositForce, ForceRaster.DepositHeight, run);

        var files = new ZoneFiles(folder, SedimentHazard.Landslide, zones, output.Language, run);
        files.Write(EstimatePage.Around(zones.Select(zone => zone.Shape), grid), null, Method);
        var parameters = new JsonObject { ["azimuth_deg"] = options.AzimuthDegrees, ["friction_deg"] = options.FrictionDegrees, ["unit_weight"] = options.UnitWeight };
        JsonObject body = files.Body(new JsonObject { ["blocks"] = options.Blocks }, parameters, Method);
        body["blocks"] = new JsonArray([.. blocks.Zip(zonesOf, (block, own) => new JsonObject
        {
            ["id"] = own[0].Id,
            ["friction_deg"] = block.Slide.FrictionDegrees,
            ["unit_weight"] = block.Slide.UnitWeight,
            ["length_m"] = Estimate.Rounded(block.Slide.LengthMetres, 2),
            ["warning_reach_m"] = Estimate.Rounded(block.Slide.WarningReachMetres, 2),
            ["special_reach_m"] = Estimate.Rounded(block.Slide.SpecialReachMetres, 2),
        })]);
        return folder.Commit(body, run);
    }

    /// <summary>Cells of 1 m in the plane zone of the blocks.</summary>
    private static GridGeometry GridOf(VectorLayer layer)
    {
        var all = new GeometryCollection([.. layer.Shapes]);
        Envelope degrees = all.EnvelopeInternal;
        if (degrees.IsNull || degrees.MaxExtent > WidestDegrees)
        {
            throw new InvalidInputException(degrees.IsNull
                ? $"{layer.Path}: holds no block. Draw each as a polygon."
                : $"{layer.Path}: the blocks are spread over more than {WidestDegrees} degrees, too far for one projection. Run one region at a time.");
        }

        CoordinateSystem crs = EpsgCatalog.MetricSystemAt(new LonLat(degrees.Centre.X, degrees.Centre.Y));
        Envelope box = new GeometryCollection([.. layer.Shapes.Select(shape => shape.FromLonLat(crs))]).EnvelopeInternal;
        return new GridGeometry(
            (int)box.Width + 2 * MarginMetres, (int)box.Height + 2 * MarginMetres, Math.Floor(box.MinX) - MarginMetres, Math.Ceiling(box.MaxY) + MarginMetres, 1, 1, crs);
    }

    private static LandslideBlock Read(TableRow row, int index, Geometry shape, CoordinateSystem crs, LandslideZonesOptions options)
    {
        if (shape.Area == 0)
        {
            throw new InvalidInputException($"{row.Place}: is no polygon. Draw the block's outline, or remove the feature.");
        }

        double azimuth = row.OptionalNumber(ApexTable.Azimuth, -360, 360) ?? options.AzimuthDegrees ?? throw new InvalidInputException(
            $"{row.Place}: has no direction of sliding. Give it {ApexTable.Azimuth}, in degrees clockwise from north, or give --azimuth for all blocks.");
        double bearing = azimuth + Degrees.GridBearingOfNorth(crs, new LonLat(shape.Centroid.X, shape.Centroid.Y));
        var (friction, unitWeight) = (row.OptionalNumber(ApexTable.Friction) ?? options.FrictionDegrees, row.OptionalNumber(UnitWeight) ?? options.UnitWeight);
        return ApexTable.At(row, () => new LandslideBlock(row.IsBlank(Id) ? $"{index + 1}" : row.Text(Id), shape.FromLonLat(crs), bearing, friction, unitWeight));
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Forces;
using GeoHazard.Zones;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Zones;

public sealed record SteepZonesOptions(DemFiles Dem)
{
    public SteepConstants Constants { get; init; } = new();

    /// <summary>Ground that rises this far above a toe shields what lies beyond it.</summary>
    public double ShieldMetres { get; init; } = ZoneLimits.DefaultShieldMetres;

    /// <summary>Result cells along each side of a DEM cell. By default 2 where cells are 2.5 m or more, else 1.</summary>
    public int? Subdivision { get; init; }
}

/// <summary>Estimates the warning and special zones of every steep slope in a DEM.</summary>
public static class SteepZonesJob
{
    private static readonly Phrase Method = new(
        "傾斜度 30° 以上・高さ 5 m 以上の斜面を最大傾斜線に沿って求め、人家の有無や対策施設を問わずに描いている。線の追い方、斜面上の力、区域の広がりと地形による遮蔽は本ツールの判断による。",
        "Every slope of 30° and 5 m or more along a fall line is drawn, with or without houses or protective works. "
        + "How lines are followed, forces on the face, sideways spread and shielding are our choices.");

    /// <exception cref="InvalidInputException">The DEM cannot be read, or a value is outside the formulas' domain.</exception>
    public static ResultSummary Run(SteepZonesOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        options.Constants.Checked();
        using var folder = ResultFolder.Begin(output, ZoneLayers.Command);
        using var dem = Dem.Open(options.Dem, folder.Warnings, run);
        var zoning = new SteepZoning(dem, options.Constants, options.ShieldMetres, options.Subdivision);
        using (var rasters = new ForceRasters(
            folder, zoning.Grid, zoning.Tiles, ForceRaster.SlopeHeight, ForceRaster.SlopeAngle, ForceRaster.MovingForce, ForceRaster.DepositHeight, ForceRaster.DepositForce))
        {
            zoning.Run(run, folder.Warnings, tile => rasters.Write(tile.Window, tile.Layers), rasters.Skip);
            rasters.Finish();
        }

        var files = new ZoneFiles(folder, SedimentHazard.Steep, zoning.ToZones(run), output.Language, run);
        string slopes = folder.PathOf("slopes.geojson");
        files.Write(dem.Grid, dem, Method, () => WriteSlopes(slopes, zoning.Rule.Samples, dem.Grid, output.Language));

        JsonObject parameters = ForcesJob.Parameters(SteepSheet.Lines(options.Constants), SteepSheet.Switches(options.Constants));
        parameters["shield_height_m"] = options.ShieldMetres;
        parameters["subdivide"] = zoning.Subdivision;
        JsonObject body = files.Body(new JsonObject { ["dem"] = dem.ToJson() }, parameters, Method);
        body["fall_lines"] = zoning.LineCount;
        return folder.Commit(body, run);
    }

    /// <summary>Lines from toe to crest, whose height and angle can be given to `forces steep`.</summary>
    private static void WriteSlopes(string path, IEnumerable<SlopeSample> samples, GridGeometry dem, Language language)
    {
        Coordinate Place((double Column, double Row) cell) => dem.CentreOf(cell.Column, cell.Row);
        OutputColumn[] columns = [new("height_m", 1), new("angle_deg", 1), new("note")];
        GeoJsonFile.Write(path, columns, samples.Select(sample => new OutputFeature(
            new LineString([Place(sample.Toe), Place(sample.Crest)]).ToLonLat(dem.Crs), [(double)sample.HeightMetres, (double)sample.SlopeDegrees, Estimate.Label.In(language)])));
    }
}

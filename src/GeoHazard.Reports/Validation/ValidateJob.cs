using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Risk;
using GeoHazard.Validation;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace GeoHazard.Reports.Validation;

/// <summary>How well a risk map ranks the ground that really failed (国総研資料第511号 1.2.7).</summary>
public static class ValidateJob
{
    internal const string Command = "validate";

    // Our choice: with fewer, the standard error of an AUC is about 0.05 or more.
    private const int FewLandslides = 30;

    /// <summary>Writes the failure rate by score and the ROC curve, as tables and plots, with a report and summary.json.</summary>
    /// <exception cref="InvalidInputException">An input or option is wrong, or no landslide lies on the map. Nothing was written.</exception>
    public static ResultSummary Run(ValidateOptions options, OutputOptions output, RunSettings? run = null)
    {
        run ??= RunSettings.Default;
        InvalidInputException.ThrowIfOutside(options.LeastSlopeDegrees, 0, 89, "--least-slope", "degrees");
        InvalidInputException.ThrowIfOutside(options.BandWidth, 0.01, 10, "--band");
        using var folder = ResultFolder.Begin(output, Command);
        var risk = RiskResult.Open(options.RiskFolder);
        using RasterSource scores = risk.OpenLayer("score");
        List<Geometry> shapes = ReadLandslides(options, folder.Warnings);
        using Dem? dem = MapGround.OpenDem(risk, options.Dem, folder.Warnings, run);
        using RasterSource? slopes = options.LeastSlopeDegrees == 0 ? null : MapGround.OpenSlopes(risk, dem) ?? throw new InvalidInputException(
            $"{options.RiskFolder}: has no slope layer, and its DEM is no longer where it was. Give that DEM with --dem, or --least-slope 0 to count level ground too.");
        if (dem is null && shapes.Exists(shape => shape is Polygon))
        {
            folder.Warnings.Add("The map's DEM was not found, so a point inside each landslide stands for its head. Give --dem for the true heads.");
        }

        LandslideCells[] landslides = TileRunner.Map("Placing landslides", OnGrid(shapes, risk.Grid), run, shape => LandslideCells.Of(shape, risk.Grid, dem));
        var census = FailureCensus.Take(scores, slopes, options.LeastSlopeDegrees, ReadArea(options.Area, risk.Grid, folder.Warnings), landslides, run);
        Review(census, shapes.Count, options, folder.Warnings);
        var rates = new FailureRates(census, options.BandWidth);
        rates.Write(folder);
        new ValidationReport(rates, options, shapes.Count, output.Language).Write(folder);
        return folder.Commit(rates.AddTo(new JsonObject
        {
            ["inputs"] = new JsonObject
            {
                ["risk"] = Path.GetFullPath(options.RiskFolder),
                ["landslides"] = Path.GetFullPath(options.Landslides),
                ["area"] = options.Area is null ? null : Path.GetFullPath(options.Area),
                ["dem"] = dem?.ToJson(),
            },
            ["parameters"] = new JsonObject
            {
                ["least_slope_deg"] = options.LeastSlopeDegrees,
                ["band"] = options.BandWidth,
                ["datum"] = options.Datum.ToString().ToLowerInvariant(),
                ["lang"] = output.Language.Code(),
            },
            ["landslides"] = shapes.Count,
        }), run);
    }

    /// <summary>Each polygon and each point is one landslide, whichever feature holds it.</summary>
    private static List<Geometry> ReadLandslides(ValidateOptions options, Warnings warnings)
    {
        if (!VectorFile.HasVectorName(options.Landslides))
        {
            var table = Table.Read(options.Landslides, warnings, Positions.Latitude, Positions.Longitude);
            var positions = new Positions(table, options.Datum);
            return [.. table.Rows.Select(positions.Of).Select(Geometry (LonLat place) => new Point(place.Longitude, place.Latitude))];
        }

        IReadOnlyList<Geometry> features = VectorFile.Read(options.Landslides, warnings).Shapes;
        List<Geometry> shapes = [.. features.SelectMany(shape => PolygonExtracter.GetPolygons(shape).Concat(PointExtracter.GetPoints(shape))).Where(shape => !shape.IsEmpty)];
        if (features.Count(shape => shape.Dimension == Dimension.Curve) is > 0 and int lines)
        {
            warnings.Add($"{options.Landslides}: {lines:N0} line(s) were left out. Only polygons and points count as landslides.");
        }

        return shapes.Count > 0 ? shapes : throw new InvalidInputException($"{options.Landslides}: holds no polygon or point. Give each landslide as one of those.");
    }

    private static List<CellWindow>? ReadArea(string? path, GridGeometry grid, Warnings warnings) =>
        path is null ? null
        : OnGrid(VectorFile.Read(path, warnings).Shapes, grid).SelectMany(shape => CellCover.Rows(shape, grid)).ToList() is { Count: > 0 } rows ? rows
        : throw new InvalidInputException($"{path}: has no polygon on the risk map. Give --area the polygons of the ground that was searched.");

    /// <summary>In the grid's coordinates, without those that its projection cannot hold.</summary>
    private static List<Geometry> OnGrid(IEnumerable<Geometry> shapes, GridGeometry grid) =>
    [
        .. shapes.Where(shape => shape.Coordinates.All(point => double.IsFinite(grid.Crs.FromLonLat(new LonLat(point.X, point.Y)).X))).Select(shape => shape.FromLonLat(grid.Crs)),
    ];

    private static void Review(FailureCensus census, int given, ValidateOptions options, Warnings warnings)
    {
        string judged = $"a scored cell of {options.LeastSlopeDegrees}° or more{(options.Area is null ? "" : " within --area")}";
        if (census.LandslidesCounted == 0)
        {
            throw new InvalidInputException($"{options.Landslides}: none of its {given:N0} landslide(s) lies on {judged}. Check that it and {options.RiskFolder} cover the same place.");
        }

        if (census.LandslidesCounted < given)
        {
            warnings.Add($"{options.Landslides}: {given - census.LandslidesCounted:N0} of {given:N0} landslides do not lie on {judged}, and were left out.");
        }

        if (census.LandslidesCounted < FewLandslides)
        {
            warnings.Add($"Only {census.LandslidesCounted} landslide(s) were counted, so the rates and the AUC owe much to chance.");
        }

        if (census.Failed(Counting.All).Total == census.Cells.Total)
        {
            warnings.Add("Every cell failed, so there is no AUC by all cells. Check that --landslides is not the surveyed area.");
        }
    }
}

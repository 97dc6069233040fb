using System.Buffers;
using System.Text.Json.Nodes;
using GeoHazard.Fills;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;

namespace GeoHazard.Reports.Fills;

/// <summary>A folder that <see cref="FillsJob"/> wrote: both surfaces and the fills, with no need of the DEMs. It owns its rasters.</summary>
internal sealed class FillsResult : IDisposable
{
    private static readonly Dictionary<string, TableColumn> Columns = FillColumns.All.ToDictionary(column => column.Key, column => new TableColumn(column.Key));

    private FillsResult(ResultSummary summary, RasterSource ground, RasterSource difference, IReadOnlyList<Fill> fills) =>
        (Summary, Ground, Difference, OldGround, Fills) = (summary, ground, difference, new Subtracted(ground, difference), fills);

    public ResultSummary Summary { get; }

    /// <summary>Metric, with square cells. Outlines and points of the fills are in its system.</summary>
    public GridGeometry Grid => Ground.Grid;

    /// <summary>The new ground.</summary>
    public RasterSource Ground { get; }

    /// <summary>New less old.</summary>
    public RasterSource Difference { get; }

    /// <summary>The old ground, aligned to the new.</summary>
    public RasterSource OldGround { get; }

    /// <summary>Of every status.</summary>
    public IReadOnlyList<Fill> Fills { get; }

    /// <summary>The typical standard error of the difference.</summary>
    public double ErrorMetres => (Summary.Json["error"] as JsonObject)?["typical_m"] is JsonValue value && value.TryGetValue(out double metres) ? metres : 0;

    /// <exception cref="InvalidInputException">The folder holds no result of `fills`, or a damaged one.</exception>
    public static FillsResult Open(string folder, Warnings warnings) => Open(folder, ResultSummary.Read(folder), warnings);

    public static FillsResult Open(string folder, ResultSummary summary, Warnings warnings)
    {
        if (summary.Command != FillsJob.Command)
        {
            throw new InvalidInputException($"{folder}: holds a result of `{summary.Command}`. Give a folder that `geohazard fills` wrote.");
        }

        RasterSource? ground = null, difference = null;
        try
        {
            ground = GeoTiffReader.Open(Path.Combine(folder, SurfaceFiles.GroundName));
            difference = GeoTiffReader.Open(Path.Combine(folder, SurfaceFiles.DifferenceName));
            return ground.Grid with { Crs = difference.Grid.Crs } == difference.Grid
                ? new FillsResult(summary, ground, difference, ReadFills(Path.Combine(folder, FillFiles.GeoJsonName), ground.Grid.Crs, warnings))
                : throw new InvalidInputException($"{folder}: {SurfaceFiles.GroundName} and {SurfaceFiles.DifferenceName} are on different grids. Run `geohazard fills` again.");
        }
        catch
        {
            ground?.Dispose();
            difference?.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        Ground.Dispose();
        Difference.Dispose();
    }

    private static List<Fill> ReadFills(string path, CoordinateSystem crs, Warnings warnings)
    {
        VectorLayer layer = VectorFile.Read(path, warnings);
        return layer.Shapes.Count == 0 ? [] : [.. layer.Attributes([.. Columns.Values]).Rows.Zip(layer.Shapes, (row, shape) => ReadFill(row, shape.FromLonLat(crs), crs))];
    }

    private static Fill ReadFill(TableRow row, Geometry shape, CoordinateSystem crs)
    {
        T Word<T>(string key)
            where T : struct, Enum =>
            row.Choice<T>(Columns[key], [.. Enum.GetValues<T>().Select(value => (value, new[] { FillNames.KeyOf(value) }))]) ?? throw row.Error(Columns[key], "has no value. Enter one.");

        double Number(string key) => row.Number(Columns[key]);
        Polygon outline = shape is { NumGeometries: 1, IsEmpty: false } && shape.GetGeometryN(0) is Polygon polygon
            ? polygon
            : throw new InvalidInputException($"{row.Place}: is not a single polygon. Give each part a feature and an id of its own.");

        // Ids name the files of later steps, and the user may have edited them.
        string id = row.Text(Columns["id"]) is { Length: > 0 and <= 64 } text && text.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
            ? text
            : throw row.Error(Columns["id"], "is no usable id. Use up to 64 letters, digits, - and _.");
        return new Fill(id, Word<FillType>("type"), Word<FillStatus>("status"), row.Text(Columns["reason"]), outline, ReadShape(row, crs))
        {
            AtEdge = row.Flag(Columns["at_edge"]) == true,
            Evidence = new FillEvidence(Number("significance"), Number("relief_change"), Number("relief_lost"), Number("sharpness")),
            Score = row.IsBlank(Columns["score_max"]) ? null : (Number("score_max"), Number("score_mean")),
        };
    }

    private static FillShape ReadShape(TableRow row, CoordinateSystem crs)
    {
        double Number(string key) => row.Number(Columns[key]);
        Coordinate Place(string prefix)
        {
            var (x, y) = crs.FromLonLat(new LonLat(Number(prefix + "lon"), Number(prefix + "lat")));
            return new Coordinate(x, y);
        }

        return new FillShape
        {
            AreaSquareMetres = Number("area_m2"),
            AreaErrorSquareMetres = Number("area_error_m2"),
            VolumeCubicMetres = Number("volume_m3"),
            VolumeErrorCubicMetres = Number("volume_error_m3"),
            MaxDepthMetres = Number("max_depth_m"),
            DepthMetres = Number("depth_m"),
            WidthMetres = Number("width_m"),
            LengthMetres = Number("length_m"),
            MaxWidthMetres = Number("max_width_m"),
            HeightMetres = Number("height_m"),
            ToeMetres = Number("toe_m"),
            TopMetres = Number("top_m"),
            BaseSlopeDegrees = Number("base_slope_deg"),
            ChordSlopeDegrees = Number("chord_slope_deg"),
            FaceSlopeDegrees = Number("face_slope_deg"),
            CrestWidthMetres = Number("crest_width_m"),
            AzimuthDegrees = Number("azimuth_deg"),
            IsConfined = row.Flag(Columns["confined"]) == true,
            Toe = Place("toe_"),
            Head = Place("head_"),
            Centre = Place(""),
        };
    }

    private sealed class Subtracted(RasterSource from, RasterSource amount) : RasterSource(from.Grid)
    {
        internal override bool MayHaveData(CellWindow window) => amount.MayHaveData(window);

        internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
        {
            from.ReadInside(window, cells, stride);
            float[] amounts = ArrayPool<float>.Shared.Rent(checked((int)window.CellCount));
            amount.Read(window, amounts);
            for (int row = 0; row < window.Height; row++)
            {
                for (int column = 0; column < window.Width; column++)
                {
                    cells[row * stride + column] -= amounts[row * window.Width + column];
                }
            }

            ArrayPool<float>.Shared.Return(amounts);
        }
    }
}

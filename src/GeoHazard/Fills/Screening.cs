using GeoHazard.Fills.Detection;
using GeoHazard.Fills.Matching;
using GeoHazard.Fills.Measuring;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Buffer;

namespace GeoHazard.Fills;

/// <summary>What a first screening is asked, beyond the two DEMs.</summary>
internal sealed record ScreeningRequest
{
    public FillCriteria Criteria { get; init; } = new();

    /// <summary>The root sum of squares of the stated accuracies, or zero.</summary>
    public double StatedErrorMetres { get; init; }

    public bool Align { get; init; } = true;

    /// <summary>Only fills that touch these polygons are listed. They are in the system of <see cref="WorkingGrid.SystemFor"/>.</summary>
    public IReadOnlyList<Geometry>? Area { get; init; }

    public RasterSource? Score { get; init; }

    public Language Language { get; init; }
}

/// <summary>The guideline's first screening (chapter Ⅲ). Making one aligns the DEMs and measures their error; <see cref="FindFills"/> does the rest.</summary>
internal sealed class Screening
{
    private const int LeastCellsOfAnyFill = 4;

    private readonly ScreeningRequest _request;
    private readonly STRtree<Geometry>? _area;
    private readonly long _leastCells;

    /// <exception cref="InvalidInputException">The DEMs cannot be compared.</exception>
    public Screening(RasterSource oldDem, RasterSource newDem, ScreeningRequest request, RunSettings run)
    {
        _request = request;
        if (request.Area is not null)
        {
            _area = new STRtree<Geometry>();
            request.Area.ToList().ForEach(polygon => _area.Insert(polygon.EnvelopeInternal, polygon));
            _area.Build();
        }

        GridGeometry grid = WorkingGrid.Choose(oldDem.Grid, newDem.Grid, _area?.Root.Bounds);
        Alignment = Alignment.Of(new DemPair(oldDem, newDem, grid), request.Align, run);
        Errors = ErrorModel.Of(Alignment, request.StatedErrorMetres, run);
        _leastCells = Math.Max(LeastCellsOfAnyFill, (long)Math.Ceiling(request.Criteria.LeastAreaSquareMetres / (grid.CellWidth * grid.CellHeight)));
    }

    public Alignment Alignment { get; }

    public ErrorModel Errors { get; }

    public DemPair Pair => Alignment.Pair;

    /// <summary>The fills in the order of the list. No number depends on <paramref name="tileSize"/>, which must be a multiple of 256.</summary>
    public (List<Fill> Fills, EarthBalance Balance) FindFills(int tileSize, SurfaceSink? sink, RunSettings run)
    {
        var (rises, balance) = new RiseSearch(Pair, Errors, _leastCells).Run(tileSize, sink, run);

        // In the order of the tiles, so that each block of the DEMs is decoded once more at most.
        int stripe = Pair.Old.DecodesWholeRows || Pair.New.DecodesWholeRows ? int.MaxValue : Tiling.StripeCells;
        Rise[] ordered = [.. rises.Where(MayTouchArea).OrderBy(rise => rise.Patch.Bounds.Column / stripe)];
        Fill?[] fills = TileRunner.Map("Measuring fills", ordered, run, () => new FillBody(Pair), Describe);
        return (FillIds.InListOrder(fills.OfType<Fill>()), balance);
    }

    private bool MayTouchArea(Rise rise)
    {
        GridGeometry box = Pair.Grid.Crop(rise.Patch.Bounds);
        return _area is null || _area.Query(new Envelope(box.West, box.East, box.South, box.North)).Count > 0;
    }

    private Fill? Describe(FillBody body, Rise rise)
    {
        Patch patch = body.Load(rise.Patch, _leastCells);
        var rim = new Rim(body);
        FillShape shape = new ShapeMeasurer(body, rim).Measure(patch.CellCount * Pair.CellMetres * Pair.CellMetres, Errors, rise.ErrorFactor);
        var verdict = Verdict.BySize(shape, _request.Criteria);
        if (EarthworksRule.DoubtAbout(rise.Evidence, shape.AreaSquareMetres) is Phrase doubt)
        {
            // A doubtful rise is worth a visit only if it would be mapped were it real.
            if (verdict.Status is FillStatus.Small or FillStatus.Flat)
            {
                return null;
            }

            verdict = verdict.Doubted(doubt);
        }

        Polygon outline = WithArea(Outline.Smooth(patch, Pair.Grid), shape.AreaSquareMetres);
        if (_area?.Query(outline.EnvelopeInternal).Any(outline.Intersects) == false)
        {
            return null;
        }

        Point centroid = outline.Centroid;
        string reason = (rim.TouchesVoid ? verdict.CutByEdge() : verdict).Reason.In(_request.Language);
        return new Fill(FillIds.At(Pair.Grid.Crs.ToLonLat(centroid.X, centroid.Y)), verdict.Type, verdict.Status, reason, outline, shape)
        {
            AtEdge = rim.TouchesVoid,
            Evidence = rise.Evidence,
            Score = _request.Score is null ? null : ScoreOn(body, _request.Score),
        };
    }

    /// <summary>The area is measured between cells. Where that matters, as on a fill of few cells, the outline is moved to agree with it.</summary>
    private static Polygon WithArea(Polygon outline, double squareMetres)
    {
        const double Agrees = 0.01;
        double missing = squareMetres - outline.Area;
        return Math.Abs(missing) > Agrees * squareMetres
            && outline.Buffer(missing / outline.Length, new BufferParameters { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 }) is Polygon { IsEmpty: false } moved ? moved : outline;
    }

    private static (double Max, double Mean)? ScoreOn(FillBody body, RasterSource score)
    {
        using var warped = new WarpedRaster(score, body.Grid, Resampling.Nearest);
        Field scores = new Field().Read(warped, body.Cells.Bounds);
        var (max, sum, count) = (double.MinValue, 0.0, 0);
        body.ForEachCell((column, row) =>
        {
            float value = scores[column, row];
            (max, sum, count) = float.IsNaN(value) ? (max, sum, count) : (Math.Max(max, value), sum + value, count + 1);
        });
        return count == 0 ? null : (max, sum / count);
    }
}

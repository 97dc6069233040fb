using GeoHazard.Fills;
using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;

namespace GeoHazard.Planning.Blocks;

/// <summary>Where a block's survey line comes from.</summary>
internal enum LineSource
{
    ValleyAxis,

    /// <summary>The fill's sliding direction, where it buries no valley.</summary>
    SlidingDirection,
    User,
}

/// <summary>A part of a fill that would slide as one. Blocks are numbered from 1.</summary>
internal sealed record Block(int Number, Geometry Shape, SurveyLine Line, LineSource Source)
{
    /// <summary>L of 図Ⅶ.1.1: from the block's upstream end to its downstream end, in the direction of its line.</summary>
    public double LengthMetres { get; } = Shape.Coordinates.Max(Line.MetresAlong) - Shape.Coordinates.Min(Line.MetresAlong);
}

/// <summary>Divides a fill into blocks, each with a survey line (参考6.1).</summary>
internal static class FillBlocks
{
    public const double BendDegrees = 30;

    /// <summary>Blocks from the buried valleys: downstream first, and among branches the steepest first.</summary>
    /// <param name="azimuthDegrees">The direction in which the fill as a whole would slide.</param>
    public static IReadOnlyList<Block> Find(Geometry outline, FillType type, double azimuthDegrees, FillGround ground)
    {
        if (type == FillType.Valley)
        {
            var tracer = new ValleyTracer(outline, ground);
            List<Coordinate[]> axes = [.. Stretches(tracer.Trace(), tracer.ShortestMetres, ground)];
            while (axes.Count > 0)
            {
                Geometry[] shapes = NearestAxis.Share(outline, axes, tracer.ShortestMetres / 2);
                SurveyLine?[] lines = [.. shapes.Select((shape, index) => shape.IsEmpty ? null : SurveyLine.Fit(axes[index]).Spanning(shape))];
                int lost = Array.FindIndex(lines, line => line is null || line.LengthMetres < tracer.ShortestMetres / 3);
                if (lost < 0)
                {
                    return [.. shapes.Select((shape, index) => new Block(index + 1, shape, lines[index]!, LineSource.ValleyAxis))];
                }

                axes.RemoveAt(lost);
            }
        }

        return [new Block(1, outline, ThickestLine(outline, azimuthDegrees, ground), LineSource.SlidingDirection)];
    }

    /// <summary>One block for each of the user's lines, in their order. A line runs downhill whichever way it was drawn.</summary>
    public static IReadOnlyList<Block> Along(Geometry outline, IReadOnlyList<SurveyLine> lines, FillGround ground)
    {
        SurveyLine[] within = [.. lines.Select(line => line.Spanning(outline) ?? line)];
        Coordinate[][] axes = [.. lines.Zip(within, (line, inside) => (Coordinate[])
            [line.At(Math.Max(0, line.MetresAlong(inside.Head))), line.At(Math.Min(line.LengthMetres, line.MetresAlong(inside.Toe)))])];
        Geometry[] shapes = NearestAxis.Share(outline, axes, Math.Max(5, outline.Area / outline.Length));
        return [.. shapes.Select((shape, index) =>
        {
            SurveyLine line = (shape.IsEmpty ? null : lines[index].Spanning(shape)) ?? within[index];
            bool uphill = ground.NewAt(line.Toe) > ground.NewAt(line.Head);
            return new Block(index + 1, shape.IsEmpty ? outline : shape, uphill ? new SurveyLine(line.Toe, line.Head) : line, LineSource.User);
        })];
    }

    private static IEnumerable<Coordinate[]> Stretches(IEnumerable<Valley> valleys, double shortestMetres, FillGround ground) => valleys
        .OrderByDescending(valley => (ground.OldAt(valley.Axis[^1]) - ground.OldAt(valley.Axis[0])) / valley.Axis[0].Distance(valley.Axis[^1]))
        .SelectMany(valley => Bends.Split([.. valley.Axis], shortestMetres).Concat(Stretches(valley.Branches, shortestMetres, ground)));

    /// <summary>Of the lines in the sliding direction, the one that cuts the most fill; among near equals, the most central.</summary>
    private static SurveyLine ThickestLine(Geometry outline, double azimuthDegrees, FillGround ground)
    {
        const int Steps = 10;
        const double NearlyAsThick = 0.97;
        var (east, north) = Math.SinCos(double.DegreesToRadians(azimuthDegrees));
        Vector2D half = new Vector2D(east, north) * outline.EnvelopeInternal.Diameter;
        SurveyLine Through(Coordinate point) => new((-half).Translate(point), half.Translate(point));

        Coordinate centre = outline.Centroid.Coordinate;
        SurveyLine central = Through(centre);
        double reach = outline.Coordinates.Max(point => Math.Abs(central.MetresAcross(point)));
        (SurveyLine Line, double Area)[] cuts =
        [
            .. Enumerable.Range(1 - Steps, 2 * Steps - 1).OrderBy(Math.Abs)
                .Select(step => (central.Direction.RotateByQuarterCircle(1) * (reach * step / Steps)).Translate(centre)).Append(outline.InteriorPoint.Coordinate)
                .Select(point => Through(point).Spanning(outline)).OfType<SurveyLine>().Select(line => (line, CutSquareMetres(line, ground))),
        ];
        double most = cuts.Max(cut => cut.Area);
        return cuts.First(cut => cut.Area >= NearlyAsThick * most).Line;
    }

    private static double CutSquareMetres(SurveyLine line, FillGround ground)
    {
        const int Samples = 40;
        double step = line.LengthMetres / Samples;
        return step * Enumerable.Range(0, Samples).Select(index => line.At((index + 0.5) * step))
            .Select(point => ground.NewAt(point) - ground.OldAt(point)).Where(depth => depth > 0).Sum();
    }
}

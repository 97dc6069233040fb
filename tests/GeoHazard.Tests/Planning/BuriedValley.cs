using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Planning;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace GeoHazard.Tests.Planning;

/// <summary>
/// A closed-form valley fill 60 m wide and 12 m deep, with its toe at the origin. The valley rises at 1:10 along straight legs and has
/// sides of 1:2.5. A turn is clockwise, looking upstream.
/// </summary>
internal sealed class BuriedValley
{
    public const double HalfWidth = 30, Depth = 12, Gradient = 0.1;

    private readonly List<(LineSegment Axis, double MetresFromToe)> _legs = [];
    private readonly double _floorHalfWidth;

    /// <param name="slidingAzimuth">Of the trunk.</param>
    /// <param name="armTurns">One arm, 150 m long, leaves the trunk's head for each.</param>
    public BuriedValley(double slidingAzimuth, double trunkMetres, double[] armTurns, double floorHalfWidth = 0, double cellMetres = 2.5, double noiseMetres = 0)
    {
        _floorHalfWidth = floorHalfWidth;
        Coordinate toe = new(0, 0), fork = Step(toe, slidingAzimuth + 180, trunkMetres);
        _legs.Add((new LineSegment(Step(toe, slidingAzimuth, 300), fork), -300));
        _legs.AddRange(armTurns.Select(turn => (new LineSegment(fork, Step(fork, slidingAzimuth + 180 + turn, 300)), trunkMetres)));
        LineString[] axes = armTurns.Length == 0
            ? [new([toe, fork])]
            : [.. armTurns.Select(turn => new LineString([toe, fork, Step(fork, slidingAzimuth + 180 + turn, 150)]))];
        Outline = Overlay.Union(axes.Select(axis => axis.Buffer(HalfWidth, new BufferParameters { EndCapStyle = EndCapStyle.Flat })));

        Envelope box = Outline.EnvelopeInternal.Copy();
        box.ExpandBy(130);
        var grid = new GridGeometry((int)(box.Width / cellMetres), (int)(box.Height / cellMetres), box.MinX, box.MaxY, cellMetres, cellMetres, CoordinateSystem.FromEpsg(6677));
        var random = new Random(1);
        var inside = new NetTopologySuite.Algorithm.Locate.IndexedPointInAreaLocator(Outline);
        Ground = new FillGround(
            MemoryRaster.FromFunction(grid, (x, y) => Height(new(x, y), 0) + noiseMetres * (2 * random.NextDouble() - 1)),
            MemoryRaster.FromFunction(grid, (x, y) => Height(new(x, y), inside.Locate(new Coordinate(x, y)) == Location.Exterior ? 0 : Depth)));
    }

    public Geometry Outline { get; }

    public FillGround Ground { get; }

    public static Coordinate Step(Coordinate from, double azimuth, double metres) =>
        new(from.X + metres * Math.Sin(double.DegreesToRadians(azimuth)), from.Y + metres * Math.Cos(double.DegreesToRadians(azimuth)));

    private double Height(Coordinate point, double fillMetres) => _legs.Min(leg =>
    {
        double along = leg.MetresFromToe + leg.Axis.SegmentFraction(point) * leg.Axis.Length;
        double side = Math.Max(0, leg.Axis.Distance(point) - _floorHalfWidth) * Depth / (HalfWidth - _floorHalfWidth);
        return 100 + Gradient * along + Math.Max(side, Math.Min(fillMetres, (along - 3) / 2));
    });
}

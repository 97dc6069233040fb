using System.Numerics;
using GeoHazard.Grids;
using GeoHazard.Zones.FallLines;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;

namespace GeoHazard.Buildings;

/// <summary>Where a building stands, seen from a cliff.</summary>
internal enum CliffSide
{
    On,
    Above,
    Below,
}

/// <summary>A building against one section of a cliff. Lengths are metres, to the nearest part of the building.</summary>
/// <param name="Margin">How far the building is outside the setback; negative inside it.</param>
/// <param name="SteepestDegrees">Of the steepest cell-long piece of the face.</param>
internal readonly record struct CliffFinding(CliffSide Side, double Margin, double FromToe, double FromCrest, float Height, float SlopeDegrees, double SteepestDegrees)
{
    public bool IsInside => Margin <= 0;

    public double FromCliff => Side switch { CliffSide.Above => FromCrest, CliffSide.Below => FromToe, _ => 0 };

    /// <summary>The order of concern. It has no ties, so that thread order never shows.</summary>
    public (double, float, float, double, double, double) Rank => (Margin, -Height, -SlopeDegrees, FromToe, FromCrest, -SteepestDegrees);
}

/// <summary>What the cliffs near one building ask of it.</summary>
internal sealed class CliffNeighbour(Geometry footprint, Vector2 cellMetres)
{
    /// <summary>In metres east and south of the DEM's first cell, at the scale of the building's own row.</summary>
    public Geometry Footprint => footprint;

    public Vector2 CellMetres => cellMetres;

    /// <summary>The section of most concern on each side.</summary>
    public CliffFinding?[] Findings { get; } = new CliffFinding?[3];

    /// <summary>The depth below the ground that reaches the limiting line from every toe whose high-side setback it is in.</summary>
    public double? FoundationMetres { get; set; }

    public Lock Gate { get; } = new();
}

/// <summary>Measures buildings against each cliff section as it is found, so that a verdict does not depend on the drawn outlines.</summary>
internal sealed class CliffNeighbours
{
    /// <summary>A building this near to a setback gets its distances too.</summary>
    public const double NearMetres = 10;

    private readonly STRtree<CliffNeighbour> _index = new();

    /// <param name="footprints">In the grid's coordinates.</param>
    public CliffNeighbours(GridGeometry grid, IEnumerable<Geometry> footprints)
    {
        Buildings = [.. footprints.Select(footprint => Place(grid, footprint))];
        _index.Build();
    }

    public IReadOnlyList<CliffNeighbour> Buildings { get; }

    public void Check(FallLine line, Profile profile)
    {
        int near = (int)Math.Ceiling(NearMetres / MathF.Min(line.CellMetres.X, line.CellMetres.Y));
        CellWindow cells = line.Extent().Grow(near, near);
        foreach (CliffNeighbour building in _index.Query(new Envelope(cells.Column, cells.EndColumn, cells.Row, cells.EndRow)))
        {
            var section = new Section(line, profile, building);
            if (section.MayBeNear)
            {
                section.Check();
            }
        }
    }

    private CliffNeighbour Place(GridGeometry grid, Geometry footprint)
    {
        Envelope box = footprint.EnvelopeInternal;
        if (footprint.IsEmpty || !double.IsFinite(box.Area))
        {
            return new CliffNeighbour(Point.Empty, Vector2.One);
        }

        var (first, last) = (grid.CellAt(box.MinX, box.MaxY), grid.CellAt(box.MaxX, box.MinY));
        var (east, south) = grid.CellMetres((int)Math.Clamp(first.Row, 0, grid.Height - 1));
        var cellMetres = new Vector2((float)east, (float)south);
        var (originX, originY) = grid.CentreOf(0, 0);
        Geometry local = AffineTransformation.TranslationInstance(-originX, -originY)
            .Scale(cellMetres.X / grid.CellWidth, -cellMetres.Y / grid.CellHeight).Transform(footprint);

        // The envelope is cached on first use, which must not happen on two threads at once.
        _ = local.EnvelopeInternal;
        var building = new CliffNeighbour(local, cellMetres);
        _index.Insert(new Envelope(first.Column, last.Column, first.Row, last.Row), building);
        return building;
    }

    /// <summary>One fall line in one building's frame.</summary>
    private readonly struct Section(FallLine line, Profile profile, CliffNeighbour building)
    {
        public bool MayBeNear => BoxDistance(line.Below.Origin) <= Math.Max(line.Below.Reach + NearMetres, line.RunMetres + line.HalfWidth)
            || BoxDistance(line.Above.Origin) <= line.Above.Reach + NearMetres;

        public void Check()
        {
            var (toe, crest) = (NearestTo(line.Below.Origin), NearestTo(line.Above.Origin));
            double fromToe = Vector2.Distance(toe, line.Below.Origin), fromCrest = Vector2.Distance(crest, line.Above.Origin);
            var finding = new CliffFinding(CliffSide.On, 0, fromToe, fromCrest, line.HeightMetres, line.SlopeDegrees, Steepest());
            if (fromToe + fromCrest <= line.RunMetres + 2 * line.HalfWidth && IsOnFace())
            {
                Record(finding with { Margin = -Math.Min(line.Below.Reach + fromToe, line.Above.Reach + fromCrest) }, toe);
            }
            else if (Vector2.Dot(toe - line.Below.Origin, line.Below.Direction) >= 0)
            {
                Record(finding with { Side = CliffSide.Below, Margin = fromToe - line.Below.Reach }, null);
            }
            else if (Vector2.Dot(crest - line.Above.Origin, line.Above.Direction) >= 0)
            {
                Record(finding with { Side = CliffSide.Above, Margin = fromCrest - line.Above.Reach }, toe);
            }
        }

        /// <param name="founded">The part of the building whose foundation must reach the limiting line.</param>
        private void Record(CliffFinding finding, Vector2? founded)
        {
            if (finding.Margin > NearMetres)
            {
                return;
            }

            double? depth = finding.IsInside && founded is Vector2 place ? FoundationMetres(place, finding.Side) : null;
            lock (building.Gate)
            {
                if (building.Findings[(int)finding.Side] is not CliffFinding rival || finding.Rank.CompareTo(rival.Rank) < 0)
                {
                    building.Findings[(int)finding.Side] = finding;
                }

                building.FoundationMetres = depth > (building.FoundationMetres ?? -1) ? depth : building.FoundationMetres;
            }
        }

        /// <summary>On the face the deepest place may be the crest, under the building. Where the ground is void, it is taken to be level with the crest.</summary>
        private double FoundationMetres(Vector2 place, CliffSide side)
        {
            double depth = DepthAt(place);
            return Math.Max(0, side == CliffSide.On ? Math.Max(depth, DepthAt(NearestTo(line.Above.Origin))) : depth);
        }

        private double DepthAt(Vector2 place)
        {
            float ground = profile.Ground.At(place).Z, crest = line.Path[^1].Z;

            // The grid rounds the crest off, so just behind it the ground reads too low.
            bool atCrest = Vector2.Distance(place, line.Above.Origin) <= line.HalfWidth && Vector2.Dot(place - line.Above.Origin, line.Above.Direction) >= 0;
            return (float.IsNaN(ground) || atCrest ? float.MaxNumber(ground, crest) : ground) - line.Path[0].Z - Vector2.Distance(place, line.Below.Origin) * profile.Limit;
        }

        private bool IsOnFace()
        {
            var path = new Coordinate[line.Path.Length];
            for (int i = 0; i < path.Length; i++)
            {
                path[i] = ToFrame(line.Path[i].AsVector2());
            }

            Coordinate[] nearest = DistanceOp.NearestPoints(new LineString(path), building.Footprint);
            double distance = nearest[0].Distance(nearest[1]);
            return distance == 0 || (distance <= line.HalfWidth && !nearest[0].Equals2D(path[0]) && !nearest[0].Equals2D(path[^1]));
        }

        private double Steepest()
        {
            float rise = 0;
            for (int station = profile.ToeStation; station + 2 <= profile.CrestStation; station++)
            {
                rise = MathF.Max(rise, profile.Stations[station + 2].Z - profile.Stations[station].Z);
            }

            return Math.Max(line.SlopeDegrees, Zones.Degrees.OfGradient(rise, 2 * profile.StepMetres));
        }

        private Vector2 NearestTo(Vector2 place)
        {
            Coordinate origin = ToFrame(place), nearest = DistanceOp.NearestPoints(new Point(origin), building.Footprint)[1];
            return place + new Vector2((float)(nearest.X - origin.X), (float)(nearest.Y - origin.Y));
        }

        private double BoxDistance(Vector2 place) => building.Footprint.EnvelopeInternal.Distance(new Envelope(ToFrame(place)));

        private Coordinate ToFrame(Vector2 place)
        {
            var (column, row) = line.CellOf(place);
            return new Coordinate(column * building.CellMetres.X, row * building.CellMetres.Y);
        }
    }
}

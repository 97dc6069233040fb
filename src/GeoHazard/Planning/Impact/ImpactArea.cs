using GeoHazard.Planning.Blocks;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace GeoHazard.Planning.Impact;

/// <summary>
/// 保全対象範囲 (Ⅶ.1): a block and the ground that it sweeps along its survey line, less ground that stands higher above the toe than
/// the fill is deep. Our choice: what lies behind such ground is not reached either, and void ground stops nothing.
/// </summary>
/// <param name="RunoutMetres">L'.</param>
/// <param name="CrossesVoid">Whether part of the sweep has no heights.</param>
internal sealed record ImpactArea(Geometry Shape, double RunoutMetres, bool CrossesVoid)
{
    /// <summary>The guideline's usual limit on L'.</summary>
    public const double UsualLongestRunoutMetres = 100;

    // A sweep starts this far inside its block, so that the two overlap and leave no sliver.
    private const double OverlapMetres = 0.05;

    public static ImpactArea Of(Block block, FillGround ground, double maxDepthMetres, double longestRunoutMetres = UsualLongestRunoutMetres)
    {
        double runout = Math.Min(block.LengthMetres, longestRunoutMetres);
        double step = Math.Min(2.5, ground.CellMetres / 2);
        var sweep = new Sweep(block.Line, ground, ground.NewAt(block.Line.Toe) + maxDepthMetres, runout, step);
        Geometry whole = Overlay.Union([block.Shape, .. Fronts(block, 2 * step).SelectMany(sweep.Strips)]);
        Point[] anchors = [.. Overlay.Polygons(block.Shape).Select(part => part.InteriorPoint)];
        return new ImpactArea(Overlay.Join(Overlay.Polygons(whole).Where(part => anchors.Any(part.Intersects))), runout, sweep.MetVoid);
    }

    /// <summary>The runs of the block's edge that face the sliding direction, with a point at least every <paramref name="spacingMetres"/>.</summary>
    private static IEnumerable<List<Coordinate>> Fronts(Block block, double spacingMetres)
    {
        foreach (Polygon part in Overlay.Polygons(block.Shape))
        {
            foreach (LinearRing ring in part.Holes.Prepend(part.Shell))
            {
                // With the block on the left of each edge, an edge that faces forward runs from right to left.
                Coordinate[] points = Orientation.IsCCW(ring.CoordinateSequence) == ReferenceEquals(ring, part.Shell) ? ring.Coordinates : ring.Reverse().Coordinates;
                List<Coordinate> front = [points[0]];
                foreach (var edge in points.Zip(points.Skip(1), (from, to) => new LineSegment(from, to)))
                {
                    double leftward = block.Line.MetresAcross(edge.P1) - block.Line.MetresAcross(edge.P0);
                    if (leftward > 1e-4)
                    {
                        int pieces = (int)Math.Ceiling(leftward / spacingMetres);
                        front.AddRange(Enumerable.Range(1, pieces).Select(piece => edge.PointAlong((double)piece / pieces)));
                        continue;
                    }

                    yield return front;
                    front = [edge.P1];
                }

                yield return front;
            }
        }
    }

    private sealed class Sweep(SurveyLine line, FillGround ground, double highMetres, double runoutMetres, double stepMetres)
    {
        public bool MetVoid { get; private set; }

        /// <summary>One polygon for each run of neighbouring points from which the slide gets somewhere.</summary>
        public IEnumerable<Geometry> Strips(List<Coordinate> front)
        {
            List<(Coordinate Near, Coordinate Far)> run = [];
            foreach (var reach in front.Count < 2 ? [] : front.Select(Reach).Append(null))
            {
                if (run.Count > 0 && (reach is null || IsCutOff(run[^1], reach.Value)))
                {
                    if (run.Count > 1)
                    {
                        yield return new Polygon(new LinearRing([.. run.Select(ray => ray.Near), .. Enumerable.Reverse(run).Select(ray => ray.Far), run[0].Near]));
                    }

                    run.Clear();
                }

                if (reach is not null)
                {
                    run.Add(reach.Value);
                }
            }
        }

        /// <summary>Whether one stretch ends before its neighbour starts, with high ground between them: joined, they would bridge a hill.</summary>
        private bool IsCutOff((Coordinate Near, Coordinate Far) first, (Coordinate Near, Coordinate Far) second)
        {
            bool Parted(Coordinate far, Coordinate near) => line.MetresAlong(far) < line.MetresAlong(near) && IsHigh(new LineSegment(far, near).MidPoint, 0);
            return Parted(first.Far, second.Near) || Parted(second.Far, first.Near);
        }

        /// <summary>The first stretch of low ground ahead of a point. From a flank the way first leads down over ground that is too high.</summary>
        private (Coordinate Near, Coordinate Far)? Reach(Coordinate start)
        {
            double near = IsHigh(start, 0) ? NextChange(start, 0, high: true) : -OverlapMetres;
            double far = near < runoutMetres ? NextChange(start, Math.Max(0, near), high: false) : near;
            return far - near > 2 * OverlapMetres ? (Ahead(start, near), Ahead(start, far)) : null;
        }

        /// <summary>Where the ground stops being high, or low; the runout if it never does.</summary>
        private double NextChange(Coordinate start, double from, bool high)
        {
            double to = from;
            do
            {
                (from, to) = (to, Math.Min(runoutMetres, to + stepMetres));
            }
            while (from < runoutMetres && IsHigh(start, to) == high);

            while (to - from > 0.02)
            {
                double middle = (from + to) / 2;
                (from, to) = IsHigh(start, middle) == high ? (middle, to) : (from, middle);
            }

            return to;
        }

        private bool IsHigh(Coordinate start, double metres)
        {
            float height = ground.New.ValueAt(start.X + line.Direction.X * metres, start.Y + line.Direction.Y * metres);
            MetVoid |= float.IsNaN(height);
            return height >= highMetres;
        }

        private Coordinate Ahead(Coordinate start, double metres) => (line.Direction * metres).Translate(start);
    }
}

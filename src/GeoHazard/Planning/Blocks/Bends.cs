using NetTopologySuite.Geometries;

namespace GeoHazard.Planning.Blocks;

/// <summary>Cuts a valley's axis where it has turned by 30° or more from the direction of the stretch downstream (参考6.1(2)).</summary>
internal static class Bends
{
    /// <param name="axis">From downstream up.</param>
    /// <param name="shortestMetres">A wiggle shorter than this is no bend.</param>
    public static IEnumerable<Coordinate[]> Split(Coordinate[] axis, double shortestMetres)
    {
        int[] corners = [0, .. Corners(axis, 0, axis.Length - 1, shortestMetres), axis.Length - 1];
        int start = 0;
        SurveyLine downstream = Leg(axis, 0, corners[1]);
        for (int index = 1; index < corners.Length - 1; index++)
        {
            SurveyLine leg = Leg(axis, corners[index], corners[index + 1]);
            if (leg.DegreesTo(downstream) >= FillBlocks.BendDegrees)
            {
                yield return axis[start..(corners[index] + 1)];
                (start, downstream) = (corners[index], leg);
            }
        }

        yield return axis[start..];
    }

    /// <summary>Douglas and Peucker's corners, less those that would leave a leg too short.</summary>
    private static IEnumerable<int> Corners(Coordinate[] axis, int first, int last, double shortestMetres)
    {
        var chord = new LineSegment(axis[first], axis[last]);
        int corner = Enumerable.Range(first, last - first + 1).MaxBy(index => chord.Distance(axis[index]));
        if (!LeavesRoom(corner))
        {
            // A hook at one end must not hide a bend further along.
            corner = Enumerable.Range(first, last - first + 1).Where(LeavesRoom).DefaultIfEmpty(first).MaxBy(index => chord.Distance(axis[index]));
        }

        return chord.Distance(axis[corner]) < shortestMetres / 8
            ? []
            : [.. Corners(axis, first, corner, shortestMetres), corner, .. Corners(axis, corner, last, shortestMetres)];

        bool LeavesRoom(int index) => Math.Min(axis[index].Distance(axis[first]), axis[index].Distance(axis[last])) >= shortestMetres;
    }

    /// <summary>The direction of a leg without its ends, which the corners round off.</summary>
    private static SurveyLine Leg(Coordinate[] axis, int first, int last)
    {
        int end = (last - first) / 8;
        return SurveyLine.Fit(axis[(first + end)..(last - end + 1)]);
    }
}

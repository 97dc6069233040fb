using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace GeoHazard.Planning.Blocks;

/// <summary>One place on a profile. <paramref name="Metres"/> counts from the head of the survey line.</summary>
internal readonly record struct ProfilePoint(double Metres, double Old, double New, bool InFill)
{
    /// <summary>The bottom of the fill. Outside its outline the two surveys differ only by cut or by error, so there it is today's ground.</summary>
    public double FillBase => InFill ? Math.Min(Old, New) : New;
}

/// <summary>The old and the new ground along a survey line and its prolongations (延長測線).</summary>
/// <param name="BridgesVoid">Whether heights were missing on the line itself.</param>
internal sealed record GroundProfile(IReadOnlyList<ProfilePoint> Points, bool BridgesVoid)
{
    private const int FewestSteps = 16, MostSteps = 120;

    public double MaxDepthMetres => Points.Select(point => point.New - point.FillBase).DefaultIfEmpty(0).Max();

    /// <summary>How far a line is prolonged at each end: a quarter of its length, and from 20 to 100 m.</summary>
    public static double MarginMetres(SurveyLine line) => Math.Clamp(line.LengthMetres / 4, 20, 100);

    /// <summary>Void places are left out, so the profile ends with the data and runs straight over a gap.</summary>
    public static GroundProfile Cut(SurveyLine line, Geometry outline, FillGround ground)
    {
        var locator = new IndexedPointInAreaLocator(outline);
        int steps = (int)Math.Clamp(Math.Ceiling(line.LengthMetres / ground.CellMetres), FewestSteps, MostSteps);
        double step = line.LengthMetres / steps;
        int beyond = (int)Math.Ceiling(MarginMetres(line) / step);
        ProfilePoint[] points = [.. Enumerable.Range(-beyond, steps + 2 * beyond + 1).Select(index =>
        {
            Coordinate place = line.At(index * step);
            // The line's ends lie on the outline, where rounding would decide; a fill ends there unless it goes on beyond.
            bool inFill = locator.Locate(line.At((index - 0.1) * step)) == Location.Interior && locator.Locate(line.At((index + 0.1) * step)) == Location.Interior;
            return new ProfilePoint(index * step, ground.OldAt(place), ground.NewAt(place), inFill);
        })];
        return new GroundProfile([.. points.Where(point => !double.IsNaN(point.FillBase))], points.Any(point => point.InFill && double.IsNaN(point.FillBase)));
    }
}

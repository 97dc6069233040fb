using GeoHazard.Fills;
using GeoHazard.Stability;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace GeoHazard.Planning.Blocks;

/// <summary>A block's section for the stability calculation, and its result by the statutory method if the user gave the soils.</summary>
internal sealed record BlockSection(Section Section, MethodResult? Result)
{
    // Each corner of a line costs the solver a slice.
    private const double StraightWithinMetres = 0.1;
    private const int Trials = 2000;

    /// <summary>
    /// Placeholders that let a section be run before any test: the middle of the strengths and water depths that 参考6.8 reports for
    /// fills that failed in Sendai, and a unit weight that is our choice.
    /// </summary>
    public static FillSoils AssumedSoils { get; } = new(new Soil(18, 12, 15) { Assumed = true }) { WaterDepthMetres = 2 };

    public double? SafetyFactor => Result?.SafetyFactor;

    /// <summary>x is 0 at the head of the survey line and grows toward its toe. Null if the profile shows no fill.</summary>
    public static BlockSection? Of(string name, FillType type, SurveyLine line, GroundProfile profile, FillSoils? soils, RunSettings run)
    {
        if (profile.Points.Count < 3 || profile.MaxDepthMetres < StraightWithinMetres)
        {
            return null;
        }

        HashSet<double> corners = [.. Corners(profile, point => point.New), .. Corners(profile, point => point.FillBase)];
        Profile Line(Func<ProfilePoint, double> height) =>
            new(profile.Points.Where(point => corners.Contains(point.Metres)).Select(point => new SectionPoint(Math.Round(point.Metres, 2), Math.Round(height(point), 2))));

        Profile ground = Line(point => point.New);
        double toe = Math.Round(line.LengthMetres, 2);
        Section section = (soils ?? AssumedSoils).ToSection(ground, Line(point => point.FillBase)) with
        {
            Name = name,
            // Ⅲ.3: a sidehill fill slides on one circle and a valley fill on several arcs or lines. Neither end may leave the block behind.
            Surface = new SurfaceSearch(Noncircular: type == FillType.Valley)
            {
                Trials = Trials,
                Head = ground.Extent with { To = ground.Extent.Clamp(toe) },
                Toe = ground.Extent with { From = ground.Extent.Clamp(0) },
            },
        };
        return new BlockSection(section, soils is null ? null : SlopeAnalysis.Run(section, run)[0]);
    }

    private static IEnumerable<double> Corners(GroundProfile profile, Func<ProfilePoint, double> height) =>
        DouglasPeuckerLineSimplifier.Simplify([.. profile.Points.Select(point => new Coordinate(point.Metres, height(point)))], StraightWithinMetres).Select(corner => corner.X);
}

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
    private const int QuickTrials = 2000;
    private const double ClearlyStable = 1.1;

    /// <summary>
    /// Placeholders that let a section be run before any test: the middle of the strengths and water depths that 参考6.8 reports for
    /// fills that failed in Sendai, and a unit weight that is our choice.
    /// </summary>
    public static FillSoils AssumedSoils { get; } = new(new Soil(18, 12, 15) { Assumed = true }) { WaterDepthMetres = 2 };

    public double? SafetyFactor => Result?.SafetyFactor;

    /// <summary>How much of the critical surface's mass is fill, from 0 to 1. Null without a result.</summary>
    public double? FillShare
    {
        get
        {
            const int Samples = 100;
            if (Result?.Seismic?.Line is not Profile surface)
            {
                return null;
            }

            Profile contact = Section.Boundaries()[1];
            double Above(Profile line) => Enumerable.Range(0, Samples).Select(index => surface.Extent.At((index + 0.5) / Samples))
                .Sum(x => Section.Ground.RightOf(x) - Math.Max(surface.RightOf(x), line.RightOf(x)));
            return Above(contact) / Above(surface);
        }
    }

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
        // Ⅲ.3: a sidehill fill slides on one circle and a valley fill on several arcs or lines. Neither end may leave the block behind.
        var search = new SurfaceSearch(Noncircular: type == FillType.Valley)
        {
            Head = ground.Extent with { To = ground.Extent.Clamp(toe) },
            Toe = ground.Extent with { From = ground.Extent.Clamp(0) },
        };
        Section thorough = (soils ?? AssumedSoils).ToSection(ground, Line(point => point.FillBase)) with { Name = name, Surface = search };
        return soils is null ? new BlockSection(thorough, null) : Solve(thorough, thorough with { Surface = search with { Trials = QuickTrials } }, run);
    }

    /// <summary>A quick search can be some per cent too high, which matters only just above 1. The section kept is the one that gives the factor.</summary>
    private static BlockSection Solve(Section thorough, Section quick, RunSettings run)
    {
        var first = new BlockSection(quick, SlopeAnalysis.Run(quick, run)[0]);
        if (first.SafetyFactor is < 1 or >= ClearlyStable)
        {
            return first;
        }

        var second = new BlockSection(thorough, SlopeAnalysis.Run(thorough, run)[0]);
        return first.SafetyFactor < (second.SafetyFactor ?? double.PositiveInfinity) ? first : second;
    }

    private static IEnumerable<double> Corners(GroundProfile profile, Func<ProfilePoint, double> height) =>
        DouglasPeuckerLineSimplifier.Simplify([.. profile.Points.Select(point => new Coordinate(point.Metres, height(point)))], StraightWithinMetres).Select(corner => corner.X);
}

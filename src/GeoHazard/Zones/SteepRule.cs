using System.Numerics;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Zones;

/// <summary>土砂災害防止法施行令 第2条第1号: a slope of 30° and 5 m or more, 10 m behind its crest, and min(2H, 50 m) past its toe.</summary>
/// <param name="shieldMetres">Ground this far above the toe ends the zone.</param>
internal sealed class SteepRule(double shieldMetres) : ISlopeRule
{
    // Our choice: a fan spreads as the neighbouring fall lines do, within these angles.
    public const float LeastSpreadDegrees = 10, MostSpreadDegrees = 45;

    /// <summary>The greatest slope in each square of this side is kept for the list of slopes.</summary>
    public const float SampleMetres = 50;

    private readonly Dictionary<(int Column, int Row), SlopeSample> _samples = [];

    public double LimitDegrees => ZoneLimits.SteepDegrees;

    public bool IncludesLimit => true;

    public double FarthestReachMetres => ZoneLimits.PastToeMetres(double.MaxValue);

    /// <summary>Once the sweep is over: one slope for about each 50 m of toe, from north to south.</summary>
    public IEnumerable<SlopeSample> Samples => _samples.Values.OrderBy(sample => sample.Toe.Row).ThenBy(sample => sample.Toe.Column);

    public FallLine? Measure(Profile profile, Corner toe, Corner crest)
    {
        if (FallLine.Tenths(crest.Height - toe.Height) < ZoneLimits.SteepHeightMetres)
        {
            return null;
        }

        var line = new FallLine(profile, toe, crest);
        line.Above = Spread(line.Above, line, profile, outward: 1) with { Reaches = new Vector3((float)ZoneLimits.BehindCrestMetres) };
        if (!profile.HasFalseToe)
        {
            Fan fan = Spread(line.Below, line, profile, outward: -1);
            float reach = (float)ZoneLimits.PastToeMetres(line.HeightMetres), ceiling = toe.Height + (float)shieldMetres;
            float Open(int side) => Unshielded(profile.Ground, fan.Origin, fan.Ray(side), reach, ceiling);
            line.Below = fan with { Reaches = new Vector3(Open(-1), Open(0), Open(1)) };
            Sample(line);
        }

        return line;
    }

    /// <param name="outward">1 if the fan leads uphill, −1 if downhill.</param>
    private static Fan Spread(Fan fan, FallLine line, Profile profile, int outward)
    {
        Vector2 onFace = fan.Origin - fan.Direction * MathF.Min(line.HalfWidth, line.RunMetres / 2);
        float radians = float.DegreesToRadians(LeastSpreadDegrees);
        for (int side = -1; side <= 1; side += 2)
        {
            Vector4 beside = profile.Ground.At(onFace + 2 * side * line.HalfWidth * fan.Across);
            if (profile.IsSloping(beside) && outward * beside.AsVector2() is var fall && Vector2.Dot(fall, fan.Direction) > 0)
            {
                radians = MathF.Max(radians, MathF.Atan2(side * Vector2.Dot(fall, fan.Across), Vector2.Dot(fall, fan.Direction)));
            }
        }

        var (sine, cosine) = MathF.SinCos(MathF.Min(radians, float.DegreesToRadians(MostSpreadDegrees)));
        return fan with { Spread = new Vector2(cosine, sine) };
    }

    /// <summary>How far a ray goes before the ground rises above a height. Void shields nothing.</summary>
    private static float Unshielded(Ground ground, Vector2 origin, Vector2 direction, float reach, float ceiling)
    {
        float step = MathF.Min(ground.CellMetres.X, ground.CellMetres.Y), before = float.NaN;
        for (float distance = step; distance < reach + step; distance += step)
        {
            float height = ground.At(origin + distance * direction).Z;
            if (height > ceiling)
            {
                return MathF.Min(reach, float.IsNaN(before) ? distance : distance - step * (height - ceiling) / (height - before));
            }

            before = height;
        }

        return reach;
    }

    private void Sample(FallLine line)
    {
        var sample = new SlopeSample(line.CellOf(line.Below.Origin), line.CellOf(line.Above.Origin), line.HeightMetres, line.SlopeDegrees);
        int cells = Math.Max(1, (int)MathF.Round(SampleMetres / line.HalfWidth));
        var square = ((int)sample.Toe.Column / cells, (int)sample.Toe.Row / cells);
        lock (_samples)
        {
            if (!_samples.TryGetValue(square, out SlopeSample rival) || sample.Rank.CompareTo(rival.Rank) > 0)
            {
                _samples[square] = sample;
            }
        }
    }
}

/// <summary>A slope's toe and crest, as columns and rows of the DEM, with its height and angle.</summary>
internal readonly record struct SlopeSample((double Column, double Row) Toe, (double Column, double Row) Crest, float HeightMetres, float SlopeDegrees)
{
    /// <summary>The order of preference. It has no ties, so that thread order never shows.</summary>
    public (float, float, (double, double), (double, double)) Rank => (HeightMetres, SlopeDegrees, Toe, Crest);
}

using System.Numerics;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Zones.Fans;

/// <summary>The line that a debris flow takes from its apex down to 2°, with a station each metre. Places are those of its <see cref="Ground"/>.</summary>
internal sealed class FlowPath
{
    // Our choices. A flow has momentum: it makes for the lowest ground some way ahead, and turns only part of the way at a time.
    private const int SteerEveryMetres = 5, AheadMetres = 30, SightDegrees = 60;
    private const float TurnShare = 0.5f, EquallyLowMetres = 0.1f;

    private readonly Ground _ground;
    private readonly List<Vector3> _stations = [];

    /// <param name="heading">The way out of the apex, east and south. By default, toward the lowest ground.</param>
    public FlowPath(Ground ground, Vector2 apex, Vector2? heading, float shieldMetres)
    {
        _ground = ground;
        var descent = new Descent(ground.At(apex).Z, shieldMetres);
        Vector2 place = apex, direction = heading ?? Turned(Vector2.UnitX, Sight(apex, Vector2.UnitX, 180).MinBy(way => way.Height).Radians);
        do
        {
            if (_stations.Count % SteerEveryMetres == 0 && (heading is null || _stations.Count >= AheadMetres))
            {
                direction = Turned(direction, (_stations.Count == 0 ? 1 : TurnShare) * TurnToLowest(place, direction));
            }

            _stations.Add(new Vector3(place, ground.At(place).Z));
            place += direction;
        }
        while (descent.GoesOn(_stations.Count - 1, _stations[^1].Z));

        LengthMetres = (int)descent.EndMetres;
        IsCut = LengthMetres >= Descent.LongestMetres || _stations.Skip(LengthMetres).Take(SteerEveryMetres).Any(station => float.IsNaN(station.Z));
        BridgeVoids();
    }

    public int LengthMetres { get; }

    /// <summary>Whether it ends at void or at the greatest length, and not at gentle ground.</summary>
    public bool IsCut { get; }

    /// <summary>Z is the height. Past the end, the last station.</summary>
    public Vector3 this[int metres] => _stations[Math.Clamp(metres, 0, LengthMetres)];

    public static Vector2 Turned(Vector2 direction, float radians) => Vector2.Transform(direction, Matrix3x2.CreateRotation(radians));

    public Vector2 DirectionAt(int metres) => Vector2.Normalize((this[metres + SteerEveryMetres] - this[metres - SteerEveryMetres]).AsVector2());

    /// <summary>告示第332号 第1, between two stations that lie evenly about this one as far as the path allows. At least 2°, as the whole path counts as that.</summary>
    public double GradientDegrees(int metres, double overMetres)
    {
        // The grid rounds off the breaks of slope at both ends, so the cells there are left out.
        int rounded = Math.Min((int)MathF.Ceiling(_ground.CellMetres.Length()), LengthMetres / 4), length = Math.Min((int)overMetres, LengthMetres - 2 * rounded);
        int from = Math.Clamp(metres - length / 2, rounded, LengthMetres - rounded - length), to = from + length;
        return Math.Max(ZoneLimits.DebrisDegrees, Degrees.OfGradient(this[from].Z - this[to].Z, to - from));
    }

    /// <summary>The mean height of the ground ahead in each direction that has any, a degree apart.</summary>
    private List<(float Radians, float Height)> Sight(Vector2 place, Vector2 direction, int degrees)
    {
        List<(float, float)> ways = [(0, float.MaxValue)];
        for (int turn = -degrees; turn <= degrees; turn++)
        {
            float radians = float.DegreesToRadians(turn), sum = 0;
            Vector2 step = Turned(direction, radians) * AheadMetres / 3;
            for (int i = 1; i <= 3; i++)
            {
                sum += _ground.At(place + i * step).Z;
            }

            if (!float.IsNaN(sum))
            {
                ways.Add((radians, sum / 3));
            }
        }

        return ways;
    }

    /// <summary>Directions that are nearly the lowest all count, so that rounded heights do not make the path wander. Toward void it holds its course.</summary>
    private float TurnToLowest(Vector2 place, Vector2 direction)
    {
        if (float.IsNaN(_ground.At(place + direction * AheadMetres).Z))
        {
            return 0;
        }

        List<(float Radians, float Height)> ways = Sight(place, direction, SightDegrees);
        float lowest = ways.Min(way => way.Height);
        float Weight(float height) => MathF.Exp((lowest - height) / EquallyLowMetres);
        return ways.Sum(way => way.Radians * Weight(way.Height)) / ways.Sum(way => Weight(way.Height));
    }

    /// <summary>Across a pond or a river that the DEM leaves void, the bed falls evenly.</summary>
    private void BridgeVoids()
    {
        for (int known = 0, next = 1; next <= LengthMetres; next++)
        {
            if (!float.IsNaN(_stations[next].Z))
            {
                for (int between = known + 1; between < next; between++)
                {
                    _stations[between] = _stations[between] with { Z = float.Lerp(_stations[known].Z, _stations[next].Z, (float)(between - known) / (next - known)) };
                }

                known = next;
            }
        }
    }
}

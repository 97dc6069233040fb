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
    private readonly float _shieldMetres;
    private readonly List<Vector3> _stations = [];

    /// <param name="heading">The way out of the apex, east and south. By default, toward the lowest ground.</param>
    public FlowPath(Ground ground, Vector2 apex, Vector2? heading, float shieldMetres)
    {
        (_ground, _shieldMetres) = (ground, shieldMetres);
        _stations.Add(new Vector3(apex, ground.At(apex).Z));
        Follow(heading ?? Turned(Vector2.UnitX, Sight(apex, Vector2.UnitX, 180).MinBy(way => way.Height).Radians), straightMetres: heading is null ? 0 : AheadMetres);

        // In a hollow the path circles, while a flow would fill it and run on.
        for (int before = 0; LengthMetres > before && LengthMetres < Descent.LongestMetres && WayOn() is var (direction, metres);)
        {
            before = LengthMetres;
            Follow(direction, metres);
        }

        IsCut = LengthMetres >= Descent.LongestMetres || _stations.Skip(LengthMetres).Take(SteerEveryMetres).Any(station => float.IsNaN(station.Z));

        // The path turns aside once it sees a bank, so its course is taken from before that.
        int lastFree = LengthMetres - AheadMetres;
        IsDammed = LengthMetres > 0 && Enumerable.Range(1, 3 * AheadMetres)
            .Any(metres => ground.At(this[lastFree].AsVector2() + metres * DirectionAt(Math.Max(0, lastFree))).Z > Math.Max(this[lastFree].Z, this[LengthMetres].Z + shieldMetres));
        BridgeVoids();
    }

    public int LengthMetres { get; private set; }

    /// <summary>Whether it ends before ground that rises too high to cross.</summary>
    public bool IsDammed { get; }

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

    /// <summary>Goes on from the present end, at first without steering.</summary>
    private void Follow(Vector2 direction, int straightMetres)
    {
        _stations.RemoveRange(LengthMetres + 1, _stations.Count - LengthMetres - 1);
        var descent = new Descent(_stations[^1].Z, _shieldMetres);
        int metres = 0;
        do
        {
            Vector2 place = _stations[^1].AsVector2();
            if (metres % SteerEveryMetres == 0 && metres >= straightMetres)
            {
                direction = Turned(direction, (_stations.Count == 1 ? 1 : TurnShare) * TurnToLowest(place, direction));
            }

            _stations.Add(new Vector3(place + direction, _ground.At(place + direction).Z));
        }
        while (descent.GoesOn(++metres, _stations[^1].Z));

        LengthMetres += (int)descent.EndMetres;
    }

    /// <summary>The shortest straight way from the end on which the fall resumes, if there is one.</summary>
    private (Vector2 Direction, int Metres)? WayOn()
    {
        Vector3 end = this[LengthMetres];
        Vector2 ahead = Vector2.Normalize((end - this[LengthMetres - AheadMetres]).AsVector2());
        (Vector2 Direction, int Metres)? shortest = null;
        for (int turn = -SightDegrees; turn <= SightDegrees; turn++)
        {
            Vector2 direction = Turned(ahead, float.DegreesToRadians(turn));
            var descent = new Descent(end.Z, _shieldMetres);
            for (int metres = 1; metres < (shortest?.Metres ?? int.MaxValue) && descent.GoesOn(metres, _ground.At(end.AsVector2() + metres * direction).Z); metres++)
            {
                shortest = descent.EndMetres >= AheadMetres ? (direction, metres) : shortest;
            }
        }

        return shortest;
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

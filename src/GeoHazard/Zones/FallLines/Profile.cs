using System.Numerics;
using System.Runtime.InteropServices;

namespace GeoHazard.Zones.FallLines;

/// <summary>
/// The ground along the fall line through one cell, at half-cell steps from the bottom up, and the slope that it crosses.
/// Steps count as one slope while each upper toe lies above the line that rises at the limiting angle from the lowest toe.
/// A worker reuses one profile for every line.
/// </summary>
/// <param name="slackMetres">How far ground may fall short of the limiting line and still count as on it.</param>
internal sealed class Profile(Ground ground, double limitDegrees, float slackMetres)
{
    /// <summary>A line is followed at most this far each way. Every zone's width has stopped growing long before.</summary>
    public const float LongestMetres = 500;

    /// <summary>What rounding to centimetres can do to a difference of heights.</summary>
    public const float RoundingMetres = 0.015f;

    // Our choices: how far below a toe a lower step is looked for, and the least rise that counts as an upper step.
    private const float LookBelowMetres = 30, LeastStepMetres = 1;

    private readonly float _limit = (float)Degrees.Tan(limitDegrees);
    private readonly List<Vector3> _stations = [];

    public Ground Ground => ground;

    /// <summary>The limiting angle, as rise per metre.</summary>
    public float Limit => _limit;

    public float StepMetres { get; private set; }

    /// <summary>X and Y are the place and Z is the height.</summary>
    public ReadOnlySpan<Vector3> Stations => CollectionsMarshal.AsSpan(_stations);

    public int ToeStation { get; private set; }

    public int CrestStation { get; private set; }

    /// <summary>The last station above the limiting line from the toe.</summary>
    public int LastAboveLine { get; private set; }

    /// <summary>How far the slope stands above that line at most.</summary>
    public float MostAboveLineMetres { get; private set; }

    /// <summary>Whether the slope runs on into void or past <see cref="LongestMetres"/>, so that it may be higher than measured.</summary>
    public bool IsCut => ToeStation < 2 || CrestStation > _stations.Count - 3;

    /// <summary>Whether the toe is only where the line was given up, part of the way down a long slope.</summary>
    public bool HasFalseToe { get; private set; }

    /// <summary>Whether a line through the cell could be steep there.</summary>
    public bool MayBeSteep(Vector4 cell) => cell.W >= 0.95f * _limit * _limit && IsSloping(cell);

    /// <summary>Whether the ground slopes enough to have a direction. Elsewhere a line holds its course.</summary>
    public bool IsSloping(Vector4 sample) => 4 * sample.AsVector2().LengthSquared() >= _limit * _limit;

    /// <summary>Follows the line through a cell. False if it is nowhere steep there.</summary>
    public bool Trace(int column, int row)
    {
        ground.MoveOrigin(column, row);
        StepMetres = MathF.Min(ground.CellMetres.X, ground.CellMetres.Y) / 2;
        Vector4 seed = ground.Cell(column, row);
        Vector2 uphill = Vector2.Normalize(seed.AsVector2());
        _stations.Clear();
        _stations.Add(new Vector3(0, 0, seed.Z));
        Descend(-uphill);
        Climb(uphill);
        return CrestStation > ToeStation;
    }

    /// <summary>The ground so many steps along the profile, between stations too.</summary>
    public Vector3 PointAt(float station)
    {
        int before = Math.Clamp((int)station, 0, _stations.Count - 2);
        return Vector3.Lerp(_stations[before], _stations[before + 1], station - before);
    }

    /// <summary>The toe is the station whose limiting line passes under all the others.</summary>
    private void Descend(Vector2 heading)
    {
        int patience = Math.Max((int)(LookBelowMetres / StepMetres), Corner.OutwardSteps), most = (int)(LongestMetres / StepMetres) + patience;
        int toe = 0;
        float lowestLine = _stations[0].Z;
        while (_stations.Count - toe <= patience && _stations.Count < most && Advance(ref heading, -1))
        {
            float line = _stations[^1].Z + (_stations.Count - 1) * StepMetres * _limit;
            if (line < lowestLine + slackMetres)
            {
                (lowestLine, toe) = (MathF.Min(line, lowestLine), _stations.Count - 1);
            }
        }

        HasFalseToe = toe == most - 1;
        _stations.Reverse();
        ToeStation = _stations.Count - 1 - toe;
    }

    /// <summary>The crest is the top of the last step that starts above the toe's limiting line.</summary>
    private void Climb(Vector2 heading)
    {
        int most = _stations.Count + (int)(LongestMetres / StepMetres) + Corner.OutwardSteps, stepStart = ToeStation;
        float limitRise = StepMetres * _limit, toeHeight = _stations[ToeStation].Z, mostAbove = 0;
        CrestStation = LastAboveLine = ToeStation;
        for (int station = ToeStation + 1; station < most && (station < _stations.Count || Advance(ref heading, 1)); station++)
        {
            float height = _stations[station].Z, above = height - toeHeight - (station - ToeStation) * limitRise;
            if (above < -slackMetres)
            {
                break;
            }

            LastAboveLine = station;
            stepStart = height - _stations[station - 1].Z < limitRise ? station : stepStart;
            if (above > mostAbove - slackMetres || (height - _stations[stepStart].Z >= LeastStepMetres && height > _stations[CrestStation].Z))
            {
                (CrestStation, mostAbove) = (station, MathF.Max(above, mostAbove));
            }
        }

        MostAboveLineMetres = mostAbove;
        for (bool more = true; more && _stations.Count <= CrestStation + Corner.OutwardSteps && _stations.Count < most;)
        {
            more = Advance(ref heading, 1);
        }
    }

    /// <summary>Adds a station, and turns half way to the fall line there unless that is a sharp turn, as across a ridge or a valley.</summary>
    private bool Advance(ref Vector2 heading, float upward)
    {
        Vector2 place = _stations[^1].AsVector2() + heading * StepMetres;
        Vector4 sample = ground.At(place);
        if (float.IsNaN(sample.Z))
        {
            return false;
        }

        _stations.Add(new Vector3(place, sample.Z));
        if (IsSloping(sample) && upward * Vector2.Normalize(sample.AsVector2()) is var fall && Vector2.Dot(fall, heading) > 0.5f)
        {
            heading = Vector2.Normalize(heading + fall);
        }

        return true;
    }
}

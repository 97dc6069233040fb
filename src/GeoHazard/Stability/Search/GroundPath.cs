namespace GeoHazard.Stability.Search;

/// <summary>The ground measured along its own length, so that a surface can end anywhere on it, even part-way up a wall.</summary>
internal sealed class GroundPath
{
    // Our choices: a terrace's face is steeper than 15° and at least 1 m high.
    private const double LeastFaceSine = 0.2588;
    private const double LeastFaceMetres = 1;

    private readonly SectionPoint[] _points;
    private readonly double[] _distances;

    public GroundPath(Profile ground)
    {
        _points = [.. ground.Points];
        _distances = new double[_points.Length];
        for (int i = 1; i < _points.Length; i++)
        {
            _distances[i] = _distances[i - 1] + _points[i - 1].DistanceTo(_points[i]);
            Descent += Math.Max(0, _points[i - 1].Y - _points[i].Y);
        }

        Faces = [.. SteepRuns().Where(run => At(run.From).Y - At(run.To).Y >= LeastFaceMetres)];
    }

    public Stretch Whole => new(0, _distances[^1]);

    /// <summary>The sum of all drops, in metres.</summary>
    public double Descent { get; }

    /// <summary>Each descending face, from its crest to its foot.</summary>
    public Stretch[] Faces { get; }

    public SectionPoint At(double distance)
    {
        int found = Array.BinarySearch(_distances, distance);
        int next = Math.Clamp(found >= 0 ? found : ~found, 1, _points.Length - 1);
        return _points[next - 1].Towards(_points[next], (distance - _distances[next - 1]) / (_distances[next] - _distances[next - 1]));
    }

    /// <summary>The part of the path over a range of x, with any walls at its ends.</summary>
    public Stretch Over(Stretch range) =>
        new(DistanceAt(range.From, Array.FindIndex(_points, point => point.X >= range.From)), DistanceAt(range.To, Array.FindIndex(_points, point => point.X > range.To)));

    /// <summary>The nearest foot of a face, where critical surfaces often end.</summary>
    public double NearestFoot(double distance)
    {
        double nearest = Faces is [] ? distance : Faces[0].To;
        foreach (Stretch face in Faces)
        {
            nearest = Math.Abs(face.To - distance) < Math.Abs(nearest - distance) ? face.To : nearest;
        }

        return nearest;
    }

    private double DistanceAt(double x, int next) => next switch
    {
        < 0 => _distances[^1],
        0 => 0,
        _ => double.Lerp(_distances[next - 1], _distances[next], (x - _points[next - 1].X) / (_points[next].X - _points[next - 1].X)),
    };

    private IEnumerable<Stretch> SteepRuns()
    {
        int crest = 0;
        for (int i = 1; i <= _points.Length; i++)
        {
            if (i == _points.Length || _points[i - 1].Y - _points[i].Y < LeastFaceSine * (_distances[i] - _distances[i - 1]))
            {
                yield return new Stretch(_distances[crest], _distances[i - 1]);
                crest = i;
            }
        }
    }
}

namespace GeoHazard.Fills.Measuring;

/// <summary>The slopes of a fill (図Ⅲ.2.6, 図参5.3-①), from its stations between head and toe.</summary>
internal sealed class LongSection(FillBody body, Strips strips, List<Station> stations)
{
    // A bend of the old or the new ground smaller than this is roughness, not a foot or a crest.
    private const double LeastBendMetres = 0.25;

    public Station Head => stations[0];

    public Station Toe => stations[^1];

    /// <summary>θ.</summary>
    public double ChordDegrees => Degrees(Head.OldMetres - Toe.OldMetres, Toe.Down - Head.Down);

    /// <summary>α: from the foot of the hillside if the fill runs out beyond it on to much gentler ground, and otherwise θ.</summary>
    public double BaseDegrees
    {
        get
        {
            Station foot = stations.MinBy(station => AboveChord(station, on => on.OldMetres));
            double hillside = Degrees(Head.OldMetres - foot.OldMetres, foot.Down - Head.Down);
            bool runsOut = AboveChord(foot, on => on.OldMetres) < -LeastBendMetres
                && foot.Down - Head.Down >= (Toe.Down - Head.Down) / 4
                && Degrees(foot.OldMetres - Toe.OldMetres, Toe.Down - foot.Down) < hillside / 2;
            return runsOut ? hillside : ChordDegrees;
        }
    }

    /// <summary>Where the new ground stands furthest above its own chord; the head if it has no such shoulder.</summary>
    public Station Crest { get; } = CrestOf(stations);

    /// <summary>β, fitted to the cells on the face. Interpolated stations would round off its crest and toe.</summary>
    public double FaceDegrees(double toeMetres, double toeDown)
    {
        const double BesideCells = 1.5, UpperShare = 0.15;
        double highest = Crest.GroundMetres - UpperShare * (Crest.GroundMetres - toeMetres);
        List<(double Down, double Ground)> face = [];
        HashSet<(int, int)> seen = [];
        foreach (Station station in stations.Where(station => station.Down >= Crest.Down))
        {
            for (double beside = -BesideCells; beside <= BesideCells; beside += 0.5)
            {
                var (column, row) = strips.NearestCell(station.Down, station.Across + beside);
                if (body.Contains(column, row) && body.GroundAt(column, row) < highest && seen.Add((column, row)))
                {
                    face.Add((strips.InFrame(column, row).Down, body.GroundAt(column, row)));
                }
            }
        }

        if (face.Count < 3 || face.Max(cell => cell.Down) - face.Min(cell => cell.Down) < 0.9)
        {
            return Degrees(Crest.GroundMetres - toeMetres, Math.Max(toeDown - Crest.Down, 0.5));
        }

        double middle = face.Average(cell => cell.Down);
        return Degrees(face.Sum(cell => (middle - cell.Down) * cell.Ground), face.Sum(cell => (cell.Down - middle) * (cell.Down - middle)));
    }

    private static Station CrestOf(List<Station> stations)
    {
        // A fill that ends at a wall still has depth at its last station, so the chord is drawn to the old ground there.
        var (head, toe) = (stations[0], stations[^1]);
        double Shoulder(Station station) => station.GroundMetres - double.Lerp(head.GroundMetres, toe.OldMetres, ShareOf(station, head, toe));
        Station crest = stations.MaxBy(Shoulder);
        return Shoulder(crest) > LeastBendMetres ? crest : head;
    }

    private static double ShareOf(Station station, Station head, Station toe) => toe.Down > head.Down ? (station.Down - head.Down) / (toe.Down - head.Down) : 0;

    private double AboveChord(Station station, Func<Station, double> level) => level(station) - double.Lerp(level(Head), level(Toe), ShareOf(station, Head, Toe));

    private double Degrees(double fallMetres, double runCells) => runCells > 0 ? Math.Max(0, double.RadiansToDegrees(Math.Atan(fallMetres / (runCells * body.CellMetres)))) : 0;
}

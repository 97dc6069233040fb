using System.Numerics;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using GeoHazard.Zones.FallLines;
using NetTopologySuite.Geometries;

namespace GeoHazard.Zones.Fans;

/// <summary>Draws one debris flow's zones: the warning zone from straight ways down that leave its path, and the special zone as wide as the flow.</summary>
internal sealed class FanPainter(Ground ground, FlowPath path, GridGeometry dem, GridGeometry grid, FanSettings settings)
{
    private const int FanEveryMetres = 10, Margin = 8, ClosedCells = 2;

    // A way that gets through a gap narrower than this many degrees is taken to be blocked, and so is not drawn as a spike.
    private const int GapDegrees = 2;

    private readonly Vector2 _cellMetres = ground.CellMetres * dem.Width / grid.Width;

    /// <param name="forces">At each station of the path.</param>
    public (List<Zone> Zones, List<ForceRun> Forces) Paint(string id, double widthMetres, DebrisForces[] forces)
    {
        Dictionary<(int Column, int Row), int> bed = Bed((float)widthMetres, forces);
        if (bed.Count == 0)
        {
            return ([], []);
        }

        List<CellWindow> rows =
        [
            .. Enumerable.Range(0, (path.LengthMetres - 1) / FanEveryMetres + 1).SelectMany(fan => CellCover.Rows(FanFrom(fan * FanEveryMetres), grid)),

            // Outlines are smoothed one by one, so a cell of warning zone all round keeps the special zone inside it.
            .. bed.Keys.SelectMany(cell => Enumerable.Range(-1, 3).Select(down => new CellWindow(cell.Column - 1, cell.Row + down, 3, 1))),
        ];
        CellWindow window = rows.Aggregate((all, row) => all.Union(row)).Grow(Margin, Margin);
        byte[] mask = new byte[window.CellCount];
        rows.ForEach(row => mask.AsSpan(window.IndexOf(row.Column, row.Row), row.Width).Fill(1));
        Masks.Close(mask, window.Width, ClosedCells, new byte[mask.Length]);
        List<Patch> warning = PatchCollector.Find(window, mask).FindAll(patch => bed.Keys.Any(cell => patch.Contains(cell.Column, cell.Row)));
        List<Zone> zones = [ToZone(id, ZoneKind.Warning, warning, forces)];
        (ZoneKind Kind, Func<DebrisForces, bool> Holds)[] parts =
        [
            (ZoneKind.Special, at => at.ExceedsCapacity),
            (ZoneKind.StrongFlow, at => at is { ExceedsCapacity: true, HeightMetres: > ZoneLimits.SubdividingFlowMetres, Force: > ZoneLimits.SubdividingDebrisForce }),
        ];
        foreach (var (kind, holds) in parts.Where(part => bed.Values.Any(station => part.Holds(forces[station]))))
        {
            Array.Clear(mask);
            foreach (var (cell, station) in bed)
            {
                mask[window.IndexOf(cell.Column, cell.Row)] = holds(forces[station]) ? (byte)1 : (byte)0;
            }

            zones.Add(ToZone(id, kind, PatchCollector.Find(window, mask), [.. forces.Where(holds)]));
        }

        return (zones, [.. bed.Select(cell => new ForceRun(new CellWindow(cell.Key.Column, cell.Key.Row, 1, 1), (float)forces[cell.Value].Force, (float)forces[cell.Value].HeightMetres))]);
    }

    public Coordinate OnMap(Vector2 place)
    {
        var (x, y) = dem.CentreOf(ground.Column + (double)place.X / ground.CellMetres.X, ground.Row + (double)place.Y / ground.CellMetres.Y);
        return new Coordinate(x, y);
    }

    private Zone ToZone(string id, ZoneKind kind, List<Patch> patches, DebrisForces[] forces) => new(
        id, kind, new MultiPolygon([.. patches.Select(patch => Outline.Smooth(patch, grid))]), (double)patches.Sum(patch => patch.CellCount) * _cellMetres.X * _cellMetres.Y)
    {
        MovingForce = forces.Max(at => at.Force),
        MovingHeightMetres = forces.Max(at => at.HeightMetres),
    };

    /// <summary>The unshielded cells within half the flow's width of its path, each with its nearest station. Both ends are cut square, the lower a cell early to leave room for the warning zone.</summary>
    private Dictionary<(int Column, int Row), int> Bed(float widthMetres, DebrisForces[] forces)
    {
        float half = MathF.Max(widthMetres / 2, _cellMetres.Length() / 2 + 0.5f);
        var (columns, rows) = ((int)(half / _cellMetres.X) + 2, (int)(half / _cellMetres.Y) + 2);
        Dictionary<(int Column, int Row), (int Station, Vector2 Offset)> nearest = [];
        for (int station = 0; station <= path.LengthMetres; station++)
        {
            Coordinate centre = OnMap(path[station].AsVector2());
            var (column, row) = grid.CellAt(centre.X, centre.Y);
            CellWindow box = new CellWindow((int)column, (int)row, 1, 1).Grow(columns, rows).Intersect(grid.Bounds);
            for (int index = 0; !box.IsEmpty && index < box.CellCount; index++)
            {
                var cell = (Column: box.Column + index % box.Width, Row: box.Row + index / box.Width);
                Vector2 offset = new Vector2((float)(cell.Column - column), (float)(cell.Row - row)) * _cellMetres;
                if (offset.Length() <= half && !(nearest.TryGetValue(cell, out var rival) && rival.Offset.LengthSquared() <= offset.LengthSquared()))
                {
                    nearest[cell] = (station, offset);
                }
            }
        }

        bool IsReached(int station, Vector2 offset)
        {
            float along = Vector2.Dot(offset, path.DirectionAt(station));
            bool pastEnd = (station == 0 && along < 0) || station + along > path.LengthMetres - _cellMetres.Length();
            return !pastEnd && !(ground.At(path[station].AsVector2() + offset).Z > path[station].Z + Math.Max(settings.ShieldMetres, forces[station].HeightMetres));
        }

        return nearest.Where(cell => IsReached(cell.Value.Station, cell.Value.Offset)).ToDictionary(cell => cell.Key, cell => cell.Value.Station);
    }

    /// <summary>The land that straight ways down from one station reach, about a degree apart.</summary>
    private Polygon FanFrom(int station)
    {
        int each = Math.Max(1, (int)Math.Ceiling(settings.SpreadDegrees));
        Vector2 origin = path[station].AsVector2(), ahead = path.DirectionAt(station);
        Vector2[] rays = [.. Enumerable.Range(-each, 2 * each + 1).Select(turn => FlowPath.Turned(ahead, float.DegreesToRadians((float)settings.SpreadDegrees * turn / each)))];
        float[] reaches = Array.ConvertAll(rays, ray => Reach(station, ray, Vector2.Dot(ray, ahead)));
        float Median(int index) => Enumerable.Range(index - GapDegrees, 2 * GapDegrees + 1).Select(near => reaches[Math.Clamp(near, 0, rays.Length - 1)]).Order().ElementAt(GapDegrees);
        return new Polygon(new LinearRing([OnMap(origin), .. rays.Select((ray, index) => OnMap(origin + Median(index) * ray)), OnMap(origin)]));
    }

    /// <summary>A way also ends where it stands too high above the bed beside it, or it would run along the valley's side.</summary>
    private float Reach(int station, Vector2 ray, float alongPerMetre)
    {
        var descent = new Descent(path[station].Z, (float)settings.ShieldMetres);
        float step = MathF.Max(1, MathF.Min(_cellMetres.X, _cellMetres.Y) / 2), metres = 0, height;
        do
        {
            metres += step;
            height = ground.At(path[station].AsVector2() + metres * ray).Z;
        }
        while (!(height > path[station + (int)(metres * alongPerMetre)].Z + settings.ShieldMetres) && descent.GoesOn(metres, height));

        return descent.EndMetres;
    }
}

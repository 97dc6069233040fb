using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Zones.FallLines;

/// <summary>One slope as a fall line crosses it. Places are metres east and south of the centre of the cell from which it was traced.</summary>
internal sealed class FallLine
{
    private const int SegmentSteps = 6;

    // Our choice: a slope faces the way that its last 20 m run.
    private const float FacingMetres = 20;

    public FallLine(Profile profile, Corner toe, Corner crest)
    {
        (Column, Row, CellMetres) = (profile.Ground.Column, profile.Ground.Row, profile.Ground.CellMetres);
        float steps = MathF.Max(crest.Station - toe.Station, 0.1f), facingSteps = MathF.Min(steps, FacingMetres / profile.StepMetres);
        Path = new Vector3[(int)MathF.Ceiling(steps / SegmentSteps) + 1];
        for (int i = 0; i < Path.Length; i++)
        {
            Path[i] = profile.PointAt(toe.Station + steps * i / (Path.Length - 1));
        }

        (Path[0].Z, Path[^1].Z) = (toe.Height, crest.Height);
        HeightMetres = Tenths(crest.Height - toe.Height);
        RunMetres = steps * profile.StepMetres;
        SlopeDegrees = (float)Degrees.OfGradient(crest.Height - toe.Height, RunMetres);
        Below = Outward(Path[0], profile.PointAt(toe.Station + facingSteps));
        Above = Outward(Path[^1], profile.PointAt(toe.Station + steps - facingSteps));
    }

    public int Column { get; }

    public int Row { get; }

    public Vector2 CellMetres { get; }

    /// <summary>From the toe to the crest. Z is the height.</summary>
    public Vector3[] Path { get; }

    public float HeightMetres { get; set; }

    /// <summary>The horizontal length from toe to crest.</summary>
    public float RunMetres { get; }

    /// <summary>Of the chord from toe to crest.</summary>
    public float SlopeDegrees { get; }

    /// <summary>The land past the toe. It starts with no reach and no spread.</summary>
    public Fan Below { get; set; }

    /// <summary>The land behind the crest.</summary>
    public Fan Above { get; set; }

    /// <summary>Every steep cell has a line through it, so strips that reach a cell to each side leave no stripe.</summary>
    public float HalfWidth => MathF.Max(CellMetres.X, CellMetres.Y);

    /// <summary>Heights are judged to 0.1 m, as survey sheets give them, so that rounding cannot move a 10 m slope to the table's row for 9.99 m.</summary>
    public static float Tenths(float metres) => MathF.Round(metres, 1, MidpointRounding.AwayFromZero);

    /// <summary>A place as a column and row of the DEM; whole numbers are cell centres.</summary>
    public (double Column, double Row) CellOf(Vector2 place) => (Column + (double)place.X / CellMetres.X, Row + (double)place.Y / CellMetres.Y);

    /// <summary>The DEM's cells that the face and both fans can touch.</summary>
    public CellWindow Extent()
    {
        var (below, above) = (Below.Box(), Above.Box());
        var (least, most) = (Vector2.Min(below.Least, above.Least), Vector2.Max(below.Most, above.Most));
        foreach (Vector3 point in Path)
        {
            (least, most) = (Vector2.Min(least, point.AsVector2()), Vector2.Max(most, point.AsVector2()));
        }

        (least, most) = (least / CellMetres, most / CellMetres);
        return new CellWindow(Column + (int)least.X, Row + (int)least.Y, (int)most.X - (int)least.X + 1, (int)most.Y - (int)least.Y + 1).Grow(3, 3);
    }

    private Fan Outward(Vector3 end, Vector3 inside) =>
        new(end.AsVector2(), Vector2.Normalize((end - inside).AsVector2()), HalfWidth, Vector2.UnitX, Vector3.Zero);
}

using System.Numerics;
using GeoHazard.Grids;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Buildings;

/// <summary>Cliffs and their setback areas over a whole DEM. An area's greatest values are the cliff's height and its angle.</summary>
internal sealed class CliffZoning : ISlopeRule
{
    private readonly CliffRule _rule;
    private readonly FallLineSweep _sweep;
    private readonly CliffNeighbours? _neighbours;
    private volatile bool _anyReachCut;

    public CliffZoning(RasterSource dem, CliffRule rule, CliffNeighbours? neighbours = null, int? subdivision = null)
    {
        (_rule, _neighbours) = (rule.Checked(), neighbours);
        _sweep = new FallLineSweep(dem, this, subdivision, Tiling.DefaultTileSize);
        (Cliffs, Setbacks) = (new AreaCollector(Grid), new AreaCollector(Grid));
    }

    public double LimitDegrees => _rule.AngleDegrees;

    public bool IncludesLimit => false;

    public double FarthestReachMetres => 300;

    public GridGeometry Grid => _sweep.Grid;

    public int Subdivision => _sweep.Subdivision;

    /// <summary>The height of the lowest sheer cliff that is sure to look steep: one that the grid spreads over two cells.</summary>
    public double LowestSureMetres => 2 * _sweep.CellMetres * Zones.Degrees.Tan(_rule.AngleDegrees);

    public bool IsTooCoarse => LowestSureMetres > _rule.HeightMetres;

    public AreaCollector Cliffs { get; }

    /// <summary>Each holds its cliff too.</summary>
    public AreaCollector Setbacks { get; }

    public void Run(RunSettings run, Warnings warnings)
    {
        if (IsTooCoarse)
        {
            warnings.Add($"The DEM's cells are {_sweep.CellMetres:0.#} m, too coarse to show a {_rule.HeightMetres} m cliff: those under about {LowestSureMetres:0.#} m may be missed, "
                + "so land outside the setbacks is not shown to be clear. Use a 1 m DEM (DEM1A).");
        }

        _sweep.Run("Following cliffs", run, warnings, () => new Painter(this, Tiling.DefaultTileSize));
        if (_anyReachCut)
        {
            warnings.Add($"Some setbacks reach more than {FarthestReachMetres} m from their cliffs, and are drawn only that far.");
        }
    }

    public FallLine? Measure(Profile profile, Corner toe, Corner crest)
    {
        // Each step's crest has its own setback, so the low side's ends where a 1:factor line that touches the profile meets the toe's level.
        float factor = (float)_rule.Below.Factor, top = crest.Height;
        float tangent = factor * (top - toe.Height) - (crest.Station - toe.Station) * profile.StepMetres;
        for (int station = profile.ToeStation + 1; station <= (_rule.HeightToAngleLine ? profile.LastAboveLine : profile.CrestStation); station++)
        {
            top = MathF.Max(top, profile.Stations[station].Z);
            tangent = MathF.Max(tangent, factor * (profile.Stations[station].Z - toe.Height) - (station - toe.Station) * profile.StepMetres);
        }

        float height = FallLine.Tenths(top - toe.Height);
        if (height <= (float)_rule.HeightMetres || profile.MostAboveLineMetres < Profile.RoundingMetres)
        {
            return null;
        }

        var line = new FallLine(profile, toe, crest) { HeightMetres = height };
        double below = Math.Min(_rule.Below.From == CliffEdge.Crest ? tangent : factor * height, _rule.ExemptBeyondToeMetres ?? double.MaxValue);
        line.Below = HalfDisc(line.Below, profile.HasFalseToe ? 0 : below);
        line.Above = HalfDisc(line.Above, _rule.Above.Factor * height - (_rule.Above.From == CliffEdge.Toe ? line.RunMetres : 0));
        _neighbours?.Check(line, profile);
        return line;
    }

    /// <summary>An ordinance's setback is a distance, in whatever direction.</summary>
    private Fan HalfDisc(Fan fan, double reachMetres)
    {
        if (reachMetres > FarthestReachMetres)
        {
            _anyReachCut = true;
        }

        return fan with { Spread = Vector2.UnitY, Reaches = new Vector3((float)Math.Clamp(reachMetres, 0, FarthestReachMetres)) };
    }

    private readonly record struct Brush(float[] Heights, float[] Angles, FallLine Line) : IBrush
    {
        public void Touch(int index, float metres)
        {
            Heights[index] = float.MaxNative(Heights[index], Line.HeightMetres);
            Angles[index] = float.MaxNative(Angles[index], Line.SlopeDegrees);
        }
    }

    private sealed class Painter : ITilePainter
    {
        private readonly CliffZoning _zoning;
        private readonly float[] _heights, _angles, _tileHeights, _tileAngles;
        private readonly byte[] _mask, _scratch;

        public Painter(CliffZoning zoning, int tileSize)
        {
            _zoning = zoning;
            int cells = new Canvas(new CellWindow(0, 0, tileSize, tileSize), 1).CellCount;
            (_heights, _angles, _tileHeights, _tileAngles) = (new float[cells], new float[cells], new float[cells], new float[cells]);
            (_mask, _scratch) = (new byte[cells], new byte[cells]);
        }

        public void Paint(CellWindow tile, List<FallLine> lines)
        {
            var canvas = new Canvas(tile, _zoning.Subdivision);
            Array.Clear(_heights);
            Array.Clear(_angles);
            lines.ForEach(line => canvas.CoverFace(line, new Brush(_heights, _angles, line)));
            Collect(_zoning.Cliffs, canvas, tile);
            foreach (FallLine line in lines)
            {
                canvas.Cover(line, line.Below, new Brush(_heights, _angles, line));
                canvas.Cover(line, line.Above, new Brush(_heights, _angles, line));
            }

            Collect(_zoning.Setbacks, canvas, tile);
        }

        private void Collect(AreaCollector areas, Canvas canvas, CellWindow tile)
        {
            for (int index = 0; index < canvas.CellCount; index++)
            {
                _mask[index] = _heights[index] > 0 ? (byte)1 : (byte)0;
            }

            Masks.Close(_mask.AsSpan(0, canvas.CellCount), canvas.Window.Width, 1, _scratch);
            for (int row = 0; row < tile.Height; row++)
            {
                int from = canvas.Window.IndexOf(tile.Column, tile.Row + row), to = row * tile.Width;
                Array.Copy(_mask, from, _scratch, to, tile.Width);
                Array.Copy(_heights, from, _tileHeights, to, tile.Width);
                Array.Copy(_angles, from, _tileAngles, to, tile.Width);
            }

            areas.Add(tile, _scratch, _tileHeights, _tileAngles);
        }
    }
}

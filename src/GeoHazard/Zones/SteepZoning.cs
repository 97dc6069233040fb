using GeoHazard.Grids;
using GeoHazard.Zones.FallLines;

namespace GeoHazard.Zones;

/// <summary>The layers of a tile of steep-slope zones, row by row and void outside the warning zone. Each cell holds the worst of the slopes that reach it.</summary>
internal sealed record SteepTile(CellWindow Window, float[] SlopeHeight, float[] SlopeAngle, float[] MovingForce, float[] DepositHeight, float[] DepositForce)
{
    public float[][] Layers => [SlopeHeight, SlopeAngle, MovingForce, DepositHeight, DepositForce];
}

/// <summary>Steep-slope zones over a whole DEM. An area's greatest values are in the order of <see cref="SteepTile.Layers"/>.</summary>
internal sealed class SteepZoning
{
    private readonly FallLineSweep _sweep;
    private readonly int _tileSize;

    public SteepZoning(RasterSource dem, SteepConstants constants, double shieldMetres = ZoneLimits.DefaultShieldMetres, int? subdivision = null, int tileSize = Tiling.DefaultTileSize)
    {
        _tileSize = tileSize;
        Formulas = new SteepFormulas(constants);
        Rule = new SteepRule(ZoneLimits.CheckedShield(shieldMetres));
        _sweep = new FallLineSweep(dem, Rule, subdivision, tileSize);
        (Warning, Special, StrongMoving, DeepDeposit) = (new(Grid), new(Grid), new(Grid), new(Grid));
    }

    public SteepFormulas Formulas { get; }

    public SteepRule Rule { get; }

    public GridGeometry Grid => _sweep.Grid;

    public int Subdivision => _sweep.Subdivision;

    public IReadOnlyList<CellWindow> Tiles => _sweep.Tiles;

    public int LineCount => _sweep.LineCount;

    public AreaCollector Warning { get; }

    public AreaCollector Special { get; }

    /// <summary>告示第332号 第4-1: over 100 kN/m², with debris at most 1 m high.</summary>
    public AreaCollector StrongMoving { get; }

    /// <summary>告示第332号 第4-2: a deposit over 3 m.</summary>
    public AreaCollector DeepDeposit { get; }

    /// <param name="take">Gets each tile that holds a zone, on a worker's thread. The buffers are reused.</param>
    /// <param name="skip">Gets the other tiles.</param>
    public void Run(RunSettings run, Warnings warnings, Action<SteepTile>? take = null, Action<CellWindow>? skip = null)
    {
        if (_sweep.CellMetres > 2.5)
        {
            warnings.Add($"The DEM's cells are {_sweep.CellMetres:0.#} m, so slopes under about {Math.Max(2 * _sweep.CellMetres * Degrees.Tan(30), 7):0} m high may be missed, "
                + "and edges are uncertain by about a cell. A 1 m DEM (DEM1A) shows more.");
        }

        _sweep.Run("Following slopes", run, warnings, () => new SteepPainter(this, take, _tileSize), skip);
    }

    /// <summary>Once the run is over: the zones of each kind, numbered from the north.</summary>
    public List<Zone> ToZones(RunSettings run)
    {
        IEnumerable<Zone> Of(AreaCollector areas, ZoneKind kind, string prefix) => areas.ToAreas(run).Select((area, index) => new Zone($"{prefix}{index + 1}", kind, area.Shape, area.SquareMetres)
        {
            SlopeHeightMetres = area.Greatest[0],
            SlopeDegrees = area.Greatest[1],
            MovingForce = Math.Round(area.Greatest[2], 1),
            MovingHeightMetres = Formulas.Constants.MovingHeightMetres,
            DepositHeightMetres = Math.Round(area.Greatest[3], 2),
            DepositForce = Math.Round(area.Greatest[4], 1),
        });
        return [.. Of(Warning, ZoneKind.Warning, "W"), .. Of(Special, ZoneKind.Special, "S"), .. Of(StrongMoving, ZoneKind.StrongMoving, "M"), .. Of(DeepDeposit, ZoneKind.DeepDeposit, "D")];
    }
}

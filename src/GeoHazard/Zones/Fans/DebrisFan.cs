using System.Numerics;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Zones.FallLines;
using NetTopologySuite.Geometries;

namespace GeoHazard.Zones.Fans;

/// <summary>How a flow is followed. The order names none of these figures.</summary>
internal sealed record FanSettings(double SpreadDegrees, double GradientMetres, double ShieldMetres)
{
    public const double DefaultSpreadDegrees = 30, DefaultGradientMetres = 40;

    public FanSettings Checked()
    {
        InvalidInputException.ThrowIfOutside(SpreadDegrees, 0, 80, "--spread", "degrees");
        InvalidInputException.ThrowIfOutside(GradientMetres, 2, 1000, "--gradient-length", "m");
        ZoneLimits.CheckedShield(ShieldMetres);
        return this;
    }
}

/// <summary>Where a stream leaves the hills, and the flow that comes down it.</summary>
/// <param name="Place">The file and row, to start a message with.</param>
/// <param name="AzimuthDegrees">The way out of the apex, clockwise from true north.</param>
/// <param name="CatchmentSquareKilometres">The user's own figure, which stands in for the DEM's.</param>
internal sealed record FanApex(string Id, string Place, LonLat Position, DebrisFlow Flow, double? AzimuthDegrees, double? CatchmentSquareKilometres);

/// <summary>The debris-flow zones below one apex (土砂災害防止法施行令 第2条第2号, 第3条第2号).</summary>
internal sealed record DebrisFan(FanApex Apex, Catchment Catchment)
{
    private const int LineEveryMetres = 10;

    // Our choice: less than this drains to a place that is not in a stream.
    private const double LeastStreamSquareKilometres = 0.005;

    public bool IsCatchmentTooLarge => Catchment.SquareKilometres > ZoneLimits.CatchmentSquareKilometres;

    public List<Zone> Zones { get; private init; } = [];

    public List<ForceRun> Cells { get; private init; } = [];

    /// <summary>The gradient and the forces at each metre of the path.</summary>
    public (double GradientDegrees, DebrisForces Forces)[] Stations { get; private init; } = [];

    /// <summary>In the grid's coordinates; null where there is no flow.</summary>
    public LineString? Path { get; private init; }

    /// <param name="grid">The DEM's grid, perhaps subdivided.</param>
    public static DebrisFan Below(FanApex apex, RasterSource dem, GridGeometry grid, FanSettings settings, Warnings warnings)
    {
        var (ground, start) = GroundAt(apex, dem);
        var fan = new DebrisFan(apex, apex.CatchmentSquareKilometres is double given ? new Catchment(given, false) : Catchment.Above(apex.Position, dem));
        fan.WarnOfCatchment(warnings);
        if (fan.IsCatchmentTooLarge)
        {
            return fan;
        }

        double? bearing = apex.AzimuthDegrees + Degrees.GridBearingOfNorth(dem.Grid.Crs, apex.Position);
        Vector2? heading = bearing is double degrees ? new Vector2((float)Degrees.Sin(degrees), -(float)Degrees.Cos(degrees)) : null;
        var path = new FlowPath(ground, start, heading, (float)settings.ShieldMetres);
        if (path.LengthMetres < 2 * Math.Max(1, ZoneGrid.LongerSideMetres(dem.Grid)))
        {
            warnings.Add($"{apex.Id}: the land below the apex does not fall by 2°, so it has no zone. Check its position and direction.");
            return fan;
        }

        var stations = Enumerable.Range(0, path.LengthMetres + 1).Select(metres => ForcesAt(apex, metres, path.GradientDegrees(metres, settings.GradientMetres))).ToArray();
        var painter = new FanPainter(ground, path, dem.Grid, grid, settings);
        var (zones, cells) = painter.Paint(apex.Id, apex.Flow.WidthMetres, Array.ConvertAll(stations, station => station.Forces));
        var line = new LineString([.. Enumerable.Range(0, path.LengthMetres / LineEveryMetres + 2).Select(index => painter.OnMap(path[index * LineEveryMetres].AsVector2()))]);
        fan = fan with { Zones = zones, Cells = cells, Stations = stations, Path = line };
        fan.WarnOfFlow(path, warnings);
        return fan;
    }

    private static (Ground Ground, Vector2 Start) GroundAt(FanApex apex, RasterSource dem)
    {
        var (x, y) = dem.Grid.Crs.FromLonLat(apex.Position);
        var (column, row) = dem.Grid.CellAt(x, y);
        var ground = new Ground(dem);
        if (column > -0.5 && column < dem.Grid.Width - 0.5 && row > -0.5 && row < dem.Grid.Height - 0.5)
        {
            ground.MoveOrigin((int)column, (int)row);
            Vector2 start = new Vector2((float)(column - ground.Column), (float)(row - ground.Row)) * ground.CellMetres;
            if (!float.IsNaN(ground.At(start).Z))
            {
                return (ground, start);
            }
        }

        throw new InvalidInputException(
            $"{apex.Place}: the DEM has no height at the apex (latitude {apex.Position.Latitude:0.00000}, longitude {apex.Position.Longitude:0.00000}). Move it, or add the DEM that covers it.");
    }

    private static (double GradientDegrees, DebrisForces Forces) ForcesAt(FanApex apex, int metres, double gradient) => gradient < apex.Flow.FrictionDegrees
        ? (gradient, apex.Flow.Unchecked(gradient))
        : throw new InvalidInputException(
            $"{apex.Place}: {metres} m below the apex the gradient is {gradient:0.0} degrees, not below the friction angle φ of {apex.Flow.FrictionDegrees}, where the formula has no value.\n"
            + "Move the apex down to the head of the fan, or give a longer --gradient-length.");

    private void WarnOfCatchment(Warnings warnings)
    {
        string start = $"{Apex.Id}: the catchment is {(Catchment.IsOpen ? "at least " : "")}{Catchment.SquareKilometres:0.###} km²";
        if (IsCatchmentTooLarge)
        {
            warnings.Add($"{start}, over the order's 5 km², so no zone is drawn. That does not make the land safe. If the figure is wrong, give catchment_km2.");
        }
        else if (Catchment.IsOpen)
        {
            warnings.Add($"{start}. It runs off the DEM, so the limit of 5 km² is not confirmed.");
        }
        else if (Catchment.SquareKilometres < LeastStreamSquareKilometres)
        {
            warnings.Add($"{start}. Check that the apex lies in the stream.");
        }
    }

    private void WarnOfFlow(FlowPath path, Warnings warnings)
    {
        if (path.IsCut)
        {
            warnings.Add($"{Apex.Id}: the flow is lost after {path.LengthMetres} m, at void cells, the DEM's edge or the greatest length, before the land flattens to 2°. The zones go on farther.");
        }

        if (path.IsDammed)
        {
            warnings.Add($"{Apex.Id}: the flow ends after {path.LengthMetres} m, before ground that rises more than --shield-height. If an underpass or a bridge leads through it, add an apex beyond.");
        }

        if (Stations.Count(station => station.Forces.Concentration > Apex.Flow.Packing) is > 0 and int metres)
        {
            warnings.Add($"{Apex.Id}: over {metres} m of the path the formula implies a sediment concentration that exceeds C*. The notice is followed, but the flow's height there may be too low.");
        }
    }
}

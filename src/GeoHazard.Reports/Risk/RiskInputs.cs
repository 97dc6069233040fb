using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Shaking;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Reports.Risk;

/// <summary>The opened DEM and shaking of a run, whole or one shard.</summary>
internal sealed class RiskInputs : IDisposable
{
    private const double LeastFitSpacingMetres = 7.5, MostFitSpacingMetres = 15;

    private readonly RiskOptions _options;
    private readonly Stencil _stencil;

    public RiskInputs(RiskOptions options, Warnings warnings, RunSettings run)
    {
        _options = options;
        Shaking = options.Shaking.Load(warnings, run);
        try
        {
            if (options.Layers.HasFlag(RiskLayer.Source) && Shaking.Field is not SourceShaking)
            {
                throw new InvalidInputException("A given --pga has no sources. Take source out of --layers.");
            }

            Dem = Dem.Open(options.Dem, warnings, run);
            _stencil = Stencil.For(Dem.Grid, options.SpacingMetres);
        }
        catch
        {
            Dem?.Dispose();
            Shaking.Dispose();
            throw;
        }

        var (east, north) = _stencil.MetresAt(Dem.Grid, Dem.Grid.Height / 2);
        if (Math.Min(east, north) < LeastFitSpacingMetres || Math.Max(east, north) > MostFitSpacingMetres)
        {
            warnings.Add($"The spacing is {east:0.0} m by {north:0.0} m, but the score's coefficients hold for 10 m. A finer spacing gives too many high scores, and a coarser one too few.");
        }
    }

    public Dem Dem { get; }

    public LoadedShaking Shaking { get; }

    /// <summary>Writes the layers of some tiles into files that cover <paramref name="place"/>.</summary>
    public RiskTally Compute(ResultFolder folder, List<CellWindow> tiles, CellWindow place, RunSettings run)
    {
        // The maps are drawn from the classes, whether or not they were asked for.
        RiskLayer layers = _options.Layers | (_options.Maps ? RiskLayer.Class : RiskLayer.None);
        using var rasters = new RiskRasters(tiles, place);
        foreach (RiskFile file in RiskFile.Layers)
        {
            if (layers.HasFlag(file.Layer))
            {
                rasters.Create(folder, file, Dem.Grid, _options.Compression);
            }
        }

        if (_options.Maps)
        {
            rasters.Create(folder, RiskFile.Hillshade, Dem.Grid, _options.Compression);
        }

        VectorWidth width = LaneDriver.Preferred;
        return rasters.Fill(() => new RiskTile(Dem, Shaking.Field, _stencil, layers, Tiling.DefaultTileSize, width), run);
    }

    /// <summary>The start of the summary.</summary>
    public JsonObject ToJson(Language language) => new()
    {
        ["inputs"] = new JsonObject { ["dem"] = Dem.ToJson() },
        ["parameters"] = RiskSummary.Parameters(_options, Shaking.Json.DeepClone().AsObject(), Dem.Grid, _stencil, language),
    };

    public void Dispose()
    {
        Dem.Dispose();
        Shaking.Dispose();
    }
}

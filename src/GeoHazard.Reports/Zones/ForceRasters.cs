using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Zones;

namespace GeoHazard.Reports.Zones;

/// <summary>A raster of a zones result. The four of forces and heights are named after the options of `walls`.</summary>
internal sealed record ForceRaster(string Name, string Meaning)
{
    public static ForceRaster SlopeHeight { get; } = new("slope_height.tif", "Height of the slope (m)");

    public static ForceRaster SlopeAngle { get; } = new("slope_angle.tif", "Angle of the slope (degrees)");

    public static ForceRaster MovingForce { get; } = new("moving_force.tif", "Moving force (kN/m2)");

    public static ForceRaster MovingHeight { get; } = new("moving_height.tif", "Height of the flow (m)");

    public static ForceRaster DepositForce { get; } = new("deposit_force.tif", "Deposit force (kN/m2)");

    public static ForceRaster DepositHeight { get; } = new("deposit_height.tif", "Height of the deposit (m)");
}

/// <summary>Writes several rasters on one grid, a tile at a time from any thread.</summary>
internal sealed class ForceRasters : IDisposable
{
    private const int Side = Tiling.DefaultTileSize;

    private readonly List<GeoTiffWriter<float>> _writers = [];

    public ForceRasters(ResultFolder folder, GridGeometry grid, IReadOnlyList<CellWindow> tiles, params ForceRaster[] rasters) =>
        _writers.AddRange(rasters.Select(raster =>
            new GeoTiffWriter<float>(folder.PathOf(raster.Name), grid, tiles, new GeoTiffStyle { Description = $"{raster.Meaning}: {Estimate.Label.English}" })));

    /// <summary>Writes a force and a height that cover little of the grid. Where runs overlap, each is the greatest.</summary>
    public static void WriteSparse(ResultFolder folder, GridGeometry grid, IEnumerable<ForceRun> runs, ForceRaster force, ForceRaster height, RunSettings run)
    {
        ILookup<CellWindow, ForceRun> byTile = (
            from cells in runs
            from column in Enumerable.Range(cells.Cells.Column / Side, (cells.Cells.EndColumn - 1) / Side - cells.Cells.Column / Side + 1)
            select (Tile: new CellWindow(column * Side, cells.Cells.Row / Side * Side, Side, Side).Intersect(grid.Bounds), Run: cells)).ToLookup(both => both.Tile, both => both.Run);
        CellWindow[] tiles = [.. byTile.Select(tile => tile.Key).OrderBy(tile => tile.Row).ThenBy(tile => tile.Column)];
        using var rasters = new ForceRasters(folder, grid, tiles, force, height);
        TileRunner.ForEach("Writing forces", tiles, run, () => new[] { new float[Side * Side], new float[Side * Side] }, (layers, tile) =>
        {
            Array.ForEach(layers, layer => Array.Fill(layer, float.NaN));
            foreach (ForceRun cells in byTile[tile])
            {
                CellWindow inside = cells.Cells.Intersect(tile);
                float roundedForce = (float)Estimate.RoundedUp(cells.Force, 1)!, roundedHeight = (float)Estimate.RoundedUp(cells.HeightMetres, 2)!;
                for (int index = tile.IndexOf(inside.Column, inside.Row), end = index + inside.Width; index < end; index++)
                {
                    layers[0][index] = float.MaxNumber(layers[0][index], roundedForce);
                    layers[1][index] = float.MaxNumber(layers[1][index], roundedHeight);
                }
            }

            rasters.Write(tile, layers);
        });
        rasters.Finish();
    }

    /// <param name="layers">One for each raster, row by row.</param>
    public void Write(CellWindow tile, float[][] layers)
    {
        for (int i = 0; i < layers.Length; i++)
        {
            _writers[i].Write(tile, layers[i], tile.Width);
        }
    }

    public void Skip(CellWindow tile) => _writers.ForEach(writer => writer.Skip(tile));

    public void Finish() => _writers.ForEach(writer => writer.Finish());

    public void Dispose() => _writers.ForEach(writer => writer.Dispose());
}

using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;
using GeoHazard.Risk;

namespace GeoHazard.Reports.Risk;

/// <summary>The open files of a run. A worker reads, computes and encodes a tile while it is in its cache.</summary>
internal sealed class RiskRasters : IDisposable
{
    // With fewer, one thread would often finish long after the others.
    private const int LeastTurnsPerThread = 16;

    private readonly Dictionary<RiskFile, GeoTiffWriter<float>> _floats = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<RiskFile, GeoTiffWriter<byte>> _bytes = new(ReferenceEqualityComparer.Instance);
    private readonly List<CellWindow> _tiles;

    /// <param name="place">The window of the DEM's grid that the files cover. It starts at a tile's corner.</param>
    public RiskRasters(List<CellWindow> tiles, CellWindow place) => (_tiles, Place) = (tiles, place);

    private CellWindow Place { get; }

    public void Create(ResultFolder folder, RiskFile file, GridGeometry demGrid, RasterCompression compression)
    {
        var (path, grid, tiles, style) = (folder.PathOf(file.FileName), demGrid.Crop(Place), _tiles.ConvertAll(InFile), file.Style(compression));
        if (file.IsFloat)
        {
            _floats.Add(file, new GeoTiffWriter<float>(path, grid, tiles, style));
        }
        else
        {
            _bytes.Add(file, new GeoTiffWriter<byte>(path, grid, tiles, style));
        }
    }

    /// <summary>Computes and writes every tile, and closes the files.</summary>
    public RiskTally Fill(Func<RiskTile> createTile, RunSettings run)
    {
        var total = new RiskTally();
        int tilesRead = Math.Clamp(_tiles.Count / (LeastTurnsPerThread * run.Threads), 1, RiskTile.MostTilesRead);
        TileRunner.ForEach("Scoring slopes", Tiling.SideBySide(_tiles, tilesRead), run, () => new Worker(createTile(), total), (worker, tiles) =>
        {
            worker.Tile.Read(tiles[0].Union(tiles[^1]));
            tiles.ForEach(tile => Write(worker, tile));
        });
        foreach (GeoTiffWriter<float> writer in _floats.Values)
        {
            writer.Finish();
        }

        foreach (GeoTiffWriter<byte> writer in _bytes.Values)
        {
            writer.Finish();
        }

        return total;
    }

    public void Dispose()
    {
        foreach (GeoTiffWriter<float> writer in _floats.Values)
        {
            writer.Dispose();
        }

        foreach (GeoTiffWriter<byte> writer in _bytes.Values)
        {
            writer.Dispose();
        }
    }

    private CellWindow InFile(CellWindow tile) => tile.Shift(-Place.Column, -Place.Row);

    private void Write(Worker worker, CellWindow tile)
    {
        bool hasData = worker.Tile.Compute(tile);
        foreach (var (file, writer) in _floats)
        {
            writer.Write(InFile(tile), hasData ? worker.Tile.Cells(file.Layer) : [], tile.Width);
        }

        foreach (var (file, writer) in _bytes)
        {
            writer.Write(InFile(tile), !hasData ? [] : file.Layer == RiskLayer.Class ? worker.Tile.Classes : worker.Tile.Shade(), tile.Width);
        }
    }

    private sealed record Worker(RiskTile Tile, RiskTally Total) : IDisposable
    {
        public void Dispose()
        {
            lock (Total)
            {
                Total.Add(Tile.Tally);
            }
        }
    }
}

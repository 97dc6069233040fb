using System.Numerics;
using System.Text.Json.Nodes;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.IO.Results;

namespace GeoHazard.Reports.Risk;

/// <summary>The rasters of a stored risk result, whether it was made in one run or merged from shards.</summary>
internal sealed class RiskResult
{
    private readonly string _folder;
    private readonly ShardRecord[] _shards;

    private RiskResult(string folder, JsonObject summary, ShardRecord[] shards)
    {
        (_folder, _shards, Summary) = (folder, shards, summary);
        RiskFile any = Array.Find(RiskFile.Layers, file => Has(file.Name)) ?? throw new InvalidInputException($"{folder}: its rasters are gone. Run `geohazard risk` again.");
        using RasterSource first = GeoTiffReader.Open(PathOf(any.Name, shards.FirstOrDefault()));
        Grid = shards.Length == 0
            ? first.Grid
            : first.Grid.Crop(new CellWindow(-shards[0].Place.Column, -shards[0].Place.Row, Size("width"), Size("height")));

        int Size(string key) => summary["inputs"]?["dem"]?[key] is JsonValue value && value.TryGetValue(out int cells) && cells > 0
            ? cells
            : throw new InvalidInputException($"{folder}: its summary gives no {key} of the DEM. Run its shards and `geohazard merge` again.");
    }

    public JsonObject Summary { get; }

    public GridGeometry Grid { get; }

    public static RiskResult Open(string folder)
    {
        var summary = ResultSummary.Read(folder);
        return summary.Command == RiskJob.Command
            ? new RiskResult(folder, summary.Json, summary.Json["shards"] is JsonArray shards ? [.. shards.Select(shard => ShardRecord.Read(shard, folder))] : [])
            : throw new InvalidInputException($"{folder}: holds a result of `{summary.Command}`. Give a folder that `geohazard risk` wrote.");
    }

    public static RiskResult OfShards(string folder, JsonObject summary, ShardRecord[] shards) => new(folder, summary, shards);

    /// <param name="layer">score, class, slope, curvature, pga, source or hillshade.</param>
    public bool Has(string layer) => File.Exists(PathOf(layer, _shards.FirstOrDefault()));

    /// <summary>The layer, or its coarsest overview whose cells are at most <paramref name="mostCellsACell"/> cells of the full grid wide.</summary>
    public RasterSource OpenLayer(string layer, double mostCellsACell = 1)
    {
        if (!Has(layer))
        {
            throw new InvalidInputException($"{_folder}: has no {layer} layer. Run `geohazard risk` again with {layer} in --layers.");
        }

        if (_shards.Length == 0)
        {
            return GeoTiffReader.OpenReduced(PathOf(layer, null), mostCellsACell);
        }

        int step = mostCellsACell < 4 ? 1 : 1 << BitOperations.Log2((uint)Math.Min(mostCellsACell, 1 << 20));
        var grid = Grid with { Width = Over(Grid.Width), Height = Over(Grid.Height), CellWidth = Grid.CellWidth * step, CellHeight = Grid.CellHeight * step };
        var cache = new BlockCache();
        RasterSource[] files = Array.ConvertAll(_shards, shard => GeoTiffReader.OpenReduced(PathOf(layer, shard), step, cache));
        return new OverlaidRaster(grid, [.. _shards.Zip(files, Piece)], files);

        int Over(int cells) => (cells + step - 1) / step;

        (CellWindow, RasterSource) Piece(ShardRecord shard, RasterSource file)
        {
            var (column, row) = (shard.Place.Column / step, shard.Place.Row / step);
            var place = new CellWindow(column, row, Over(shard.Place.EndColumn) - column, Over(shard.Place.EndRow) - row);
            return (place, step == 1 ? file : new WarpedRaster(file, grid.Crop(place), Resampling.Nearest));
        }
    }

    private string PathOf(string layer, ShardRecord? shard) => Path.Combine(_folder, shard?.Folder ?? "", layer + ".tif");
}

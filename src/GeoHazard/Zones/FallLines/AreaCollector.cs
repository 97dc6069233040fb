using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace GeoHazard.Zones.FallLines;

/// <summary>A connected piece of a mask, in its grid's coordinates, with the greatest value that each layer has in it.</summary>
internal sealed record MaskArea(Polygon Shape, double SquareMetres, float[] Greatest);

/// <summary>Joins the tiles of a mask, from any thread, into outlined areas.</summary>
internal sealed class AreaCollector(GridGeometry grid)
{
    private readonly PatchCollector _patches = new();
    private readonly List<(CellRun First, float[] Greatest)> _pieces = [];

    /// <summary>The mask and each layer hold the tile row by row.</summary>
    public void Add(CellWindow tile, ReadOnlySpan<byte> mask, params float[][] layers)
    {
        _patches.Add(tile, mask);
        (CellRun, float[])[] pieces = [.. PatchCollector.Find(tile, mask).Select(piece => (piece.Runs[0], Array.ConvertAll(layers, layer => Greatest(piece, tile, layer))))];
        lock (_pieces)
        {
            _pieces.AddRange(pieces);
        }
    }

    /// <summary>In the reading order of their first cells.</summary>
    public MaskArea[] ToAreas(RunSettings run)
    {
        List<Patch> patches = _patches.ToPatches();
        var index = new STRtree<Patch>();
        patches.ForEach(patch => index.Insert(new Envelope(patch.Bounds.Column, patch.Bounds.EndColumn, patch.Bounds.Row, patch.Bounds.EndRow), patch));
        var pieces = _pieces.ToLookup(
            piece => index.Query(new Envelope(new Coordinate(piece.First.Column, piece.First.Row))).First(patch => patch.Contains(piece.First.Column, piece.First.Row)),
            piece => piece.Greatest);
        return TileRunner.Map("Outlining", patches, run, patch =>
        {
            var (east, north) = grid.CellMetres(patch.Bounds.Row + patch.Bounds.Height / 2);
            return new MaskArea(Outline.Light(patch, grid), patch.CellCount * east * north, pieces[patch].Aggregate((one, other) => [.. one.Zip(other, MathF.Max)]));
        });
    }

    private static float Greatest(Patch piece, CellWindow tile, float[] layer)
    {
        float greatest = 0;
        foreach (CellRun run in piece.Runs)
        {
            foreach (float value in layer.AsSpan(tile.IndexOf(run.Column, run.Row), run.Length))
            {
                greatest = value > greatest ? value : greatest;
            }
        }

        return greatest;
    }
}

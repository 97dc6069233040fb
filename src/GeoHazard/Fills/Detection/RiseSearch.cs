using GeoHazard.Fills.Matching;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;

namespace GeoHazard.Fills.Detection;

/// <summary>A patch of ground that has risen, which may be fill or survey error.</summary>
/// <param name="ErrorFactor">How much worse than the error model the ground round it is.</param>
internal sealed record Rise(Patch Patch, FillEvidence Evidence, double ErrorFactor);

/// <summary>Takes a tile's new ground and unsmoothed difference, in fields that reach beyond it. Called from any thread.</summary>
internal delegate void SurfaceSink(CellWindow tile, Field ground, Field difference);

/// <summary>Streams over both DEMs once, and joins the risen cells of all tiles into patches.</summary>
internal sealed class RiseSearch(DemPair pair, ErrorModel errors, long leastCells)
{
    private readonly PatchCollector _collector = new();
    private readonly LocalScatter _scatter = new(pair.CellMetres);

    /// <summary>A fine grid needs a wide halo, and so larger tiles.</summary>
    public static int TileSizeFor(DemPair pair) => pair.ReliefStep > 3 ? 2 * Tiling.DefaultTileSize : Tiling.DefaultTileSize;

    /// <summary>The rises worth listing, from north to south.</summary>
    public (List<Rise> Rises, EarthBalance Balance) Run(int tileSize, SurfaceSink? sink, RunSettings run)
    {
        var tiles = TileRunner.Map("Comparing", pair.SharedTiles(tileSize), run, () => new TileDetector(pair, errors), (detector, tile) =>
        {
            List<Piece> pieces = Collect(detector, tile);
            sink?.Invoke(tile, detector.Comparison.Ground, detector.Comparison.Difference);
            return (Pieces: pieces, Balance: detector.Survey(tile, _scatter));
        });

        Piece[] pieces = [.. tiles.SelectMany(tile => tile.Pieces).OrderBy(piece => piece.Start)];
        long[] starts = Array.ConvertAll(pieces, piece => piece.Start);
        List<Rise> rises = [];
        foreach (Patch patch in _collector.ToPatches(leastCells))
        {
            var (height, relief) = _scatter.Around(patch.Bounds);
            rises.Add(new Rise(patch, TallyOf(patch, starts, pieces).ToEvidence(height, relief), height));
        }

        return (rises.FindAll(rise => EarthworksRule.IsWorthListing(rise.Evidence)), tiles.Aggregate(default(EarthBalance), (sum, tile) => sum + tile.Balance));
    }

    private static long PlaceOf(int column, int row) => ((long)row << 32) + column;

    /// <summary>Each piece starts within exactly one run of the patch that it belongs to.</summary>
    private static Tally TallyOf(Patch patch, long[] starts, Piece[] pieces)
    {
        Tally tally = default;
        foreach (CellRun run in patch.Runs)
        {
            int found = Array.BinarySearch(starts, PlaceOf(run.Column, run.Row));
            for (int i = found < 0 ? ~found : found; i < starts.Length && starts[i] < PlaceOf(run.EndColumn, run.Row); i++)
            {
                tally += pieces[i].Tally;
            }
        }

        return tally;
    }

    /// <summary>Noise that lies wholly within the tile is dropped at once, so that memory follows the fills.</summary>
    private List<Piece> Collect(TileDetector detector, CellWindow tile)
    {
        Span<byte> mask = detector.Mark(tile);
        CellWindow inner = tile.Grow(-1, -1);
        List<Piece> kept = [];
        foreach (Patch piece in PatchCollector.Find(tile, mask))
        {
            Tally tally = detector.TallyOf(piece);
            if (piece.Bounds.Intersect(inner) != piece.Bounds || (piece.CellCount >= leastCells && EarthworksRule.IsWorthListing(tally.ToEvidence())))
            {
                kept.Add(new Piece(PlaceOf(piece.Runs[0].Column, piece.Runs[0].Row), tally));
            }
            else
            {
                piece.Paint(tile, mask, (byte)0);
            }
        }

        _collector.Add(tile, mask);
        return kept;
    }

    private readonly record struct Piece(long Start, Tally Tally);
}

using GeoHazard.Grids;

namespace GeoHazard.IO.Dems.Mosaics;

/// <summary>Finds the pieces under a window among any number, through a grid of buckets.</summary>
internal sealed class PieceIndex
{
    private readonly IReadOnlyList<Piece> _pieces;
    private readonly Dictionary<long, List<int>> _buckets = [];
    private readonly int _bucketCells;

    public PieceIndex(IReadOnlyList<Piece> pieces)
    {
        _pieces = pieces;
        _bucketCells = Math.Max(Tiling.DefaultTileSize, pieces.Max(piece => Math.Max(piece.Place.Width, piece.Place.Height)) / 16);
        for (int index = 0; index < pieces.Count; index++)
        {
            foreach (long key in KeysUnder(pieces[index].Place))
            {
                (_buckets.GetValueOrDefault(key) ?? (_buckets[key] = [])).Add(index);
            }
        }
    }

    /// <summary>Those that may have data in the window, in their order.</summary>
    public List<Piece> Under(CellWindow window)
    {
        List<int> found = [];
        foreach (long key in KeysUnder(window))
        {
            found.AddRange(_buckets.GetValueOrDefault(key) ?? []);
        }

        found.Sort();
        List<Piece> pieces = [];
        for (int i = 0; i < found.Count; i++)
        {
            if ((i == 0 || found[i] != found[i - 1]) && _pieces[found[i]].MayHaveData(window))
            {
                pieces.Add(_pieces[found[i]]);
            }
        }

        return pieces;
    }

    private IEnumerable<long> KeysUnder(CellWindow window)
    {
        for (long row = window.Row / _bucketCells; row <= (window.EndRow - 1) / _bucketCells; row++)
        {
            for (long column = window.Column / _bucketCells; column <= (window.EndColumn - 1) / _bucketCells; column++)
            {
                yield return (row << 16) + column;
            }
        }
    }
}

namespace GeoHazard.Reports.Publishing.Portal;

/// <summary>A feature as KML. Within a file, a higher <paramref name="Rank"/> comes later and so is drawn on top.</summary>
internal readonly record struct MeshPlacemark(MeshCell Cell, int Rank, byte[] Kml);

/// <summary>Deals placemarks into files, each the largest square of the mesh that fits. It holds one file's worth at a time.</summary>
internal static class MeshSplitter
{
    /// <param name="placemarks">Sorted by <see cref="MeshCell.Order"/>.</param>
    /// <returns>Each file's mesh code, which is empty if one file holds everything. A 1 km cell that is too full goes on as CODE-2.</returns>
    public static IEnumerable<(string Code, List<MeshPlacemark> Placemarks)> Split(IEnumerable<MeshPlacemark> placemarks, long mostBytes)
    {
        using IEnumerator<MeshPlacemark> source = placemarks.GetEnumerator();
        List<MeshPlacemark> waiting = [];
        long waitingBytes = 0;
        MeshCell? previous = null;
        for (int part = 1; ;)
        {
            while ((waitingBytes <= mostBytes || waiting.Count < 2) && source.MoveNext())
            {
                waiting.Add(source.Current);
                waitingBytes += source.Current.Kml.Length;
            }

            if (waiting.Count == 0)
            {
                yield break;
            }

            MeshCell cell = waiting[0].Cell;
            var (side, count) = NextFile(waiting, previous, mostBytes);
            List<MeshPlacemark> file = waiting[..count];
            waiting.RemoveRange(0, count);
            waitingBytes -= file.Sum(placemark => (long)placemark.Kml.Length);
            (part, previous) = (cell == previous ? part + 1 : 1, cell);
            yield return (part == 1 ? cell.CodeOf(side) : $"{cell.CodeOf(side)}-{part}", file);
        }
    }

    private static (int Side, int Count) NextFile(List<MeshPlacemark> waiting, MeshCell? previous, long mostBytes)
    {
        int fitting = 1;
        for (long bytes = waiting[0].Kml.Length; fitting < waiting.Count && (bytes += waiting[fitting].Kml.Length) <= mostBytes;)
        {
            fitting++;
        }

        // A square that an earlier file has begun is already split.
        MeshCell cell = waiting[0].Cell;
        foreach (int side in MeshCell.Sides.Where(side => previous?.Square(side) != cell.Square(side) || side == 1))
        {
            int count = waiting.TakeWhile(placemark => placemark.Cell.Square(side) == cell.Square(side)).Count();
            if (count <= fitting)
            {
                return (side, count);
            }
        }

        return (1, fitting);
    }
}

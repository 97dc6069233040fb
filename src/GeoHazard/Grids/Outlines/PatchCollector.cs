namespace GeoHazard.Grids.Outlines;

/// <summary>
/// Takes tiles of a mask or class raster, in any order and from any thread, and joins their cells into patches.
/// The patches do not depend on how the raster was cut. Zero is background.
/// </summary>
internal sealed class PatchCollector
{
    private readonly List<CellRun> _runs = [];

    /// <summary>The patches of one buffer that holds <paramref name="window"/> row by row.</summary>
    public static List<Patch> Find(CellWindow window, ReadOnlySpan<byte> cells, long leastCells = 1)
    {
        var collector = new PatchCollector();
        collector.Add(window, cells);
        return collector.ToPatches(leastCells);
    }

    /// <summary>Adds a tile, given row by row. Tiles must not overlap; one that is never added is background.</summary>
    public void Add(CellWindow tile, ReadOnlySpan<byte> cells)
    {
        List<CellRun> found = [];
        for (int row = 0; row < tile.Height; row++)
        {
            ReadOnlySpan<byte> rest = cells.Slice(row * tile.Width, tile.Width);
            for (int gap; (gap = rest.IndexOfAnyExcept((byte)0)) >= 0;)
            {
                rest = rest[gap..];
                int length = rest.IndexOfAnyExcept(rest[0]) is >= 0 and int end ? end : rest.Length;
                found.Add(new CellRun(tile.Row + row, tile.EndColumn - rest.Length, length, rest[0]));
                rest = rest[length..];
            }
        }

        lock (_runs)
        {
            _runs.AddRange(found);
        }
    }

    /// <summary>The patches of at least <paramref name="leastCells"/> cells, in the reading order of their first cells.</summary>
    public List<Patch> ToPatches(long leastCells = 1)
    {
        CellRun[] runs = SortedAndJoined();
        int[] firstRunOf = Connect(runs);
        long[] cellCounts = new long[runs.Length];
        int[] runCounts = new int[runs.Length];
        for (int i = 0; i < runs.Length; i++)
        {
            cellCounts[firstRunOf[i]] += runs[i].Length;
            runCounts[firstRunOf[i]]++;
        }

        var members = new CellRun[]?[runs.Length];
        for (int i = 0; i < runs.Length; i++)
        {
            int first = firstRunOf[i];
            if (cellCounts[first] >= leastCells)
            {
                CellRun[] patch = members[first] ??= new CellRun[runCounts[first]];
                patch[^runCounts[first]--] = runs[i];
            }
        }

        return [.. members.OfType<CellRun[]>().Select(patch => new Patch(patch))];
    }

    /// <summary>For each run, the first run of its patch, by union-find.</summary>
    private static int[] Connect(CellRun[] runs)
    {
        int[] parents = [.. Enumerable.Range(0, runs.Length)];
        int Root(int index)
        {
            while (parents[index] != index)
            {
                index = parents[index] = parents[parents[index]];
            }

            return index;
        }

        for (int i = 0, above = 0; i < runs.Length; i++)
        {
            CellRun run = runs[i];
            while (runs[above].Row < run.Row - 1 || (runs[above].Row == run.Row - 1 && runs[above].EndColumn <= run.Column))
            {
                above++;
            }

            for (int other = above; runs[other].Row < run.Row && runs[other].Column < run.EndColumn; other++)
            {
                if (runs[other].Value == run.Value)
                {
                    (int one, int two) = (Root(i), Root(other));
                    parents[Math.Max(one, two)] = Math.Min(one, two);
                }
            }
        }

        for (int i = 0; i < runs.Length; i++)
        {
            parents[i] = parents[parents[i]];
        }

        return parents;
    }

    /// <summary>The runs in reading order, with those that a tile's edge cut put together again.</summary>
    private CellRun[] SortedAndJoined()
    {
        CellRun[] runs = [.. _runs];
        Array.Sort(Array.ConvertAll(runs, run => ((long)run.Row << 32) + run.Column), runs);
        int count = 0;
        foreach (CellRun run in runs)
        {
            if (count > 0 && runs[count - 1] is var last && last.Row == run.Row && last.EndColumn == run.Column && last.Value == run.Value)
            {
                runs[count - 1] = last with { Length = last.Length + run.Length };
            }
            else
            {
                runs[count++] = run;
            }
        }

        return runs[..count];
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems;

/// <summary>A file's values in metres. One that no land has, such as an undeclared −9999, is void and not a pit.</summary>
internal sealed class PlausibleHeights(DemPart part, double metresPerUnit, StrayValues strays) : RasterSource(part.Heights.Grid)
{
    /// <summary>Below the Dead Sea's shore, and above Everest.</summary>
    public const float LowestMetres = -500, HighestMetres = 9000;

    // In feet, −999 would pass for a height, so the lower bound stays where it is for them.
    private readonly float _lowest = metresPerUnit > 0.3 ? LowestMetres : (float)(LowestMetres / metresPerUnit);
    private readonly float _highest = (float)(HighestMetres / metresPerUnit);

    internal override bool DecodesWholeRows => part.Heights.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window) => part.Heights.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        part.Heights.ReadInside(window, cells, stride);
        float stray = float.NaN;
        for (int row = 0; row < window.Height; row++)
        {
            Span<float> line = cells.Slice(row * stride, window.Width);
            if (metresPerUnit != 1 || HasStray(line))
            {
                stray = float.MinNumber(stray, Correct(line));
            }
        }

        if (!float.IsNaN(stray))
        {
            strays.Add(part.Name, stray);
        }
    }

    protected override void Dispose(bool disposing)
    {
        part.Heights.Dispose();
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasStray(ReadOnlySpan<float> line)
    {
        if (line.Length < Vector<float>.Count)
        {
            return true;
        }

        var (lowest, highest) = (new Vector<float>(_lowest), new Vector<float>(_highest));
        var last = new Vector<float>(line[^Vector<float>.Count..]);
        Vector<int> outside = Vector.LessThan(last, lowest) | Vector.GreaterThan(last, highest);
        foreach (Vector<float> values in MemoryMarshal.Cast<float, Vector<float>>(line))
        {
            outside |= Vector.LessThan(values, lowest) | Vector.GreaterThan(values, highest);
        }

        return outside != Vector<int>.Zero;
    }

    /// <summary>Returns the least stray value, or NaN.</summary>
    private float Correct(Span<float> line)
    {
        float stray = float.NaN;
        foreach (ref float cell in line)
        {
            bool isStray = cell < _lowest || cell > _highest;
            stray = isStray ? float.MinNumber(stray, cell) : stray;
            cell = isStray ? float.NaN : (float)(cell * metresPerUnit);
        }

        return stray;
    }
}

/// <summary>The files in which values were taken as void although the file did not say so.</summary>
internal sealed class StrayValues
{
    private readonly Dictionary<string, float> _leastByFile = [];

    public void Add(string file, float value)
    {
        lock (_leastByFile)
        {
            _leastByFile[file] = Math.Min(value, _leastByFile.GetValueOrDefault(file, value));
        }
    }

    public string? Warning()
    {
        if (_leastByFile.Count == 0)
        {
            return null;
        }

        string first = _leastByFile.Keys.Min(StringComparer.Ordinal)!;
        return $"{Dem.FirstOf(first, _leastByFile.Count)}: values such as {_leastByFile[first]} are not declared as void, but no land lies below "
            + $"{PlausibleHeights.LowestMetres} m or above {PlausibleHeights.HighestMetres} m. They were taken as void. If the heights are not in metres, add --height-unit.";
    }
}

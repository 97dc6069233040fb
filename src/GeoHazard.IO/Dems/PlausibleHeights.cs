using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoHazard.Grids;

namespace GeoHazard.IO.Dems;

/// <summary>A file's values in metres. One that no land has, such as an undeclared −9999, is void and not a pit.</summary>
/// <param name="givenVoid">A value that the user declares void.</param>
internal sealed class PlausibleHeights(DemPart part, double metresPerUnit, float? givenVoid, StrayValues strays) : RasterSource(part.Heights.Grid)
{
    /// <summary>Below the Dead Sea's shore, and above Everest.</summary>
    public const float LowestMetres = -500, HighestMetres = 9000;

    // Ours: next to a cell of exactly 0, a rise of this much and of this many cells is more likely an edge of the data than a cliff.
    private const double LeastZeroStepMetres = 10, LeastZeroStepCells = 2;

    // In feet, −999 would pass for a height, so the lower bound stays where it is for them.
    private readonly float _lowest = metresPerUnit > 0.3 ? LowestMetres : (float)(LowestMetres / metresPerUnit);
    private readonly float _highest = (float)(HighestMetres / metresPerUnit);

    // GSI's formats and LEM have their own marks for void, and a 0 in them is a height.
    private readonly bool _mayHaveMarks = !part.Format.StartsWith("GSI", StringComparison.Ordinal) && part.Format != "LEM";

    private bool _hasZeroStep;

    internal override bool DecodesWholeRows => part.Heights.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window) => part.Heights.MayHaveData(window);

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        part.Heights.ReadInside(window, cells, stride);
        var (stray, reachesZero) = (float.NaN, false);
        for (int row = 0; row < window.Height; row++)
        {
            Span<float> line = cells.Slice(row * stride, window.Width);
            bool isPlain = !AnyOutside(line, float.Epsilon, _highest);
            reachesZero |= !isPlain;
            if (metresPerUnit != 1 || givenVoid is not null || (!isPlain && AnyOutside(line, -98, _highest)))
            {
                stray = float.MinNumber(stray, Correct(line));
            }
        }

        if (!float.IsNaN(stray))
        {
            strays.Add(part.Name, stray);
        }

        if (reachesZero && _mayHaveMarks && !_hasZeroStep && HasZeroStep(window, cells, stride))
        {
            _hasZeroStep = true;
            strays.AddZeroStep(part.Name);
        }
    }

    protected override void Dispose(bool disposing)
    {
        part.Heights.Dispose();
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AnyOutside(ReadOnlySpan<float> line, float least, float most)
    {
        if (line.Length < Vector<float>.Count)
        {
            bool any = false;
            foreach (float cell in line)
            {
                any |= cell < least || cell > most;
            }

            return any;
        }

        var (lowest, highest) = (new Vector<float>(least), new Vector<float>(most));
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
        var (stray, declared, marked) = (float.NaN, givenVoid ?? float.NaN, _mayHaveMarks && metresPerUnit > 0.3);
        foreach (ref float cell in line)
        {
            bool isStray = cell != declared && (cell < _lowest || cell > _highest || (marked && cell is -99 or -99.9f or -99.99f));
            stray = isStray ? float.MinNumber(stray, cell) : stray;
            cell = isStray || cell == declared ? float.NaN : (float)(cell * metresPerUnit);
        }

        return stray;
    }

    /// <summary>Clipping or warping with no void value fills the outside with 0. The sea is 0 too, so it is only reported.</summary>
    private bool HasZeroStep(CellWindow window, ReadOnlySpan<float> cells, int stride)
    {
        float step = (float)Math.Max(LeastZeroStepMetres, LeastZeroStepCells * Grid.CellMetres(Grid.Height / 2).North);
        for (int row = 0; row < window.Height; row++)
        {
            ReadOnlySpan<int> bits = MemoryMarshal.Cast<float, int>(cells.Slice(row * stride, window.Width));
            for (int end = 0; bits[end..].IndexOf(0) is int skipped and >= 0;)
            {
                int start = end + skipped;
                end = bits[start..].IndexOfAnyExcept(0) is int length and >= 0 ? start + length : bits.Length;
                for (int near = Math.Max(row - 1, 0); near <= Math.Min(row + 1, window.Height - 1); near++)
                {
                    if (AnyOutside(cells[(near * stride)..][Math.Max(start - 1, 0)..Math.Min(end + 1, bits.Length)], float.MinValue, step))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }
}

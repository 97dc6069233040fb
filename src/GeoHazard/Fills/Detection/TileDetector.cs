using System.Numerics;
using GeoHazard.Fills.Matching;
using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;

namespace GeoHazard.Fills.Detection;

/// <summary>Marks the cells of a tile that may be fill, and sums the evidence for each piece. One thread's worker.</summary>
internal sealed class TileDetector(DemPair pair, ErrorModel errors)
{
    // Interpolation alone moves a sharp ridge or gully by about this share of its convexity, however good the surveys are.
    private const float ResamplingShare = 0.1f;
    private const double ThresholdSigma = 0.6, LeastEdgeShare = 0.13;

    private readonly Field _error = new(), _change = new(), _lost = new(), _edgeDepth = new(), _threshold = new(), _scratch = new(), _line = new();
    private byte[] _worked = [], _mask = [];

    public Comparison Comparison { get; } = new(pair);

    /// <summary>Loads a tile. The mask, row by row, is valid until the next call.</summary>
    public Span<byte> Mark(CellWindow tile)
    {
        Comparison.Load(tile);
        WeighRelief();
        SetThresholds();
        if (_mask.Length < tile.CellCount)
        {
            _mask = new byte[tile.CellCount];
        }

        Span<byte> mask = _mask.AsSpan(0, (int)tile.CellCount);
        mask.Clear();
        for (int row = tile.Row; row < tile.EndRow; row++)
        {
            MarkRow(tile, row, mask.Slice((row - tile.Row) * tile.Width, tile.Width));
        }

        return mask;
    }

    public Tally TallyOf(Patch piece)
    {
        Tally tally = default;
        foreach (CellRun run in piece.Runs)
        {
            for (int column = run.Column; column < run.EndColumn;)
            {
                int cell = column / pair.ReliefStep, index = _error.Window.IndexOf(cell, run.Row / pair.ReliefStep);
                double sum = 0, peak = 0, error = Math.Max(_error[index], errors.FloorMetres);
                for (int end = Math.Min(run.EndColumn, (cell + 1) * pair.ReliefStep); column < end; column++)
                {
                    double rise = Comparison.Matched[column, run.Row] / error;
                    (sum, peak) = (sum + rise, Math.Max(peak, rise));
                }

                tally += new Tally(sum, peak, sum * ChangeAround(index), sum * _lost[index], sum * SharpnessAt(index, error));
            }
        }

        return tally;
    }

    /// <summary>Records the scatter of the tile's unworked ground, and returns the change on the rest.</summary>
    public EarthBalance Survey(CellWindow tile, LocalScatter scatter)
    {
        int spacing = 2 * pair.ReliefStep;
        double spotArea = Math.Pow(spacing * pair.CellMetres, 2);
        EarthBalance balance = default;
        foreach (CellWindow square in Tiling.Cover(tile, scatter.SideCells))
        {
            LocalScatter.Sums sums = default;
            for (int row = square.Row; row < square.EndRow; row += spacing)
            {
                for (int column = square.Column; column < square.EndColumn; column += spacing)
                {
                    int index = _error.Window.IndexOf(column / pair.ReliefStep, row / pair.ReliefStep);
                    var (rise, error) = (Comparison.Rise[index], Math.Max(_error[index], errors.FloorMetres));
                    bool reworked = EarthworksRule.IsReworked(_change[index], _lost[index]) || EarthworksRule.IsMoved(rise / error, _lost[index]);
                    sums = reworked || float.IsNaN(rise) ? sums : sums.With(rise / error, _change[index]);

                    // By the measured error: a generous stated one would leave only a few extreme cells in the balance.
                    if (Math.Abs(rise) > (reworked ? 1 : 2) * EarthworksRule.StrongErrors * Math.Max(_error[index], ErrorModel.BestSurveysMetres))
                    {
                        balance += new EarthBalance(Math.Max(rise, 0) * spotArea, Math.Max(-rise, 0) * spotArea, Comparison.OldEnergy[index], Comparison.NewEnergy[index]);
                    }
                }
            }

            scatter.Add(square, sums);
        }

        return balance;
    }

    /// <summary>The geometric mean over a square of nine cells. Earthworks change the ground all round; one bad spot of a survey does not.</summary>
    private float ChangeAround(int index)
    {
        const float Least = 0.5f;
        float product = 1, own = Math.Max(_change[index], Least);
        for (int row = -1; row <= 1; row++)
        {
            for (int column = -1; column <= 1; column++)
            {
                float change = _change[index + Comparison.SpareReliefCells * (row * _change.Width + column)];
                product *= float.IsNaN(change) ? own : Math.Max(change, Least);
            }
        }

        return MathF.Pow(product, 1f / 9);
    }

    /// <summary>Against the errors of a very smooth old map any wrinkle would look sharp, so a share of the height error is a floor.</summary>
    private double SharpnessAt(int index, double errorMetres) =>
        Comparison.Root(Comparison.EdgeEnergy[index]) / Math.Max(errors.Edges.At(Comparison.Root(Comparison.NewSteepness[index])), LeastEdgeShare * errorMetres);

    /// <summary>Errors are taken at the slope of the new ground: if nothing happened, that is the slope on which the old survey erred.</summary>
    private void WeighRelief()
    {
        CellWindow window = Comparison.Rise.Window;
        Span<float> error = _error.Cover(window).Cells, change = _change.Cover(window).Cells, edgeDepth = _edgeDepth.Cover(window).Cells;
        ReadOnlySpan<float> steepness = Comparison.NewSteepness.Cells;
        for (int i = 0; i < steepness.Length; i++)
        {
            float gradient = Comparison.Root(steepness[i]);
            (error[i], change[i]) = (errors.Height.At(gradient), errors.Relief.At(gradient));
            edgeDepth[i] = EarthworksRule.EdgeDepthMetres(error[i]);
        }

        _lost.Cover(window);
        for (int i = 0; i < _lost.Count; i += Vector<float>.Count)
        {
            var (old, fresh, changed) = (Comparison.OldEnergy.VectorAt(i), Comparison.NewEnergy.VectorAt(i), Vector.Abs(Comparison.ChangeEnergy.VectorAt(i)));
            Vector<float> kept = Vector.MaxNumber(old + fresh - changed, Vector<float>.Zero) / 2;
            _error.Store(i, Vector.SquareRoot(_error.VectorAt(i) * _error.VectorAt(i) + ResamplingShare * ResamplingShare * kept));
            _change.Store(i, Vector.SquareRoot(changed) / _change.VectorAt(i));
            _lost.Store(i, changed / (old + fresh + new Vector<float>(1e-6f)));
        }
    }

    private void SetThresholds()
    {
        if (_worked.Length < _error.Count)
        {
            _worked = new byte[_error.Count];
        }

        int width = _error.Width;
        Span<byte> worked = _worked.AsSpan(0, _error.Count);
        ReadOnlySpan<float> rise = Comparison.Rise.Cells, error = _error.Cells, change = _change.Cells, lost = _lost.Cells, edgeDepth = _edgeDepth.Cells;
        worked.Clear();
        for (int i = width + 1; i < worked.Length - width - 1; i++)
        {
            if (rise[i] > EarthworksRule.StrongErrors * error[i])
            {
                worked.Slice(i - width - 1, 3).Fill(1);
                worked.Slice(i - 1, 3).Fill(1);
                worked.Slice(i + width - 1, 3).Fill(1);
            }
        }

        Span<float> threshold = _threshold.Cover(_error.Window).Cells;
        for (int i = 0; i < threshold.Length; i++)
        {
            // A void gets the low threshold, so that a fill is followed right up to it.
            bool low = worked[i] != 0 || EarthworksRule.MayBeReworked(change[i], lost[i]) || float.IsNaN(rise[i]);
            threshold[i] = low ? edgeDepth[i] : EarthworksRule.PlainErrors * error[i];
        }

        Filters.Blur(_threshold, ThresholdSigma, _scratch, _threshold);
    }

    /// <summary>A cell must pass the interpolated threshold at one resolution, and also truly rise, or smoothing would widen every fill.</summary>
    private void MarkRow(CellWindow tile, int row, Span<byte> mask)
    {
        int step = pair.ReliefStep;
        ReadOnlySpan<float> thresholds = ThresholdsAlong(row);
        int first = Comparison.Matched.Window.IndexOf(tile.Column, row);
        ReadOnlySpan<float> matched = Comparison.Matched.Cells.Slice(first, mask.Length), plain = Comparison.Difference.Cells.Slice(first, mask.Length);
        ReadOnlySpan<float> edgeDepths = _edgeDepth.Cells.Slice(_edgeDepth.Window.IndexOf(_edgeDepth.Window.Column, row / step), _edgeDepth.Width);
        var (cell, within) = (tile.Column / step - _edgeDepth.Window.Column, tile.Column % step);
        float perCell = 1f / step;
        for (int i = 0; i < mask.Length; i++)
        {
            if (matched[i] > edgeDepths[cell])
            {
                float offCentre = (within + 0.5f) * perCell - 0.5f;
                float threshold = thresholds[cell] + Math.Abs(offCentre) * (thresholds[offCentre < 0 ? cell - 1 : cell + 1] - thresholds[cell]);
                mask[i] = matched[i] > threshold && plain[i] > edgeDepths[cell] / 2 ? (byte)1 : (byte)0;
            }

            (cell, within) = within + 1 == step ? (cell + 1, 0) : (cell, within + 1);
        }
    }

    private Span<float> ThresholdsAlong(int row)
    {
        float offCentre = (row % pair.ReliefStep + 0.5f) / pair.ReliefStep - 0.5f;
        int own = _threshold.Window.IndexOf(_threshold.Window.Column, row / pair.ReliefStep);
        int other = offCentre < 0 ? own - _threshold.Width : own + _threshold.Width;
        _line.Cover(_threshold.Window with { Height = 1 });
        for (int i = 0; i < _line.Count; i += Vector<float>.Count)
        {
            _line.Store(i, _threshold.VectorAt(own + i) + Math.Abs(offCentre) * (_threshold.VectorAt(other + i) - _threshold.VectorAt(own + i)));
        }

        return _line.Cells;
    }
}

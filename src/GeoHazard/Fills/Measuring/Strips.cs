using GeoHazard.Geodesy;

namespace GeoHazard.Fills.Measuring;

/// <summary>A point of a fill's long section. <paramref name="Down"/> and <paramref name="Across"/> are in cells, in the frame of its <see cref="Strips"/>.</summary>
internal readonly record struct Station(double Down, double Across, double OldMetres, double GroundMetres);

/// <summary>A fill cut into thin strips across a trial direction of sliding, from its head to its toe.</summary>
internal sealed class Strips
{
    private const int MostStrips = 120;

    // The old ground must rise on both sides by this share of the fill's depth. The figure is ours.
    private const double ConfiningShare = 0.3;

    private readonly FillBody _body;
    private readonly double _east, _south, _firstAcross, _step;

    /// <param name="east">With <paramref name="south"/>, the direction; of any length.</param>
    public Strips(FillBody body, Rim rim, double east, double south)
    {
        double length = double.Hypot(east, south);
        (_body, _east, _south) = length > 1e-9 ? (body, east / length, south / length) : (body, 0, 1);
        var (head, toe, left, right) = (double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);
        foreach (RimPoint point in rim.Points)
        {
            var (down, across) = InFrame(point.Column, point.Row);
            (head, toe, left, right) = (Math.Min(head, down), Math.Max(toe, down), Math.Min(left, across), Math.Max(right, across));
        }

        (LengthCells, WidthCells, _firstAcross) = (toe - head, right - left, left - 0.5);
        _step = Math.Max(0.5, Math.Sqrt(LengthCells * WidthCells) / MostStrips);
        double confined = 0, deepest = 0;
        for (double down = head + _step / 2; down < toe; down += _step)
        {
            if (Cut(down) is var (lowest, banks, depth))
            {
                Floor.Add(lowest);
                (confined, deepest) = (confined + banks, deepest + depth);
            }
        }

        Confinement = deepest > 0 ? confined / deepest : 0;
    }

    public double LengthCells { get; }

    public double WidthCells { get; }

    /// <summary>The lowest old ground of each strip: the buried valley's floor.</summary>
    public List<Station> Floor { get; } = [];

    /// <summary>How far the lower bank stands above the floor, as a share of the depth: one in a valley, zero on an open slope.</summary>
    public double Confinement { get; }

    public bool IsConfined => Confinement >= ConfiningShare;

    public double AzimuthDegrees => Azimuth.DegreesOf(_east, -_south);

    public (double Down, double Across) InFrame(double column, double row) => (column * _east + row * _south, row * _east - column * _south);

    public (double Column, double Row) OnGrid(double down, double across) => (down * _east - across * _south, down * _south + across * _east);

    public (int Column, int Row) NearestCell(double down, double across)
    {
        var (column, row) = OnGrid(down, across);
        return ((int)Math.Floor(column + 0.5), (int)Math.Floor(row + 0.5));
    }

    /// <summary>The fill's points along one straight line down the slope.</summary>
    public List<Station> Along(double across) => [.. Floor.Select(station => At(station.Down, across)).OfType<Station>()];

    /// <summary>The middle and the width in cells of the widest unbroken part of the strip half way down.</summary>
    public (Station Middle, double WidthCells) Centre()
    {
        const double Fine = 0.125;
        Station floor = Floor[Floor.Count / 2];
        var (start, bestStart, bestWidth) = (_firstAcross, floor.Across, 0.0);
        for (double across = _firstAcross; across < _firstAcross + WidthCells + 1; across += Fine)
        {
            start = IsInside(floor.Down, across + Fine / 2) ? start : across + Fine;
            (bestStart, bestWidth) = across + Fine - start > bestWidth ? (start, across + Fine - start) : (bestStart, bestWidth);
        }

        return (At(floor.Down, bestStart + bestWidth / 2) ?? floor, Math.Min(bestWidth, WidthCells));
    }

    private (Station Lowest, double Banks, double Depth)? Cut(double down)
    {
        Station? lowest = null;
        double firstBank = double.NaN, lastBank = 0, depth = 0;
        for (double across = _firstAcross; across < _firstAcross + WidthCells + 1; across += _step)
        {
            if (At(down, across) is Station station)
            {
                (firstBank, lastBank) = (double.IsNaN(firstBank) ? station.OldMetres : firstBank, station.OldMetres);
                lowest = lowest?.OldMetres <= station.OldMetres ? lowest : station;
                depth = Math.Max(depth, station.GroundMetres - station.OldMetres);
            }
        }

        return lowest is Station floor ? (floor, Math.Min(firstBank, lastBank) - floor.OldMetres, depth) : null;
    }

    private bool IsInside(double down, double across)
    {
        var (column, row) = NearestCell(down, across);
        return _body.Contains(column, row);
    }

    private Station? At(double down, double across)
    {
        if (!IsInside(down, across))
        {
            return null;
        }

        var (column, row) = OnGrid(down, across);
        var (old, depth) = (_body.Old.Interpolate(column, row), _body.Depth.Interpolate(column, row));
        if (float.IsNaN(old))
        {
            var (nearColumn, nearRow) = NearestCell(down, across);
            (old, depth) = (_body.Old[nearColumn, nearRow], _body.Depth[nearColumn, nearRow]);
        }

        return new Station(down, across, old, old + depth);
    }
}

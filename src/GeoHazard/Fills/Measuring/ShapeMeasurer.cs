using GeoHazard.Fills.Detection;
using GeoHazard.Grids;
using NetTopologySuite.Geometries;

namespace GeoHazard.Fills.Measuring;

/// <summary>Measures a loaded fill on the unsmoothed difference.</summary>
internal sealed class ShapeMeasurer
{
    private readonly FillBody _body;
    private readonly Rim _rim;
    private double _depths, _deepest, _top = double.MinValue, _steepness, _east, _south, _column, _row, _weights;

    public ShapeMeasurer(FillBody body, Rim rim)
    {
        (_body, _rim) = (body, rim);
        body.ForEachCell((column, row) =>
        {
            double depth = body.Depth[column, row], weight = Math.Max(depth, 1e-3);
            var (east, south) = body.OldGradientAt(column, row);
            (_depths, _deepest, _top) = (_depths + depth, Math.Max(_deepest, depth), Math.Max(_top, body.GroundAt(column, row)));
            (_east, _south, _steepness) = (_east + east, _south + south, _steepness + east * east + south * south);
            (_column, _row, _weights) = (_column + weight * column, _row + weight * row, _weights + weight);
        });
        (_column, _row) = (_column / _weights, _row / _weights);
    }

    /// <param name="errorFactor">How much worse than <paramref name="errors"/> the ground round the fill is.</param>
    public FillShape Measure(double cellsSquareMetres, ErrorModel errors, double errorFactor)
    {
        RimPoint lowest = _rim.Points.MinBy(point => point.AtMostMetres);
        Strips strips = Slide(lowest);
        double cell = _body.CellMetres, count = _body.Cells.CellCount;
        List<Station> axis = strips.IsConfined ? [] : strips.Along(strips.InFrame(_column, _row).Across);
        var section = new LongSection(_body, strips, axis.Count >= strips.Floor.Count / 2.0 ? axis : strips.Floor);
        var (centre, widthCells) = strips.Centre();
        double areaSquareMetres = cellsSquareMetres + _rim.CellsBeyondSides * cell * cell;
        double depthError = errorFactor * errors.DepthErrorAt(Math.Sqrt(_steepness / count));
        var (toe, top) = (Math.Min(ToeMetres(lowest, strips, section.ChordDegrees, depthError), _top), Math.Max(_top, _rim.Points.Max(point => point.AtLeastMetres)));
        return new FillShape
        {
            AreaSquareMetres = areaSquareMetres,
            AreaErrorSquareMetres = AreaErrorCells(depthError) * cell * cell,
            VolumeCubicMetres = _depths / count * cellsSquareMetres,
            VolumeErrorCubicMetres = depthError * areaSquareMetres / Math.Sqrt(1 + areaSquareMetres / errors.CorrelatedSquareMetres),
            MaxDepthMetres = _deepest,
            DepthMetres = Math.Max(0, centre.GroundMetres - centre.OldMetres),
            WidthMetres = widthCells * cell,
            LengthMetres = strips.LengthCells * cell,
            MaxWidthMetres = strips.WidthCells * cell,
            ToeMetres = toe,
            TopMetres = top,
            HeightMetres = top - toe,
            BaseSlopeDegrees = section.BaseDegrees,
            ChordSlopeDegrees = section.ChordDegrees,
            FaceSlopeDegrees = section.FaceDegrees(section.Toe.OldMetres, section.Toe.Down),
            CrestWidthMetres = (section.Crest.Down - section.Head.Down) * cell,
            AzimuthDegrees = strips.AzimuthDegrees,
            IsConfined = strips.IsConfined,
            Toe = Place(strips, section.Toe),
            Head = Place(strips, section.Head),
            Centre = Place(strips, centre),
        };
    }

    /// <summary>Down the mean slope of the old ground, unless a buried valley clearly runs another way: towards the lowest point of the rim.</summary>
    private Strips Slide(RimPoint lowest)
    {
        const double Clearly = 1.25;
        var downhill = new Strips(_body, _rim, -_east, -_south);
        if (downhill.Confinement * Clearly >= 1)
        {
            return downhill;
        }

        var outlet = new Strips(_body, _rim, lowest.Column - _column, lowest.Row - _row);
        return outlet.IsConfined && outlet.Confinement > Clearly * downhill.Confinement ? outlet : downhill;
    }

    /// <summary>A valley's toe is a point on its floor, which runs between cells. Where the old ground is known well, the floor just above it is followed down.</summary>
    private double ToeMetres(RimPoint lowest, Strips strips, double floorDegrees, double depthError)
    {
        const int ReachCells = 2;
        const double SafeErrors = 3;
        var (acrossColumns, acrossRows) = strips.OnGrid(0, 1);
        var (columns, rows) = Math.Abs(acrossColumns) >= Math.Abs(acrossRows) ? (1, 0) : (0, 1);
        double toe = lowest.AtMostMetres, toeDown = strips.InFrame(lowest.Column, lowest.Row).Down, fallPerCell = _body.CellMetres * Math.Tan(double.DegreesToRadians(floorDegrees));
        CellWindow near = new CellWindow((int)Math.Round(lowest.Column), (int)Math.Round(lowest.Row), 1, 1).Grow(ReachCells, ReachCells);
        foreach (var (column, row, _, _) in Tiling.Cover(near, 1).Where(cell => strips.IsConfined && _body.Contains(cell.Column, cell.Row)))
        {
            double tilt = fallPerCell * strips.InFrame(columns, rows).Down;
            var (left, middle, right) = (_body.Old[column - columns, row - rows] - tilt, _body.Old[column, row], _body.Old[column + columns, row + rows] + tilt);
            if (middle <= left && middle <= right)
            {
                // The apex of the V through the three.
                double floor = middle - Math.Abs(left - right) / 2;
                toe = Math.Min(toe, floor - fallPerCell * Math.Max(0, toeDown - strips.InFrame(column, row).Down) + SafeErrors * depthError);
            }
        }

        return toe;
    }

    /// <summary>What one error of depth would take off the fill, with the rounding of its edge to whole cells.</summary>
    private double AreaErrorCells(double depthError)
    {
        double edge = EarthworksRule.EdgeDepthMetres((float)depthError);
        int shallow = 0;
        _body.ForEachCell((column, row) => shallow += _body.Depth[column, row] < edge + depthError ? 1 : 0);
        return double.Hypot(shallow, Math.Sqrt(_rim.Points.Count / 12.0));
    }

    private Coordinate Place(Strips strips, Station station)
    {
        var (column, row) = strips.OnGrid(station.Down, station.Across);
        var (x, y) = _body.Grid.CentreOf(column, row);
        return new Coordinate(x, y);
    }
}

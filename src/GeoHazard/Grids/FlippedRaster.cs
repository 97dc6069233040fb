namespace GeoHazard.Grids;

/// <summary>A raster stored with its southernmost row first, seen north-up. It owns its source.</summary>
internal sealed class FlippedRaster(RasterSource southUp) : RasterSource(southUp.Grid)
{
    internal override bool DecodesWholeRows => southUp.DecodesWholeRows;

    internal override bool MayHaveData(CellWindow window) => southUp.MayHaveData(Mirror(window));

    internal override void ReadInside(CellWindow window, Span<float> cells, int stride)
    {
        southUp.ReadInside(Mirror(window), cells, stride);
        float[] held = new float[window.Width];
        for (int upper = 0, lower = window.Height - 1; upper < lower; upper++, lower--)
        {
            cells.Slice(upper * stride, window.Width).CopyTo(held);
            cells.Slice(lower * stride, window.Width).CopyTo(cells[(upper * stride)..]);
            held.CopyTo(cells[(lower * stride)..]);
        }
    }

    protected override void Dispose(bool disposing)
    {
        southUp.Dispose();
        base.Dispose(disposing);
    }

    private CellWindow Mirror(CellWindow window) => window with { Row = Grid.Height - window.EndRow };
}

using GeoHazard.Geodesy;
using GeoHazard.Grids;

namespace GeoHazard.Shaking;

/// <summary>Peak ground acceleration in gal over the ground. Safe to use from any thread.</summary>
internal abstract class ShakingField : IDisposable
{
    /// <summary>Whether some places have no value.</summary>
    public virtual bool HasGaps => false;

    /// <summary>NaN outside the field. The source is the one that governs, if the field has sources.</summary>
    public abstract (double PgaGal, SeismicSource? Source) At(LonLat position);

    /// <summary>A sampler for one thread.</summary>
    public abstract ShakingSampler On(GridGeometry grid);

    public virtual void Dispose()
    {
    }
}

internal abstract class ShakingSampler
{
    /// <summary>Writes a window's cells row by row. A cell's value does not depend on the window.</summary>
    /// <param name="sourceNumbers">Empty if they are not wanted, as they never are from a field without sources.</param>
    public abstract void Fill(CellWindow window, float[] pgaGal, float[] sourceNumbers);
}

internal sealed class UniformShaking(double gal) : ShakingField
{
    public override (double PgaGal, SeismicSource? Source) At(LonLat position) => (gal, null);

    public override ShakingSampler On(GridGeometry grid) => new Sampler((float)gal);

    private sealed class Sampler(float gal) : ShakingSampler
    {
        public override void Fill(CellWindow window, float[] pgaGal, float[] sourceNumbers) => pgaGal.AsSpan(0, (int)window.CellCount).Fill(gal);
    }
}

/// <summary>A given raster or mesh, used as it is: a place takes the value of the cell that holds it. It owns the raster.</summary>
internal sealed class RasterShaking(RasterSource gal) : ShakingField
{
    public override bool HasGaps => true;

    public override (double PgaGal, SeismicSource? Source) At(LonLat position)
    {
        var (x, y) = gal.Grid.Crs.FromLonLat(position);
        var (column, row) = gal.Grid.CellAt(x, y);
        Span<float> cell = [float.NaN];
        if (column >= -0.5 && row >= -0.5 && column < gal.Grid.Width && row < gal.Grid.Height)
        {
            gal.Read(new CellWindow((int)(column + 0.5), (int)(row + 0.5), 1, 1), cell);
        }

        return (cell[0], null);
    }

    public override ShakingSampler On(GridGeometry grid) => new Sampler(new WarpedRaster(gal, grid, Resampling.Nearest));

    public override void Dispose()
    {
        gal.Dispose();
        base.Dispose();
    }

    private sealed class Sampler(RasterSource warped) : ShakingSampler
    {
        public override void Fill(CellWindow window, float[] pgaGal, float[] sourceNumbers) => warped.Read(window, pgaGal);
    }
}

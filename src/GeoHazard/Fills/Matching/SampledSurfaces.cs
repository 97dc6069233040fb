using System.Numerics;
using GeoHazard.Grids;

namespace GeoHazard.Fills.Matching;

/// <summary>A height with its gradient to the east and north.</summary>
internal readonly record struct Facet(float Height, Vector2 Gradient)
{
    public bool IsVoid => float.IsNaN(Height + Gradient.X + Gradient.Y);
}

/// <summary>Both DEMs in the sample's windows, held in memory so that many shifts and smoothings can be tried.</summary>
internal sealed class SampledSurfaces
{
    public const double MostSmoothingMetres = 30;

    // Both are smoothed a little, so that neither the noise of single cells nor the phase of the interpolation decides a fit.
    private const double CalmingMetres = 4;

    private readonly DemPair _pair;
    private readonly (Field Old, Field New)[] _windows;
    private readonly int _reach;

    private SampledSurfaces(DemPair pair, (Field Old, Field New)[] windows) =>
        (_pair, _windows, _reach) = (pair, windows, Math.Max(1, (int)Math.Round(CalmingMetres / pair.CellMetres)));

    public static SampledSurfaces Read(DemPair pair, GroundSample sample, RunSettings run)
    {
        int halo = Filters.ReachOf((MostSmoothingMetres + CalmingMetres) / pair.CellMetres) + 2;
        return new(pair, TileRunner.Map("Aligning", sample.Windows, run, () => new Field(), (scratch, window) =>
        {
            Field Calmed(RasterSource dem)
            {
                Field heights = new Field().Read(dem, window.Grow(halo, halo));
                return Filters.Blur(heights, Math.Max(0.7, CalmingMetres / pair.CellMetres), scratch, heights);
            }

            return (Calmed(pair.Old), Calmed(pair.New));
        }));
    }

    /// <summary>With one DEM smoothed further, as <see cref="DemPair.SmoothingMetres"/> says.</summary>
    public SampledSurfaces Smoothed(double metres, RunSettings run) => metres == 0 ? this
        : new(_pair, TileRunner.Map("Matching resolution", _windows, run, () => new Field(), (scratch, window) =>
        {
            Field blunt = Filters.Blur(metres > 0 ? window.New : window.Old, Math.Abs(metres) / _pair.CellMetres, scratch, new Field());
            return metres > 0 ? (window.Old, blunt) : (blunt, window.New);
        }));

    public Facet NewAt(SamplePoint point)
    {
        Field heights = _windows[point.Window].New;
        var (index, down) = (heights.Window.IndexOf(point.Column, point.Row), _reach * heights.Width);
        return new Facet(heights[index], new Vector2(heights[index + _reach] - heights[index - _reach], heights[index - down] - heights[index + down]) / Baseline);
    }

    /// <summary>The old DEM as it would be if moved back by <paramref name="offset"/>.</summary>
    public Facet OldAt(SamplePoint point, Offset offset)
    {
        Field heights = _windows[point.Window].Old;
        double column = point.Column + (offset.EastMetres - _pair.Offset.EastMetres) / _pair.CellMetres;
        double row = point.Row - (offset.NorthMetres - _pair.Offset.NorthMetres) / _pair.CellMetres;
        float east = heights.Interpolate(column + _reach, row) - heights.Interpolate(column - _reach, row);
        float north = heights.Interpolate(column, row - _reach) - heights.Interpolate(column, row + _reach);
        return new Facet(heights.Interpolate(column, row) - (float)(offset.UpMetres - _pair.Offset.UpMetres), new Vector2(east, north) / Baseline);
    }

    private float Baseline => (float)(2 * _reach * _pair.CellMetres);
}

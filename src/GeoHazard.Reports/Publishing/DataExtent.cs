using GeoHazard.Grids;
using GeoHazard.Grids.Outlines;
using GeoHazard.IO.Vectors;
using GeoHazard.Reports.Images;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace GeoHazard.Reports.Publishing;

/// <summary>The rim of a layer's data. Over a base map, ground that was never examined would otherwise look like ground where nothing was found.</summary>
/// <param name="Rings">In longitude and latitude.</param>
internal sealed record DataExtent(Phrase Label, Rgba Colour, IReadOnlyList<Geometry> Rings)
{
    private const int LongestSide = 800;

    // Ponds and rivers are void in most DEMs, and their rims would litter the map.
    private const double LeastHoleSamples = 200;

    private static readonly Rgba[] Colours = [new(20, 70, 160), new(130, 40, 150), new(120, 70, 0), new(0, 110, 110)];

    /// <param name="index">How many extents the map has already.</param>
    public static DataExtent Of(Phrase layerTitle, RasterSource data, int index, RunSettings run)
    {
        GridGeometry grid = data.Grid;
        int step = (Math.Max(grid.Width, grid.Height) + LongestSide - 1) / LongestSide;
        int width = Math.Max(1, grid.Width / step), height = Math.Max(1, grid.Height / step);
        var coarse = grid with { Width = width, Height = height, CellWidth = (grid.East - grid.West) / width, CellHeight = (grid.North - grid.South) / height };
        double sampleArea = coarse.CellWidth * coarse.CellHeight;
        IEnumerable<Geometry> rings = PatchCollector.Find(coarse.Bounds, Presence(data, coarse, run))
            .Select(patch => Outline.Smooth(patch, coarse))
            .SelectMany(polygon => polygon.Holes.Where(hole => new Polygon(hole).Area >= LeastHoleSamples * sampleArea).Prepend(polygon.Shell))
            .Select(ring => new LineString(DouglasPeuckerLineSimplifier.Simplify(ring.Coordinates, Math.Sqrt(sampleArea) / 4)).ToLonLat(grid.Crs));
        var label = new Phrase($"{layerTitle.Japanese}のデータの範囲", $"{layerTitle.English}: limit of the data");
        return new DataExtent(label, Colours[index % Colours.Length], [.. rings]);
    }

    private static byte[] Presence(RasterSource data, GridGeometry coarse, RunSettings run)
    {
        const int PatchSide = 64;
        using var warped = new WarpedRaster(data, coarse, Resampling.Nearest);
        byte[] present = new byte[coarse.CellCount];
        TileRunner.ForEach("Outlining the data", Tiling.Occupied(warped, PatchSide), run, () => new float[PatchSide * PatchSide], (values, patch) =>
        {
            warped.Read(patch, values);
            for (int i = 0; i < patch.CellCount; i++)
            {
                present[coarse.Bounds.IndexOf(patch.Column + i % patch.Width, patch.Row + i / patch.Width)] = float.IsNaN(values[i]) ? (byte)0 : (byte)1;
            }
        });
        return present;
    }
}

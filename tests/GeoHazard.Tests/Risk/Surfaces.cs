using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.IO.GeoTiff;
using GeoHazard.Risk;
using GeoHazard.Shaking;
using GeoHazard.Simd;
using GeoHazard.Terrain;

namespace GeoHazard.Tests.Risk;

/// <summary>Made-up ground, and the kernel's layers for it.</summary>
internal static class Surfaces
{
    public const RiskLayer AllLayers = RiskLayer.Score | RiskLayer.Class | RiskLayer.Slope | RiskLayer.Curvature | RiskLayer.Pga | RiskLayer.Source;

    public static TheoryData<int> Widths => [512, 256, 128, 32];

    /// <summary>A grid centred on the origin of plane zone IX.</summary>
    public static GridGeometry Plane(int width, int height, double cellMetres = 10) =>
        new(width, height, -width * cellMetres / 2, height * cellMetres / 2, cellMetres, cellMetres, CoordinateSystem.FromEpsg(6677));

    public static string Save(string path, RasterSource heights)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        GeoTiffWriter.Write(path, heights, new GeoTiffStyle(), RunSettings.Default);
        return path;
    }

    public static MemoryRaster Load(string path)
    {
        using RasterSource raster = GeoTiffReader.Open(path);
        return raster.Load(raster.Grid.Bounds);
    }

    public static int[] Bits(MemoryRaster raster) => Array.ConvertAll(raster.Cells, cell => float.IsNaN(cell) ? -1 : BitConverter.SingleToInt32Bits(cell));

    public static Dictionary<RiskLayer, MemoryRaster> Compute(RasterSource dem, ShakingField shaking = null, int vectorBits = 512, int tileSize = 64)
    {
        RiskLayer[] layers = [RiskLayer.Score, RiskLayer.Class, RiskLayer.Slope, RiskLayer.Curvature, RiskLayer.Pga, RiskLayer.Source];
        var rasters = layers.ToDictionary(layer => layer, _ => MemoryRaster.FromFunction(dem.Grid, (_, _) => double.NaN));
        var worker = new RiskTile(dem, shaking ?? new UniformShaking(300), Stencil.For(dem.Grid, 10), AllLayers, tileSize, (VectorWidth)vectorBits);
        foreach (CellWindow tile in Tiling.Cover(dem.Grid.Bounds, tileSize))
        {
            worker.Read(tile);
            foreach (RiskLayer layer in worker.Compute(tile) ? layers : [])
            {
                for (int i = 0; i < tile.CellCount; i++)
                {
                    rasters[layer].Cells[dem.Grid.Bounds.IndexOf(tile.Column + i % tile.Width, tile.Row + i / tile.Width)] =
                        layer == RiskLayer.Class ? worker.Classes[i] : worker.Cells(layer)[i];
                }
            }
        }

        return rasters;
    }
}

using System.Text.Json.Nodes;
using GeoHazard.Geodesy;
using GeoHazard.Grids;
using GeoHazard.Reports.Images;
using GeoHazard.Reports.Publishing;
using GeoHazard.Reports.Publishing.Tiles;
using GeoHazard.Reports.Risk;
using StbImageSharp;

namespace GeoHazard.Tests.Publishing;

public sealed class TileTests(MadeUpMap map) : IClassFixture<MadeUpMap>
{
    [Theory]
    [InlineData(6677, 2000, -50_000, 5)]
    [InlineData(6668, 134.99, 35.01, 0.2 / 3600)]
    [InlineData(30169, 2000, -50_000, 10)]
    public void Every_pixel_has_the_class_of_a_cell_within_one_pixel(int epsg, double west, double north, double cellSize)
    {
        const int MaxZoom = 16;
        var random = new Random(epsg);
        var grid = new GridGeometry(260, 200, west, north, cellSize, cellSize, CoordinateSystem.FromEpsg(epsg));
        var classes = MemoryRaster.FromFunction(grid, (_, _) => random.Next(6) is > 0 and int value ? value : double.NaN);
        using var temp = new TempFolder();
        TilePyramid.Write(PaletteRaster.Of(RiskLayers.Of(classes)), MaxZoom, [new TileFolder(temp.Root)], RunSettings.Default);

        int ClassAt(int zoom, double x, double y)
        {
            var (east, up) = grid.Crs.FromLonLat(PositionOf(zoom, x, y));
            float value = classes[(int)Math.Floor((east - west) / cellSize), (int)Math.Floor((north - up) / cellSize)];
            return float.IsNaN(value) ? 0 : (int)value;
        }

        int sampled = 0, exact = 0;
        foreach (var (zoom, x, y, pixels) in Tiles(temp.Root).Where(tile => tile.Zoom >= MaxZoom - 2))
        {
            for (int index = 0; index < pixels.Length; index += 37)
            {
                double column = x * 256 + index % 256 + 0.5, row = y * 256 + index / 256 + 0.5;
                IEnumerable<int> near = Enumerable.Range(0, 81).Select(i => ClassAt(zoom, column + (i % 9 - 4) / 8.0, row + (i / 9 - 4) / 8.0));
                Assert.True(near.Contains(pixels[index]), $"{zoom}/{x}/{y} pixel {index}");
                sampled += zoom == MaxZoom ? 1 : 0;
                exact += zoom == MaxZoom && pixels[index] == ClassAt(zoom, column, row) ? 1 : 0;
            }
        }

        Assert.InRange(exact, Math.Max(5000, 0.999 * sampled), sampled);
    }

    [Fact]
    public void Empty_tiles_are_left_out_and_each_zoom_keeps_the_area_of_the_classes()
    {
        var tiles = Tiles(map["tiles/risk-class"]).ToList();
        Assert.Equal(Enumerable.Range(5, 12), tiles.Select(tile => tile.Zoom).Distinct().Order());
        Assert.All(tiles, tile => Assert.Contains(tile.Pixels, place => place > 0));
        foreach (int zoom in (int[])[14, 15, 16])
        {
            double pixelMetres = 40_075_016.7 * Math.Cos(double.DegreesToRadians(MadeUpMap.Town.Grid.Middle.Latitude)) / (256 << zoom);
            int high = tiles.Where(tile => tile.Zoom == zoom).Sum(tile => tile.Pixels.Count(place => place >= 4));
            Assert.Equal(1, high * pixelMetres * pixelMetres / (Math.PI * 200 * 200), 0.015);
        }

        Assert.Equal([0, 4, 5], Tiles(map["tiles/risk-high"]).SelectMany(tile => tile.Pixels).Distinct().Order());
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(-2, 0, false)]
    [InlineData(2, 0, false)]
    [InlineData(0, -2, false)]
    [InlineData(0, 2, false)]
    public void Ground_off_the_grid_is_known_to_be_void_without_drawing_it(int gridsEast, int gridsSouth, bool expected)
    {
        GridGeometry grid = MadeUpMap.Town.Grid;
        Assert.Equal(expected, PaletteRaster.Of(RiskLayers.Of(MadeUpMap.Rings())).MayHaveData(grid.Crop(grid.Bounds.Shift(gridsEast * grid.Width, gridsSouth * grid.Height))));
    }

    [Fact]
    public void The_limit_of_the_data_follows_the_rim_of_a_disc()
    {
        GridGeometry grid = MadeUpMap.Town.Grid;
        var rim = Assert.Single(DataExtent.Of(RiskLayers.Title, MadeUpMap.Rings(), 0, RunSettings.Default).Rings);
        Assert.All(rim.Coordinates.Select(point => grid.Crs.FromLonLat(new LonLat(point.X, point.Y))),
            point => Assert.Equal(600, double.Hypot(point.X - (grid.West + grid.East) / 2, point.Y - (grid.North + grid.South) / 2), grid.CellWidth));
    }

    [Fact]
    public void No_file_depends_on_the_thread_count()
    {
        using var temp = new TempFolder();
        MadeUpMap.Publish(temp.Root, new PublishOptions { Title = MadeUpMap.Names[0], Publisher = MadeUpMap.Names[1] }, MadeUpMap.AddAll, threads: 5);
        string[] files = Directory.GetFiles(map.Folder, "*", SearchOption.AllDirectories);
        Assert.Equal(files.Length, Directory.GetFiles(temp.Root, "*", SearchOption.AllDirectories).Length);
        Assert.All(files, file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(temp[Path.GetRelativePath(map.Folder, file)])));
    }

    [Fact]
    public void The_layer_definition_leads_to_the_tiles()
    {
        using var temp = new TempFolder();
        var options = new PublishOptions { BaseUrl = new Uri("https://example.jp/map"), MaxZoom = 12 };
        MadeUpMap.Publish(temp.Root, options, contents => contents.Add(RiskLayers.Of(MadeUpMap.Rings())));
        byte[] file = File.ReadAllBytes(temp["layers.txt"]);
        Assert.Equal((byte)'{', file[0]);
        JsonNode layer = JsonNode.Parse(file)!["layers"]![0]!;
        Assert.Equal(("Layer", "https://example.jp/map/tiles/risk-class/{z}/{x}/{y}.png", 12), ((string)layer["type"], (string)layer["url"], (int)layer["maxNativeZoom"]));
        Assert.InRange(MadeUpMap.Town.Grid.Middle.Latitude, (double)layer["bounds"]![0]![0]!, (double)layer["bounds"]![1]![0]!);
        Assert.Equal(12, Tiles(temp["tiles/risk-class"]).Max(tile => tile.Zoom));
    }

    /// <summary>The classes of a picture, by their colours. Transparent is 0.</summary>
    internal static int[] ClassesOf(byte[] png)
    {
        List<Rgba> colours = [Rgba.Transparent, .. RiskLayers.Legend.Select(symbol => symbol.Fill)];
        return [.. ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha).Data.Chunk(4).Select(pixel => colours.IndexOf(new Rgba(pixel[0], pixel[1], pixel[2], pixel[3])))];
    }

    /// <summary>The usual formula of slippy maps, for a position in pixels from the world's north-west corner.</summary>
    private static LonLat PositionOf(int zoom, double x, double y) =>
        new(x / (256 << zoom) * 360 - 180, double.RadiansToDegrees(Math.Atan(Math.Sinh(Math.PI * (1 - 2 * y / (256 << zoom))))));

    private static IEnumerable<(int Zoom, int X, int Y, int[] Pixels)> Tiles(string folder) =>
        from file in Directory.EnumerateFiles(folder, "*.png", SearchOption.AllDirectories)
        let parts = Array.ConvertAll(file[..^4].Split(Path.DirectorySeparatorChar)[^3..], int.Parse)
        select (parts[0], parts[1], parts[2], ClassesOf(File.ReadAllBytes(file)));
}

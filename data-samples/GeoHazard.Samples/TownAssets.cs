using GeoHazard.Grids;
using GeoHazard.IO.Tables;
using GeoHazard.IO.Vectors;
using NetTopologySuite.Geometries;

namespace GeoHazard.Samples;

/// <summary>Made-up houses and public facilities for the hill town.</summary>
internal static class TownAssets
{
    private const double SteepestPlot = 0.2;

    /// <summary>A house on each plot of a lattice where the ground was graded and is gentle.</summary>
    public static IEnumerable<Geometry> Houses(HillTown town, int plotCells, double sideMetres)
    {
        GridGeometry grid = town.Grid;
        for (int row = plotCells; row < grid.Height - 1; row += plotCells)
        {
            var strip = new CellWindow(0, row - 1, grid.Width, 3);
            MemoryRaster now = town.New.Load(strip), natural = town.Natural.Load(strip);
            for (int column = plotCells; column < grid.Width - 1; column += plotCells)
            {
                double gradient = double.Hypot(now[column + 1, 1] - now[column - 1, 1], now[column, 2] - now[column, 0]) / (2 * grid.CellWidth);
                if (gradient < SteepestPlot && Math.Abs(now[column, 1] - natural[column, 1]) > 0.05)
                {
                    var (x, y) = grid.CentreOf(column, row);
                    yield return GeometryFactory.Default.ToGeometry(new Envelope(x - sideMetres / 2, x + sideMetres / 2, y - sideMetres / 2, y + sideMetres / 2));
                }
            }
        }
    }

    public static void WriteHouses(string path, HillTown town, IEnumerable<Geometry> houses) =>
        GeoJsonFile.Write(path, [], houses.Select(house => new OutputFeature(house.ToLonLat(town.Grid.Crs), [])));

    /// <summary>Two roads, a river, a railway and a shelter in the town's first 3 km.</summary>
    public static void WriteFacilities(string path, HillTown town)
    {
        Coordinate At(double east, double south) => new(town.Grid.West + east, town.Grid.North - south);
        (string Kind, string? RoadClass, string Name, Geometry Shape)[] facilities =
        [
            ("road", "都道府県道", "県道丘の町線（架空）", new LineString([At(0, 560), At(900, 485), At(1800, 410), At(3000, 560)])),
            ("road", "市区町村道等", "市道1号（架空）", new LineString([At(1010, 0), At(1010, 1300), At(2100, 1410), At(2600, 3000)])),
            ("river", null, "丘の川（架空）", new LineString([At(0, 1700), At(1500, 1600), At(3000, 1800)])),
            ("railway", null, "丘の町線（架空）", new LineString([At(2300, 0), At(2350, 3000)])),
            ("shelter", null, "丘の町公園（架空）", new Point(At(460, 520))),
        ];
        GeoJsonFile.Write(
            path,
            [new OutputColumn("kind"), new("road_class"), new("name")],
            facilities.Select(each => new OutputFeature(each.Shape.ToLonLat(town.Grid.Crs), [each.Kind, each.RoadClass, each.Name])));
    }
}
